"""Still pictures in a page."""

from typing import Any

import streamlit as st

from cover.exports.svg import svg_text
from cover.model.instance import Instance
from cover.render.figure import figure_of, still
from cover.render.looks import THEMES
from cover.ui.components import mount

_MOST_PARTS = 300


def show_picture(key: str, instance: Instance, description: str, **marks: Any) -> None:
    if len(instance.nodes) + len(instance.edges) > _MOST_PARTS:
        st.caption(f"With more than {_MOST_PARTS} nodes and edges, this is too large to show here.")
        return
    picture = still(instance, **marks)
    pictures = {
        name: svg_text(figure_of(picture, 0, theme, description)) for name, theme in THEMES.items()
    }
    mount("picture", key, {"pictures": pictures, "description": description})
