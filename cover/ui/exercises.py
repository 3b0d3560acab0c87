"""The dialog that makes exercise sheets."""

import re
from functools import partial

import streamlit as st

from cover.algorithms.table import offered, pruned_choice, traced_choices, unpruned_choices
from cover.base import limits
from cover.base.errors import CoverError
from cover.exercises.booklets import booklets
from cover.exercises.choosing import FEWEST_NODES, USUAL_NODES, Wish, events_by_algorithm
from cover.model.problems import PROBLEMS
from cover.model.problems.problem import FROM_THE_TEXTBOOK
from cover.ui.frame import app_address
from cover.ui.jobs import computed
from cover.ui.messages import complain

_OWN_MACHINE = re.compile(r"https?://(127\.0\.0\.1|localhost|\[::1\])([:/]|$)")


# Closing the dialog causes a rerun, which stops the wait for any work that the dialog started.
@st.dialog("Exercise sheets", width="medium", on_dismiss="rerun")
def exercise_dialog(problem: str, algorithm: str) -> None:
    st.caption(
        "Each sheet has a small graph of its own, and a table to fill in by hand. The key has the "
        "filled tables, and a link to each replay."
    )
    wish = _wish(problem, algorithm)
    address = st.text_input("The address of your site, for the key's links", app_address()).strip()
    if _OWN_MACHINE.match(address):
        st.caption(
            "This address works only on this computer. For a QR code that a phone can open, give "
            "the address of a site that you have published with `cover publish`."
        )
    order = wish, address
    if st.button("Make the sheets", type="primary"):
        st.session_state["wanted sheets"] = order
    if st.session_state.get("wanted sheets") != order:
        return
    try:
        files = computed("sheets", order, partial(booklets, *order), "Choosing graphs")
    except CoverError as error:
        complain(error)
        return
    with st.container(horizontal=True):
        for name, data in files.items():
            st.download_button(f"Download {name}", data, name, "application/pdf", on_click="ignore")


def _wish(usual_problem: str, usual_algorithm: str) -> Wish:
    courses = [(key, choice) for key in PROBLEMS for choice in offered(events_by_algorithm(key))]
    left, right = st.columns([3, 2])
    problem, algorithm = left.selectbox(
        "Problem and algorithm",
        courses,
        courses.index((usual_problem, pruned_choice(usual_algorithm))),
        lambda pair: _title(*pair),
    )
    is_textbook = st.checkbox(
        "As in the textbook: no penalties, and no node weights in multicut or Steiner forest",
        PROBLEMS[problem].group == FROM_THE_TEXTBOOK,
        key=f"textbook {problem}",
    )
    unpruned = unpruned_choices(PROBLEMS[problem]).get(algorithm, "")
    if unpruned in events_by_algorithm(problem) and st.checkbox(
        "Without pruning: leave out the algorithm's clean-up", unpruned == usual_algorithm
    ):
        algorithm = unpruned
    events = [None, *events_by_algorithm(problem, is_textbook)[algorithm]]
    shows = right.selectbox("Every run shows", events, 0, lambda name: name or "anything")
    sheets, size, seeding = st.columns(3)
    count = sheets.number_input("Sheets", 1, limits.SHEETS.most, 10)
    nodes = size.number_input("Nodes", FEWEST_NODES, limits.SHEET_NODES.most, USUAL_NODES)
    seed = seeding.number_input("Seed", 0, 10**9, 1)
    return Wish(problem, count, seed, algorithm, nodes, shows, is_textbook)


def _title(problem: str, algorithm: str) -> str:
    rules = PROBLEMS[problem]
    return f"{rules.title}: {traced_choices(rules)[algorithm]}"
