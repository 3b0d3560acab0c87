"""The toolbar, where the visitor chooses a problem, and picks, generates or opens a graph."""

import secrets

import streamlit as st

from cover.backend.answering import OpenGraph
from cover.backend.generating import generating_dialog
from cover.backend.graphs import catalogue
from cover.backend.opening import opening_dialog
from cover.sources.gallery import gallery
from cover.ui.components import mount
from cover.ui.exercises import exercise_dialog
from cover.ui.forms import open_dialog, show_form


def toolbar(open_graph: OpenGraph) -> None:
    problem = open_graph.rules.key
    generating, opening = generating_dialog(open_graph.rules), opening_dialog()
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center"):
        mount("chooser", "chooser", catalogue(gallery()))
        # A new key closes the popover, so that it does not cover a new graph or the sheets' dialog.
        openings = st.session_state.get("delivered"), st.session_state.get("sheet dialogs")
        with st.popover(generating.title, key=f"generate-{openings}"):
            for form in generating.forms:
                show_form(form, problem)
            st.button("Exercise sheets for a class…", on_click=_ask_for_sheets)
        if st.session_state.pop("wants sheets", False):
            exercise_dialog(problem, open_graph.algorithm)
        if st.button(opening.title):
            open_dialog(opening, problem)
        with st.container(key="watch"):
            st.text(open_graph.caption)


def _ask_for_sheets() -> None:
    st.session_state.update({"wants sheets": True, "sheet dialogs": secrets.token_hex(4)})
