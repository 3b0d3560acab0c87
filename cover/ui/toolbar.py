"""The row that chooses the instance: problem, example, generator and file."""

import secrets
from dataclasses import replace

import streamlit as st

from cover.errors import CoverError, CycleError
from cover.formats.document import Snapshot
from cover.gallery import gallery
from cover.generators import KINDS, generate, with_random_demands
from cover.model.forest import Forest
from cover.model.graphs import spanning_tree
from cover.model.instance import PROBLEMS
from cover.ui.importing import open_dialog
from cover.ui.messages import complain, inform
from cover.ui.workspace import Workspace, workspace

_KIND_NAMES = {
    "random": "Uniform random",
    "preferential": "Preferential attachment",
    "recursive": "Random parent",
}


def toolbar(*, is_editing: bool = False) -> None:
    current = workspace()
    examples = [
        name for name, e in gallery().items() if e.instance.problem == current.instance.problem
    ]
    st.session_state["problem"], st.session_state["example"] = (
        current.instance.problem,
        current.example,
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Problem",
            list(PROBLEMS),
            format_func=PROBLEMS.__getitem__,
            key="problem",
            required=True,
            on_change=_switch_problem,
            args=(current, is_editing),
            label_visibility="collapsed",
        )
        st.selectbox(
            "Example",
            examples,
            index=None,
            format_func=lambda name: gallery()[name].instance.title,
            key="example",
            placeholder="Choose an example",
            on_change=_choose_example,
            label_visibility="collapsed",
            width=290,
        )
        with st.popover("Generate"):
            _generator(current)
        if st.button("Open a file"):
            open_dialog()
        with st.container(key="watch"):
            st.text(_caption(current))


def offer_remedies() -> bool:
    """Offer what a multicut instance lacks. False if it cannot be solved as it is."""
    current = workspace()
    instance = current.instance
    if instance.problem != "multicut":
        return True
    try:
        Forest(instance).require_tree()
    except CycleError as error:
        complain(error)
        st.button(
            "Use the lightest spanning tree",
            on_click=lambda: current.edit(spanning_tree(instance)),
            type="primary",
        )
        return False
    if not instance.demands and len(instance.nodes) > 1:
        inform(
            "There are no demands to cut yet. Pick pairs of nodes on the Draw page, or add some "
            "at random."
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            count = st.number_input(
                "Demands", 1, 10_000, min(8, 1 + len(instance.nodes) // 4), width=160
            )
            if st.button("Add random demands", type="primary"):
                current.edit(with_random_demands(instance, count, secrets.randbelow(1000)))
                st.rerun()
    return True


def _caption(current: Workspace) -> str:
    if current.example:
        return gallery()[current.example].watch
    instance = current.instance
    size = f"{len(instance.nodes):,} nodes, {len(instance.edges):,} edges"
    return f"{instance.title[:60] or 'Your instance'}: {size}."


def _switch_problem(current: Workspace, is_editing: bool) -> None:
    """An example gives way to the other problem's first; the visitor's own tree is kept."""
    problem = st.session_state["problem"]
    if current.example and not is_editing:
        current.open_example(next(n for n, e in gallery().items() if e.instance.problem == problem))
    else:
        current.edit(replace(current.instance, problem=problem))


def _choose_example() -> None:
    if name := st.session_state["example"]:
        workspace().open_example(name)


def _generator(current: Workspace) -> None:
    problem = current.instance.problem
    with st.form("generator", border=False, width=520):
        shape, size, seeding = st.columns([3, 2, 2])
        kind = shape.selectbox(
            "Shape", list(KINDS), format_func=lambda k: _KIND_NAMES.get(k, k.capitalize())
        )
        nodes = size.number_input("Nodes", 2, 100_000, 10)
        seed = seeding.number_input("Seed", 0, 10**9, 1)
        left, right = st.columns(2, gap="medium")
        node_weights = left.slider("Node weights", 0, 50, (0, 9))
        edge_weights = right.slider("Edge weights", 0, 50, (1, 9))
        penalties = left.slider("Penalties", 0, 100, (2, 20))
        is_finite = left.checkbox("Use these penalties, not ∞")
        demands, leaves_only = None, False
        if problem == "multicut":
            demands = right.number_input("Demands", 1, 100_000, 4)
            leaves_only = right.checkbox("Only between leaves")
        if not st.form_submit_button("Generate the tree", type="primary"):
            return
    try:
        instance = generate(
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
    except CoverError as error:
        complain(error)
        return
    current.open(Snapshot(instance))
    st.rerun()
