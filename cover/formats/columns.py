"""Decide which column of a table plays which role.

A role is what a column means, such as "source" or "weight". A wish is the column that the user
asked for. A role without a wish gets its column from the usual names, or from the cells' content.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, fields

from cover.base.errors import InputError
from cover.formats.cells import (
    are_numbers,
    common_unit,
    has_units,
    is_blank,
    is_missing,
    looks_numeric,
)
from cover.formats.tables import Table, Tables, plain_name

UNUSED = "none"
ROLES = {
    "source": "one end of each edge",
    "target": "the other end",
    "weight": "edge weights",
    "penalty": "edge penalties",
    "node_id": "node ids",
    "node_weight": "node weights",
    "label": "node labels",
}
NODE_ROLES = ("node_id", "node_weight", "label")
_WEIGHTY = re.compile("weight|cost|length|dist|label", re.IGNORECASE)
_LABELS = ("label", "xlabel", "Label")
# Columns with these names hold ids, positions or styles, so their numbers are not weights.
_NO_WEIGHT = re.compile(
    r"|id|(edge|link|line|node|branch)(id|no)?|key|index|unnamed0|no|nr|[xyz]|lat(itude)?"
    r"|lon(gitude)?|networkxkey|(pen)?width|height|\w+size|minlen|constraint|\w*colou?r|\w*angle"
)


@dataclass(frozen=True)
class Columns:
    r"""Tell `load` which column of a table, or which attribute in a graph file, holds what.

    Give each column by its name, or by its number counted from 1. Give "none" if no column should
    be used. Cover chooses the column for each field that you leave as None.

    Attributes
    ----------
    source, target : str, optional
        The columns with the two ends of each edge.
    weight : str, optional
        The column with the edge weights.
    penalty : str, optional
        The column with the edges' penalties.
    node_id : str, optional
        The column with the ids, in the table of nodes.
    node_weight : str, optional
        The column with the weights, in the table of nodes.
    label : str, optional
        The column with the labels, in the table of nodes.

    Examples
    --------
    >>> import cover
    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "roads.csv")
    ...     _ = path.write_text("from,to,km,toll\na,b,12,3\nb,c,7,5\n")
    ...     by_length = cover.load(path, columns=cover.Columns(weight="km"))
    ...     by_toll = cover.load(path, columns=cover.Columns(weight="4"))
    >>> [edge.weight for edge in by_length.edges]
    [12, 7]
    >>> [edge.weight for edge in by_toll.edges]
    [3, 5]
    """

    source: str | None = None
    target: str | None = None
    weight: str | None = None
    penalty: str | None = None
    node_id: str | None = None
    node_weight: str | None = None
    label: str | None = None


_NATIVE = Columns("source", "target", "weight", "penalty", "id", "weight", "label")


def table_for(tables: Tables, role: str) -> Table:
    return tables.nodes if role in NODE_ROLES else tables.edges


def resolve_columns(tables: Tables, wishes: Columns) -> Columns:
    """Return an existing column's name, or None, for each role. Wishes override guesses."""
    usual = _NATIVE if tables.is_native else _usual_columns(tables, wishes)
    picks = {}
    for role in (field.name for field in fields(Columns)):
        wish, table = getattr(wishes, role), table_for(tables, role)
        pick = getattr(usual, role) if wish is None else wished_column(table, str(wish), role)
        picks[role] = pick if pick in table.columns else None
    # A guess must not reuse a column that the user gave another role.
    for role in ("weight", "penalty"):
        if getattr(wishes, role) is None and picks[role] in (picks["source"], picks["target"]):
            picks[role] = None
    return Columns(**picks)


def end_columns(table: Table) -> tuple[str | None, str | None]:
    source, target = table.usual_column("source"), table.usual_column("target")
    spare = (c for c in table.columns if c not in (source, target) and table.typed_by_hand)
    return source or next(spare, None), target or next(spare, None)


