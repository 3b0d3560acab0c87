"""The general problem of the paper's section 3: meet each edge set of a family, or pay for it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from cover.base import limits
from cover.base.errors import InfeasibleError, InputError
from cover.model.connecting import needed_edges, require_paths, unjoined
from cover.model.demand_kinds import CLIENTS
from cover.model.instance import Instance, NodeId
from cover.model.numbers import INF, Number, exact
from cover.model.purchases import EDGES, NODES, Purchase
from cover.model.rooted_graph import RootedGraph

Family = Iterable[tuple[Iterable[tuple[NodeId, NodeId]], Number]]


@dataclass(frozen=True)
class Covering:
    """`sets[j]` holds the items that cover demand j. Demands that are met already are absent."""

    instance: Instance
    buys: Purchase
    penalties: list[Number]
    sets: dict[int, list[int]]
    # A demand left out of `sets` because covering this other one is compulsory and covers it too.
    stand_ins: dict[int, int] = field(default_factory=dict)

    def cost(self, items: Iterable[int]) -> Number:
        chosen = set(items)
        missed = (self.penalties[j] for j, cover in self.sets.items() if chosen.isdisjoint(cover))
        return self.buys.cost(self.instance, chosen) + sum(missed)

    def without_idle(self, items: list[int]) -> list[int]:
        """A solver may take any item that costs nothing, needed or not."""
        chosen, served = set(items), defaultdict(list)
        servers: Counter[int] = Counter()
        for demand, covers in self.sets.items():
            for item in chosen.intersection(covers) if self.penalties[demand] else ():
                served[item].append(demand)
                servers[demand] += 1
        for item in items:
            if all(servers[demand] > 1 for demand in served[item]):
                chosen.remove(item)
                servers.subtract(served[item])
        return sorted(chosen)

    @property
    def has_strong_lp(self) -> bool:
        """Only where an item brings nodes along can the natural LP buy those in slivers."""
        return len(self.buys.weighed) > 1

    @cached_property
    def prices(self) -> dict[int, Number]:
        """What each item costs by itself. One of infinite cost is absent."""
        instance, buys = self.instance, self.buys
        prices = ((item, buys.cost(instance, [item])) for item in buys.offered(instance))
        return {item: price for item, price in prices if price != INF}


class Connection(Covering):
    """Its sets are all the cuts between each pair, too many to list. `sets[j]` holds every edge."""

    def cost(self, items: Iterable[int]) -> Number:
        chosen = list(items)
        owed = sum(self.penalties[demand] for demand in unjoined(self.instance, chosen))
        return self.buys.cost(self.instance, chosen) + owed

    def without_idle(self, items: list[int]) -> list[int]:
        joined = self.sets.keys() - unjoined(self.instance, items)
        return sorted(
            needed_edges(self.instance, items, filter(self.penalties.__getitem__, joined))
        )


class _Assignment(Covering):
    """An edge serves one client, and a client has one edge at a site. So the two LPs are one."""

    has_strong_lp = False


def incident_edges(instance: Instance) -> list[list[int]]:
    incident: list[list[int]] = [[] for _ in instance.nodes]
    for edge, (u, v) in enumerate(instance.ends):
        incident[u].append(edge)
        incident[v].append(edge)
    return incident


def no_finite_solution(instance: Instance, demand: int) -> InfeasibleError:
    name, rules = instance.demand_names[demand], instance.rules
    nearest, reason = rules.demands.nearest_nodes(instance)[demand], ""
    if not nearest:
        lack = f"it is in no {rules.node_noun}. Put it into one"
        lack = f"it has no edge to a {rules.node_noun}. Add one" if rules.met_by == "edge" else lack
        lack = f"there is no {rules.node_noun}. Add one" if instance.plane else lack
        reason = f"{lack}, or give it a penalty"
    elif len(nearest) > len(set(nearest)):
        reason = "no cut separates a node from itself"
    return _unmet(f"{rules.demand_noun} {name}", reason or rules.hopeless)


def covering_of(instance: Instance, *, presolve: bool = True) -> Covering:
    """The instance's own family. Raises InfeasibleError if no solution is finite."""
    families = {
        "neighbour": _neighbourhoods,
        "path": _paths,
        "node": _nearest_nodes,
        "connection": _connections,
        "edge": _own_edges,
        "member": _members,
    }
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
    covering = Covering(instance, EDGES, penalties, sets)
    if (hopeless := _first_hopeless(covering)) is not None:
        raise _unmet(f"set {hopeless}", "each of its edges weighs ∞ or has an end that does")
    return covering


def _unmet(demand: str, reason: str) -> InfeasibleError:
    return InfeasibleError(
        f"No solution has finite cost: {demand} has an infinite penalty, and {reason}."
    )


def _first_hopeless(covering: Covering) -> int | None:
    for j, items in covering.sets.items():
        if covering.penalties[j] == INF and covering.prices.keys().isdisjoint(items):
            return j
    return None


def _enforce_size(pairs: int) -> None:
    limits.LP_PAIRS.enforce(pairs, "The linear program")


def _neighbourhoods(instance: Instance, presolve: bool) -> Covering:
    incident = incident_edges(instance)
    covering = Covering(instance, EDGES, instance.penalties, {})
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


def _nearest_nodes(instance: Instance, presolve: bool) -> Covering:
    sets = dict(enumerate(map(list, instance.rules.demands.nearest_nodes(instance))))
    _enforce_size(sum(map(len, sets.values())))
    return Covering(instance, NODES, instance.penalties, sets)


def _own_edges(instance: Instance, presolve: bool) -> Covering:
    sets = dict(enumerate(CLIENTS.incident(instance)))
    return _Assignment(instance, EDGES, instance.penalties, sets)


def _members(instance: Instance, presolve: bool) -> Covering:
    sets = {j: list(own.items) for j, own in enumerate(instance.parts("demand"))}
    return Covering(instance, instance.rules.buys, instance.penalties, sets)


def _connections(instance: Instance, presolve: bool) -> Covering:
    require_paths(RootedGraph(instance))
    every = list(range(len(instance.edges)))
    sets = {j: every for j, (u, v) in enumerate(instance.demand_ends) if u != v}
    limits.FLOW_PAIRS.enforce(len(sets) * len(every), "The linear program")
    return Connection(instance, EDGES, instance.penalties, sets)


def _paths(instance: Instance, presolve: bool) -> Covering:
    graph = RootedGraph(instance)
    graph.require_tree()
    paths = graph.demand_paths(limits.LP_PAIRS)
    sets = {j: graph.edges_along(path) for j, path in enumerate(paths) if path}
    return Covering(instance, EDGES, instance.penalties, sets)
