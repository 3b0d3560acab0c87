"""Feasibility and cost of a set of edges."""

from typing import NamedTuple

from cover.base.errors import CheckError, InputError
from cover.checker.structure import Peeling
from cover.model.instance import Instance
from cover.model.numbers import INF, Number
from cover.model.result import Result


class Price(NamedTuple):
    edges: Number
    nodes: Number
    penalties: Number

    @property
    def total(self) -> Number:
        return self.edges + self.nodes + self.penalties


def price_solution(instance: Instance, result: Result, peeling: Peeling | None) -> Price:
    chosen = _chosen_edges(instance, result, peeling)
    touched = {node for edge in chosen for node in instance.ends[edge]}
    if peeling is not None and instance.problem == "multicut":
        missed, fault = _connected_demands(instance, chosen, peeling), "Demand {} is not cut"
    else:
        missed = [e for e, (u, v) in enumerate(instance.ends) if not (u in touched or v in touched)]
        fault = "Edge {} is not dominated"
    penalties = instance.penalties if missed else []
    for demand in missed:
        if penalties[demand] == INF:
            name = instance.demand_names[demand]
            raise CheckError(f"{fault.format(name)}, and its penalty is infinite.")
    price = Price(
        sum([instance.edges[edge].weight for edge in chosen]),
        sum([instance.nodes[node].weight for node in touched]),
        sum([penalties[demand] for demand in missed]),
    )
    if price.total == INF:
        raise CheckError("The result buys an edge or a node of infinite weight.")
    return price


def node_of(instance: Instance, node: object) -> int:
    try:
        return instance.position(node, "The result")
    except InputError as error:
        raise CheckError(str(error)) from None


def _chosen_edges(instance: Instance, result: Result, peeling: Peeling | None) -> set[int]:
    # In a forest each edge is the stalk of one of its ends, so no index is needed.
    index = {} if peeling else {frozenset(ends): edge for edge, ends in enumerate(instance.ends)}
    chosen = set()
    for source, target in result.edges:
        u, v = node_of(instance, source), node_of(instance, target)
        if peeling and peeling.support[u] == v:
            edge = peeling.stalk[u]
        elif peeling and peeling.support[v] == u:
            edge = peeling.stalk[v]
        elif (edge := index.get(frozenset((u, v)), -1)) < 0:
            raise CheckError(f"The result holds {source}–{target}, which is not an edge.")
        if edge in chosen:
            raise CheckError(f"The result holds edge {source}–{target} twice.")
        chosen.add(edge)
    return chosen


def _connected_demands(instance: Instance, cut: set[int], peeling: Peeling) -> list[int]:
    piece = list(range(len(instance.nodes)))
    for node in reversed(peeling.order):
        if peeling.stalk[node] not in cut:
            piece[node] = piece[peeling.support[node]]
    return [j for j, (u, v) in enumerate(instance.demand_ends) if piece[u] == piece[v]]
