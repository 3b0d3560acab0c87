"""Read points in the plane, as the editor writes them.

    site A 10 25 30
    client x 4 9

Each line has a name, x, y, and optionally a weight or a client's penalty. Steiner forest uses lines
like `point a 10 25`, together with `demand` and `terminals` lines.
"""

import re

from cover.base.errors import InputError
from cover.formats.readers.source import Evidence, Source
from cover.formats.readers.typed import read_typed
from cover.formats.readers.typed_line import NAME, split_words
from cover.formats.tables import Row, Table, Tables, table_of
from cover.model.problems import FACILITY_LOCATION, STEINER_FOREST

KIND = "points in the plane"
_LAST_NUMBERS = {"point": "weight", "site": "weight", "client": "penalty"}
_COORDINATE = r"-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?"
_POINT = re.compile(
    rf"(point|site|client)\s+(?P<name>{NAME})\s+(?P<x>{_COORDINATE})\s+(?P<y>{_COORDINATE})"
    r"(\s+(?P<number>\S+))?"
)
_NEARLY = re.compile(r"point \S+ \S+[ ,] ?\S")


def has_own_lines(source: Source) -> bool:
    return any(_POINT.match(text) or text.startswith("point ") for _, text in source.lines)


def is_points(source: Source) -> Evidence:
    """Return SURE if several lines look like points.

    A node could be called 'point' or 'site', so one such line is enough only if the user has chosen
    Steiner forest.
    """
    lines = [text for _, text in source.lines if not text.startswith(("demand ", "terminals "))]
    if source.problem == STEINER_FOREST.key and lines[:1] and _NEARLY.match(lines[0]):
        return Evidence.SURE
    is_placed = sum(bool(_POINT.fullmatch(text)) for text in lines[:9]) > 1
    is_all = is_placed and all(text.split()[0] in _LAST_NUMBERS for text in lines)
    is_meant = len(lines) < len(source.lines) and sum(map(bool, map(_NEARLY.match, lines[:9]))) > 1
    return Evidence.SURE if is_all or is_meant else Evidence.NONE


def read_points(source: Source) -> Tables:
    points: dict[str, Row] = {}
    clients, words = [], set()
    # The lines of points are blanked, not removed, so that messages give the right line numbers.
    rest = source.text.split("\n")
    for number, text in source.lines:
        if (word := text.split()[0]) not in _LAST_NUMBERS:
            continue
        words.add(word)
        if not (found := _POINT.fullmatch(text)):
            last = _LAST_NUMBERS[word]
            raise InputError(f"Line {number} should be like '{word} a 10 25', and any {last}.")
        if (name := split_words(found["name"], number)[0]) in points:
            raise InputError(f"Line {number} places the point {name} a second time.")
        cells, place = {"id": name, "x": found["x"], "y": found["y"], "weight": 0}, f"line {number}"
        if word == "client":
            clients.append(Row(place, {"node": name, "penalty": found["number"]}))
        else:
            cells["weight"] = found["number"] or 0
        points[name], rest[number - 1] = Row(place, cells), ""
    tables = read_typed(Source("\n".join(rest), is_from_editor=True))
    for row in tables.edges.rows + tables.nodes.rows:
        raise InputError(
            f"{row.place.capitalize()} is no point and no demand. In the plane, edges are implied."
        )
    tables.kind, tables.nodes, tables.clients = KIND, table_of(points.values()), table_of(clients)
    tables.problem = (FACILITY_LOCATION if words - {"point"} else STEINER_FOREST).key
    tables.is_plane = tables.is_native = True
    tables.notes.insert(0, f"Read as {KIND}.")
    return tables


def plane_tables(kind: str, points: list[Row], demands: list[Row], has_sites: bool) -> Tables:
    """Build the tables for points. `demands` are clients if `has_sites`, and else terminals."""
    tables = Tables(kind, Table(), table_of(points), is_native=True, is_plane=True)
    tables.problem = (FACILITY_LOCATION if has_sites else STEINER_FOREST).key
    setattr(tables, "clients" if has_sites else "terminals", table_of(demands))
    tables.notes = [f"Read as {kind}. An edge weighs the distance between its ends, rounded up."]
    tables.notes += ["Every point is a terminal."] * (not has_sites and len(demands) == len(points))
    return tables
