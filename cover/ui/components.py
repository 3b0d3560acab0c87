"""Mounts the views in assets/js/app."""

import importlib.util
import json
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from cover.base.paths import ASSETS
from cover.render.network import vis_library
from cover.render.scripts import VIEW_STYLES, script, styles

_BRIDGE = (ASSETS / "js" / "app" / "bridge.js").read_text(encoding="utf-8")


def send_views() -> None:
    """Their code has a component to itself. That never changes, so Streamlit sends it only once."""
    code = _code(json.dumps(_served_libraries()))
    st.components.v2.component("cover_views", js=code, isolate_styles=False)(key="views")


def mount(view: str, key: str, data: dict[str, Any], *heard: str, bulk: bytes = b"") -> Any:
    """`heard` names the values that the view sends back. `bulk` is JSON that it parses if need be.

    All goes as bytes, because Streamlit would load pandas to inspect a dict.
    """
    component = st.components.v2.component("cover", js=_BRIDGE, isolate_styles=False)
    head = json.dumps({"view": view, **data}).encode()
    callbacks: dict[str, Any] = {f"on_{name}_change": _ignore for name in heard}
    return component(key=key, data=head + b"\n" + bulk, **callbacks)


def _ignore() -> None:
    """Streamlit only passes on the values that have a callback."""


@cache
def _code(libraries: str) -> str:
    # Given the icon, Streamlit would load numpy and Pillow for it.
    looks = {
        "styles": styles(*VIEW_STYLES),
        "icon": (ASSETS / "icon.svg").read_text(encoding="utf-8"),
    }
    start = f"{script('app/mount.js')}.install({json.dumps(looks)}, {libraries})"
    return f"if (!window.coverViews) {start};\nexport default () => {{}};"


def _served_libraries() -> dict[str, str]:
    """Declaring a folder as an old-style component is the one way to have Streamlit serve it."""
    plotly = importlib.util.find_spec("plotly")
    assert plotly and plotly.origin
    files = {
        "vis": vis_library(),
        "plotly": Path(plotly.origin).parent / "package_data" / "plotly.min.js",
    }
    return {
        name: f"component/{declare_component(name, file.parent).name}/{file.name}"
        for name, file in files.items()
    }
