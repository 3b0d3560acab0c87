"""Bar-Yehuda and Even's pricing, with penalties. N(j) holds the nodes that could meet demand j.

    minimise    Σ w(v)·x(v) + Σ π(j)·z(j)       maximise    Σ ξ(j)
    subject to  Σ_{v in N(j)} x(v) + z(j) ≥ 1   subject to  Σ_{j: v in N(j)} ξ(j) ≤ w(v)
                x, z ≥ 0                                    0 ≤ ξ(j) ≤ π(j)

The cost is at most f·Σξ, where f is the size of the largest N(j). The time is linear.
docs/algorithms/pricing.md has the proof.
"""

from collections.abc import Sequence

from cover.algorithms.pricing.events import Priced, Weighed
from cover.algorithms.solving import Observer
from cover.model.covering import no_finite_solution
from cover.model.instance import Instance
from cover.model.numbers import INF, Number
from cover.model.result import Dual, Result
from cover.model.rooted_graph import RootedGraph

ROUTE = "pricing"
Candidates = Sequence[Sequence[int]]


def solve_pricing(graph: RootedGraph, time_limit: float, observe: Observer) -> Result:
    instance, rules = graph.instance, graph.instance.rules
    candidates, penalties = rules.demands.nearest_nodes(instance), instance.penalties
    xi, bought = _raise_prices(instance, candidates, penalties, observe)
    kept, unmet = _prune(instance, candidates, penalties, bought, observe)
    cost = sum(instance.nodes[node].weight for node in kept) + sum(penalties[j] for j in unmet)
    fields = rules.buys.result_fields(instance, kept)
    return Result(cost=cost, lower_bound=sum(xi), route=ROUTE, dual=Dual(xi, {}), **fields)


def _raise_prices(
    instance: Instance, candidates: Candidates, penalties: list[Number], observe: Observer
) -> tuple[list[Number], list[int]]:
    """The prices, and the nodes in the order in which they were bought."""
    room = [node.weight for node in instance.nodes]
    xi: list[Number] = [0] * len(candidates)
    order, bought = [], set[int]()
    for demand, nodes in enumerate(candidates):
        if not bought.isdisjoint(nodes):
            continue
        price = penalties[demand]
        for node in nodes:
            if room[node] < price:
                price = room[node]
        xi[demand] = price
        if price == INF:
            raise no_finite_solution(instance, demand)
        if observe:
            observe(Priced(demand, price, {node: room[node] for node in nodes}))
        for node in nodes:
            room[node] -= price
            if not room[node]:
                order.append(node)
                bought.add(node)
    return xi, order


def _prune(
    instance: Instance,
    candidates: Candidates,
    penalties: list[Number],
    bought: list[int],
    observe: Observer,
) -> tuple[list[int], list[int]]:
    """The nodes that stay, and the demands that they leave unmet."""
    met_by: dict[int, list[int]] = {node: [] for node in bought}
    servers = [0] * len(candidates)
    for demand, nodes in enumerate(candidates):
        for node in nodes:
            if node in met_by:
                met_by[node].append(demand)
                servers[demand] += 1
    for node in reversed(bought):
        only_its = [demand for demand in met_by[node] if servers[demand] == 1]
        dropped = instance.nodes[node].weight >= sum(map(penalties.__getitem__, only_its))
        if observe:
            observe(Weighed(node, only_its, dropped))
        for demand in met_by.pop(node) if dropped else ():
            servers[demand] -= 1
    return list(met_by), [demand for demand, count in enumerate(servers) if not count]
