"""The dialog that opens a file, with a preview in which columns can be picked."""

import re
from dataclasses import replace
from pathlib import PurePath

import streamlit as st

from cover.base.errors import CoverError
from cover.formats.columns import ROLES, UNUSED, Columns, resolve_columns, table_for
from cover.formats.recognition import File, Opened, Options, Reading, interpret, read
from cover.formats.tables import Tables
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform
from cover.ui.workspace import workspace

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


@st.dialog("Open a file", width="large")
def open_dialog() -> None:
    file, options, identity = _uploads()
    if file is None:
        return
    try:
        reading = computed("reading", identity, lambda _: read(file, options), "Reading")
        columns = _preview(reading, identity)
        opened = computed(
            "opening", (identity, columns), lambda _: interpret(reading, columns), "Reading"
        )
    except CoverError as error:
        complain(error)
        return
    instance = opened.snapshot.instance
    if opened.notes:
        size = (
            f"{len(instance.nodes):,} nodes, {len(instance.edges):,} edges, "
            f"{len(instance.demands):,} demands."
        )
        inform(" ".join([size, *opened.notes]))
    # Cover's own files leave nothing to decide.
    if not opened.notes or st.button("Use this graph", type="primary"):
        _open(opened, file.name)
        st.rerun()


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


def _preview(reading: Reading, identity: str) -> Columns:
    tables = reading.content
    if not isinstance(tables, Tables) or tables.is_native:
        return Columns()
    edges = tables.edges
    st.dataframe(
        [{c: str(row.cells.get(c, "")) for c in edges.columns[:30]} for row in edges.rows[:50]],
        height=145,
    )
    usual, picks = resolve_columns(tables, Columns()), {}
    with st.container(horizontal=True):
        for role in ROLES:
            if columns := table_for(tables, role).columns:
                choices = [UNUSED, *columns]
                start = choices.index(getattr(usual, role) or UNUSED)
                picks[role] = st.selectbox(
                    _LABELS[role], choices, start, key=f"{role}-{identity}", width=150
                )
    return Columns(**picks)


def _open(opened: Opened, name: str) -> None:
    snapshot, current = opened.snapshot, workspace()
    if not snapshot.instance.title and snapshot.step is None:
        snapshot = replace(
            snapshot, instance=replace(snapshot.instance, title=PurePath(name).stem[:200])
        )
    current.open(snapshot)
    current.reduction = opened.reduction
