"""Bar-Yehuda and Even's pricing method for vertex cover and set cover, with penalties.

Each demand j needs a bought node among its candidates N(j), or else pays its penalty π(j). The LP
is on the left, and its dual is on the right:

    minimise    Σ w(v)·x(v) + Σ π(j)·z(j)       maximise    Σ ξ(j)
    subject to  Σ_{v in N(j)} x(v) + z(j) ≥ 1   subject to  Σ_{j: v in N(j)} ξ(j) ≤ w(v)
                x, z ≥ 0                                    0 ≤ ξ(j) ≤ π(j)

ξ(j) is the demand's price, and every candidate collects the whole price. A node's room is its
weight minus the prices that it has collected. Each unmet demand in turn raises its price until a
candidate has no room, or until the price reaches the penalty. Pruning then goes through the bought
nodes, last first, and drops those that are not worth their weight.

Invariant: the prices are a feasible dual, and a node is bought only when it has no room. So the
cost is at most f·Σξ, where f is the size of the largest N(j). The time is linear.
docs/algorithms/pricing.md has the proof.
"""

from collections.abc import Sequence

from cover.algorithms.pricing.events import Priced, Weighed
from cover.algorithms.solving import Observer
from cover.model.instance import Instance
from cover.model.numbers import INF, Number
from cover.model.result import Dual, Result, solution_fields
from cover.model.rooted_graph import RootedGraph

ROUTE = "pricing"
Candidates = Sequence[Sequence[int]]


def solve_pricing(
    graph: RootedGraph, time_limit: float, observe: Observer, prune: bool = True
) -> Result:
    instance, rules = graph.instance, graph.instance.rules
    candidates, penalties = rules.meeting_nodes(instance), instance.penalties
    xi, bought = _raise_prices(instance, candidates, penalties, observe)
    if prune:
        kept, unmet = _prune(instance, candidates, penalties, bought, observe)
    else:
        misses = set(bought).isdisjoint
        kept, unmet = bought, [j for j, nodes in enumerate(candidates) if misses(nodes)]
    cost = sum(instance.nodes[node].weight for node in kept) + sum(penalties[j] for j in unmet)
    fields = solution_fields(instance, kept)
    return Result(cost=cost, lower_bound=sum(xi), route=ROUTE, dual=Dual(xi, {}), **fields)


def _raise_prices(
    instance: Instance, candidates: Candidates, penalties: list[Number], observe: Observer
) -> tuple[list[Number], list[int]]:
    """Return the prices, and the bought nodes in the order in which they were bought."""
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
            raise instance.rules.no_finite_solution(instance, demand)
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
    """Return the bought nodes that stay, and the demands that those nodes leave unmet."""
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
