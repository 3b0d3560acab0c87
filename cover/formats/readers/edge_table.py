"""Read a table with a row for each edge.

    source,target,weight
    a,b,3
    b,c,4

The header is optional. `ends.py` finds the columns of the ends, and `doubts.py` checks that the
rows are edges.
"""

import re
from dataclasses import replace

from cover.formats.cells import is_missing, looks_numeric
from cover.formats.columns import Columns, wished_column
from cover.formats.readers.doubts import Doubts
from cover.formats.readers.ends import DoubtError, Pair, find_ends, rival_ends, whole
from cover.formats.readers.grid import table_from_grid, with_corner
from cover.formats.readers.parents import parent_and_child, split_parent_table
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Row, Table, Tables


def is_edge_table(source: Source) -> Evidence:
    """Accept any text for now. `read_edge_table` records a doubt if the rows are not edges."""
    return Evidence.SOME


def read_edge_table(source: Source) -> Tables:
    grid, separator = source.cells
    # R and pandas omit the header's first cell. But if commas separate the cells, a row that is
    # longer than the header may have a decimal comma instead.
    if separator != "," or source.text.lstrip().startswith('"'):
        grid = with_corner(grid)
    table, notes = table_from_grid(grid, source.header, "")
    table.comma_is_decimal = separator == ";"
    tables = Tables("edge table", table, nodes_are_implied=True)
    tables.notes = [*source.uncommented[1], *notes]
    settle_edges(tables, source, may_be_from_pandas=separator != " ")
    return tables


def settle_edges(tables: Tables, source: Source, may_be_from_pandas: bool = True) -> None:
    """Find the columns of the ends, the nodes without edges, and any roots, and update `tables`.

    If the rows do not look like edges, set `tables.doubt` instead.
    """
    table, wishes = tables.edges, source.columns
    if not table.rows:
        return
    is_vouched = source.is_named or bool(wishes.source or wishes.target)
    try:
        if not table.has_header:
            _set_lone_nodes_aside(tables)
        ends = _ends(tables.edges, wishes, is_vouched)
        _make_floats_whole(tables, ends)
    except DoubtError as doubt:
        tables.doubt = str(doubt)
        return
    family, doubts = parent_and_child(tables.edges, ends), Doubts(tables, ends)
    if not is_vouched:
        tables.doubt = next(doubts.about_rows(has_roots=bool(family)), "")
    if not (tables.doubt or table.has_header or source.header is False or source.is_named):
        tables.doubt = next(doubts.about_first_row(may_be_from_pandas), "")
    if tables.doubt:
        return
    tables.found.update(zip(("source", "target"), ends))
    if not (is_vouched or family) and (rival := rival_ends(tables.edges, ends)):
        tables.notes.append(
            f"If {ends[0]!r} holds the edges' ids, pick {rival[0]!r} and {rival[1]!r} for the ends "
            "(--source, --target)."
        )
    if family:
        weight = wishes.weight and wished_column(table, wishes.weight, "weight")
        split_parent_table(tables, *family, weight)


def _ends(table: Table, wishes: Columns, is_vouched: bool) -> Pair:
    source, target = (
        wish and wished_column(table, wish, role)
        for role, wish in (("source", wishes.source), ("target", wishes.target))
    )
    if source and target:
        return source, target
    try:
        usual = find_ends(table)
    except DoubtError:
        if not is_vouched or len(table.columns) < 2:
            raise
        usual = table.columns[0], table.columns[1]
    return source or usual[usual[0] == target], target or usual[usual[1] != source]


def _set_lone_nodes_aside(tables: Tables) -> None:
    table = tables.edges
    rows = [row for row in table.rows if len(row.cells) > 1]
    named = {cell for row in rows for cell in row.cells.values()}
    lone = [(row.place, *row.cells.values()) for row in table.rows if len(row.cells) == 1]
    strangers = [(place, name) for place, name in lone if name not in named]
    if not rows or (len(lone) == len(strangers) > len(rows) + 1):
        raise DoubtError(
            f"Most lines, such as {lone[0][0]}, hold a single name or a sentence, and so no edge. "
            "Write an edge on each line, like 'a b 3'."
        )
    for place, name in strangers:
        parts = re.split(r"[\s,;|>–-]+", name)
        if len(parts) > 1 and any(part in named and not looks_numeric(part) for part in parts):
            raise DoubtError(f"In {place}, {name[:40]!r} is not split like the other rows.")
    for before, row, _ in zip(table.rows, table.rows[1:], table.rows[2:]):
        cells = list(row.cells.values())
        if len(before.cells) > len(cells) == 1 and cells[0].isdigit():
            raise DoubtError(
                f"The number in {row.place} seems to count a second list. Keep only the edges."
            )
    tables.lone += [name for _, name in lone]
    tables.edges = replace(table, rows=rows)


def _make_floats_whole(tables: Tables, ends: Pair) -> None:
    table = tables.edges
    for floats, others in (ends, ends[::-1]):
        cells = (cell for row in table.rows if not is_missing(cell := row.cells.get(floats, "")))
        if all(whole(cell) != cell for cell in cells) and all(
            re.fullmatch("-?[0-9]*", row.cells.get(others, "")) for row in table.rows
        ):
            table.rows = [
                Row(place, {**cells, floats: whole(cells.get(floats, ""))})
                for place, cells in table.rows
            ]
            tables.notes.append(f"Read names like 1.0 in {floats!r} as whole numbers.")
