"""Feasibility of a solution to the strong LP's dual."""

from collections import defaultdict
from collections.abc import Callable

from cover.base import limits
from cover.base.errors import CheckError
from cover.checker.solution import node_of
from cover.checker.structure import Peeling
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, show
from cover.model.result import Dual

# The edges that cover a demand; None if its ends are apart from the start.
_Covers = Callable[[int], list[int] | None]


def dual_value(instance: Instance, dual: Dual | None, peeling: Peeling | None) -> Number:
    """Σξ, after confirming every constraint with ν as small as it can be."""
    if dual is None:
        raise CheckError("The result has no dual solution to support its lower bound.")
    penalties = instance.penalties
    if len(dual.xi) != len(penalties):
        raise CheckError(f"The dual has {len(dual.xi)} values of ξ for {len(penalties)} demands.")
    if any(isinstance(value, float) and value != INF for value in (*dual.xi, *dual.mu.values())):
        raise CheckError("The dual holds a float. Give ints or fractions, which are exact.")
    mu = _node_shares(instance, dual)
    is_multicut = peeling is not None and instance.problem == "multicut"
    covers = _paths(instance, peeling) if peeling and is_multicut else _neighbourhoods(instance)
    loads: dict[int, Number] = defaultdict(int)
    work = 0
    for demand, xi in enumerate(dual.xi):
        if xi == 0:
            continue
        edges = covers(demand)
        if edges is None or not 0 <= xi <= penalties[demand] or xi == INF:
            most = 0 if edges is None else penalties[demand]
            name = instance.demand_names[demand]
            raise CheckError(f"ξ({name}) is {show(xi)}, outside the range 0 to {show(most)}.")
        work += len(edges)
        limits.PATH_EDGES.enforce(work, "The dual")
        for edge in edges:
            u, v = instance.ends[edge]
            nu = xi - mu.get((u, demand), 0) - mu.get((v, demand), 0)
            if nu > 0:
                loads[edge] += nu
    for edge, load in loads.items():
        if load > instance.edges[edge].weight:
            raise _overpaid(f"edge {instance.edge_names[edge]}", load, instance.edges[edge].weight)
    return sum(dual.xi)


def _node_shares(instance: Instance, dual: Dual) -> dict[tuple[int, int], Number]:
    mu = {}
    loads: dict[int, Number] = defaultdict(int)
    for (name, demand), share in dual.mu.items():
        node = node_of(instance, name)
        if not 0 <= demand < len(dual.xi):
            raise CheckError(f"μ({name}, {demand}) belongs to no demand.")
        if not 0 <= share < INF:
            raise CheckError(f"μ({name}, {demand}) is {show(share)}; it must be finite and ≥ 0.")
        mu[node, demand] = share
        loads[node] += share
    for node, load in loads.items():
        if load > instance.nodes[node].weight:
            raise _overpaid(f"node {instance.names[node]}", load, instance.nodes[node].weight)
    return mu


def _overpaid(place: str, load: Number, weight: Number) -> CheckError:
    return CheckError(
        f"The dual is not feasible: it pays {show(load)} at {place}, which weighs {show(weight)}."
    )


def _paths(instance: Instance, peeling: Peeling) -> _Covers:
    last = len(peeling.order)
    turn = [last] * len(instance.nodes)
    for moment, node in enumerate(peeling.order):
        turn[node] = moment

    def path(demand: int) -> list[int] | None:
        # Of two nodes, the one peeled first cannot be the one that the other hangs from.
        u, v = instance.demand_ends[demand]
        edges = []
        while u != v:
            if turn[u] > turn[v]:
                u, v = v, u
            if turn[u] == last:
                return None
            edges.append(peeling.stalk[u])
            u = peeling.support[u]
        return edges

    return path


def _neighbourhoods(instance: Instance) -> _Covers:
    at_node = defaultdict(set)
    for edge, ends in enumerate(instance.ends):
        for node in ends:
            at_node[node].add(edge)
    return lambda edge: list(at_node[instance.ends[edge][0]] | at_node[instance.ends[edge][1]])
