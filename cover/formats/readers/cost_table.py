"""Read a table of sites against clients, for facility location or set cover.

    site,opening cost,ant,bee
    A,3,1,4
    B,5,2,1

For set cover, a cell holds a tick, such as 1 or x, where the set contains the element. The sites
may be the rows or the columns, so a "line" in this module is either a row or a column.
"""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import is_missing, looks_numeric
from cover.formats.readers.grid import Grid, is_ascending, with_column_first, without_titles
from cover.formats.tables import (
    USUAL_NAMES,
    Row,
    Tables,
    edge_row,
    plain_name,
    prefix_apart,
    table_of,
)
from cover.model.problems import FACILITY_LOCATION, SET_COVER
from cover.model.problems.problem import Problem

KIND = "sites against clients"
_OPENING = re.compile(r"(open(ing)?|fixed|setup|site|facility)?(costs?|weights?)?")
_PENALTY = re.compile(r"penalty|penalties|prizes?|pi|π")
_UNUSED = re.compile(
    r"(grand)?totals?|sums?|capacity|supply|demands?|remarks?|notes?|comments?|lat(itude)?"
    r"|lon(g(itude)?)?|lng|id|index"
)
_NAMING = re.compile(r"(site|facility|warehouse|depot|plant|(sub)?set|element|client)s?|name")
_NUMBERING = re.compile(r"|id|no|nr|number|index")
_TICKS, _BLANKS = {"1", "1.0", "x", "✓", "yes", "true"}, {"0", "0.0", "no", "false"}
_OF_AN_EDGE_TABLE = {*USUAL_NAMES["target"].split(), "client", "customer", "city", "element"}
# A list of rows, or a list of columns. Each cell is a pair of its text and its place.
_Lines = list[list[tuple[str, str]]]


def holds_costs(grid: Grid) -> bool:
    """Return whether the grid holds mostly numbers, with names above and beside them.

    A header such as `site,client,cost` belongs to a list of edges, which does not count.
    """
    if len(rows := _labelled(grid)) < 2 or len(heads := rows[0][1][1:]) < 2:
        return False
    labels, inner = [cells[0] for _, cells in rows[1:]], [c for _, r in rows[1:] for c in r[1:]]
    if plain_name(heads[0]) in _OF_AN_EDGE_TABLE or 3 * sum(map(_is_word, inner)) > len(inner):
        return False
    is_named = all(map(_is_word, heads)) and all(map(_is_word, labels))
    return any(map(is_opening, heads + labels)) or (is_named and len(heads) > 2)


def holds_ticks(grid: Grid) -> bool:
    """Return whether the grid holds ticks and blanks, with names above and beside them.

    One row or column may hold the sets' costs.
    """
    if len(rows := _labelled(grid)) < 2 or len(heads := rows[0][1]) < 3:
        return False
    inner = [
        cell
        for _, cells in rows[1:]
        for head, cell in zip(heads[1:], cells[1:])
        if not any(is_opening(name) or is_aside(name) for name in (head, cells[0]))
    ]
    is_named = (
        not all(map(_is_tick_or_blank, heads)) and plain_name(heads[1]) not in _OF_AN_EDGE_TABLE
    )
    labels = [cells[0] for _, cells in rows[1:]]
    is_distinct = len(set(labels)) == len(labels) and len(set(heads)) == len(heads)
    is_adjacency = set(labels) == set(heads[1:])
    return (
        is_named
        and is_distinct
        and not is_adjacency
        and 10 * sum(map(_is_tick_or_blank, inner)) > 9 * len(inner)
    )


def cost_tables(grid: Grid, problem: str | None, where: str = "") -> Tables:
    rules = SET_COVER if problem == SET_COVER.key else FACILITY_LOCATION
    rows = _labelled(grid) or [(1, [""])]
    limits.TABLE_CELLS.enforce(len(rows) * len(rows[0][1]), "The table")
    lines = [
        [(cell, f"row {number}, column {at}{where}") for at, cell in enumerate(cells, 1)]
        for number, cells in rows
    ]
    columns, notes = _without_unused(lines)
    lines, more = _without_unused(columns)
    columns = list(map(list, zip(*lines)))
    found = [side for side in (lines, columns) for name, _ in side[0][1:] if is_opening(name)]
    by_sites = found[0] if found else lines
    if not found and rules == SET_COVER:
        by_sites, more = _side_of_sets(lines, columns), [*more, rules.unweighted_remark]
    elif len(found) != 1:
        raise InputError(
            f"A table of {KIND} needs one row or column named 'opening cost', but this has "
            f"{len(found) or 'none'}."
        )
    side = "row" if by_sites is lines else "column"
    if not found:
        by_sites = [[*line, ("1" if at else "cost", "")] for at, line in enumerate(by_sites)]
    if len(by_sites[0]) < 3:
        raise InputError(
            f"The table has no {rules.demand_noun}s. {' '.join([*notes, *more])}".strip()
        )
    tables = _by_sites(by_sites, rules)
    read_as = f"Read as {rules.node_noun}s against {rules.demand_noun}s"
    tables.notes = [
        f"{read_as}, with a {side} for each {rules.node_noun}.",
        *tables.notes[not found :],
        *notes,
        *more,
    ]
    tables.notes += [f"Skipped row {n}{where} as a title." for n, _ in grid if n < rows[0][0]]
    return tables


