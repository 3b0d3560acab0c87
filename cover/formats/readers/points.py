"""The editor's lines for the plane: `point a 10 25`, beside `demand` and `terminals`."""

import re

from cover.base.errors import InputError
from cover.formats.readers.source import Evidence, Source
from cover.formats.readers.typed import read_typed
from cover.formats.readers.typed_line import NAME, split_words
from cover.formats.tables import Row, Tables, table_of
from cover.model.problems import STEINER_FOREST

KIND = "points in the plane"
_COORDINATE = r"-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?"
_POINT = re.compile(
    rf"point\s+(?P<name>{NAME})\s+(?P<x>{_COORDINATE})\s+(?P<y>{_COORDINATE})(\s+(?P<weight>\S+))?"
)


def is_points(source: Source) -> Evidence:
    """'point' could be a node's name, but hardly that of every edge's first end."""
    lines = [text for _, text in source.lines if not text.startswith(("demand ", "terminals "))]
    is_placed = sum(bool(_POINT.fullmatch(text)) for text in lines[:9]) > 1
    is_all = is_placed and all(text.startswith("point") for text in lines)
    return Evidence.SURE if is_all else Evidence.NONE


def read_points(source: Source) -> Tables:
    points: dict[str, Row] = {}
    rest = source.text.split("\n")  # in their places, so that messages name the right line
    for number, text in source.lines:
        if text.split()[0] != "point":
            continue
        if not (found := _POINT.fullmatch(text)):
            raise InputError(f"Line {number} should be like 'point a 10 25', and any weight.")
        if (name := split_words(found["name"], number)[0]) in points:
            raise InputError(f"Line {number} places the point {name} a second time.")
        cells = {"id": name, "x": found["x"], "y": found["y"], "weight": found["weight"] or 0}
        points[name], rest[number - 1] = Row(f"line {number}", cells), ""
    tables = read_typed(Source("\n".join(rest), is_from_editor=True))
    for row in tables.edges.rows + tables.nodes.rows:
        raise InputError(
            f"{row.place.capitalize()} is no point and no demand. In the plane, edges are implied."
        )
    tables.kind, tables.nodes = KIND, table_of(points.values())
    tables.problem, tables.is_plane = STEINER_FOREST.key, True
    return tables
