"""The tree that the browser asks for, and new ones for it to keep."""

import os
import secrets
from collections.abc import Sequence
from functools import cache
from typing import NoReturn

import streamlit as st

from cover.backend.answering import Finder, OpenGraph, Request
from cover.backend.graphs import PackedGraph, packed_graph
from cover.base.paths import OPENING_FILE_VARIABLE
from cover.sources.by_name import load_snapshot
from cover.sources.gallery import gallery
from cover.ui.frame import reply
from cover.ui.jobs import computed


def shown_graph(request: Request) -> OpenGraph:
    """Find the tree and reply. The page ends here if the browser has yet to send it."""
    with st.container(key="reading"):
        shown = _finder().shown(request)
    reply(request, shown.reply)
    if shown.found is None:
        st.stop()
    return shown


def deliver(
    graph: PackedGraph,
    *,
    is_edit: bool = False,
    page: str | None = None,
    others: Sequence[PackedGraph] = (),
) -> NoReturn:
    """Hand the browser a new tree, or an edit of its present one. It then asks for that.

    The others only join My graphs.
    """
    _finder().keep(graph.digest, graph)
    about = {"token": secrets.token_hex(6), "isEdit": is_edit, "page": page}
    st.session_state["delivery"] = {
        **about,
        "tree": graph.for_browser(),
        "others": [other.for_browser() for other in others],
    }
    st.session_state["delivered"] = about["token"]
    st.rerun()


def _finder() -> Finder:
    return Finder(gallery(), computed, st.session_state.setdefault("trees", {}), _opening_file())


@cache
def _opening_file() -> PackedGraph | None:
    path = os.environ.get(OPENING_FILE_VARIABLE)
    return packed_graph(load_snapshot(path)) if path else None
