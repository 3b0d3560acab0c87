"""Read an Excel workbook, which has a main sheet and may have sheets of nodes and demands.

The main sheet holds edges, an adjacency matrix, or a table of points, costs or sets.
"""

from dataclasses import replace

from cover.base.errors import InputError
from cover.formats.readers.edge_table import settle_edges
from cover.formats.readers.grid import Grid, table_from_grid
from cover.formats.readers.matrix import matrix_in, matrix_tables
from cover.formats.readers.problem_tables import reader_for
from cover.formats.readers.sheets import sheet_grids
from cover.formats.readers.source import Source
from cover.formats.tables import Table, Tables, plain_name

_SHEET_NAMES = {
    "nodes": ("node", "vertex", "vertices"),
    "demands": ("demand", "pair"),
    "edges": ("edge", "link", "line", "branch"),
}


def read_workbook(data: bytes, source: Source) -> Tables:
    """Read the workbook in `data`. `source` only supplies the user's choices, and has no text."""
    grids = sheet_grids(data)
    named, others = _by_name(grids)
    tables, named["edges"] = _edge_sheet(
        grids, [named["edges"]] if "edges" in named else others, source
    )
    tables.notes.insert(0, f"Took sheet {named['edges']!r} for the edges.")
    for title in (title for title in others if title != named["edges"]):
        if "nodes" not in named and _lists_nodes(grids[title], tables):
            named["nodes"] = title
        else:
            tables.notes.append(f"Left out sheet {title!r}. Name it Nodes or Demands to use it.")
    for role in ("nodes", "demands"):
        if role in named:
            table, notes = _table(grids, named[role], role)
            setattr(tables, role, table)
            tables.found.pop("node_id", None)
            tables.notes += [f"Took sheet {named[role]!r} for the {role}.", *notes]
    return tables


def side_sheet(data: bytes, role: str) -> tuple[Table, list[str]]:
    grids = sheet_grids(data)
    named, others = _by_name(grids)
    if not (title := named.get(role) or next(iter(others), None)):
        raise InputError(f"The workbook has no sheet of {role}.")
    return _table(grids, title, role)


def _by_name(grids: dict[str, Grid]) -> tuple[dict[str, str], list[str]]:
    """Return the sheet for each role that a sheet's name suggests, and the other sheets' titles.

    Among the other sheets, those with only one column come last.
    """
    named = {
        role: title
        for role, names in _SHEET_NAMES.items()
        for title in reversed(grids)
        if plain_name(title).startswith(names)
    }
    others = [title for title in grids if title not in named.values()]
    return named, sorted(others, key=lambda title: all(len(row) < 2 for _, row in grids[title]))


def _edge_sheet(grids: dict[str, Grid], titles: list[str], source: Source) -> tuple[Tables, str]:
    """Read the first of the sheets that raises no doubt, and return its tables and its title.

    If every sheet raises a doubt, return the first sheet, with its doubt.
    """
    doubted = []
    for title in titles:
        where = f" of sheet {title!r}"
        if read := reader_for(grids[title], source, where):
            return read(), title
        if not source.columns.source and (matrix := matrix_in(grids[title])):
            return replace(matrix_tables(matrix, where), nodes_are_implied=True), title
        table, notes = table_from_grid(grids[title], source.header, where)
        tables = Tables("Excel workbook", table, nodes_are_implied=True, notes=notes)
        settle_edges(tables, source)
        if not tables.doubt:
            return tables, title
        doubted.append((tables, title))
    if not doubted:
        raise InputError("The workbook has no sheet of edges.")
    return doubted[0]


def _lists_nodes(grid: Grid, tables: Tables) -> bool:
    """Return whether the grid is a table of nodes that lists most of the edges' ends."""
    ends = [tables.found.get(role) or role for role in ("source", "target")]
    names = {row.cells.get(end) for row in tables.edges.rows for end in ends}
    try:
        table = table_from_grid(grid, None, "", ends=1)[0]
    except InputError:
        return False
    column = table.usual_column("node_id") or table.columns[0]
    listed = [row.cells.get(column) for row in table.rows]
    has_pairs = table.usual_column("target") or (
        not table.usual_column("node_id") and len(listed) < len(names)
    )
    return (
        not has_pairs
        and len(set(listed)) == len(listed)
        and 2 * len(names & set(listed)) > len(names)
    )


def _table(grids: dict[str, Grid], title: str, role: str) -> tuple[Table, list[str]]:
    return table_from_grid(grids[title], None, f" of sheet {title!r}", ends=1 + (role != "nodes"))
