"""The pages Relaxations and Reductions, as cover/backend/reports describes them."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from cover.backend.answering import Compute
from cover.backend.forms import Part, Values
from cover.backend.reports.reductions import reductions_report
from cover.backend.reports.relaxations import relaxations_report
from cover.ui.forms import REPORT, show_parts
from cover.ui.frame import page
from cover.ui.jobs import computed
from cover.ui.toolbar import offer_remedies, toolbar
from cover.ui.visitor import shown_graph


def relaxations_page() -> None:
    import pandas  # noqa: F401, as Plotly fails while another visitor's page is still importing it

    with page("Relaxations") as request:
        shown = shown_graph(request)
        toolbar(shown)
        if offer_remedies(shown.graph):
            _show(partial(relaxations_report, shown))


def reductions_page() -> None:
    with page("Reductions") as request:
        _show(
            partial(
                reductions_report, shown_graph(request), opened=st.session_state.get("reduction")
            )
        )


def _show(describe: Callable[[Values, Compute], list[Part]]) -> None:
    # Streamlit forgets a widget that leaves the screen; what was typed must not go with it.
    values: Values = st.session_state.setdefault("report values", {})
    for key, value in st.session_state.items():
        if name := str(key).partition(f"{REPORT}-")[2]:
            values[name] = value
    with st.container(key="solving-report"):  # One place, however many solves there are.
        parts = describe(values, computed)
    show_parts(parts, REPORT, {})
