"""Read Pajek's .net format.

    *Vertices 3
    *Edges
    1 2 5

Cover does not use networkx's reader, which reads only the first list of edges and merges nodes that
have the same label.
"""

import re
from collections.abc import Iterator

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import looks_numeric
from cover.formats.readers.nested import distinct_ids
from cover.formats.readers.numbered import node_number, whole_number
from cover.formats.tables import Row, Tables, edge_row, table_of

_WORD = re.compile(r'"([^"]*)"|(\S+)')


def read_pajek(text: str) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    section = ""
    nodes: list[dict[str, str]] = []
    links: list[tuple[str, int, int, str | None]] = []
    for place, words in _lines(text):
        if words[0].startswith("*"):
            section = words[0].lower()
            if section == "*vertices" and not nodes:
                size = whole_number([*words, ""][1], place)
                limits.NODES.enforce(size, "The graph")
                nodes = [{"label": str(number)} for number in range(1, size + 1)]
            elif section not in ("*network", "*edges", "*arcs", "*edgeslist", "*arcslist"):
                raise InputError(
                    f"In {place}, Cover does not read Pajek's {words[0][:40]} here. Save one "
                    "network, with *Vertices and *Edges."
                )
            continue
        first = node_number(words[0], len(nodes), place) - 1
        if section == "*vertices":
            nodes[first].update(_node_cells(words))
        elif section.endswith("list"):
            links += [
                (place, first, node_number(w, len(nodes), place) - 1, None) for w in words[1:]
            ]
        else:
            second = node_number([*words, ""][1], len(nodes), place) - 1
            # A word in place of the weight begins the attributes, as in '1 2 c Blue'.
            weights = (
                word for word in words[2:3] if looks_numeric(word) or not word.isidentifier()
            )
            links.append((place, first, second, next(weights, None)))
    ids = distinct_ids([cells["label"] for cells in nodes])
    edges = (edge_row(place, ids[u], ids[v], weight) for place, u, v, weight in links)
    rows = (Row(f"vertex {at + 1}", {**cells, "id": ids[at]}) for at, cells in enumerate(nodes))
    return Tables("Pajek", table_of(edges), table_of(rows))


def _lines(text: str) -> Iterator[tuple[str, list[str]]]:
    for number, line in enumerate(text.split("\n"), 1):
        words = [quoted or plain for quoted, plain in _WORD.findall(line)]
        if words and not words[0].startswith("%"):
            yield f"line {number}", words


def _node_cells(words: list[str]) -> dict[str, str]:
    """Return the label and any weight from a vertex's line.

    The line has a number, a label, coordinates, a shape, and then pairs of a name and a value.
    """
    cells = {"label": words[1]} if len(words) > 1 else {}
    if "weight" in words[2:-1]:
        cells["weight"] = words[words.index("weight", 2) + 1]
    return cells
