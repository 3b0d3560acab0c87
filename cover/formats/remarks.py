"""Telling the user which column was taken for what, and what was left."""

from dataclasses import astuple

from cover.formats.cells import is_blank
from cover.formats.columns import ROLES, Columns, table_for, unused_numbers
from cover.formats.tables import Tables

# What a reader has made up as a column's name is not worth a remark.
_OWN_NAMES = {"source": "source", "target": "target", "node_id": "id"}


def describe(tables: Tables, picks: Columns) -> list[str]:
    taken = [
        f"{column!r} for {meaning}"
        for role, meaning in ROLES.items()
        if (column := getattr(picks, role))
        and (column != _OWN_NAMES.get(role) or _is_typed(tables, role))
    ]
    notes = [f"Took {', '.join(taken)}."] if taken else []
    blanks = [row for row in tables.edges.rows if is_blank(row.cells.get(picks.weight or ""))]
    if picks.weight and blanks:
        notes.append(f"Edges with no weight weigh 1: {len(blanks)}, first in {blanks[0].place}.")
    if picks.weight is None and tables.edges.rows:
        notes.append("Every edge weighs 1.")
    edge_picks, node_picks = astuple(picks)[:4], astuple(picks)[4:]
    if "node_id" in tables.found:  # Both tables are parts of one.
        edge_picks = node_picks = astuple(picks)
    if tables.edges.has_header:
        edge_picks += ("column 1",)  # It has no heading, and counts the rows.
    spare = unused_numbers(tables.edges, edge_picks)
    left = {
        "Unused numbers": spare,
        "Unused numbers on the nodes": unused_numbers(tables.nodes, node_picks),
        "Unused columns": [
            column
            for column in tables.edges.columns
            if tables.edges.typed_by_hand and column not in (*edge_picks, *spare)
        ],
    }
    return notes + [f"{words}: {_listed(columns)}." for words, columns in left.items() if columns]


def _listed(columns: list[str]) -> str:
    return ", ".join(column[:40] for column in columns[:6]) + " and more" * (len(columns) > 6)


def _is_typed(tables: Tables, role: str) -> bool:
    return "source" in tables.found and table_for(tables, role).typed_by_hand
