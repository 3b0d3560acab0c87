"""The judge of facility location.

It confirms the strong LP's dual, and requires the factor 3 if the triangle inequality holds.
"""

import math
from functools import cached_property
from itertools import combinations, product
from operator import add, sub

from cover.base import limits
from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.model.numbers import INF, Number, common_denominator, show
from cover.model.result import Dual, Result


class FacilityJudge(Judge):
    peeling = None

    @cached_property
    def edges_at(self) -> list[dict[int, int]]:
        """For each client, a dict that maps each neighbouring site to the edge between the two."""
        found: dict[int, dict[int, int]] = {self.node(c.node): {} for c in self.instance.clients}
        for edge, (u, v) in enumerate(self.instance.ends):
            client, site = (u, v) if u in found else (v, u)
            found[client][site] = edge
        return list(found.values())

    def unmet(self, chosen: set[int]) -> list[int]:
        return [j for j, edges in enumerate(self.edges_at) if chosen.isdisjoint(edges.values())]

    def dual_value(self, dual: Dual | None) -> Number:
        reading, edges = DualReading(self, dual), self.instance.edges

        def within_price(client: int) -> list[int]:
            """Return the client's edges that may weigh less than the client's price.

            Only this client pays into its edges, so its heavier edges cannot be overpaid.
            """
            price = reading.xi[client]
            most = math.ceil(price) if -INF < price < INF else price  # Whole numbers compare fast.
            return [edge for edge in self.edges_at[client].values() if edges[edge].weight < most]

        reading.confirm_strong(within_price)
        return reading.value

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        if not result.pruned:
            return self.confirm_without_factor(result, "the test for conflicts was left out")
        # In the plane, the weights are distances, so the triangle inequality needs no test.
        if self.instance.plane or not (flaw := self._flaw()):
            return self.confirm_factor(result, 3, "3 times")
        return self.confirm_without_factor(result, flaw)

    def _flaw(self) -> str:
        """Return the reason why the factor 3 is not guaranteed, or "" if it is guaranteed."""
        instance, names = self.instance, self.instance.names
        clients = [self.node(client.node) for client in instance.clients]
        usable = (at for at, node in enumerate(instance.nodes) if node.weight != INF)
        sites = sorted(set(usable).difference(clients))
        for site, (client, edges) in product(sites, zip(clients, self.edges_at)):
            if site not in edges or instance.edges[edges[site]].weight == INF:
                return f"site {names[site]} has no edge to client {names[client]}"
        weights = [[instance.edges[edges[i]].weight for edges in self.edges_at] for i in sites]
        if len(sites) > len(clients):  # Swapping the sides keeps the inequality and saves time.
            sites, clients, weights = clients, sites, list(map(list, zip(*weights)))
        return self._broken_triangle(sites, clients, weights)

    def _broken_triangle(self, few: list[int], many: list[int], weights: list[list[Number]]) -> str:
        """Describe an edge that is longer than a path of three edges between its ends.

        Return "" if there is no such edge. `few` and `many` are the two sides of the graph, and
        `weights[a][b]` is the weight of the edge from `few[a]` to `many[b]`.
        """
        scale, names = common_denominator(self.instance.numbers()), self.instance.names
        rows = [[int(weight * scale) for weight in row] for row in weights]
        for tried, (a, b) in enumerate(combinations(range(len(few)), 2)):
            if tried * len(many) > limits.TRIANGLES.most:
                return "the instance is too large to test the triangle inequality"
            gaps, apart = list(map(sub, rows[a], rows[b])), min(map(add, rows[a], rows[b]))
            if max(max(gaps), -min(gaps)) <= apart:
                continue
            far, near, end = (a, b, max(gaps)) if max(gaps) > apart else (b, a, min(gaps))
            end, via = gaps.index(end), list(map(add, rows[a], rows[b])).index(apart)
            way = "–".join(names[v] for v in (few[far], many[via], few[near], many[end]))
            length = weights[far][via] + weights[near][via] + weights[near][end]
            return (
                f"edge {names[few[far]]}–{names[many[end]]} weighs {show(weights[far][end])}, but "
                f"the way {way} only {show(length)}, which breaks the triangle inequality"
            )
        return ""
