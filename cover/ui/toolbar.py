"""The row that chooses the instance: problem, example, own tree, generator and file."""

import secrets
from functools import partial

import streamlit as st

from cover.algorithms.table import usual_choice
from cover.backend.answering import Shown
from cover.backend.trees import (
    KIND_TITLES,
    Tree,
    catalogue,
    generated_tree,
    is_small,
    lack_of,
    spanned_tree,
    tree_with_demands,
)
from cover.base.errors import CoverError, CycleError
from cover.model.problems import DEFAULT_PROBLEM, PROBLEMS
from cover.sources.gallery import gallery
from cover.ui.components import mount
from cover.ui.exercises import exercise_dialog
from cover.ui.importing import open_dialog
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform
from cover.ui.trees import deliver

_LIGHT_GENERATION = 2_000


def toolbar(shown: Shown) -> None:
    problem = shown.found.instance.problem if isinstance(shown.found, Tree) else DEFAULT_PROBLEM
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center"):
        mount("chooser", "chooser", catalogue(gallery()))
        # A new key closes it, so that it does not hide the tree that it has made.
        openings = st.session_state.get("delivered"), st.session_state.get("sheet dialogs")
        with st.popover("Generate", key=f"generate-{openings}"):
            _generator(problem)
            st.button("Exercise sheets for a class…", on_click=_ask_for_sheets)
        if st.session_state.pop("wants sheets", False):
            is_tree = isinstance(shown.found, Tree)
            exercise_dialog(
                problem, shown.algorithm if is_tree else usual_choice(PROBLEMS[problem])
            )
        if st.button("Open a file"):
            open_dialog(problem)
        with st.container(key="watch"):
            st.text(shown.caption)


def offer_remedies(tree: Tree) -> bool:
    """Offer what the instance lacks for its problem. False if it cannot be solved as it is."""
    instance = tree.instance
    if not (lack := lack_of(instance)):
        return True
    if not lack.demands:
        complain(CycleError(lack.text))
        if st.button(lack.remedy, type="primary"):
            work = partial(spanned_tree, instance)
            deliver(computed("spanning", tree.digest, work, is_light=is_small(instance)))
        return False
    inform(lack.text)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        count = st.number_input("Demands", 1, 10_000, lack.demands, width=160)
        if st.button(lack.remedy, type="primary"):
            seed = secrets.randbelow(1000)
            work = partial(tree_with_demands, instance, count, seed)
            made = computed(
                "demands", (tree.digest, count, seed), work, is_light=is_small(instance)
            )
            deliver(made, is_edit=True)
    return True


def _ask_for_sheets() -> None:
    st.session_state.update({"wants sheets": True, "sheet dialogs": secrets.token_hex(4)})


def _generator(problem: str) -> None:
    with st.form("generator", border=False, width=520):
        shape, size, seeding = st.columns([3, 2, 2])
        kind = shape.selectbox("Shape", list(KIND_TITLES), format_func=KIND_TITLES.__getitem__)
        nodes = size.number_input("Nodes", 2, 100_000, 10)
        seed = seeding.number_input("Seed", 0, 10**9, 1)
        left, right = st.columns(2, gap="medium")
        node_weights = left.slider("Node weights", 0, 50, (0, 9))
        edge_weights = right.slider("Edge weights", 0, 50, (1, 9))
        penalties = left.slider("Penalties", 0, 100, (2, 20))
        is_finite = left.checkbox("Use these penalties, not ∞")
        demands, leaves_only = None, False
        if PROBLEMS[problem].demands.usual_count(2):
            demands = right.number_input("Demands", 1, 100_000, 4)
            leaves_only = right.checkbox("Only between leaves")
        if not st.form_submit_button("Generate the tree", type="primary"):
            return
    work = partial(
        generated_tree,
        kind,
        nodes,
        seed,
        problem=problem,
        node_weights=node_weights,
        edge_weights=edge_weights,
        penalties=penalties if is_finite else None,
        demands=demands,
        leaves_only=leaves_only,
    )
    is_light = nodes + (demands or 0) <= _LIGHT_GENERATION
    try:
        deliver(computed("generating", repr(work), work, "Generating", is_light=is_light))
    except CoverError as error:
        complain(error)
