"""Facility location as a table of sites against clients, with a row or column of opening costs."""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import is_missing, looks_numeric
from cover.formats.readers.grid import Grid, without_margin
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import (
    USUAL_NAMES,
    Row,
    Tables,
    edge_row,
    plain_name,
    prefix_apart,
    table_of,
)
from cover.model.problems import FACILITY_LOCATION

KIND = "sites against clients"
_OPENING = re.compile(r"(open(ing)?|fixed|setup|site|facility)?(costs?|weights?)?")
_PENALTY = re.compile(r"penalty|penalties|prizes?|pi|π")
_UNUSED = re.compile(r"(grand)?totals?|sums?|capacity|supply|demands?|remarks?|notes?|comments?")
_OF_AN_EDGE_TABLE = {*USUAL_NAMES["target"].split(), "client", "customer", "city"}
_MOST_TITLES = 2
# Rows or columns. Each cell comes with its place.
_Lines = list[list[tuple[str, str]]]


def is_cost_table(source: Source) -> Evidence:
    is_asked = source.problem == FACILITY_LOCATION.key and not source.columns.source
    return Evidence.SURE if is_asked and holds_costs(source.cells.grid) else Evidence.NONE


def read_cost_table(source: Source) -> Tables:
    tables = cost_tables(source.cells.grid)
    for table in (tables.edges, tables.nodes, tables.clients):
        table.comma_is_decimal = source.cells.separator == ";"
    tables.notes += source.uncommented[1]
    return tables


def holds_costs(grid: Grid) -> bool:
    """Mostly numbers, with names above and beside them; and no list of edges."""
    if len(rows := _labelled(grid)) < 2 or len(heads := rows[0][1][1:]) < 2:
        return False
    labels, inner = [cells[0] for _, cells in rows[1:]], [c for _, r in rows[1:] for c in r[1:]]
    if plain_name(heads[0]) in _OF_AN_EDGE_TABLE or 3 * sum(map(_is_word, inner)) > len(inner):
        return False
    is_named = all(map(_is_word, heads)) and all(map(_is_word, labels))
    return any(map(_is_opening, heads + labels)) or (is_named and len(heads) > 2)


def cost_tables(grid: Grid, where: str = "") -> Tables:
    rows = _labelled(grid) or [(1, [""])]
    limits.TABLE_CELLS.enforce(len(rows) * len(rows[0][1]), "The table")
    lines = [
        [(cell, f"row {number}, column {at}{where}") for at, cell in enumerate(cells, 1)]
        for number, cells in rows
    ]
    columns, notes = _without_unused(lines)
    lines, more = _without_unused(columns)
    columns = list(map(list, zip(*lines)))
    found = [side for side in (lines, columns) for name, _ in side[0][1:] if _is_opening(name)]
    if len(found) != 1:
        raise InputError(
            f"A table of {KIND} needs one row or column named 'opening cost', but this has "
            f"{len(found) or 'none'}."
        )
    tables = _by_sites(found[0])
    side = "row" if found[0] is lines else "column"
    tables.notes = [f"Read as {KIND}, with a {side} for each site.", *tables.notes, *notes, *more]
    tables.notes += [f"Skipped row {n}{where} as a title." for n, _ in grid if n < rows[0][0]]
    return tables


def _without_unused(lines: _Lines) -> tuple[_Lines, list[str]]:
    """Turned on their side, and with a remark for each that is neither a site nor a client."""
    unused, used = _split(lines[1:], _UNUSED)
    kept = [line for line in used if any(cell for cell, _ in line)]
    notes = [f"Left out {name[:40]!r}, from {place}." for (name, place), *_ in unused]
    return list(map(list, zip(lines[0], *kept))), notes


def _split(lines: _Lines, names: re.Pattern[str]) -> tuple[_Lines, _Lines]:
    """Those with such a name, and the others."""
    sides: tuple[_Lines, _Lines] = [], []
    for line in lines:
        sides[not names.fullmatch(plain_name(line[0][0]))].append(line)
    return sides


def _by_sites(lines: _Lines) -> Tables:
    """The first line names the clients, and each other one is a site or the penalties."""
    (_, *heads), *rest = lines
    at_cost = next(at for at, (name, _) in enumerate(heads) if _is_opening(name))
    clients = {at: head for at, head in enumerate(heads) if at != at_cost}
    of_penalties, sites = _split(rest, _PENALTY)
    names = {name for name, _ in clients.values()}
    prefix = prefix_apart([line[0][0] for line in sites], names, "F")
    nodes, edges = [], []
    for (name, place), *cells in sites:
        cost, cost_place = cells[at_cost]
        if not name or is_missing(cost):
            raise InputError(f"The site in {place} needs a name, and a cost in {cost_place}.")
        nodes.append(Row(cost_place, {"id": prefix + name, "weight": cost}))
        edges += [
            edge_row(cells[at][1], prefix + name, client, cells[at][0])
            for at, (client, _) in clients.items()
            if not is_missing(cells[at][0])
        ]
    nodes += [Row(place, {"id": name}) for name, place in clients.values()]
    tables = Tables(KIND, table_of(edges), table_of(nodes), is_native=True)
    tables.problem = FACILITY_LOCATION.key
    tables.notes = [f"Took {heads[at_cost][0]!r} for the sites' weights."]
    tables.notes += [f"Some share a client's name, so each begins with {prefix}."] * bool(prefix)
    penalties = of_penalties[0][1:] if of_penalties else [("", "")] * len(heads)
    owed = [("" if is_missing(cell) else cell, place) for cell, place in penalties]
    tables.clients = table_of(
        Row(owed[at][1], {"node": name, "penalty": owed[at][0]})
        for at, (name, _) in clients.items()
    )
    for table in (tables.edges, tables.nodes, tables.clients):
        table.typed_by_hand = True
    return tables


def _labelled(grid: Grid) -> Grid:
    """Without titles, with a corner, and with all rows as long."""
    grid = without_margin(grid) if grid else grid
    titles = next((at for at, (_, cells) in enumerate(grid) if len(cells) > 1), 0)
    grid = grid[min(titles, _MOST_TITLES) :]
    width = max((len(cells) for _, cells in grid), default=0)
    return [
        (number, [""] * (width - len(cells)) + cells if not at else (cells + [""] * width)[:width])
        for at, (number, cells) in enumerate(grid)
    ]


def _is_opening(name: str) -> bool:
    plain = plain_name(name)
    return plain not in ("", "site", "facility") and bool(_OPENING.fullmatch(plain))


def _is_word(cell: str) -> bool:
    return not (looks_numeric(cell) or is_missing(cell))
