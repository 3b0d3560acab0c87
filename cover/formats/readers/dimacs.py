"""Read DIMACS and PACE edge lists.

    p edge 3 2
    e 1 2
    e 2 3

The `p` line counts the nodes and the edges. An edge is `u v`, `e u v` or `a u v`, with an optional
weight. After `p hs`, each line is a set of nodes to be hit, and the file is read as set cover.
"""

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.layouts import hitting_tables
from cover.formats.readers.numbered import node_number, whole_number
from cover.formats.tables import Row, Tables, table_of

PROBLEM_LINE = (
    r"(?:\s*+c\b.*+)*+\s*+p[ \t]+(edges?|col|sp|graph|mat|max|ds|td|tw|tww|vc|cep|hs)"
    r"[ \t]+\d+[ \t]+\d+[ \t]*$"
)


def read_dimacs(text: str) -> Tables:
    limits.TABLE_ROWS.enforce(text.count("\n"), "The file")
    numbered = ((f"line {n}", line.split()) for n, line in enumerate(text.split("\n"), 1))
    lines = [(place, words) for place, words in numbered if words and words[0] != "c"]
    if not lines or lines[0][1][0] != "p" or len(lines[0][1]) != 4:
        raise InputError("The file must begin with a line like 'p edge 5 4' (nodes, then edges).")
    place, (_, _, *counts) = lines[0]
    size, promised = (whole_number(count, place) for count in counts)
    limits.NODES.enforce(size, "The graph")
    if lines[0][1][1] == "hs":
        return _hitting_set(size, promised, lines[1:])
    nodes = {node: Row(place, {"id": node}) for node in range(1, size + 1)}
    edges = []
    for place, words in lines[1:]:
        if words[0] in ("n", "v") and len(words) == 3:
            node = node_number(words[1], size, place)
            role = "terminal" if words[2] in ("s", "t") else "weight"
            nodes[node] = Row(place, {"id": node, role: words[2]})
            continue
        words = words[1:] if words[0] in ("e", "a") else words
        if len(words) not in (2, 3):
            raise InputError(f"In {place}, an edge needs two nodes and at most a weight.")
        cells = [node_number(words[0], size, place), node_number(words[1], size, place), *words[2:]]
        edges.append(Row(place, dict(zip(("source", "target", "weight"), cells))))
    tables = Tables("DIMACS edge list", table_of(edges), table_of(nodes.values()))
    if len(edges) != promised:
        tables.notes.append(f"The file promises {promised} edges but holds {len(edges)}.")
    return tables


def _hitting_set(size: int, promised: int, lines: list[tuple[str, list[str]]]) -> Tables:
    if len(lines) != promised:
        raise InputError(f"The file states {promised} sets to hit, but lists {len(lines)}.")
    holders = [[node_number(word, size, place) for word in words] for place, words in lines]
    tables = hitting_tables("PACE's hitting set", size, holders)
    tables.notes.append("Each of its nodes is now a set, and each line an element to be covered.")
    return tables
