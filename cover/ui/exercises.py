"""The dialog that makes exercise sheets."""

from functools import partial

import streamlit as st

from cover.algorithms.table import traced_choices
from cover.base import limits
from cover.base.errors import CoverError
from cover.exercises.booklets import booklets
from cover.exercises.choosing import FEWEST_NODES, USUAL_NODES, Wish, events_by_algorithm
from cover.model.problems import PROBLEMS
from cover.ui.frame import app_address
from cover.ui.jobs import computed
from cover.ui.messages import complain


@st.dialog("Exercise sheets", width="medium", on_dismiss="rerun")  # The rerun ends the wait.
def exercise_dialog(problem: str, algorithm: str) -> None:
    st.caption(
        "Each sheet has a small graph of its own, and a table to fill in by hand. The key has the "
        "filled tables, and a link to each replay."
    )
    wish = _wish(problem, algorithm)
    if st.button("Make the sheets", type="primary"):
        st.session_state["wanted sheets"] = wish
    if st.session_state.get("wanted sheets") != wish:
        return
    try:
        files = computed("sheets", wish, partial(booklets, wish, app_address()), "Choosing graphs")
    except CoverError as error:
        complain(error)
        return
    with st.container(horizontal=True):
        for name, data in files.items():
            st.download_button(f"Download {name}", data, name, "application/pdf", on_click="ignore")


def _wish(usual_problem: str, usual_algorithm: str) -> Wish:
    courses = [(key, choice) for key in PROBLEMS for choice in events_by_algorithm(key)]
    left, right = st.columns([3, 2])
    problem, algorithm = left.selectbox(
        "Problem and algorithm",
        courses,
        courses.index((usual_problem, usual_algorithm)),
        lambda pair: _title(*pair),
    )
    events = [None, *events_by_algorithm(problem)[algorithm]]
    shows = right.selectbox("Every run shows", events, 0, lambda name: name or "anything")
    sheets, size, seeding = st.columns(3)
    count = sheets.number_input("Sheets", 1, limits.SHEETS.most, 10)
    nodes = size.number_input("Nodes", FEWEST_NODES, limits.SHEET_NODES.most, USUAL_NODES)
    return Wish(problem, count, seeding.number_input("Seed", 0, 10**9, 1), algorithm, nodes, shows)


def _title(problem: str, algorithm: str) -> str:
    rules = PROBLEMS[problem]
    return f"{rules.title}: {traced_choices(rules)[algorithm]}"
