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
from cover.algorithms.moats.growth import EDGE, Growth
from cover.algorithms.moats.reporting import PLACE_KINDS, Reporter
from cover.algorithms.solving import Observer
from cover.model.connecting import needed_edges, unjoined
from cover.model.instance import Instance
from cover.model.numbers import Number, ratio
from cover.model.problems import STEINER_FOREST
from cover.model.result import MOATS_DUAL, Dual, Moat, Result, edge_ids
from cover.model.rooted_graph import RootedGraph

ROUTE = "moats"


def solve_moats(graph: RootedGraph, time_limit: float, observe: Observer) -> Result:
    instance = graph.instance
    STEINER_FOREST.require_paths(graph)
    growth = Growth(instance)
    growth.run(Reporter(growth, observe) if observe else None)
    live = [j for j in range(len(instance.demands)) if j not in growth.dead]
    needed = needed_edges(instance, growth.forest, live)
    unmet = unjoined(instance, needed) if growth.dead else []
    if observe:
        for event in _pruning(instance, growth, needed, unmet):
            observe(event)
    cost = instance.rules.buys.cost(instance, needed)
    cost += sum(instance.demands[demand].penalty for demand in unmet)
    dual = _dual(instance, growth)
    return Result(edge_ids(instance, needed), cost, ratio(sum(dual.xi), 1), ROUTE, dual)


def _pruning(
    instance: Instance, growth: Growth, needed: dict[int, int], unmet: list[int]
) -> list[object]:
    needs = {end: demand for edge, demand in needed.items() for end in instance.ends[edge]}
    events: list[object] = [
        Weighed((PLACE_KINDS[kind], at), (needed if kind == EDGE else needs).get(at))
        for kind, at in reversed(growth.purchases)
    ]
    spared = sorted(growth.dead.difference(unmet))
    return [*events, Spared(spared)] if spared else events


def _dual(instance: Instance, growth: Growth) -> Dual:
    true = cache(lambda scaled: ratio(scaled, growth.scale))
    ids = [node.id for node in instance.nodes].__getitem__
    xi: list[Number] = [0] * len(instance.demands)
    moats = []
    for demand, width, parts, nodes, rim in growth.moats:
        xi[demand] += width
        moats.append(Moat(demand, true(width), parts, [*map(ids, nodes)], [*map(ids, rim)]))
    return Dual(list(map(true, xi)), {}, MOATS_DUAL, moats)
