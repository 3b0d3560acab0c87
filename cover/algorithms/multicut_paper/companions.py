"""Find the companions of a witness, which only the story needs.

A price is stuck because the earlier shares at its witness's ends cannot move. A companion is a
bottleneck that pins one of those shares (see relaxing.py). The shares at the companion's other end
have companions in turn, and so on outwards.
"""

from collections import defaultdict
from collections.abc import Iterable

from cover.algorithms.multicut_paper.events import Companion
from cover.algorithms.multicut_paper.relaxing import Relaxability


class CompanionFinder:
    """Gives each share at most one companion in a run, and then never looks at that share again."""

    def __init__(self) -> None:
        self._pinned: set[tuple[int, int]] = set()
        self._loose: dict[int, set[int]] = defaultdict(set)

    def note(self, shares: Iterable[tuple[int, int]]) -> None:
        """Note that these (node, demand) shares have changed, and so may need companions."""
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
