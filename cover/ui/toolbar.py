"""The row that chooses the instance: problem, example, generator and file."""

import secrets
from dataclasses import replace

import streamlit as st

from cover.algorithms.table import traced_choices
from cover.base.errors import CoverError, CycleError
from cover.formats.document import Snapshot
from cover.model.forest import Forest
from cover.model.graphs import spanning_tree
from cover.model.problems import PROBLEMS
from cover.sources.gallery import gallery
from cover.sources.generators import KINDS, generate, with_random_demands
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
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center"):
        _choose_problem(current, is_editing)
        _choose_algorithm(current)
        _choose_example(current)
        with st.popover("Generate"):
            _generator(current)
        if st.button("Open a file"):
            open_dialog()
        with st.container(key="watch"):
            st.text(_caption(current))


def offer_remedies() -> bool:
    """Offer what the instance lacks for its problem. False if it cannot be solved as it is."""
    current = workspace()
    instance = current.instance
    try:
        if instance.rules.needs_forest:
            Forest(instance).require_tree()
    except CycleError as error:
        complain(error)
        st.button(
            "Use the lightest spanning tree",
            on_click=lambda: current.edit(spanning_tree(instance)),
            type="primary",
        )
        return False
    if instance.rules.has_pairs and not instance.demands and len(instance.nodes) > 1:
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
    example = gallery().get(current.example or "")
    if example and example.snapshot.algorithm == current.algorithm:
        return example.watch
    instance = current.instance
    size = f"{len(instance.nodes):,} nodes, {len(instance.edges):,} edges"
    return f"{instance.title[:60] or 'Your instance'}: {size}."


# The next three widgets have the present choice in their key, and no callback. Otherwise a browser
# that is one rerun behind would send its old choice again, and so replace the drawing.


def _choose_problem(current: Workspace, is_editing: bool) -> None:
    """An example gives way to the other problem's first; the visitor's own tree is kept."""
    present = current.instance.problem
    problem = st.segmented_control(
        "Problem",
        list(PROBLEMS),
        default=present,
        required=True,
        format_func=lambda key: PROBLEMS[key].title,
        key=f"problem-{present}",
        label_visibility="collapsed",
    )
    if problem == present:
        return
    if current.example and not is_editing:
        current.open_example(_examples_of(problem)[0])
    else:
        current.edit(replace(current.instance, problem=problem))
    st.rerun()


def _choose_algorithm(current: Workspace) -> None:
    titles, present = traced_choices(current.instance.rules), current.algorithm
    if len(titles) < 2:
        return
    choice = st.segmented_control(
        "Algorithm",
        list(titles),
        default=present,
        required=True,
        format_func=titles.__getitem__,
        key=f"algorithm-{present}",
        label_visibility="collapsed",
    )
    if choice != present:
        current.choose_algorithm(choice)
        st.rerun()


def _choose_example(current: Workspace) -> None:
    names = _examples_of(current.instance.problem)
    name = st.selectbox(
        "Example",
        names,
        names.index(current.example) if current.example else None,
        format_func=lambda name: gallery()[name].instance.title,
        key=f"example-{current.example or current.opening}",
        placeholder="Choose an example",
        label_visibility="collapsed",
        width=260,
    )
    if name and name != current.example:
        current.open_example(name)
        st.rerun()


def _examples_of(problem: str) -> list[str]:
    return [name for name, example in gallery().items() if example.instance.problem == problem]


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
        if current.instance.rules.has_pairs:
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
