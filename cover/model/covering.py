"""The general problem of the paper's section 3: meet each edge set of a family, or pay for it."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from cover.base import limits
from cover.base.errors import InfeasibleError, InputError
from cover.model.instance import Instance, NodeId
from cover.model.numbers import INF, Number, exact, show
from cover.model.rooted_graph import RootedGraph

Family = Iterable[tuple[Iterable[tuple[NodeId, NodeId]], Number]]


@dataclass(frozen=True)
class Covering:
    """`sets[j]` holds the edges that cover demand j. Demands that are met already are absent."""

    instance: Instance
    names: list[str]
    penalties: list[Number]
    sets: dict[int, list[int]]
    # A demand left out of `sets` because covering this other one is compulsory and covers it too.
    stand_ins: dict[int, int] = field(default_factory=dict)

    def cost(self, edges: Iterable[int]) -> Number:
        chosen = set(edges)
        missed = (self.penalties[j] for j, cover in self.sets.items() if chosen.isdisjoint(cover))
        return weight_of(self.instance, chosen) + sum(missed)


def weight_of(instance: Instance, edges: Iterable[int]) -> Number:
    """w(F) + w(V(F)): each end node is paid for once."""
    chosen = list(edges)
    nodes = {node for edge in chosen for node in instance.ends[edge]}
    return sum(instance.edges[edge].weight for edge in chosen) + sum(
        instance.nodes[node].weight for node in nodes
    )


def is_affordable(instance: Instance, edge: int) -> bool:
    u, v = instance.ends[edge]
    return INF not in (
        instance.edges[edge].weight,
        instance.nodes[u].weight,
        instance.nodes[v].weight,
    )


def incident_edges(instance: Instance) -> list[list[int]]:
    incident: list[list[int]] = [[] for _ in instance.nodes]
    for edge, (u, v) in enumerate(instance.ends):
        incident[u].append(edge)
        incident[v].append(edge)
    return incident


def no_finite_solution(instance: Instance, demand: int) -> InfeasibleError:
    name, rules = instance.demand_names[demand], instance.rules
    if len(set(instance.covered_ends[demand])) == 1:
        return InfeasibleError(
            f"No solution has finite cost: demand {name} has an infinite penalty, "
            "and no cut separates a node from itself."
        )
    return _unmet(f"{rules.demand_noun} {name}", rules.candidates)


def covering_of(instance: Instance, *, presolve: bool = True) -> Covering:
    """The instance's own family. Raises InfeasibleError if no solution is finite."""
    families = {"neighbour": _neighbourhoods, "path": _paths}
    covering = families[instance.rules.met_by](instance, presolve)
    if (hopeless := _first_hopeless(covering)) is not None:
        raise no_finite_solution(instance, hopeless)
    return covering


def covering_with(instance: Instance, family: Family) -> Covering:
    """Any family of (edges, penalty) on the instance's graph."""
    index = {frozenset(ends): edge for edge, ends in enumerate(instance.ends)}
    sets, penalties, pairs = dict[int, list[int]](), [], 0
    for j, (edges, penalty) in enumerate(family):
        found = set()
        for source, target in edges:
            ends = frozenset(instance.position(end, f"Set {j}") for end in (source, target))
            if ends not in index:
                raise InputError(f"Set {j} holds {source}–{target}, which is not an edge.")
            found.add(index[ends])
        sets[j] = sorted(found)
        penalties.append(exact(penalty, f"the penalty of set {j}"))
        pairs += len(found)
        _enforce_size(pairs)
    covering = Covering(instance, [f"set {j}" for j in sets], penalties, sets)
    if (hopeless := _first_hopeless(covering)) is not None:
        raise _unmet(f"set {hopeless}", "each of its edges")
    return covering


def _unmet(demand: str, edges: str) -> InfeasibleError:
    return InfeasibleError(
        f"No solution has finite cost: {demand} has an infinite penalty, "
        f"and {edges} weighs {show(INF)} or has an end that does."
    )


def _first_hopeless(covering: Covering) -> int | None:
    for j, edges in covering.sets.items():
        affordable = (is_affordable(covering.instance, edge) for edge in edges)
        if covering.penalties[j] == INF and not any(affordable):
            return j
    return None


def _enforce_size(pairs: int) -> None:
    limits.LP_PAIRS.enforce(pairs, "The linear program")


def _neighbourhoods(instance: Instance, presolve: bool) -> Covering:
    incident = incident_edges(instance)
    covering = Covering(instance, instance.demand_names, instance.penalties, {})
    # A compulsory pendant edge forces an edge at its inner end, which dominates all edges there.
    forcing: dict[int, int] = {}
    for edge, ends in enumerate(instance.ends if presolve else []):
        for inner, outer in (ends, ends[::-1]):
            if len(incident[outer]) == 1 and covering.penalties[edge] == INF:
                forcing.setdefault(inner, edge)
    pairs = 0
    for edge, (u, v) in enumerate(instance.ends):
        stand_in = forcing.get(u, forcing.get(v, edge))
        if stand_in != edge:
            covering.stand_ins[edge] = stand_in
            continue
        pairs += len(incident[u]) + len(incident[v]) - 1
        _enforce_size(pairs)
        covering.sets[edge] = sorted({*incident[u], *incident[v]})
    return covering


def _paths(instance: Instance, presolve: bool) -> Covering:
    graph = RootedGraph(instance)
    graph.require_tree()
    paths = graph.demand_paths(limits.LP_PAIRS)
    sets = {j: graph.edges_along(path) for j, path in enumerate(paths) if path}
    return Covering(instance, instance.demand_names, instance.penalties, sets)
