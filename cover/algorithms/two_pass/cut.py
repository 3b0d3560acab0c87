"""A cut that keeps track of its cost, and of what removing each edge would save and owe."""

from collections.abc import Iterable

from cover.algorithms.two_pass.paths import DemandPath, Tree
from cover.model.numbers import INF, Number


class Cut:
    """A set of cut edges, at first empty. A path is identified by its position in `paths`.

    Adding or removing an edge takes time proportional to the number of paths through that edge.
    """

    def __init__(self, tree: Tree, paths: list[DemandPath]) -> None:
        size = len(tree.parent)
        self.tree, self.paths = tree, paths
        self.through: list[list[int]] = [[] for _ in range(size)]
        for at, path in enumerate(paths):
            for edge in path.edges:
                self.through[edge].append(at)
        # An infinite penalty could not be subtracted from the cost again. So a number above every
        # finite cost stands in for it.
        numbers = (*tree.node_weight, *tree.edge_weight, *(path.penalty for path in paths))
        beyond = 1 + sum(number for number in numbers if number != INF)
        self._penalty = [min(path.penalty, beyond) for path in paths]
        self.cost: Number = sum(self._penalty)
        self.edges: set[int] = set()
        self.at_node: list[set[int]] = [set() for _ in range(size)]
        self.cuts_on = [0] * len(paths)
        # The sum of the numbers of the cut edges on each path. When a path has exactly one cut
        # edge, the sum identifies that edge without a search.
        self._sum_on = [0] * len(paths)
        # For each cut edge, the total penalty of the paths that only this edge cuts.
        self._owed_without: list[Number] = [0] * size

    def saving(self, edge: int) -> Number:
        """Return the weight of a cut edge, plus that of each end that no other cut edge touches."""
        parent, _, node_weight, edge_weight = self.tree
        saving = edge_weight[edge]
        for end in (edge, parent[edge]):
            if len(self.at_node[end]) == 1:
                saving += node_weight[end]
        return saving

    def is_needless(self, edge: int) -> bool:
        return self.saving(edge) >= self._owed_without[edge]

    def cut_only_by(self, edge: int) -> list[int]:
        return [at for at in self.through[edge] if self.cuts_on[at] == 1]

    def dearest_first(self, edges: Iterable[int]) -> list[int]:
        return sorted(sorted(edges), key=self.saving, reverse=True)

    def add(self, edge: int) -> set[int]:
        """Cut the edge. Return the edges that were until now the only cut on one of its paths."""
        self.edges.add(edge)
        self.at_node[edge].add(edge)
        self.at_node[self.tree.parent[edge]].add(edge)
        cuts_on, sum_on, owed = self.cuts_on, self._sum_on, self._owed_without
        relieved = set()
        for at in self.through[edge]:
            if not cuts_on[at]:
                owed[edge] += self._penalty[at]
            elif cuts_on[at] == 1:
                owed[sum_on[at]] -= self._penalty[at]
                relieved.add(sum_on[at])
            cuts_on[at] += 1
            sum_on[at] += edge
        self.cost += self.saving(edge) - owed[edge]
        return relieved

    def remove(self, edge: int) -> None:
        cuts_on, sum_on, owed = self.cuts_on, self._sum_on, self._owed_without
        self.cost += owed[edge] - self.saving(edge)
        owed[edge] = 0
        self.edges.remove(edge)
        self.at_node[edge].remove(edge)
        self.at_node[self.tree.parent[edge]].remove(edge)
        for at in self.through[edge]:
            cuts_on[at] -= 1
            sum_on[at] -= edge
            if cuts_on[at] == 1:
                owed[sum_on[at]] += self._penalty[at]
