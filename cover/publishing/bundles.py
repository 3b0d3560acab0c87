"""Collects a site's Python sources into zip files, called bundles, and gathers the licences."""

import importlib.metadata
import importlib.util
import io
import re
import sysconfig
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from cover.base.paths import ASSETS, SITE
from cover.base.progress import quiet
from cover.publishing.runtime import HIGHS, KATEX, PYODIDE, files_of
from cover.render.player.chart import plotly_library
from cover.render.player.network import vis_library

Entry = tuple[str, bytes]
# These are the packages in each library's bundle. The browser fetches a bundle when Python first
# imports the package that the bundle is named after.
_LIBRARIES = {
    "networkx": ("networkx",),
    "openpyxl": ("openpyxl", "et_xmlfile", "defusedxml"),
    "charset_normalizer": ("charset_normalizer",),
}
_UNUSED_STANDARD = re.compile(
    r"(unittest|_pyrepl|multiprocessing|sqlite3|xmlrpc|wsgiref|ctypes|zoneinfo|pydoc|pdb|bdb|doctest"
    r"|mailbox|imaplib|smtplib|ftplib|poplib|optparse|argparse|configparser|pickletools|difflib"
    r"|plistlib|pstats|profile|cProfile|trace|tracemalloc|modulefinder|socketserver|wave|tarfile"
    r"|_pyio|_pydatetime|http/(server|cookiejar|cookies)|logging/(handlers|config)"
    r"|asyncio/(windows_\w+|proactor_events|tools|__main__)"
    r"|concurrent/(interpreters|futures/(process|interpreter)))[./]"
)
_UNUSED_COVER = re.compile(
    r"cover/((cli|ui|site|exercises)/|publishing/(?!__init__|calls|contents|worker))"
)


def sources(standard_library: bytes) -> dict[str, bytes]:
    standard = zipfile.ZipFile(io.BytesIO(standard_library))
    names = [n for n in standard.namelist() if n[-1] != "/" and not _UNUSED_STANDARD.match(n)]
    own = [entry for entry in _package("cover") if not _UNUSED_COVER.match(entry[0])]
    library = vis_library()
    return {
        "standard": _zipped((name, standard.read(name)) for name in sorted(set(names))),
        "cover": _zipped([*own, *_assets("looks.json", "glossary.json", "course.toml")]),
        # Only exporting a replay imports pyvis, for its copy of vis-network. A replay also needs
        # the player's files, so they go in the same bundle.
        "pyvis": _zipped(
            [
                ("pyvis/__init__.py", b""),
                (library.relative_to(library.parents[3]).as_posix(), library.read_bytes()),
                *_assets("css/*", "js/player/*", "js/common/*"),
            ]
        ),
        **{
            name: _zipped(entry for package in packages for entry in _package(package))
            for name, packages in _LIBRARIES.items()
        },
    }


def licences(has_editor: bool) -> str:
    parts = {
        "Cover": _text(SITE / "LICENSE") or _licence_of("cover-lab"),
        "vis-network": _banner(vis_library()),
    }
    if has_editor:
        parts[f"Pyodide {PYODIDE.version}"] = (
            "Mozilla Public License 2.0, which stands in Pyodide's folder. "
            "The source is at https://github.com/pyodide/pyodide."
        )
        python = _text(Path(sysconfig.get_path("stdlib"), "LICENSE.txt"))
        parts["Python"] = python or "See https://docs.python.org/3/license.html."
        highs, katex = (files_of(each, quiet)["LICENSE"].decode() for each in (HIGHS, KATEX))
        parts[f"HiGHS {HIGHS.version}"] = (
            f"{highs}\nThat is of highs-js. HiGHS's own:\n\n{_licence_of('highspy')}"
        )
        parts[f"KaTeX {KATEX.version}"] = katex
        parts["Plotly"] = _banner(plotly_library()) + _licence_of("plotly")
        parts |= {name: _licence_of(name) for names in _LIBRARIES.values() for name in names}
    return "\n\n".join(f"======== {name}\n\n{text.strip()}\n" for name, text in parts.items())


def _banner(script: Path) -> str:
    return _text(script).partition("*/")[0]


def _licence_of(distribution: str) -> str:
    files = importlib.metadata.files(distribution) or []
    return "\n".join(f.read_text("utf-8") for f in files if f.name.upper().startswith("LICEN"))


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.is_file() else ""


def _package(name: str) -> Iterator[Entry]:
    found = importlib.util.find_spec(name)
    assert found and found.origin
    folder = Path(found.origin).parent
    for path in sorted(folder.rglob("*.py")):
        if "tests" not in (inside := path.relative_to(folder.parent)).parts:
            yield inside.as_posix(), path.read_bytes()


def _assets(*patterns: str) -> Iterator[Entry]:
    for path in sorted(path for pattern in patterns for path in ASSETS.glob(pattern)):
        yield path.relative_to(SITE).as_posix(), path.read_bytes()


def _zipped(entries: Iterable[Entry]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in entries:
            archive.writestr(zipfile.ZipInfo(name), data)
    return stream.getvalue()