def third_column(table: Table, ends: tuple[str | None, str | None]) -> str | None:
    """Return the column after the ends, if it holds a number and the table has no header."""
    if table.has_header or not set(ends) <= set(table.columns):
        return None
    last = max(map(table.columns.index, filter(None, ends)))
    for third in table.columns[last + 1 : last + 2]:
        if any(looks_numeric(row.cells.get(third)) for row in table.rows):
            return third
    return None


def unused_numbers(table: Table, used: Iterable[str | None]) -> list[str]:
    """Return the columns that could hold weights and are not in `used`."""
    taken = set(used)
    return [
        column
        for column in table.columns
        if column not in taken
        and not _NO_WEIGHT.fullmatch(plain_name(column))
        and (are_numbers(_filled(table, column)) or has_units(table, column))
    ]


def _usual_columns(tables: Tables, wishes: Columns) -> Columns:
    edges, nodes, found = tables.edges, tables.nodes, tables.found
    usual = (None, None) if tables.doubt else end_columns(edges)
    ends = found.get("source", usual[0]), found.get("target", usual[1])
    penalty = edges.usual_column("penalty")
    wished = wishes.penalty and wished_column(edges, str(wishes.penalty), "penalty")
    weight = edges.usual_column("weight") or third_column(edges, ends)
    weight = weight or _only_weight(edges, [*ends, penalty, wished])
    node_id = (
        found.get("node_id") or nodes.usual_column("node_id") or next(iter(nodes.columns), None)
    )
    node_weight = nodes.usual_column("node_weight")
    if not nodes.has_header and len(nodes.columns) > 1:
        node_weight = nodes.columns[1]
    label = nodes.usual_column("label")
    if nodes.typed_by_hand:  # In graph files, a node's numbers mostly describe how it is drawn.
        node_weight = node_weight or _only_weight(nodes, [node_id, label])
    return Columns(
        *ends, weight, penalty, node_id, node_weight, None if label == node_id else label
    )


def _only_weight(table: Table, used: list[str | None]) -> str | None:
    """Guess the column of weights, or return None if no single column stands out.

    The guess is the only unused column of numbers, or else the only such column whose name suggests
    a weight.
    """
    spare = [
        column
        for column in unused_numbers(table, used)
        if not _counts_rows(table, column)
        and (not has_units(table, column) or (column in _LABELS and common_unit(table, column)))
        and not any(str(row.cells.get(column)).startswith("-") for row in table.rows)
        and (
            _WEIGHTY.search(column)
            or not any(is_missing(row.cells.get(column)) for row in table.rows)
        )
    ]
    spare = [column for column in spare if all(map(looks_numeric, _filled(table, column)))] or spare
    # One faulty cell must not make a column that is named like a weight pass for text.
    spare += [
        column
        for column in table.columns
        if column not in (*used, *spare)
        and _WEIGHTY.search(column.casefold().replace("label", ""))
        and 2 * sum(looks_numeric(row.cells.get(column)) for row in table.rows) > len(table.rows)
    ]
    likely = spare if len(spare) == 1 else [c for c in spare if _WEIGHTY.search(c)]
    return likely[0] if len(likely) == 1 else None


def _filled(table: Table, column: str) -> list[object]:
    return [cell for row in table.rows if not is_blank(cell := row.cells.get(column))]


def _counts_rows(table: Table, column: str) -> bool:
    is_first = table.typed_by_hand and column == table.columns[0]
    cells = [str(row.cells.get(column)) for row in table.rows]
    if is_first and plain_name(column) in ("number", "num"):
        return len(set(cells)) == len(cells)
    return is_first and any(cells == list(map(str, range(n, n + len(cells)))) for n in (0, 1))


def wished_column(table: Table, wish: str, role: str) -> str | None:
    if wish in table.columns:
        return wish
    for number, column in enumerate(table.columns, 1):
        if wish.casefold() in (column.casefold(), str(number)):
            return column
    if wish.casefold() == UNUSED:
        return None
    known = ", ".join(table.columns[:30]) or "none"
    raise InputError(f"There is no column {wish!r} for {ROLES[role]}. The columns are: {known}.")
