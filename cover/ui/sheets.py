"""The text box and the tables beside the canvas."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import pandas as pd
import streamlit as st

from cover.base.errors import CoverError
from cover.formats.edge_text import edge_text, read_edge_text
from cover.model.instance import Demand, Edge, Instance, Node
from cover.model.numbers import exact, spell
from cover.model.problems import PAIRS_PROBLEM
from cover.ui.messages import complain
from cover.ui.workspace import Workspace

_HEIGHT = 430
_COLUMNS = {
    "nodes": {"id": "Name", "weight": "Weight", "label": "Label"},
    "edges": {"source": "From", "target": "To", "weight": "Weight", "penalty": "Penalty"},
    "demands": {"source": "From", "target": "To", "penalty": "Penalty"},
}
_Rows = dict[Any, dict[str, str]]


def sheets(current: Workspace, placed: Instance) -> None:
    text, *tables = st.tabs(["Text", "Nodes", "Edges", "Demands"])
    with text:
        key, start = _widget(current, "text", edge_text(placed))
        with st.container(key="edge-text"):
            typed = st.text_area(
                "The instance as text", start, _HEIGHT, key=key, label_visibility="collapsed"
            )
        _apply(current, "text", typed, lambda: read_edge_text(typed, placed))
        st.caption(
            "`a b 3` is an edge; a fourth word is its penalty. `node a 2` weighs a node. "
            "`demand a b` is a demand, and may end in a penalty."
        )
    for tab, kind in zip(tables, _COLUMNS):
        with tab:
            _table(current, placed, kind)


def _widget(current: Workspace, name: str, content: Any) -> tuple[str, Any]:
    """A key and starting content. Both are kept while the changes are the widget's own."""
    key, start, version = st.session_state.get(f"sheet-{name}", ("unborn", None, None))
    if key not in st.session_state or (version != current.version and current.origin != name):
        key, start = f"{name}-{current.version}", content
        st.session_state[f"applied-{name}"] = content
    st.session_state[f"sheet-{name}"] = key, start, current.version
    return key, start


def _apply(current: Workspace, name: str, content: Any, build: Callable[[], Instance]) -> None:
    if content == st.session_state[f"applied-{name}"]:
        return
    try:
        instance = replace(build(), title="")
    except CoverError as error:
        complain(f"{error} The drawing is unchanged until this is mended.")
        return
    st.session_state[f"applied-{name}"] = content
    current.edit(instance, name)
    st.rerun()


def _table(current: Workspace, placed: Instance, kind: str) -> None:
    columns = _COLUMNS[kind]
    shown = {
        at: {c: _cell(c, getattr(item, c)) for c in columns}
        for at, item in enumerate(getattr(placed, kind))
    }
    key, start = _widget(current, kind, shown)
    frame = st.data_editor(
        pd.DataFrame(list(start.values()), columns=list(columns), dtype=str),
        key=key,
        height=_HEIGHT,
        num_rows="dynamic",
        hide_index=True,
        column_config={c: st.column_config.TextColumn(title) for c, title in columns.items()},
    )
    rows: _Rows = {
        at: {c: "" if pd.isna(row[c]) else str(row[c]).strip() for c in columns}
        for at, row in frame.iterrows()
    }
    # A row counts once it names its node or both its ends.
    rows = {
        at: row
        for at, row in rows.items()
        if all(row.get(c, "x") for c in ("id", "source", "target"))
    }
    before = st.session_state[f"applied-{kind}"]
    _apply(
        current,
        kind,
        rows,
        lambda: (
            _with_nodes(placed, rows, before)
            if kind == "nodes"
            else _with_links(placed, kind, rows)
        ),
    )


def _cell(column: str, value: Any) -> str:
    return spell(value) if column in ("weight", "penalty") else "" if value is None else str(value)


def _with_nodes(instance: Instance, rows: _Rows, before: _Rows) -> Instance:
    """A renamed node keeps its edges and its place; a deleted one takes its edges along."""
    old = {
        at: instance.nodes[instance.position(row["id"])] for at, row in before.items() if at in rows
    }
    nodes = {}
    for at, row in rows.items():
        weight = exact(row["weight"] or 0, f"the weight of node {row['id']}")
        nodes[at] = Node(row["id"], weight, row["label"], *(old[at][3:] if at in old else ()))
    names = {node.id: nodes[at].id for at, node in old.items()}

    def renamed(links: Any) -> Any:
        kept = (link for link in links if link.source in names and link.target in names)
        return [
            link._replace(source=names[link.source], target=names[link.target]) for link in kept
        ]

    root = None if instance.root is None else names.get(instance.root)
    return Instance(
        list(nodes.values()),
        renamed(instance.edges),
        renamed(instance.demands),
        instance.problem,
        root,
    )


def _with_links(instance: Instance, kind: str, rows: _Rows) -> Instance:
    given: list[dict[str, Any]] = [
        {c: cell for c, cell in row.items() if cell} for row in rows.values()
    ]
    if kind == "demands":
        return replace(
            instance,
            demands=[Demand(**row) for row in given],
            problem=PAIRS_PROBLEM if given else instance.problem,
        )
    known = {str(node.id) for node in instance.nodes}
    named = dict.fromkeys(row[end] for row in given for end in ("source", "target"))
    nodes = [*instance.nodes, *(Node(name) for name in named if name not in known)]
    return replace(instance, nodes=nodes, edges=[Edge(**row) for row in given])
