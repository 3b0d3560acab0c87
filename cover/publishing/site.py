"""Builds all the files of a site.

Most files have a hash of their content in their name, so that a browser can cache them for good.
"""

import gzip
import hashlib
import json
from base64 import b64encode
from typing import Any
from urllib.parse import quote

from cover.backend.drawing import editor_rules
from cover.backend.exporting import exporting_dialog
from cover.backend.forms import as_json
from cover.backend.generating import generating_dialog
from cover.backend.graphs import catalogue
from cover.backend.opening import opening_dialog
from cover.base.paths import ASSETS
from cover.base.progress import Progress, quiet
from cover.exports.replay import inert_json, vis_script
from cover.model.problems import PROBLEMS
from cover.publishing import bundles, runtime
from cover.publishing.contents import Contents
from cover.publishing.precomputed import precomputed
from cover.render.player.chart import plotly_library
from cover.render.player.scripts import VIEW_STYLES, script, styles

_MOST_GENERATED = 10_000


class _Files(dict[str, bytes]):
    def add(self, name: str, data: bytes) -> str:
        stem, _, extension = name.partition(".")
        path = f"files/{stem}-{hashlib.sha256(data).hexdigest()[:12]}.{extension}"
        self[path] = data
        return path

    def add_packed(self, stem: str, data: bytes) -> str:
        """Add the data compressed with gzip, because not every server compresses files.

        The extension is .bin, because some servers would have the browser unpack a .gz file.
        """
        return self.add(f"{stem}.bin", gzip.compress(data, mtime=0))

    def add_answer(self, data: bytes) -> str:
        """Add an answer as a script, which a sandboxed frame can run even if it cannot fetch."""
        packed = b64encode(gzip.compress(data, mtime=0))
        return self.add("answer.js", b'document.currentScript.packed = "%s";\n' % packed)


def site_files(
    contents: Contents, has_editor: bool, progress: Progress = quiet
) -> dict[str, bytes]:
    """Return the files in the order to write them: index.html follows all files that it needs."""
    files = _Files()
    python = _add_python(files, contents, progress) if has_editor else None
    later = _add_later(files, progress) if has_editor else {}
    answers, spared = dict[str, str](), set[str]()
    for keys, answer, needs_highs in precomputed(contents, has_editor, progress):
        answers |= dict.fromkeys(keys, path := files.add_answer(answer))
        if has_editor and not needs_highs:
            # Python can compute this answer offline, so the offline cache need not fetch it.
            spared.add(path)
    page = _page(
        files,
        {
            "catalogue": catalogue(contents.examples),
            "editor": editor_rules(),
            "dialogs": _dialogs(),
            "answers": answers,
            "vis": files.add("vis.js", vis_script().encode()),
            "python": python and python | {"later": later},
        },
    )
    kept = {
        "page": files.add("page.html", page),
        "files": sorted(files.keys() - spared - {*later.values()}),
        "later": list(later.values()),
    }
    return {
        **files,
        "licences.txt": bundles.licences(has_editor).encode(),
        "index.html": page,
        "offline.js": f"{script('site/offline.js')}.serve({json.dumps(kept)});\n".encode(),
    }


def _add_python(files: _Files, contents: Contents, progress: Progress) -> dict[str, Any]:
    pyodide, folder = runtime.files_of(runtime.PYODIDE, progress), f"files/{runtime.PYODIDE.name}/"
    # Rename .mjs to .js. Some servers know no media type for .mjs, and browsers then refuse it.
    for name in ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm"):
        files[folder + name.replace(".mjs", ".js")] = pyodide[name]
    files[f"{folder}LICENSE.txt"] = (ASSETS / "licences" / "MPL-2.0.txt").read_bytes()
    progress(0, "Compiling Python for the browser")
    compiled = runtime.compiled(bundles.sources(pyodide["python_stdlib.zip"]), pyodide)
    return {
        "worker": files.add("worker.js", f"{script('site/worker.js')};\n".encode()),
        "pyodide": folder,
        "lock": {"info": json.loads(pyodide["pyodide-lock.json"])["info"], "packages": {}},
        "bundles": {name: files.add_packed(name, data) for name, data in compiled.items()},
        "contents": files.add_packed("contents", contents.packed()),
    }


def _add_later(files: _Files, progress: Progress) -> dict[str, str]:
    """Add the libraries that few visits need. The browser fetches and keeps each on first use."""
    highs, katex = (runtime.files_of(each, progress) for each in (runtime.HIGHS, runtime.KATEX))
    return {
        "highs": files.add("highs.js", highs["build/highs.mjs"]),
        "highsBinary": files.add_packed("highs", highs["build/highs.wasm"]),
        "katex": files.add("katex.js", katex["dist/katex.min.js"]),
        "plotly": files.add("plotly.js", plotly_library().read_bytes()),
    }


def _dialogs() -> dict[str, Any]:
    """Describe the dialogs. They go in the page, so that they open before Python has started."""
    return {
        "generating": {
            key: as_json(generating_dialog(problem, _MOST_GENERATED))
            for key, problem in PROBLEMS.items()
        },
        "opening": as_json(opening_dialog()),
        "exporting": as_json(exporting_dialog()),
    }


def _page(files: _Files, site: dict[str, Any]) -> bytes:
    """Return index.html, and add its main script to the files.

    That script is a classic script in its own file, because a strict Content Security Policy
    forbids inline scripts, and a sandboxed frame cannot load a module.
    """
    # The styles go in the script, because not every server knows the media type of a style sheet.
    look = json.dumps(styles(*VIEW_STYLES, "site", "dialogs", "reports"))
    adopting = (
        "document.adoptedStyleSheets = [new CSSStyleSheet()];\n"
        f"document.adoptedStyleSheets[0].replaceSync({look});\n"
    )
    code = files.add("site.js", f'"use strict";\n{adopting}{script("site/main.js")};\n'.encode())
    icon = quote((ASSETS / "icon.svg").read_text(encoding="utf-8"))
    return f"""<!doctype html>
<html lang="en" data-cover-site>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Cover</title>
<link rel="icon" href="data:image/svg+xml,{icon}">
<script>{script("site/unstarted.js")}</script>
<script defer src="{code}"></script>
<style>{styles("unstarted")}</style>
</head>
<body>
<p class="cover-unstarted">Cover is loading. If this stays, its script {code} has not run.
That needs a browser from 2024 or later, a server that sends the file as text/javascript, and a page
that may run scripts from its own folder.</p>
<script type="application/json" id="cover-data">{inert_json(site)}</script>
</body>
</html>
""".encode()
