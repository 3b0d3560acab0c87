"""Feasibility of a dual solution, with ν taken as small as it can be."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from cover.base import limits
from cover.base.errors import CheckError
from cover.checker.judge import Judge
from cover.checker.structure import LAST, Peeling
from cover.model.numbers import INF, Number, show
from cover.model.result import STRONG_DUAL, Dual
from cover.model.weighted_graph import PlaceKind

# The edges or nodes that cover a demand; None if its ends are apart from the start.
Covers = Callable[[int], Sequence[int] | None]


class DualReading:
    """A dual whose values are exact and not negative, and that overpays no node."""

    def __init__(self, judge: Judge, dual: Dual | None) -> None:
        if dual is None:
            raise CheckError("The result has no dual solution to support its lower bound.")
        self.judge, self.instance, self.xi, self.kind = judge, judge.instance, dual.xi, dual.kind
        self.penalties = self.instance.penalties
        if len(dual.xi) != len(self.penalties):
            raise CheckError(
                f"The dual has {len(dual.xi)} values of ξ for {len(self.penalties)} demands."
            )
        if any(isinstance(x, float) and x != INF for x in (*dual.xi, *dual.mu.values())):
            raise CheckError("The dual holds a float. Give ints or fractions, which are exact.")
        self.mu = self._node_shares(dual)

    @property
    def value(self) -> Number:
        return sum(self.xi)

    def confirm_strong(self, covers: Covers) -> None:
        """The strong LP's dual: an edge collects ξ from itself and both its ends."""
        self._require_kind(STRONG_DUAL)
        instance, mu = self.instance, self.mu
        loads: dict[int, Number] = defaultdict(int)
        for demand, xi, edges in self._prices(covers):
            for edge in edges:
                u, v = instance.ends[edge]
                nu = xi - mu.get((u, demand), 0) - mu.get((v, demand), 0)
                if nu > 0:
                    loads[edge] += nu
        self._confirm_loads("edge", loads)

    def confirm_prices(self, covers: Covers, kind: str = STRONG_DUAL) -> None:
        """The covering LP's dual: each item that could meet a demand collects all of ξ."""
        self._require_kind(kind)
        loads: dict[int, Number] = defaultdict(int)
        for _, xi, items in self._prices(covers):
            for item in items:
                loads[item] += xi
        self._confirm_loads(self.instance.rules.buys.kind, loads)

    def confirm_two_pass(self, covers: Covers, tree: Peeling) -> None:
        """An edge collects ξ from itself and its upper end, and shares its lower end's weight."""
        instance, mu, support = self.instance, self.mu, tree.support
        lower_end = {tree.stalk[node]: node for node in tree.order}
        # Σ ν(e_v, j) + A(v), for each node v. A share that backs no price need not count.
        loads: dict[int, Number] = defaultdict(int)
        for demand, xi, edges in self._prices(covers):
            lowers = {lower_end[edge] for edge in edges}
            for lower in lowers:
                if (nu := xi - mu.get((support[lower], demand), 0)) > 0:
                    loads[lower] += nu
            for top in {support[lower] for lower in lowers} - lowers:
                loads[top] += mu.get((top, demand), 0)
        for node, load in loads.items():
            if support[node] == LAST:
                continue
            edge = tree.stalk[node]
            if load > (weight := instance.edges[edge].weight + instance.nodes[node].weight):
                place = f"edge {instance.edge_names[edge]} with its lower end"
                raise overpaid(place, load, weight)

    def _require_kind(self, kind: str) -> None:
        if self.kind != kind:
            problem = self.instance.rules.title.lower()
            raise CheckError(f"A dual of the kind {self.kind!r} proves nothing about {problem}.")

    def _prices(self, covers: Covers) -> Iterator[tuple[int, Number, Sequence[int]]]:
        """Each demand with a price, confirmed to be within its penalty, and its edges."""
        work = 0
        for demand, xi in enumerate(self.xi):
            if xi == 0:
                continue
            edges = covers(demand)
            if edges is None or not 0 <= xi <= self.penalties[demand] or xi == INF:
                most = 0 if edges is None else self.penalties[demand]
                name = self.instance.demand_names[demand]
                raise CheckError(f"ξ({name}) is {show(xi)}, outside the range 0 to {show(most)}.")
            work += len(edges)
            limits.PATH_EDGES.enforce(work, "The dual")
            yield demand, xi, edges

    def _node_shares(self, dual: Dual) -> dict[tuple[int, int], Number]:
        mu = {}
        loads: dict[int, Number] = defaultdict(int)
        for (name, demand), share in dual.mu.items():
            node = self.judge.node(name)
            if not 0 <= demand < len(dual.xi):
                raise CheckError(f"μ({name}, {demand}) belongs to no demand.")
            if not 0 <= share < INF:
                raise CheckError(
                    f"μ({name}, {demand}) is {show(share)}; it must be finite and ≥ 0."
                )
            mu[node, demand] = share
            loads[node] += share
        self._confirm_loads("node", loads)
        return mu

    def _confirm_loads(self, kind: PlaceKind, loads: dict[int, Number]) -> None:
        parts = self.instance.parts(kind)
        for at, load in loads.items():
            if load > (weight := parts[at].weight):
                raise overpaid(f"{kind} {self.instance.names_of(kind)[at]}", load, weight)


def overpaid(place: str, load: Number, weight: Number) -> CheckError:
    return CheckError(
        f"The dual is not feasible: it pays {show(load)} at {place}, which weighs {show(weight)}."
    )
