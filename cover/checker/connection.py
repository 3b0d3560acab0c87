"""The judge of Steiner forest.

It confirms that the moats pay no node or edge more than its weight. The factor that it then
requires depends on whether the instance has penalties or node weights.
"""

from cover.base.errors import CheckError
from cover.checker.dual import DualReading, overpaid
from cover.checker.judge import Judge
from cover.checker.nesting import Nesting
from cover.model.numbers import INF, Number, show
from cover.model.result import MOATS_DUAL, Dual, Result


class ConnectionJudge(Judge):
    peeling = None

    def unmet(self, chosen: set[int]) -> list[int]:
        leaders = list(range(len(self.instance.nodes)))

        def leader(node: int) -> int:
            while leaders[node] != node:
                leaders[node] = leaders[leaders[node]]
                node = leaders[node]
            return node

        for edge in chosen:
            u, v = self.instance.ends[edge]
            leaders[leader(u)] = leader(v)
        return [j for j, (u, v) in enumerate(self.instance.demand_ends) if leader(u) != leader(v)]

    def dual_value(self, dual: Dual | None) -> Number:
        reading, instance = DualReading(self, dual), self.instance
        reading.confirm_prices(lambda demand: (), MOATS_DUAL)
        assert dual
        nesting, pairs = Nesting(self, dual.moats), instance.demand_ends
        for number, moat in enumerate(dual.moats):
            if not (
                0 <= moat.demand < len(pairs) and nesting.separates(number, *pairs[moat.demand])
            ):
                raise CheckError(f"Moat {number} does not separate demand {moat.demand}.")
        charges = nesting.charges(dual.moats)
        for demand, xi in enumerate(dual.xi):
            if xi != (grown := charges.get(demand, 0)):
                name = instance.demand_names[demand]
                raise CheckError(f"ξ({name}) is {show(xi)}, but its moats come to {show(grown)}.")
        of_nodes, of_edges = ([p.weight for p in instance.parts(k)] for k in ("node", "edge"))
        if found := nesting.overpaid_node(of_nodes):
            raise overpaid(f"node {instance.names[found[0]]}", found[1], of_nodes[found[0]])
        if found := nesting.overpaid_edge(instance.ends, of_edges):
            raise overpaid(f"edge {instance.edge_names[found[0]]}", found[1], of_edges[found[0]])
        return reading.value

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        if not result.pruned:
            return self.confirm_without_factor(result, "the pruning was left out")
        penalties = self.instance.penalties
        if penalties == [INF]:
            return self.confirm_factor(result, 1, "")
        if any(node.weight for node in self.instance.nodes):
            bound, claims = self.confirm_bound(result)
            return bound, [*claims, "With node weights no factor is guaranteed."]
        if set(penalties) <= {INF}:
            return self.confirm_factor(result, 2, "twice")
        return self.confirm_factor(result, 3, "3 times")
