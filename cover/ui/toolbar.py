"""The row that chooses the instance: problem, example, own tree, generator and file."""

import secrets

import streamlit as st

from cover.algorithms.table import usual_choice
from cover.backend.answering import OpenGraph
from cover.backend.generating import generating_dialog, remedy_form
from cover.backend.graphs import PackedGraph, catalogue, lack_of
from cover.backend.opening import opening_dialog
from cover.model.problems import DEFAULT_PROBLEM, PROBLEMS
from cover.sources.gallery import gallery
from cover.ui.components import mount
from cover.ui.exercises import exercise_dialog
from cover.ui.forms import open_dialog, show_form
from cover.ui.messages import complain, inform


def toolbar(shown: OpenGraph) -> None:
    problem = (
        shown.found.instance.problem if isinstance(shown.found, PackedGraph) else DEFAULT_PROBLEM
    )
    generating, opening = generating_dialog(PROBLEMS[problem]), opening_dialog()
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center"):
        mount("chooser", "chooser", catalogue(gallery()))
        # A new key closes it, so that it does not hide the tree that it has made.
        openings = st.session_state.get("delivered"), st.session_state.get("sheet dialogs")
        with st.popover(generating.title, key=f"generate-{openings}"):
            for form in generating.forms:
                show_form(form, problem)
            st.button("Exercise sheets for a class…", on_click=_ask_for_sheets)
        if st.session_state.pop("wants sheets", False):
            is_graph = isinstance(shown.found, PackedGraph)
            exercise_dialog(
                problem, shown.algorithm if is_graph else usual_choice(PROBLEMS[problem])
            )
        if st.button(opening.title):
            open_dialog(opening, problem)
        with st.container(key="watch"):
            st.text(shown.caption)


def offer_remedies(graph: PackedGraph) -> bool:
    """Offer what the instance lacks for its problem. False if it cannot be solved as it is."""
    if not (lack := lack_of(graph.instance)):
        return True
    (inform if lack.demands else complain)(lack.text)
    show_form(remedy_form(lack), graph.instance)
    return bool(lack.demands)


def _ask_for_sheets() -> None:
    st.session_state.update({"wants sheets": True, "sheet dialogs": secrets.token_hex(4)})
