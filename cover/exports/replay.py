"""The player as one HTML file that needs no server and no network."""

import json
import re
from base64 import b64encode
from html import escape
from typing import Any

from cover.formats.document import View
from cover.render.player.network import vis_library
from cover.render.player.scripts import script, styles


def replay_html(payload: dict[str, Any], step: int, view: View | None) -> str:
    data = {"payload": payload, "step": step, "view": view._asdict() if view else None}
    library = vis_script()
    # No string in the player's code spans lines, so we can drop the indentation to save space.
    player = re.sub(r"(?m)^ +", "", script("player/standalone.js"))
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(payload["board"]["title"])} · Cover</title>
<link rel="icon" href="data:,">
<style>{styles("unstarted", "base", "player", "panels", "screens")}</style>
</head>
<body class="cover-standalone">
<main id="cover"><p class="cover-unstarted">This replay's script has not run. It needs JavaScript,
a browser from 2024 or later, and a host that allows inline scripts. Where a Content-Security-Policy
forbids them, use a site from “cover publish”.</p></main>
<script>{library}</script>
<script type="application/json" id="cover-data">{inert_json(data)}</script>
<script type="module">{player}</script>
</body>
</html>
"""


def notebook_html(page: str, picture: bytes) -> str:
    """Return HTML that shows the replay page in a notebook.

    The PNG `picture` lies under the player, and shows where iframes are removed, as on GitHub.
    """
    return (
        '<div style="position: relative; height: 680px">'
        f'<img alt="The verdict" src="data:image/png;base64,{b64encode(picture).decode()}" '
        'style="max-width: 100%; max-height: 100%">'
        f'<iframe title="Cover player" srcdoc="{escape(page)}" allow="fullscreen" '
        'style="position: absolute; inset: 0; width: 100%; height: 100%; border: 0; '
        'background: Canvas"></iframe></div>'
    )


def vis_script() -> str:
    return re.sub(r"//# sourceMappingURL=.*", "", vis_library().read_text(encoding="utf-8"))


def inert_json(data: object) -> str:
    """Return JSON with every '<' escaped, so that no text can end the script element."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
