"""What the app keeps for each visitor: a controller, and a graph on its way to the browser."""

import os
import secrets
from functools import cache
from typing import NoReturn

import streamlit as st

from cover.backend.forms import Delivery
from cover.backend.graphs import PackedGraph, packed_graph
from cover.backend.pages import Pages
from cover.base.paths import OPENING_FILE_VARIABLE
from cover.sources.by_name import load_snapshot
from cover.sources.gallery import gallery
from cover.ui.jobs import computed


def visitors_pages() -> Pages:
    pages: Pages = st.session_state.setdefault(
        "pages", Pages(gallery(), computed, opening=_opening_file())
    )
    return pages


def deliver(delivery: Delivery) -> NoReturn:
    """Hand graphs to the browser. It opens the first, and adds the others to My graphs."""
    visitors_pages().remember(delivery)
    first, *others = (graph.for_browser() for graph in delivery.graphs)
    st.session_state["delivered"] = token = secrets.token_hex(6)
    about = {"token": token, "isEdit": delivery.is_edit, "page": delivery.page}
    # The browser calls any graph a tree.
    st.session_state["delivery"] = {**about, "tree": first, "others": others}
    st.rerun()


@cache
def _opening_file() -> PackedGraph | None:
    path = os.environ.get(OPENING_FILE_VARIABLE)
    return packed_graph(load_snapshot(path)) if path else None
