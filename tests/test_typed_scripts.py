"""Every new JavaScript file has its types checked by `make lint`.

untyped_scripts.txt lists the files that are older than this rule. That list may only shrink.
"""

from tests.support import ROOT, TESTS

SCRIPTS = ROOT / "assets" / "js"


def test_only_the_listed_older_scripts_lack_the_line_that_asks_for_a_type_check():
    older = set((TESTS / "untyped_scripts.txt").read_text(encoding="utf-8").split())
    untyped = {
        path.relative_to(SCRIPTS).as_posix()
        for path in SCRIPTS.rglob("*.*js")
        if not path.read_text(encoding="utf-8").startswith("// @ts-check\n")
    }
    assert not untyped - older, "Start each of these files with the line `// @ts-check`."
    assert not older - untyped, "Take these files out of tests/untyped_scripts.txt."
