"""The manual's examples run, and it names what the code has."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import cover
from cover.base import limits
from cover.cli import main
from cover.formats.readers.catalogue import READERS
from cover.sources.lessons import read_lessons
from tests.support import ROOT, parsed

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.name
    )


@pages_with("python")
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec("\n".join(blocks(page, "python")), {})


@pages_with("sh")
@pytest.mark.slow
def test_command_examples(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for line in "".join(blocks(page, "sh")).splitlines():
        command, _, target = line.partition(" > ")
        assert main(shlex.split(command)[1:]) == 0, line
        Path(target or "output").write_text(capsys.readouterr().out, encoding="utf-8")


def test_file_examples(tmp_path):
    assert cover.solve(parsed(blocks(ROOT / "docs/formats.md", "json")[0])).edges
    (tmp_path / "lesson.toml").write_text(blocks(ROOT / "docs/teaching.md", "toml")[0], "utf-8")
    (lesson,), faults = read_lessons(tmp_path)
    assert (lesson.pages[0].snapshot.step, faults) == (6, [])
    (tmp_path / "task.toml").write_text(blocks(ROOT / "docs/practice.md", "toml")[0], "utf-8")
    assert cover.mark(tmp_path / "task.toml", cover.load("steiner-forest-pruning")).passed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "code", page.read_text(encoding="utf-8"))
    for path, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", prose):
        target = page.parent / path
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_every_public_name_and_every_reader_is_documented():
    library, formats = (
        (ROOT / "docs" / n).read_text(encoding="utf-8") for n in ("library.md", "formats.md")
    )
    assert [name for name in cover.__all__ if f"`{name}" not in library] == []
    assert [name for name in READERS if not re.search(f"(?m)^\\|[^|]*`{name}`", formats)] == []


def test_each_limit_stands_in_its_own_row():
    text = (ROOT / "docs/formats.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\|.*\| ([\d,]+) \| `(\w+)` \|$", text)
    assert sorted((name, figure) for figure, name in rows) == sorted(
        (name, f"{limit.most:,}")
        for name, limit in vars(limits).items()
        if isinstance(limit, limits.Limit)
    )


def test_solving_a_tree_loads_no_heavy_library():
    script = "import sys, cover; cover.solve(cover.load('eds-tour')); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert not {"streamlit", "plotly", "highspy", "matplotlib", "pyvis"} & set(loaded)
