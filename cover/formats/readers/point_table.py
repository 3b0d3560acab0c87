"""Read a table of points in the plane, for Steiner forest or facility location.

    name,x,y,opening cost
    A,10,25,30
    ant,4,9,

Here the point `ant` has no opening cost, so it is a client.
"""

import re

from cover.base.errors import InputError
from cover.formats.cells import is_missing, looks_numeric, with_decimal_points
from cover.formats.readers.cost_table import is_aside, is_opening
from cover.formats.readers.grid import Grid, table_from_grid, without_titles, without_total
from cover.formats.readers.points import plane_tables
from cover.formats.shape import Shape
from cover.formats.tables import Row, Table, Tables, plain_name
from cover.model.problems import FACILITY_LOCATION

KIND = "a table of points"
NO_PLANE = (
    "Latitudes and longitudes lie on a sphere, and not in a plane. Project them to x and y, in "
    "kilometres for one, or list each edge with its length."
)
_NAMES = {
    "x": r"x(coord(inate)?|pos(ition)?)?|easting",
    "y": r"y(coord(inate)?|pos(ition)?)?|northing",
    "name": r"name|id|node|point|city|town|place|label|site|location",
    "role": r"type|kind|role|(is)?terminal",
    "weight": r"(node|open(ing)?|fixed|setup)?(cost|weight)",
    "penalty": r"penalty|prize",
    "latitude": r"lat(itude)?",
    "longitude": r"lon(g(itude)?)?|lng",
    "end": r"source|target|from|to|parent|child",
    "z": r"z",
}
# A column such as 'type' uses these words for points that are demands, and for the other points.
_DEMANDING = re.compile(r"(client|customer|store|terminal|demand)s?|yes|true|1", re.IGNORECASE)
_OFFERED = re.compile(r"(site|warehouse|depot|steiner|point)s?|facility|no|false|0", re.IGNORECASE)


def lists_points(grid: Grid, problem: str | None) -> bool:
    rows = without_titles(grid)
    found = _columns(rows[0][1]) if len(rows) > 1 else {}
    if "end" in found or not (found.keys() >= {"x", "y"} or _is_on_the_globe(found)):
        return False
    if problem == FACILITY_LOCATION.key and (len(rows[0][1]) > len(found) or "z" in found):
        return "role" in found  # The other columns are clients, in a table of costs.
    if _is_on_the_globe(found):
        return True
    at_x, at_y = (rows[0][1].index(found[axis]) for axis in "xy")
    pairs = [((cells + [""] * at_x)[at_x], (cells + [""] * at_y)[at_y]) for _, cells in rows[1:]]
    if problem == FACILITY_LOCATION.key and "role" not in found:
        # 'site, cost, x, y' is a table of costs for two clients, unless some rows have no cost.
        if "weight" not in found:
            return plain_name(rows[0][1][0]) not in ("", "site", "facility") and not any(
                is_opening(cells[0]) for _, cells in rows
            )
        at = rows[0][1].index(found["weight"])
        points = (cells for _, cells in rows[1:] if not is_aside(cells[0]))
        return any(is_missing("".join(cells[at : at + 1])) for cells in points)
    return 2 * sum(looks_numeric(x) and looks_numeric(y) for x, y in pairs) > len(pairs) and (
        "name" in found or not _are_numbered_ends(pairs)
    )


def point_tables(grid: Grid, problem: str | None, where: str = "", separator: str = "") -> Tables:
    grid, totals = without_total(without_titles(grid), where)
    table, notes = table_from_grid(grid, True, where, ends=1)
    table.comma_is_decimal, found = separator == ";", _columns(table.columns)
    if _is_on_the_globe(found):
        raise InputError(NO_PLANE)
    if not found.keys() >= {"x", "y"} or "z" in found:
        raise InputError("A table of points needs the columns x and y, and no third coordinate.")
    has_sites = problem == FACILITY_LOCATION.key
    if has_sites and not found.keys() & {"role", "weight"}:
        raise InputError(
            "These points are not told apart as sites and clients. Add a column 'opening cost', "
            "and leave it empty for the clients."
        )
    points, demands = [], []
    for number, (row, x, y) in enumerate(
        zip(table.rows, *(_axis(table, found[a]) for a in "xy")), 1
    ):
        cells = {role: row.cells.get(column, "") for role, column in found.items()}
        name, weight = cells.get("name", str(number)), cells.get("weight", "")
        is_demand = (
            _is_demand(cells["role"], row)
            if "role" in cells
            else not has_sites or is_missing(weight)
        )
        weight = "0" if is_missing(weight) else weight
        points.append(Row(row.place, {"id": name, "x": x, "y": y, "weight": weight}))
        if is_demand:
            demands.append(Row(row.place, {"node": name, "penalty": cells.get("penalty", "")}))
    tables = plane_tables(KIND, points, demands, has_sites)
    for own in (tables.nodes, tables.clients, tables.terminals):
        own.typed_by_hand, own.comma_is_decimal = True, table.comma_is_decimal
    unused = [column for column in table.columns if column not in found.values()]
    tables.notes += [
        *notes,
        *totals,
        *(f"Left out the column {column[:40]!r}." for column in unused),
    ]
    return tables


def _columns(heads: list[str]) -> dict[str, str]:
    """Map each role to the first heading that fits it. The names default to the first column."""
    roles = ((role, head) for head in heads[:100] for role in _NAMES)
    found = dict(
        reversed([(r, head) for r, head in roles if re.fullmatch(_NAMES[r], plain_name(head))])
    )
    if "name" not in found and heads and heads[0] not in found.values():
        found["name"] = heads[0]
    return found


def _is_on_the_globe(found: dict[str, str]) -> bool:
    return found.keys() >= {"latitude", "longitude"} and "x" not in found


def _are_numbered_ends(pairs: list[tuple[str, str]]) -> bool:
    """Return whether the pairs are the edges of a connected graph with numbered nodes.

    Contest input often calls an edge's ends x and y, so those headings need not mean coordinates.
    """
    shape = Shape(pairs)
    runs = ({str(n + first) for n in range(len(shape.nodes))} for first in (0, 1))
    return shape.pieces == 1 and not shape.faults and shape.nodes in runs


def _axis(table: Table, column: str) -> list[str]:
    cells = with_decimal_points(table, [row.cells.get(column, "") for row in table.rows])
    for cell, row in zip(cells, table.rows):
        if not looks_numeric(cell):
            raise InputError(f"In {row.place}, {column!r} is {cell[:40]!r}, and not a coordinate.")
    return [cell.replace("−", "-") for cell in cells]


def _is_demand(role: str, row: Row) -> bool:
    if not (_DEMANDING.fullmatch(role) or _OFFERED.fullmatch(role)):
        raise InputError(
            f"The point in {row.place} is of the kind {role[:40]!r}. Write 'site' or 'client' for "
            "facility location, and 'terminal' or 'point' for Steiner forest."
        )
    return bool(_DEMANDING.fullmatch(role))
