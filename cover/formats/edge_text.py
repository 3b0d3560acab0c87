"""The editor's text box: `a b 3` for an edge, `node a 2`, and `demand a b 5`.

assets/js/editor/text.js writes it.
"""

import re
from collections.abc import Iterator

from cover.base.errors import InputError
from cover.model.instance import Demand, Edge, Instance, Node
from cover.model.numbers import INF, Number, exact
from cover.model.problems import PAIRS_PROBLEM

_WORD = re.compile(r'"((?:[^"]|"")*+)"|([^\s"]+)|(")')
_KEYWORDS = ("node", "demand")


def read_edge_text(text: str, earlier: Instance) -> Instance:
    """Nodes of the earlier instance keep their order, labels and positions."""
    weights: dict[str, Number] = {}
    edges: dict[frozenset[str], Edge] = {}
    demands: list[tuple[int, Demand]] = []
    for number, keyword, words in typed_lines(text, _KEYWORDS):
        place = f"line {number}"
        if keyword == "node" and len(words) in (1, 2):
            weights[words[0]] = exact([*words, 0][1], f"the weight in {place}")
        elif keyword == "demand" and len(words) in (2, 3):
            penalty = exact([*words, INF][2], f"the penalty in {place}")
            demands.append((number, Demand(words[0], words[1], penalty)))
        elif not keyword and len(words) in (2, 3, 4):
            ends = frozenset(words[:2])
            if len(ends) == 1 or ends in edges:
                fault = "repeats an edge" if ends in edges else "joins a node to itself"
                raise InputError(f"Line {number} {fault}.")
            weight = exact([*words, 1][2], f"the weight in {place}")
            penalty = exact([*words, INF, INF][3], f"the penalty in {place}")
            edges[ends] = Edge(words[0], words[1], weight, penalty)
            weights.update({end: weights.get(end, 0) for end in words[:2]})
        else:
            raise InputError(f"Line {number} should be like 'a b 3', 'node a 2' or 'demand a b'.")
    for number, demand in demands:
        if unknown := [end for end in demand[:2] if end not in weights]:
            raise InputError(f"Line {number} names the unknown node {unknown[0]!r}.")
    kept = {str(node.id): node for node in earlier.nodes if str(node.id) in weights}
    nodes = [kept.get(name, Node(name))._replace(weight=weights[name]) for name in kept | weights]
    problem = PAIRS_PROBLEM if demands and not earlier.demands else earlier.problem
    root = earlier.root if str(earlier.root) in kept else None
    return Instance(nodes, list(edges.values()), [demand for _, demand in demands], problem, root)


def typed_lines(text: str, keywords: tuple[str, ...] = ()) -> Iterator[tuple[int, str, list[str]]]:
    """Each line's number, its keyword if it starts with one unquoted, and its other words."""
    for number, line in enumerate(text.splitlines(), 1):
        found = list(_WORD.finditer(line))
        if not found or line.lstrip().startswith("#"):
            continue
        if any(word[3] for word in found):
            raise InputError(f"Line {number} has a quote that is not closed.")
        words = [word[2] or word[1].replace('""', '"') for word in found]
        keyword = found[0][0] if found[0][0] in keywords else ""
        yield number, keyword, words[bool(keyword) :]
