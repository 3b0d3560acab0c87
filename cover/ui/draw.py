"""The editor's page: the canvas, with tables and text that stay in step with it."""

import streamlit as st

from cover.backend.drawing import editor_data
from cover.backend.graphs import PackedGraph
from cover.ui.components import mount
from cover.ui.frame import page
from cover.ui.jobs import computed
from cover.ui.toolbar import offer_remedies, toolbar
from cover.ui.visitor import shown_graph


def draw_page() -> None:
    with page("Draw") as request:
        shown = shown_graph(request)
        toolbar(shown)
        with st.container(key="solving"):
            data = editor_data(shown, computed)
        mount("editor", "editor", data)
        if isinstance(shown.found, PackedGraph):
            offer_remedies(shown.found)
