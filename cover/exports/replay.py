"""The player as one HTML file that needs no server and no network."""

import json
import re
from html import escape
from typing import Any

from cover.formats.document import View
from cover.render.network import vis_library
from cover.render.scripts import script, styles


def replay_html(payload: dict[str, Any], step: int, view: View | None) -> str:
    data = {"payload": payload, "step": step, "view": view._asdict() if view else None}
    library = vis_script()
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(payload["board"]["title"])} · Cover</title>
<link rel="icon" href="data:,">
<style>{styles("base", "player", "panels", "screens")}</style>
</head>
<body class="cover-standalone">
<main id="cover"></main>
<noscript>This replay needs JavaScript.</noscript>
<script>{library}</script>
<script type="application/json" id="cover-data">{inert_json(data)}</script>
<script type="module">{script("player/standalone.js")}</script>
</body>
</html>
"""


def notebook_html(page: str) -> str:
    return (
        f'<iframe title="Cover player" srcdoc="{escape(page)}" allow="fullscreen" '
        'style="width: 100%; height: 680px; border: 0"></iframe>'
    )


def vis_script() -> str:
    return re.sub(r"//# sourceMappingURL=.*", "", vis_library().read_text(encoding="utf-8"))


def inert_json(data: object) -> str:
    """Without '<', no text can end the script element."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
