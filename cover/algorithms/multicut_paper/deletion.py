"""The deletion phase, a reverse delete that reviews the raised demands, last first.

The kept edges are the paper's F′, and there are none at first. A demand's review has two parts:

- On each leg, find the topmost node that a kept edge touches and that the demand has a share of.
  Keep the bottleneck that pins this share, in place of any kept edges below it on the leg.
- Keep the demand's witness, unless a kept edge lies above the witness on its leg.

These rules can leave redundant edges, so a last pass drops those.
"""

from collections import Counter, defaultdict

from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.events import Companion, Pruned, Reviewed, Swept
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.multicut_paper.relaxing import Relaxability
from cover.algorithms.solving import Observer


def deletion_phase(dual: DualState, witnesses: dict[int, int], observe: Observer) -> list[int]:
    """Return the edges of the cut, without the gadget's edges."""
    kept = _KeptEdges(dual)
    for demand, witness in reversed(witnesses.items()):
        review = kept.review(demand, witness)
        if observe:
            observe(review)
    cut = dual.tree.users_edges(kept.edges)
    if observe:
        observe(Swept(cut, dual.tree.uncut_demands(cut)))
    return _minimal(dual.tree, cut, observe)


def _minimal(tree: GadgetTree, cut: list[int], observe: Observer) -> list[int]:
    """Drop, dearest first, each edge whose demands are all cut elsewhere too."""
    kept = set(cut)
    cuts_on = [kept.intersection(path) for path in tree.path_edges]
    demands_of = defaultdict(list)
    for demand, edges in enumerate(cuts_on):
        for edge in edges:
            demands_of[edge].append(demand)
    for edge in sorted(cut, key=tree.price, reverse=True):
        if all(len(cuts_on[demand]) > 1 for demand in demands_of[edge]):
            kept.remove(edge)
            for demand in demands_of[edge]:
                cuts_on[demand].remove(edge)
            if observe:
                others = sorted({min(cuts_on[demand]) for demand in demands_of[edge]})
                observe(Pruned(edge, demands_of[edge], others))
    return sorted(kept)


class _KeptEdges:
    """The edges that the reviews have kept so far."""

    def __init__(self, dual: DualState) -> None:
        self.dual = dual
        self.relaxability = Relaxability(dual)
        self.edges: set[int] = set()
        self.degree: Counter[int] = Counter()

    def review(self, demand: int, witness: int) -> Reviewed:
        legs = self.dual.tree.legs(demand)
        added, removed = [], []
        for node in self._topmost_shared_nodes(demand, legs):
            edge = self._pinning_edge(node, demand, witness)
            if edge is None:
                continue
            if self._add(edge):
                added.append(Companion(edge, node, demand))
            leg = legs[0] if edge in legs[0] else legs[1]
            removed += [lower for lower in leg[leg.index(edge) + 1 :] if self._remove(lower)]
        leg = legs[0] if witness in legs[0] else legs[1]
        keeper = next(edge for edge in leg if edge in self.edges or edge == witness)
        self._add(keeper)
        return Reviewed(demand, witness, added, removed, keeper)

    def _topmost_shared_nodes(self, demand: int, legs: tuple[list[int], list[int]]) -> list[int]:
        """Return each leg's topmost node that the demand has a share of and a kept edge touches."""
        tree, found = self.dual.tree, {}
        for leg in filter(None, legs):
            for node in [tree.ends(leg[0])[0], *(tree.lower[edge] for edge in leg)]:
                if self.degree[node] and demand in self.dual.shares[node]:
                    found[node] = True
                    break
        return list(found)

    def _pinning_edge(self, node: int, demand: int, witness: int) -> int | None:
        """Return an edge that pins the demand's share of the node, or None if no edge does.

        The edge above the node is preferred. Next comes an edge that adds no cost, because it is
        already kept or is the witness.
        """
        lower = self.dual.tree.lower
        return max(
            (edge for edge, _ in self.relaxability.pinning_edges(node, demand)),
            key=lambda edge: (lower[edge] == node, edge in self.edges, edge == witness),
            default=None,
        )

    def _add(self, edge: int) -> bool:
        if edge in self.edges:
            return False
        self.edges.add(edge)
        self.degree.update(self.dual.tree.ends(edge))
        return True

    def _remove(self, edge: int) -> bool:
        if edge not in self.edges:
            return False
        self.edges.remove(edge)
        self.degree.subtract(self.dual.tree.ends(edge))
        return True
