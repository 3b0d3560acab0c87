"""Mounts the views in assets/js/app."""

import importlib.util
import json
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from cover.base.paths import ASSETS
from cover.render.network import vis_library

_BRIDGE = (ASSETS / "js" / "app" / "bridge.js").read_text(encoding="utf-8")


def mount(view: str, key: str, data: dict[str, Any], *heard: str, bulk: bytes = b"") -> Any:
    """`heard` names the values that the view sends back. `bulk` is JSON that it parses if need be.

    All goes as bytes, because Streamlit would load pandas to inspect a dict.
    """
    component = st.components.v2.component("cover", js=_BRIDGE, isolate_styles=False)
    head = json.dumps({"view": view, "folders": _served_folders(), **data}).encode()
    callbacks: dict[str, Any] = {f"on_{name}_change": _ignore for name in heard}
    return component(key=key, data=head + b"\n" + bulk, **callbacks)


def _ignore() -> None:
    """Streamlit only passes on the values that have a callback."""


def _served_folders() -> dict[str, str]:
    """Declaring a folder as an old-style component is the one way to have Streamlit serve it."""
    plotly = importlib.util.find_spec("plotly")
    assert plotly and plotly.origin
    folders = {
        "assets": ASSETS,
        "vis": vis_library().parent,
        "plotly": Path(plotly.origin).parent / "package_data",
    }
    return {
        name: f"component/{declare_component(name, path).name}" for name, path in folders.items()
    }
