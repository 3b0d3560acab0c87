"""Read Steiner problems in SteinLib's STP format.

    SECTION Graph
    Nodes 2
    E 1 2 5
    END

Other sections give terminals, coordinates and node weights, and may be left out. PACE's files,
which lack STP's identifying first line, are read too.
"""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.tables import Row, Tables, edge_row, table_of
from cover.model.problems import STEINER_FOREST

_BARE = r"Nodes[ \t]+\d+\s+Edges[ \t]+\d+\s+E\s"
START = rf"\s*+(33D32945|(#.*+\s*+)*+(SECTION\s+(Graph|Comments?)\b|{_BARE}))"
# These keywords and sections belong to variants of the problem that Cover does not solve.
_VARIANTS = {
    **dict.fromkeys(("a", "aa", "arcs"), "a directed Steiner problem"),
    **dict.fromkeys(("g", "groups"), "a group Steiner problem"),
    **dict.fromkeys(("md", "maximumdegrees"), "a degree-constrained Steiner problem"),
    **dict.fromkeys(("rr", "obstacles"), "an obstacle-avoiding Steiner problem"),
    **dict.fromkeys(("hoplimit", "hopconstraint"), "a hop-constrained Steiner problem"),
    "budget": "a Steiner problem with a budget",
    "presolve": "a presolved Steiner problem, with fixed costs",
}
# For each known section, this gives its keywords and how many values may follow each keyword.
_LINES = {
    "graph": {"nodes": (1,), "edges": (1,), "optimal": (1,), "e": (3,)},
    "terminals": {"terminals": (1,), "t": (1,), "tp": (2,), "root": (1,), "rootp": (1,)},
    "coordinates": {"d": (2,), "dd": (3,), "ddd": (4,)},
    "nodeweights": {"nw": (1,)},
}
_Lines = dict[str, list[tuple[str, list[str]]]]


def read_stp(text: str) -> Tables:
    lines, title, notes = _sorted_lines(text)
    size = _count(lines, "nodes")
    if size is None:
        raise InputError("The STP file has no line 'Nodes n' in its section Graph.")
    limits.NODES.enforce(size, "The file")
    # A TP line is usually a terminal and its prize. It is a pair to connect if the Terminals line
    # counts two terminals for each TP line.
    has_pairs = (
        bool(lines["tp"])
        and _count(lines, "terminals") == 2 * len(lines["tp"])
        and not (lines["t"] or lines["rootp"])
    )
    pairs = lines["tp"] if has_pairs else []
    for counter, keys in (("edges", ["e"]), ("terminals", ["t", "tp", *["tp"] * has_pairs])):
        stated, found = _count(lines, counter), sum(len(lines[key]) for key in keys)
        # A prize-collecting file may count its root too.
        if stated not in (None, found, found + len(lines["rootp"]) * (counter == "terminals")):
            raise InputError(f"The file states {stated} {counter}, but lists {found}.")
    edges = (edge_row(place, *values) for place, values in lines["e"])
    tables = Tables("SteinLib's STP", table_of(edges), table_of(_nodes(lines, size)), notes=notes)
    tables.problem, tables.title = STEINER_FOREST.key, title
    ends = lines["t"] + ([] if has_pairs else lines["tp"])
    tables.terminals = table_of(Row(at, dict(zip(("node", "penalty"), v))) for at, v in ends)
    tables.demands = table_of(edge_row(place, *values) for place, values in pairs)
    tables.notes += ["Took each TP line for a pair to connect."] * has_pairs
    tables.root = next((values[0] for _, values in lines["rootp"] + lines["root"]), None)
    tables.notes += ["Left out coordinates that are not in the plane."] * bool(
        lines["d"] + lines["ddd"]
    )
    return tables


def _sorted_lines(text: str) -> tuple[_Lines, str, list[str]]:
    """Return the lines grouped by their keyword, the instance's title, and any remarks."""
    lines: _Lines = {key: [] for known in _LINES.values() for key in known}
    section, title, notes = "", "", []
    has_sections = bool(re.search(r"(?im)^\s*+section\b", text))
    # Collect the errors, because a later line may show the true cause: an unsupported variant.
    faults = []
    for number, line in enumerate(text.split("\n"), 1):
        key, *values = line.partition("#")[0].split() or [""]
        key = key.lower()
        if not has_sections:
            section = next((name for name, known in _LINES.items() if key in known), "")
        if key == "section":
            key = section = "".join(values).lower()
            is_known = section in (*_LINES, "comment", "comments")
            notes += [f"Left out the section {' '.join(values)[:40]!r}."] * (not is_known)
            _refuse_variant(key, number)
        elif key in ("end", "eof"):
            section = ""
        elif section.startswith("comment"):
            title = line.split(None, 1)[-1].strip().strip('"') if key == "name" else title
        elif section in _LINES and key:
            _refuse_variant(key, number, is_weight=key == "t" and len(values) == 2)
            if len(values) not in _LINES[section].get(key, ()):
                faults.append(f"Line {number} is no line of an STP file's section {section}.")
            else:
                lines[key].append((f"line {number}", values))
        elif not section and key not in ("", "33d32945"):
            _refuse_variant(key, number)
            faults.append(f"Line {number} stands outside every section of the STP file.")
    if faults:
        raise InputError(faults[0])
    if section and has_sections:
        raise InputError(f"The section {section[:40]} has no END.")
    return lines, title[:200], notes


def _refuse_variant(key: str, number: int, is_weight: bool = False) -> None:
    variant = "a maximum-weight connected subgraph problem" if is_weight else _VARIANTS.get(key)
    if variant:
        raise InputError(f"Line {number} makes this {variant}, which Cover does not solve.")


def _count(lines: _Lines, key: str) -> int | None:
    for place, (value,) in lines[key]:
        if not (value.isdecimal() and len(value) < 10):
            raise InputError(f"In {place}, the count {value[:40]!r} is not a whole number.")
        return int(value)
    return None


def _nodes(lines: _Lines, size: int) -> list[Row]:
    cells: dict[str, dict[str, str]] = {str(n): {"id": str(n)} for n in range(1, size + 1)}
    if len(lines["nw"]) not in (0, size):
        raise InputError(f"The file has {len(lines['nw'])} node weights for {size} nodes.")
    for own, (_, (weight,)) in zip(cells.values(), lines["nw"]):
        own["weight"] = weight
    for place, (node, x, y) in lines["dd"]:
        if node not in cells:
            raise InputError(f"The coordinates in {place} are of the unknown node {node[:40]!r}.")
        cells[node] |= {"x": x, "y": y}
    return [Row(f"node {name}", own) for name, own in cells.items()]
