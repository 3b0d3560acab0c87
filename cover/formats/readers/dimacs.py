"""DIMACS and PACE edge lists: `p KIND nodes edges`, then `u v`, `e u v [w]` or `a u v w`."""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.tables import Row, Tables, table_of

PROBLEM_LINE = re.compile(
    r"(?:\s*+c\b.*+)*+\s*+p[ \t]+(edges?|col|sp|graph|mat|ds|td|tw|tww|vc|cep)"
    r"[ \t]+\d+[ \t]+\d+[ \t]*$",
    re.MULTILINE,
)


def read_dimacs(text: str) -> Tables:
    limits.TABLE_ROWS.enforce(text.count("\n"), "The file")
    numbered = ((f"line {n}", line.split()) for n, line in enumerate(text.split("\n"), 1))
    lines = [(place, words) for place, words in numbered if words and words[0] != "c"]
    if not lines or lines[0][1][0] != "p" or len(lines[0][1]) != 4:
        raise InputError("The file must begin with a line like 'p edge 5 4' (nodes, then edges).")
    place, (_, _, *counts) = lines[0]
    size, promised = (_whole(count, place) for count in counts)
    limits.NODES.enforce(size, "The graph")
    nodes = {node: Row(place, {"id": node}) for node in range(1, size + 1)}
    edges = []
    for place, words in lines[1:]:
        if words[0] == "n" and len(words) == 3:
            node = _node(words[1], size, place)
            nodes[node] = Row(place, {"id": node, "weight": words[2]})
            continue
        words = words[1:] if words[0] in ("e", "a") else words
        if len(words) not in (2, 3):
            raise InputError(f"In {place}, an edge needs two nodes and at most a weight.")
        cells = [_node(words[0], size, place), _node(words[1], size, place), *words[2:]]
        edges.append(Row(place, dict(zip(("source", "target", "weight"), cells))))
    tables = Tables("DIMACS edge list", table_of(edges), table_of(nodes.values()))
    if len(edges) != promised:
        tables.notes.append(f"The file promises {promised} edges but holds {len(edges)}.")
    return tables


def _whole(word: str, place: str) -> int:
    if not re.fullmatch("[0-9]{1,18}", word):
        raise InputError(f"In {place}, {word[:40]!r} should be a whole number.")
    return int(word)


def _node(word: str, size: int, place: str) -> int:
    if not 1 <= (node := _whole(word, place)) <= size:
        raise InputError(f"In {place}, node {node} is outside the range 1 to {size}.")
    return node
