"""Which nodes are relaxable: the paper's Fact 1."""

from collections.abc import Iterator

from cover.algorithms.multicut_paper.dual import DualState


class Relaxability:
    """Answers for one state of the dual; make a new one after each move."""

    def __init__(self, dual: DualState) -> None:
        self.dual = dual
        self._donors: dict[tuple[int, int], int | None] = {}

    def donor(self, node: int, demand: int) -> int | None:
        """The earliest demand before this one whose share of the node can shrink, if any."""
        if not self.dual.shares[node]:
            return None
        # A chain of relaxations can be as long as the list of demands, hence no recursion.
        searches = [] if (node, demand) in self._donors else [self._search(node, demand)]
        while searches:
            question = next(searches[-1], None)
            if question is None:
                searches.pop()
            elif question not in self._donors:
                searches.append(self._search(*question))
        return self._donors[node, demand]

    def pinning_edges(self, node: int, demand: int) -> list[tuple[int, int]]:
        """The demand's bottleneck edges at the node whose other end, given too, cannot relax."""
        return [
            (edge, other)
            for edge, other in self.dual.edges_at(node, demand)
            if self.dual.is_bottleneck(edge, demand) and self.donor(other, demand) is None
        ]

    def _search(self, node: int, demand: int) -> Iterator[tuple[int, int]]:
        """Yields each (node, earlier demand) whose answer it needs before it can go on."""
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
