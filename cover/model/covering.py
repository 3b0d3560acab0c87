"""The general problem of the paper's section 3: meet each set of a family, or pay for it.

Every problem can be stated in this form, and the linear programs are built from it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from cover.base import limits
from cover.base.errors import InfeasibleError, InputError
from cover.model.connecting import needed_edges, unjoined
from cover.model.numbers import INF, Number, exact
from cover.model.purchases import EDGES, Purchase
from cover.model.weighted_graph import NodeId, WeightedGraph

Family = Iterable[tuple[Iterable[tuple[NodeId, NodeId]], Number]]


@dataclass(frozen=True)
class Covering:
    graph: WeightedGraph
    buys: Purchase
    items: Sequence[int]
    penalties: list[Number]
    # `sets[j]` holds the items that meet demand j. A demand that needs no item is absent.
    sets: dict[int, list[int]] = field(default_factory=dict)
    # For a demand that is left out of `sets`: a demand that must be met, and then meets it too.
    stand_ins: dict[int, int] = field(default_factory=dict)

    def cost(self, items: Iterable[int]) -> Number:
        chosen = set(items)
        missed = (self.penalties[j] for j, cover in self.sets.items() if chosen.isdisjoint(cover))
        return self.buys.cost(self.graph, chosen) + sum(missed)

    def without_idle(self, items: list[int]) -> list[int]:
        """Drop the items that no demand needs. HiGHS may take any item that costs nothing."""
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
        """Whether the strong LP differs from the natural LP, as it does if items bring nodes."""
        return len(self.buys.weighed) > 1

    @cached_property
    def prices(self) -> dict[int, Number]:
        """What each item costs when it is bought alone. Items of infinite cost are absent."""
        prices = ((item, self.buys.cost(self.graph, [item])) for item in self.items)
        return {item: price for item, price in prices if price != INF}

    def first_hopeless(self) -> int | None:
        """Return the first demand that can be neither met nor paid for at a finite cost."""
        for demand, items in self.sets.items():
            if self.penalties[demand] == INF and self.prices.keys().isdisjoint(items):
                return demand
        return None


class Connection(Covering):
    """A covering whose sets are all cuts between each pair of nodes.

    The cuts are too many to list, so `sets[j]` holds every edge, and the LPs use flows.
    """

    def cost(self, items: Iterable[int]) -> Number:
        chosen = list(items)
        owed = sum(self.penalties[demand] for demand in unjoined(self.graph, chosen))
        return self.buys.cost(self.graph, chosen) + owed

    def without_idle(self, items: list[int]) -> list[int]:
        joined = self.sets.keys() - unjoined(self.graph, items)
        return sorted(needed_edges(self.graph, items, filter(self.penalties.__getitem__, joined)))


def covering_with(graph: WeightedGraph, family: Family) -> Covering:
    """Build the covering of any family of pairs (edges, penalty) on the graph."""
    index = {frozenset(ends): edge for edge, ends in enumerate(graph.ends)}
    covering, pairs = Covering(graph, EDGES, range(len(graph.edges)), []), 0
    for j, (edges, penalty) in enumerate(family):
        found = set()
        for source, target in edges:
            ends = frozenset(graph.position(end, f"Set {j}") for end in (source, target))
            if ends not in index:
                raise InputError(f"Set {j} holds {source}–{target}, which is not an edge.")
            found.add(index[ends])
        covering.sets[j] = sorted(found)
        covering.penalties.append(exact(penalty, f"the penalty of set {j}"))
        pairs += len(found)
        limits.LP_PAIRS.enforce(pairs, "The linear program")
    if (hopeless := covering.first_hopeless()) is not None:
        raise infeasible(f"set {hopeless}", "each of its edges weighs ∞ or has an end that does")
    return covering


def infeasible(demand: str, reason: str) -> InfeasibleError:
    return InfeasibleError(
        f"No solution has finite cost: {demand} has an infinite penalty, and {reason}."
    )
