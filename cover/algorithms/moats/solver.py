"""Steiner forest by growing moats, with penalties and node weights.

Each demand j is a pair of nodes, called terminals. It needs a path of bought edges, or else pays
its penalty π(j). A moat surrounds a set S of nodes, and its width y(S) is a dual variable. The
moat's rim is what a path must use to leave S: each edge out of S, or the unbought node at the far
end of an edge that is already bought. Each moat is charged to one demand that it separates. The
widths are at all times a feasible solution of the dual:

    maximise    Σ ξ(j),  where ξ(j) = Σ y(S) over the moats charged to j
    subject to  Σ y(S) over the moats with x on their rim ≤ w(x),  for each edge or node x
                ξ(j) ≤ π(j)

The moats grow together, and an edge or a node is bought when the moats have paid its weight. A
demand dies when ξ(j) reaches π(j), and is live until then. At the end, a reverse delete drops
everything that no live demand needs.

This is the algorithm of Agrawal, Klein and Ravi, and of Goemans and Williamson.
docs/algorithms/moats.md gives its guarantees and its running time.
"""

from functools import cache

from cover.algorithms.moats.events import Spared, Weighed
from cover.algorithms.moats.growth import EDGE, NODE, Growth
from cover.algorithms.moats.reporting import PLACE_KINDS, Reporter
from cover.algorithms.solving import Observer
from cover.model.connecting import needed_edges, unjoined
from cover.model.instance import Instance
from cover.model.numbers import Number, ratio
from cover.model.problems import STEINER_FOREST
from cover.model.result import MOATS_DUAL, Dual, Moat, Result, edge_ids
from cover.model.rooted_graph import RootedGraph

ROUTE = "moats"


def solve_moats(
    graph: RootedGraph, time_limit: float, observe: Observer, prune: bool = True
) -> Result:
    instance = graph.instance
    STEINER_FOREST.require_paths(graph)
    growth = Growth(instance)
    growth.run(Reporter(growth, observe) if observe else None)
    edges = _pruned(instance, growth, observe) if prune else _bought(instance, growth)
    unmet = unjoined(instance, edges) if growth.dead else []
    if observe and (spared := sorted(growth.dead.difference(unmet))):
        observe(Spared(spared))
    cost = instance.rules.buys.cost(instance, edges)
    cost += sum(instance.demands[demand].penalty for demand in unmet)
    dual = _dual(instance, growth)
    return Result(edge_ids(instance, edges), cost, ratio(sum(dual.xi), 1), ROUTE, dual)


def _pruned(instance: Instance, growth: Growth, observe: Observer) -> list[int]:
    """Return the bought edges that some live demand needs."""
    live = [j for j in range(len(instance.demands)) if j not in growth.dead]
    needed = needed_edges(instance, growth.forest, live)
    if observe:
        needs = {end: demand for edge, demand in needed.items() for end in instance.ends[edge]}
        for kind, at in reversed(growth.purchases):
            observe(Weighed((PLACE_KINDS[kind], at), (needed if kind == EDGE else needs).get(at)))
    return list(needed)


def _bought(instance: Instance, growth: Growth) -> list[int]:
    """Return the bought edges, except those that lead to a weighted node that was never bought.

    A solution pays for the ends of its edges, so it cannot hold such an edge without that node.
    """
    unbought = {at for at, node in enumerate(instance.nodes) if node.weight}
    unbought -= {at for kind, at in growth.purchases if kind == NODE}
    edges = (at for kind, at in growth.purchases if kind == EDGE)
    return [edge for edge in edges if unbought.isdisjoint(instance.ends[edge])]


def _dual(instance: Instance, growth: Growth) -> Dual:
    true = cache(lambda scaled: ratio(scaled, growth.scale))
    ids = [node.id for node in instance.nodes].__getitem__
    xi: list[Number] = [0] * len(instance.demands)
    moats = []
    for demand, width, parts, nodes, rim in growth.moats:
        xi[demand] += width
        moats.append(Moat(demand, true(width), parts, [*map(ids, nodes)], [*map(ids, rim)]))
    return Dual(list(map(true, xi)), {}, MOATS_DUAL, moats)
