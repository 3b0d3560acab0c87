"""Puts the JavaScript views on a page as Streamlit components. See also assets/js/app."""

import json
import secrets
from functools import cache
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from cover.backend.graphs import problem_records
from cover.base.paths import ASSETS
from cover.render.player.chart import plotly_library
from cover.render.player.network import vis_library
from cover.render.player.scripts import VIEW_STYLES, script, styles

_BRIDGE = (ASSETS / "js" / "app" / "bridge.js").read_text(encoding="utf-8")


def begin_run() -> None:
    """Prepare for a rerun of the page. Call this before mounting any view."""
    last_run, _ = st.session_state.get("stays", ({}, {}))
    st.session_state["stays"] = {}, last_run
    _send_views()


def _send_views() -> None:
    """Send the views' code in a component that never changes, so Streamlit sends it only once."""
    code = _code(json.dumps(_served_libraries()))
    st.components.v2.component("cover_views", js=code, isolate_styles=False)(key="views")


def mount(view: str, key: str, data: dict[str, Any], *heard: str, bulk: bytes = b"") -> Any:
    """Show a view, and return the values that it sends back, which `heard` names.

    `bulk` is JSON that the view parses only if it needs to. All data is sent as bytes, because
    Streamlit would load pandas to inspect a dict.
    """
    component = st.components.v2.component("cover", js=_BRIDGE, isolate_styles=False)
    stay = _stay(key, hash((json.dumps(data), bulk)))
    head = json.dumps({"view": view, "stay": stay, **data}).encode()
    callbacks: dict[str, Any] = {f"on_{name}_change": _ignore for name in heard}
    return component(key=key, data=head + b"\n" + bulk, **callbacks)


def _stay(key: str, content: int) -> str:
    """Return a token that stays the same while consecutive reruns show the same content.

    Streamlit does not resend a message that the browser has cached. But a message that has left the
    page can expire from that cache just as it returns, and this breaks the connection. A new token
    makes returning content a new message.
    """
    this_run, last_run = st.session_state["stays"]
    shown, token = this_run.get(key) or last_run.get(key, (None, ""))
    this_run[key] = content, token if shown == content else secrets.token_hex(8)
    return str(this_run[key][1])


def _ignore() -> None:
    """Do nothing. Streamlit passes on a component's value only if the value has a callback."""


@cache
def _code(libraries: str) -> str:
    # The script sets the icon, because Streamlit would load numpy and Pillow to do so.
    looks = {
        "styles": styles(*VIEW_STYLES),
        "icon": (ASSETS / "icon.svg").read_text(encoding="utf-8"),
    }
    problems = json.dumps(problem_records())
    start = f"{script('app/mount.js')}.install({json.dumps(looks)}, {libraries}, {problems})"
    return f"if (!window.coverViews) {start};\nexport default () => {{}};"


def _served_libraries() -> dict[str, str]:
    """Have Streamlit serve vis-network and Plotly, and return their addresses.

    The only way to do this is to declare each library's folder as an old-style component.
    """
    files = {"vis": vis_library(), "plotly": plotly_library()}
    return {
        name: f"component/{declare_component(name, file.parent).name}/{file.name}"
        for name, file in files.items()
    }
