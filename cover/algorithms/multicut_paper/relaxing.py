"""Decide which nodes can be relaxed, by Fact 1 of the paper.

dual.py defines the terms. To relax a full node for a demand is to make room there, by shrinking the
share of an earlier demand. That earlier demand is the donor.

The donor's price must not fall. So each of the donor's tight edges at the node must collect the
difference, from its own room or at its other end. At a bottleneck, that works only if the other end
can in turn be relaxed for the donor. Otherwise the bottleneck pins the share. Each step of this
search goes to an earlier demand, so the search ends.
"""

from collections.abc import Iterator

from cover.algorithms.multicut_paper.dual import DualState


class Relaxability:
    """Finds donors, and caches them. Make a new object whenever the dual has changed."""

    def __init__(self, dual: DualState) -> None:
        self.dual = dual
        self._donors: dict[tuple[int, int], int | None] = {}

    def donor(self, node: int, demand: int) -> int | None:
        """Return the earliest demand before `demand` whose share of the node can shrink, if any."""
        if not self.dual.shares[node]:
            return None
        # A chain of relaxations can be as long as the list of demands, which is too deep for
        # Python's recursion. So the searches are generators on an explicit stack.
        searches = [] if (node, demand) in self._donors else [self._search(node, demand)]
        while searches:
            question = next(searches[-1], None)
            if question is None:
                searches.pop()
            elif question not in self._donors:
                searches.append(self._search(*question))
        return self._donors[node, demand]

    def pinning_edges(self, node: int, demand: int) -> list[tuple[int, int]]:
        """Return the edges that pin the demand's share of the node, as (edge, other end)."""
        return [
            (edge, other)
            for edge, other in self.dual.edges_at(node, demand)
            if self.dual.is_bottleneck(edge, demand) and self.donor(other, demand) is None
        ]

    def _search(self, node: int, demand: int) -> Iterator[tuple[int, int]]:
        """Find the node's donor for the demand, and store the answer in `_donors`.

        In place of a recursive call, yield each (node, earlier demand) whose donor must be known
        before the search can go on.
        """
        self._donors[node, demand] = None
        dual, payers = self.dual, self.dual.payers[node]
        for at in range(dual.stuck.get(node, 0), len(payers)):
            if dual.rank[payer := payers[at]] >= dual.rank[demand]:
                return
            dual.budget.spend(1)
            for edge, other in dual.edges_at(node, payer):
                if dual.is_bottleneck(edge, payer):
                    yield other, payer
                    if self._donors[other, payer] is None:
                        break
            else:
                self._donors[node, demand] = payer
                return
            dual.stuck[node] = at + 1
