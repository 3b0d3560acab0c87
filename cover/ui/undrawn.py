"""An instance too large to draw: its checked result, and its data."""

from functools import partial

import streamlit as st

from cover.backend.undrawn import checked_result, instance_text, result_text
from cover.base.errors import LimitError
from cover.exports.graphml import solution_graphml
from cover.formats.document import Snapshot
from cover.model.numbers import show
from cover.ui.jobs import computed, download
from cover.ui.messages import inform


def show_undrawn(snapshot: Snapshot, identity: str, refusal: LimitError) -> None:
    instance = snapshot.instance
    work = partial(checked_result, instance, snapshot.algorithm)
    result, verdict = computed("undrawn", identity, work)
    inform(f"{refusal} {result.takeover}")
    figures = {
        "Nodes": f"{len(instance.nodes):,}",
        f"Chosen {instance.rules.item_noun}s": f"{len(result.edges or result.nodes):,}",
        "Cost": show(result.cost),
        "Lower bound": show(result.lower_bound),
    }
    for column, (name, value) in zip(st.columns(len(figures)), figures.items()):
        column.metric(name, value)
    st.text("The checker confirmed: " + " ".join(verdict.confirmed))
    files = {
        ("Result", "json"): download(partial(result_text, result)),
        ("Instance", "json"): download(partial(instance_text, instance)),
        ("Solution", "graphml"): download(partial(solution_graphml, instance, result)),
    }
    with st.container(horizontal=True):
        for (name, extension), make in files.items():
            # A rerun would discard the file before it is made.
            st.download_button(
                f"{name} (.{extension})", make, f"{name.lower()}.{extension}", on_click="ignore"
            )
