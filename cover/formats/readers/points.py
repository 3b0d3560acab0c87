"""The editor's lines for the plane: a name, x, y, and any weight or penalty.

`point a 10 25` goes with `demand` and `terminals`, and `site A 10 25 30` with `client x 4 9`.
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
    """Those words could be nodes' names, but hardly those of most edges' first ends."""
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
    rest = source.text.split("\n")  # in their places, so that messages name the right line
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
    """The demands are the clients where there are sites, and else the terminals to join."""
    tables = Tables(kind, Table(), table_of(points), is_native=True, is_plane=True)
    tables.problem = (FACILITY_LOCATION if has_sites else STEINER_FOREST).key
    setattr(tables, "clients" if has_sites else "terminals", table_of(demands))
    tables.notes = [f"Read as {kind}. An edge weighs the distance between its ends, rounded up."]
    tables.notes += ["Every point is a terminal."] * (not has_sites and len(demands) == len(points))
    return tables
