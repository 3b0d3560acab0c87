"""An instance too large to draw: its checked result, and its data."""

import json
from collections.abc import Callable

import streamlit as st

from cover.base.errors import LimitError
from cover.engine.solve import solve_and_check
from cover.exports.graphml import solution_graphml
from cover.formats.document import Snapshot, document_text, instance_document
from cover.formats.result_json import result_document
from cover.model.forest import Forest
from cover.model.numbers import show
from cover.ui.jobs import computed
from cover.ui.messages import inform


def show_undrawn(snapshot: Snapshot, identity: str, refusal: LimitError, time_limit: float) -> None:
    instance = snapshot.instance
    result, verdict = computed(
        "undrawn",
        identity,
        lambda _: solve_and_check(Forest(instance), snapshot.algorithm, time_limit),
    )
    inform(f"{refusal} {result.takeover}")
    figures = {
        "Nodes": f"{len(instance.nodes):,}",
        "Chosen edges": f"{len(result.edges):,}",
        "Cost": show(result.cost),
        "Lower bound": show(result.lower_bound),
    }
    for column, (name, value) in zip(st.columns(len(figures)), figures.items()):
        column.metric(name, value)
    st.text("The checker confirmed: " + " ".join(verdict.confirmed))
    files: dict[tuple[str, str], Callable[[], str | bytes]] = {
        ("Result", "json"): lambda: json.dumps(result_document(result)),
        ("Instance", "json"): lambda: document_text(instance_document(instance)),
        ("Solution", "graphml"): lambda: solution_graphml(instance, result),
    }
    with st.container(horizontal=True):
        for (name, extension), make in files.items():
            # A rerun would discard the file before it is made.
            st.download_button(
                f"{name} (.{extension})", make, f"{name.lower()}.{extension}", on_click="ignore"
            )
