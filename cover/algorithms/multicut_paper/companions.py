"""The edges that keep the earlier shares of a witness's ends in place, and so on outwards."""

from collections import defaultdict
from collections.abc import Iterable

from cover.algorithms.multicut_paper.events import Companion
from cover.algorithms.multicut_paper.relaxing import Relaxability


class CompanionFinder:
    """Each share gets its companion once, so only the others are ever looked at."""

    def __init__(self) -> None:
        self._pinned: set[tuple[int, int]] = set()
        self._loose: dict[int, set[int]] = defaultdict(set)

    def note(self, shares: Iterable[tuple[int, int]]) -> None:
        """These (node, demand) shares have changed."""
        for node, payer in shares:
            if (node, payer) not in self._pinned:
                self._loose[node].add(payer)

    def around(self, relaxability: Relaxability, demand: int, witness: int) -> list[Companion]:
        dual, found = relaxability.dual, []
        frontier = [(witness, end, demand) for end in dual.tree.ends(witness)]
        for edge, node, later in frontier:
            loose = self._loose[node] = {j for j in self._loose[node] if j in dual.shares[node]}
            for payer in sorted(loose, key=dual.rank.__getitem__):
                if dual.rank[payer] >= dual.rank[later] or dual.passes(payer, edge):
                    continue
                loose.remove(payer)
                self._pinned.add((node, payer))
                for companion, other in relaxability.pinning_edges(node, payer)[:1]:
                    found.append(Companion(companion, node, payer))
                    frontier.append((companion, other, payer))
        return found
