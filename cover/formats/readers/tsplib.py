"""Read the cities of a TSPLIB file as points in the plane.

    EDGE_WEIGHT_TYPE: EUC_2D
    NODE_COORD_SECTION
    1 10 25

The instance is a Steiner forest in which every city is a terminal.
"""

import re

from cover.base.errors import InputError
from cover.formats.readers.point_table import NO_PLANE
from cover.formats.readers.points import plane_tables
from cover.formats.tables import Row, Tables

KIND = "TSPLIB's coordinates"
START = r"(?:\s*+[A-Z_]++ *+:.*+)*?\s*+(DIMENSION|EDGE_WEIGHT_TYPE) *+:"
_KEY = re.compile(r"([A-Z_]+)\s*(?::\s*(.*))?")
_IN_THE_PLANE = "EUC_2D", "CEIL_2D"


def read_tsplib(text: str) -> Tables:
    about, points, section = dict[str, str](), list[Row](), ""
    for number, line in enumerate(text.split("\n"), 1):
        if key := _KEY.fullmatch(line.strip()):
            about[section := key[1]] = key[2] or ""
        elif section == "NODE_COORD_SECTION" and (words := line.split()):
            _require_plane(about)
            if len(words) != 3:
                raise InputError(f"Line {number} should be a city's number, its x and its y.")
            points.append(Row(f"line {number}", dict(zip(("id", "x", "y"), words))))
    _require_plane(about)
    if about.get("DIMENSION", str(len(points))) != str(len(points)) or not points:
        stated = about.get("DIMENSION", "no")[:20]
        raise InputError(f"The file states {stated} cities, but has coordinates for {len(points)}.")
    terminals = [Row(row.place, {"node": row.cells["id"]}) for row in points]
    tables = plane_tables(KIND, points, terminals, has_sites=False)
    tables.title = about.get("NAME", "")[:200]
    sections = (key for key in about if key.endswith("_SECTION") and key != "NODE_COORD_SECTION")
    tables.notes += [f"Left out {key[:40]}." for key in sections]
    return tables


def _require_plane(about: dict[str, str]) -> None:
    if (kind := about.get("EDGE_WEIGHT_TYPE", _IN_THE_PLANE[0])).startswith("GEO"):
        raise InputError(f"The EDGE_WEIGHT_TYPE is GEO. {NO_PLANE}")
    if kind not in _IN_THE_PLANE:
        raise InputError(
            f"The EDGE_WEIGHT_TYPE is {kind[:40]}, whose weights are not distances in the plane. "
            f"Cover reads {' and '.join(_IN_THE_PLANE)}."
        )