def _side_of_sets(lines: _Lines, columns: _Lines) -> _Lines:
    """Return `lines` or `columns`, whichever holds the sets, in a table that has no costs.

    The only hints are the word in the top left cell, and names like S1 and S2.
    """
    corner = plain_name(lines[0][0][0])
    for side, other, word in ((lines, columns, "set|subset"), (columns, lines, "element|item")):
        is_named = all(re.fullmatch(r"(?i)s(et)?[ _]?\d+", name) for name, _ in other[0][1:])
        if is_named or re.match(word, corner):
            return side
    raise InputError(
        "The table does not say whether its rows are the sets or the elements. Write 'set' or "
        "'element' in its first cell."
    )


def _without_unused(lines: _Lines) -> tuple[_Lines, list[str]]:
    """Drop empty lines, and lines with names like 'total', and transpose the other lines.

    Also return a remark for each line that was dropped because of its name.
    """
    unused, used = _split(lines[1:], _UNUSED)
    kept = [line for line in used if any(cell for cell, _ in line)]
    notes = [f"Left out {name[:40]!r}, from {place}." for (name, place), *_ in unused]
    return list(map(list, zip(lines[0], *kept))), notes


def _split(lines: _Lines, names: re.Pattern[str]) -> tuple[_Lines, _Lines]:
    """Return the lines whose first cell matches `names`, and then the other lines."""
    sides: tuple[_Lines, _Lines] = [], []
    for line in lines:
        sides[not names.fullmatch(plain_name(line[0][0]))].append(line)
    return sides


def _by_sites(lines: _Lines, rules: Problem) -> Tables:
    """Build the tables. The first line names the clients; later lines hold sites or penalties."""
    (_, *heads), *rest = lines
    at_cost = next(at for at, (name, _) in enumerate(heads) if is_opening(name))
    clients = {at: head for at, head in enumerate(heads) if at != at_cost}
    of_penalties, sites = _split(rest, _PENALTY)
    names = {name for name, _ in clients.values()}
    prefix = prefix_apart([line[0][0] for line in sites], names, "F")
    nodes, edges = [], []
    for (name, place), *cells in sites:
        cost, cost_place = cells[at_cost]
        if not name or is_missing(cost):
            raise InputError(
                f"The {rules.node_noun} in {place} needs a name, and a cost in {cost_place}."
            )
        nodes.append(Row(cost_place, {"id": prefix + name, "weight": cost}))
        edges += [
            edge_row(cells[at][1], prefix + name, client, weight)
            for at, (client, _) in clients.items()
            if (weight := _edge_weight(*cells[at], rules))
        ]
    nodes += [Row(place, {"id": name}) for name, place in clients.values()]
    tables = Tables(KIND, table_of(edges), table_of(nodes), is_native=True)
    tables.problem = rules.key
    tables.notes = [f"Took {heads[at_cost][0]!r} for the {rules.node_noun}s' weights."]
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


def _edge_weight(cell: str, place: str, rules: Problem) -> str:
    """Return the weight of the edge that the cell describes, or "" if there is no edge."""
    if rules != SET_COVER:
        return "" if is_missing(cell) else cell
    if not _is_tick_or_blank(cell):
        raise InputError(
            f"In {place}, {cell[:40]!r} should be 1 if the set holds the element, or 0."
        )
    return "0" * (cell.casefold() in _TICKS)


def _with_names_first(grid: Grid) -> Grid:
    """Move the column of names to the front, or add the names F1, F2, … if there are none."""
    if len(grid) < 2 or len(grid[0][1]) < max(len(cells) for _, cells in grid):
        return grid
    named = with_column_first(grid, _NAMING)
    grid = named if all(_is_word(cells[0]) for _, cells in named[1:] if cells[0]) else grid
    (number, heads), firsts = grid[0], [cells[0] for _, cells in grid[1:]]
    is_naming = any(names.fullmatch(plain_name(heads[0])) for names in (_NAMING, _NUMBERING))
    is_numbering = is_ascending(firsts) and any(map(is_opening, heads[1:]))
    if is_naming or is_numbering or any(map(_is_word, firsts)) or not any(map(is_opening, heads)):
        return grid
    return [
        (number, ["", *heads]),
        *((n, [f"F{at}", *row]) for at, (n, row) in enumerate(grid[1:], 1)),
    ]


def _labelled(grid: Grid) -> Grid:
    """Return the grid as a rectangle with no title rows, and with names in its first column.

    A short header is padded on the left, because it lacks the corner cell.
    """
    grid = _with_names_first(without_titles(grid))
    width = max((len(cells) for _, cells in grid), default=0)
    return [
        (number, [""] * (width - len(cells)) + cells if not at else (cells + [""] * width)[:width])
        for at, (number, cells) in enumerate(grid)
    ]


def is_opening(name: str) -> bool:
    plain = plain_name(name)
    return plain not in ("", "site", "facility") and bool(_OPENING.fullmatch(plain))


def _is_word(cell: str) -> bool:
    return not (looks_numeric(cell) or is_missing(cell))


def _is_tick_or_blank(cell: str) -> bool:
    return is_missing(cell) or cell.casefold() in _TICKS | _BLANKS


def is_aside(name: str) -> bool:
    """Return whether a row or column with this name is neither a site nor a client."""
    return any(names.fullmatch(plain_name(name)) for names in (_UNUSED, _PENALTY))
