"""Mounts the views in assets/js/app."""

import importlib.util
from collections.abc import Callable
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from cover.base.paths import ASSETS
from cover.render.network import vis_library

_BRIDGE = (ASSETS / "js" / "app" / "bridge.js").read_text(encoding="utf-8")


def mount(
    view: str, key: str, identity: str, data: dict[str, Any], **callbacks: Callable[[], None]
) -> Any:
    """The view is rebuilt when its identity changes, and otherwise only told of new data."""
    component = st.components.v2.component("cover", js=_BRIDGE, isolate_styles=False)
    whole = {"view": view, "identity": identity, "folders": _served_folders(), **data}
    return component(key=key, data=whole, **callbacks)  # type: ignore[arg-type]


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
