"""The editor's page: the canvas, with tables and text that stay in step with it."""

import json
from typing import Any

import streamlit as st

from cover.base import limits
from cover.base.errors import CoverError
from cover.engine.solve import solve_and_check
from cover.formats.document import instance_document
from cover.formats.recognition import open_document
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.problems import PAIRS_PROBLEM, PROBLEMS
from cover.render.layout.editor import editor_positions
from cover.render.looks import THEMES
from cover.ui.components import mount
from cover.ui.frame import PAGES, page
from cover.ui.jobs import computed
from cover.ui.sheets import sheets
from cover.ui.toolbar import offer_remedies, toolbar
from cover.ui.workspace import CANVAS, Workspace, workspace

_TIME_LIMIT = 10.0


def draw_page() -> None:
    with page("Draw"):
        if st.session_state.pop("wants-player", False):
            st.switch_page(PAGES["Play"])
        toolbar(is_editing=True)
        current = workspace()
        advice = " It can still be played, solved and exported."
        limits.EDITED_NODES.enforce(len(current.instance.nodes), "This instance", advice)
        limits.EDITED_LINKS.enforce(
            len(current.instance.edges) + len(current.instance.demands), "This instance", advice
        )
        placed = current.instance.with_positions(editor_positions(current.instance))
        with st.container(key="split"):
            canvas, side = st.columns([2.3, 1])
        with side:
            answer = _answer(current)
        with canvas:
            _canvas(current, placed, answer)
        with side:
            sheets(current, placed)
            offer_remedies()


def _canvas(current: Workspace, placed: Instance, answer: dict[str, Any]) -> None:
    data = {
        "drawing": json.dumps(instance_document(placed)),
        "revision": current.revision,
        "opening": current.opening,
        "isUntouched": current.is_untouched,
        "answered": st.session_state.get("canvas-serial"),
        "answer": answer,
        "themes": THEMES,
        "problems": {key: problem._asdict() for key, problem in PROBLEMS.items()},
        "pairsProblem": PAIRS_PROBLEM,
    }
    mount("editor", CANVAS, CANVAS, data, on_edit_change=_receive_edit)


def _receive_edit() -> None:
    current = workspace()
    # Reruns overlap, and one that is being stopped must not put its older edit in last.
    with current.editing:
        edit = st.session_state[CANVAS].get("edit")
        if edit and edit["serial"] != st.session_state.get("canvas-serial"):
            st.session_state["canvas-serial"] = edit["serial"]
            _apply_edit(current, edit)


def _apply_edit(current: Workspace, edit: dict[str, Any]) -> None:
    try:
        instance = open_document(edit["drawing"]).snapshot.instance
    except CoverError as error:
        # The canvas keeps the drawing, for the user to mend or undo.
        st.session_state["canvas-refusal"] = current.version, str(error)
        return
    st.session_state.pop("canvas-refusal", None)
    if edit.get("tidy"):
        unplaced = instance.without_positions()
        current.edit(unplaced.with_positions(editor_positions(unplaced, instance)))
    else:
        current.edit(instance, CANVAS)
    st.session_state["wants-player"] = bool(edit.get("play"))


def _answer(current: Workspace) -> dict[str, Any]:
    instance = current.instance
    version, refusal = st.session_state.get("canvas-refusal", (None, ""))
    if version == current.version:
        return {"edges": [], "text": refusal, "isError": True}
    forest = Forest(instance)
    try:
        result, verdict = computed(
            "drawing",
            current.version,
            lambda _: solve_and_check(forest, current.algorithm, _TIME_LIMIT),
            seconds=_TIME_LIMIT,
        )
    except CoverError as error:
        return {"edges": [], "text": str(error), "isError": True}
    parts = map(show, (verdict.edge_cost, verdict.node_cost, verdict.penalty_cost))
    text = f"Cost {show(result.cost)}: edges {{}}, nodes {{}}, penalties {{}}.".format(*parts)
    if forest.closing_edges:
        text += " The graph has a cycle, so the method is approximate."
    text += (
        " Optimal, and checked."
        if verdict.optimal
        else f" Checked lower bound: {show(result.lower_bound)}."
    )
    return {"edges": result.edges, "text": text, "isError": False}
