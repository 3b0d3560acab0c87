"""The player as one HTML file that needs no server and no network."""

import base64
import json
import posixpath
import re
from html import escape
from typing import Any

from cover.base.paths import ASSETS
from cover.formats.document import View
from cover.render.network import vis_library

_IMPORT = re.compile(r'^((?:import .*|\}) from )"(\.[^"]+)";$', re.MULTILINE)
_STYLES = ("base.css", "player.css", "panels.css", "screens.css")
_ENTRY = "player/standalone.js"


def replay_html(payload: dict[str, Any], step: int, view: View | None) -> str:
    data = {"payload": payload, "step": step, "view": view._asdict() if view else None}
    style = "".join((ASSETS / "css" / name).read_text(encoding="utf-8") for name in _STYLES)
    library = re.sub(r"//# sourceMappingURL=.*", "", vis_library().read_text(encoding="utf-8"))
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(payload["board"]["title"])} · Cover</title>
<link rel="icon" href="data:,">
<style>{style}</style>
<script type="importmap">{_inert_json({"imports": _modules()})}</script>
</head>
<body class="cover-standalone">
<main id="cover"></main>
<noscript>This replay needs JavaScript.</noscript>
<script>{library}</script>
<script type="application/json" id="cover-data">{_inert_json(data)}</script>
<script type="module">import "cover/{_ENTRY}";</script>
</body>
</html>
"""


def notebook_html(page: str) -> str:
    return (
        f'<iframe title="Cover player" srcdoc="{escape(page)}" allow="fullscreen" '
        'style="width: 100%; height: 680px; border: 0"></iframe>'
    )


def _inert_json(data: object) -> str:
    """Without '<', no text can end the script element."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _modules() -> dict[str, str]:
    """The entry and all that it imports, as data URLs, so that there is no build step."""
    found: dict[str, str] = {}
    waiting = [_ENTRY]

    def rename(match: re.Match[str]) -> str:
        waiting.append(posixpath.normpath(posixpath.join(posixpath.dirname(name), match[2])))
        return f'{match[1]}"cover/{waiting[-1]}";'

    for name in waiting:
        if f"cover/{name}" not in found:
            source = _IMPORT.sub(rename, (ASSETS / "js" / name).read_text(encoding="utf-8"))
            packed = base64.b64encode(source.encode()).decode()
            found[f"cover/{name}"] = f"data:text/javascript;base64,{packed}"
    return found
