"""The dialog that opens a file, with a preview in which columns can be picked."""

import re
from dataclasses import replace
from functools import partial

import streamlit as st

from cover.api.opening import Preview, look_at
from cover.base.errors import CoverError
from cover.formats.columns import Columns
from cover.formats.recognition import File, Options
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform
from cover.ui.trees import deliver

_HEADERS = {"Detect": None, "Yes": True, "No": False}
_ENCODINGS = [
    None,
    "utf-8",
    "utf-16",
    "cp1252",
    "cp1250",
    "cp1251",
    "cp1253",
    "mac_roman",
    "gb18030",
    "big5",
    "cp932",
    "euc_kr",
]
_LABELS = {
    "source": "From",
    "target": "To",
    "weight": "Edge weight",
    "penalty": "Edge penalty",
    "node_id": "Node id",
    "node_weight": "Node weight",
    "label": "Node label",
}


@st.dialog("Open a file", width="large", on_dismiss="rerun")  # The rerun ends the wait.
def open_dialog(problem: str) -> None:
    file, options, identity = _uploads()
    if file is None:
        return
    try:
        work = partial(look_at, file, options, problem)
        preview, opened = computed("reading", (identity, problem), work, "Reading")
        if columns := _picked_columns(preview, identity):
            work = partial(look_at, file, replace(options, columns=columns), problem)
            opened = computed("picking", (identity, problem, columns), work, "Reading")[1]
        if isinstance(opened, CoverError):
            raise opened
    except CoverError as error:
        complain(error)
        return
    if opened.notes:
        inform(" ".join([f"{opened.tree.size}.", *opened.notes]))
    # Cover's own files leave nothing to decide.
    if not opened.notes or st.button("Use this graph", type="primary"):
        st.session_state["reduction"] = opened.tree.digest, opened.reduction
        deliver(opened.tree)


def _uploads() -> tuple[File | None, Options, str]:
    main = st.file_uploader(
        "A snapshot, JSON, GraphML, GML, DOT, Newick, DIMACS, OR-Library, CSV, TSV, xlsx or "
        "text file"
    )
    with st.expander("Node and demand tables, header and encoding"):
        left, right = st.columns(2)
        uploads = [main, left.file_uploader("Node table"), right.file_uploader("Demand table")]
        header = left.radio("Does the edge table have a header?", list(_HEADERS), horizontal=True)
        encoding = right.selectbox(
            "Encoding", _ENCODINGS, format_func=lambda name: name or "Detect"
        )
    file, nodes, demands = (File(u.name, u.getvalue()) if u else None for u in uploads)
    identity = re.sub(r"\W", "", f"{[u and u.file_id for u in uploads]}{header}{encoding}")
    return file, Options(Columns(), nodes, demands, _HEADERS[header], encoding), identity


def _picked_columns(preview: Preview, identity: str) -> Columns | None:
    """None while they are the usual ones."""
    if not preview.roles:
        return None
    st.dataframe(preview.rows, height=145)
    with st.container(horizontal=True):
        picks = {
            role: st.selectbox(
                _LABELS[role], choices, choices.index(usual), key=f"{role}-{identity}", width=150
            )
            for role, (usual, choices) in preview.roles.items()
        }
    is_usual = all(picks[role] == usual for role, (usual, _) in preview.roles.items())
    return None if is_usual else Columns(**picks)
