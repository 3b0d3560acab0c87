"""Which pairs a set of edges connects, and which of those edges it takes."""

from collections import defaultdict
from collections.abc import Iterable

from cover.base.errors import InfeasibleError
from cover.model.instance import Instance
from cover.model.numbers import INF
from cover.model.rooted_graph import RootedGraph


class _Search:
    """A spanning forest of some edges. Each subtree's nodes are consecutive in `order`."""

    def __init__(self, instance: Instance, edges: Iterable[int]) -> None:
        neighbours = defaultdict(list)
        for edge in edges:
            u, v = instance.ends[edge]
            neighbours[u].append((v, edge))
            neighbours[v].append((u, edge))
        self.order: list[int] = []
        self.above: dict[int, tuple[int, int]] = {}  # a node's parent, and the edge to that
        self.top = list(range(len(instance.nodes)))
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


def unjoined(instance: Instance, edges: Iterable[int]) -> list[int]:
    top = _Search(instance, edges).top
    return [demand for demand, (u, v) in enumerate(instance.demand_ends) if top[u] != top[v]]


def needed_edges(
    instance: Instance, edges: Iterable[int], demands: Iterable[int]
) -> dict[int, int]:
    """Those on these demands' paths, in a spanning forest of them; each with one such demand.

    The demands must be connected. The edge above a subtree is needed if the first or the last of
    its nodes' partners lies outside it.
    """
    search = _Search(instance, edges)
    place = {node: at for at, node in enumerate(search.order)}
    first: dict[int, tuple[int, int]] = {}
    last: dict[int, tuple[int, int]] = {}

    def note(node: int, low: tuple[int, int], high: tuple[int, int]) -> None:
        first[node], last[node] = min(first.get(node, low), low), max(last.get(node, high), high)

    for demand in demands:
        u, v = instance.demand_ends[demand]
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


def require_paths(graph: RootedGraph) -> None:
    """Raises InfeasibleError if a demand with no penalty has no path of finite weight."""
    instance = graph.instance
    weights = [part.weight for kind in ("node", "edge") for part in instance.parts(kind)]
    if len(graph.levels) == 1 and INF not in weights:
        return
    every = range(len(instance.edges))
    finite = (edge for edge in every if instance.rules.buys.cost(instance, [edge]) != INF)
    for demand in unjoined(instance, finite):
        if instance.demands[demand].penalty == INF:
            is_apart = demand in unjoined(instance, every)
            reason = "no path joins its ends" if is_apart else instance.rules.hopeless
            raise InfeasibleError(
                f"No solution has finite cost: demand {instance.demand_names[demand]} has an "
                f"infinite penalty, and {reason}. Add an edge, or give it a penalty."
            )
