"""Read a table in which each row names a node and its parent.

    id,parent,length
    a,NA,
    b,a,3

A root's row is not an edge. Its parent cell is blank, repeats the root's name, or holds a "mark"
such as NA or -1.
"""

from dataclasses import replace
from typing import Any

from cover.base.errors import InputError
from cover.formats.cells import is_blank, is_missing, is_spoilt_number, looks_numeric
from cover.formats.tables import USUAL_NAMES, Row, Table, Tables, names_parents, plain_name

_ID_NAMES = USUAL_NAMES["node_id"].split()
_NODE_NUMBERS = USUAL_NAMES["node_weight"].split()


def parent_and_child(table: Table, ends: tuple[str, str]) -> tuple[str, str] | None:
    """Return the columns of the parent and the child, or None if this is no table of parents.

    Either the header names a column of parents, or one column lists each node once while the other
    column marks a root.
    """
    for parent, child in (ends, ends[::-1]):
        if names_parents(parent) and not names_parents(child):
            return parent, child
    for parent, child in (ends[::-1], ends):
        children = {row.cells.get(child) for row in table.rows}
        orphans = [
            row
            for row in table.rows
            if row.cells.get(parent) not in children or _is_unweighed_mark(table, row, parent)
        ]
        is_listing = len(children) == len(table.rows) > len(orphans) > 0
        if not is_listing or any(map(is_blank, children)):
            continue
        marks = [row.cells.get(parent) for row in orphans]
        if plain_name(child) in _ID_NAMES and (len(marks) == 1 or all(map(_is_mark, marks))):
            return parent, child
        if plain_name(child).startswith("child") and any(map(is_blank, marks)):
            return parent, child
        if all(map(is_blank, marks)) or (
            all(map(_is_mark, marks)) and _lack_numbers(table, orphans, ends)
        ):
            return parent, child
    return None


def split_parent_table(tables: Tables, parent: str, child: str, wished_weight: str | None) -> None:
    """Remove the roots' rows from the edges, and move columns about nodes to the node table.

    A root has no edge above it. So if a root has a number in some column, that column probably
    describes the nodes.
    """
    table = tables.edges
    roots = _roots(table, parent, child)
    if not roots:
        return
    places = {row.place for row in roots}
    rows = [row for row in table.rows if row.place not in places]
    about_nodes = [
        column
        for column in table.columns
        if column not in (parent, child, wished_weight)
        and _is_about_nodes(column, roots)
        and column != table.usual_column("penalty")
    ]
    first = table.rows[0]
    tables.root = tables.root or roots[0].cells.get(child)
    tables.edges = replace(
        table, columns=[c for c in table.columns if c not in about_nodes], rows=rows
    )
    tables.lone += [row.cells.get(child) for row in roots]
    if about_nodes and not tables.nodes.rows and _lists_each_once(table, child):
        columns = [child, *about_nodes]
        tables.nodes = replace(table, columns=columns, rows=list(map(_without_gaps, table.rows)))
        tables.found["node_id"] = child
    elif first.place in places:
        tables.nodes = tables.nodes if tables.nodes.rows else _only_node(first, child)
    mark = roots[0].cells.get(parent)
    if not is_blank(mark):
        tables.notes.append(f"Took the parent {mark!r} in {roots[0].place} to mark a root.")
    weight = tables.edges.usual_column("weight")
    if weight and any(_says_something(row.cells.get(weight)) for row in roots):
        tables.notes.append(f"A root has no edge above it, so its {weight!r} is not used.")


def _roots(table: Table, parent: str, child: str) -> list[Row]:
    children = {str(row.cells.get(child)) for row in table.rows}
    lists_nodes = plain_name(child) in _ID_NAMES
    roots = []
    for row in table.rows:
        mark, name = row.cells.get(parent), row.cells.get(child)
        if is_blank(name):
            raise InputError(f"The column {child!r} is empty in {row.place}, so it names no node.")
        if is_blank(mark) or str(mark) == str(name):
            roots.append(row)
        elif str(mark) not in children or _is_unweighed_mark(table, row, parent):
            is_bare = _lack_numbers(table, [row], (parent, child))
            # These two marks are weak evidence, because real nodes often have such names.
            is_faint = str(mark).casefold() in ("0", "root")
            if (is_bare and (is_faint or _is_mark(mark))) or (lists_nodes and _is_mark(mark)):
                roots.append(row)
            elif is_faint and lists_nodes and not _is_weighted(table):
                roots += [row] * (sum(r.cells.get(parent) == mark for r in table.rows[:999]) == 1)
            elif _is_mark(mark) and not _is_weighted(table):
                roots.append(row)
    return roots


def _is_mark(cell: Any) -> bool:
    return is_missing(cell) or str(cell) == "-1"


def _is_unweighed_mark(table: Table, row: Row, parent: str) -> bool:
    """Return whether the row has a root's mark for its parent, and has no weight.

    A real node may be called NA or -1. Then only the missing weight shows which row is the root's.
    """
    if not _is_mark(row.cells.get(parent)) or not (weight := table.usual_column("weight")):
        return False
    return is_blank(row.cells.get(weight))


def _is_number(cell: Any) -> bool:
    """Return whether the cell is a number other than 0."""
    return looks_numeric(cell) and bool(str(cell).strip("0.,"))


def _says_something(cell: Any) -> bool:
    return not is_missing(cell) and (_is_number(cell) or not looks_numeric(cell))


def _is_weighted(table: Table) -> bool:
    weight = table.usual_column("weight")
    return bool(weight) or (not table.has_header and len(table.columns) > 2)


def _lack_numbers(table: Table, rows: list[Row], ends: tuple[str, str]) -> bool:
    """Return whether the table has edge weights, but these rows have no weight other than 0."""
    if not _is_weighted(table):
        return False
    weight = table.usual_column("weight") or next(c for c in table.columns if c not in ends)
    return not any(_is_number(row.cells.get(weight)) for row in rows)


def _is_about_nodes(column: str, roots: list[Row]) -> bool:
    name = plain_name(column)
    if name.startswith(("node", "vertex")) or name in USUAL_NAMES["label"].split():
        return True
    is_a_length = name in USUAL_NAMES["weight"].split() and name not in _NODE_NUMBERS
    cells = [row.cells.get(column) for row in roots]
    # A typo in the root's cell must not turn a whole column of node costs into edge weights.
    is_slip = _says_something if name in _NODE_NUMBERS else is_spoilt_number
    return not is_a_length and any(_is_number(cell) or is_slip(cell) for cell in cells)


def _lists_each_once(table: Table, child: str) -> bool:
    return len({str(row.cells.get(child)) for row in table.rows}) == len(table.rows)


def _without_gaps(row: Row) -> Row:
    """Blank out the label 'NA', which R writes for a missing label."""
    gaps = {column: "" for column in ("label",) if row.cells.get(column) == "NA"}
    return Row(row.place, {**row.cells, **gaps}) if gaps else row


def _only_node(row: Row, child: str) -> Table:
    """Return a node table with only this root, so that the root stays the first node."""
    return Table(["id"], [Row(row.place, {"id": row.cells.get(child)})])
