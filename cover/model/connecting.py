"""Find which demands a set of edges connects, and which of the edges those demands need."""

from collections import defaultdict
from collections.abc import Iterable

from cover.model.weighted_graph import WeightedGraph


class _Search:
    """A spanning forest of some edges. Each subtree's nodes are consecutive in `order`."""

    def __init__(self, graph: WeightedGraph, edges: Iterable[int]) -> None:
        neighbours = defaultdict(list)
        for edge in edges:
            u, v = graph.ends[edge]
            neighbours[u].append((v, edge))
            neighbours[v].append((u, edge))
        self.order: list[int] = []
        self.above: dict[int, tuple[int, int]] = {}  # a node's parent, and the edge between them
        self.top = list(range(len(graph.nodes)))
        for top in list(neighbours):
            waiting = [] if top in self.above else [top]
            self.above.setdefault(top, (top, -1))
            while waiting:
                self.order.append(node := waiting.pop())
                self.top[node] = top
                for other, edge in neighbours[node]:
                    if other not in self.above:
                        self.above[other] = node, edge
                        waiting.append(other)


def unjoined(graph: WeightedGraph, edges: Iterable[int]) -> list[int]:
    """Return the demands whose two nodes the edges do not connect."""
    top = _Search(graph, edges).top
    return [demand for demand, (u, v) in enumerate(graph.demand_ends) if top[u] != top[v]]


def needed_edges(
    graph: WeightedGraph, edges: Iterable[int], demands: Iterable[int]
) -> dict[int, int]:
    """Map each edge that some demand's path uses to one such demand.

    The paths are taken in a spanning forest of `edges`, which must connect every demand. Call the
    two ends of a demand partners. The edge above a subtree is needed if the first or the last
    partner of the subtree's nodes, in the order of the search, lies outside the subtree.
    """
    search = _Search(graph, edges)
    place = {node: at for at, node in enumerate(search.order)}
    first: dict[int, tuple[int, int]] = {}
    last: dict[int, tuple[int, int]] = {}

    def note(node: int, low: tuple[int, int], high: tuple[int, int]) -> None:
        first[node], last[node] = min(first.get(node, low), low), max(last.get(node, high), high)

    for demand in demands:
        u, v = graph.demand_ends[demand]
        for end, partner in ((u, v), (v, u)) if u != v else ():
            note(end, (place[partner], demand), (place[partner], demand))
    needed, sizes = {}, dict.fromkeys(search.order, 1)
    for node in reversed(search.order):
        parent, edge = search.above[node]
        if parent == node:
            continue
        sizes[parent] += sizes[node]
        if node in first:
            note(parent, first[node], last[node])
            if first[node][0] < place[node]:
                needed[edge] = first[node][1]
            elif last[node][0] >= place[node] + sizes[node]:
                needed[edge] = last[node][1]
    return needed
