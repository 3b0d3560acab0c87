"""Local search that improves any multicut in a forest.

An exchange is one attempt to change the cut, and is of one of two kinds:

- It forbids some cut edges. They are removed, which reopens the demands that only they cut.
  Two-pass then cuts those demands afresh, without the forbidden edges.
- It forces one new edge into the cut.

Either kind ends by pruning the edges that may have become needless, with the new edges last.

Invariant: an exchange that raises the cost is undone, so the cost never rises. As in paths.py, an
edge is identified by its lower end.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from cover.algorithms.two_pass.cut import Cut
from cover.algorithms.two_pass.paths import paths_of, tree_of
from cover.algorithms.two_pass.rooms import cut_paths
from cover.model.numbers import INF
from cover.model.result import Result, edge_ids
from cover.model.rooted_graph import RootedGraph

# A round of exchanges can take time quadratic in the size of the cut, so the work has a budget. One
# unit of work is one visit to an edge of a path.
BASE_WORK = 200_000
WORK_A_PATH_EDGE = 20
_FORCED_A_CUT_EDGE = 2


def improve_cut(graph: RootedGraph, result: Result) -> Result:
    """Return the result with a cheaper cut if the exchanges find one, or else unchanged.

    The cost never rises, so the result's dual and its guarantee still hold.
    """
    instance = graph.instance
    cut = Cut(tree_of(graph), paths_of(graph))
    for ends in result.edges:
        cut.add(max(map(instance.position, ends), key=graph.depth.__getitem__))
    exchanges = _Exchanges(cut)
    budget = BASE_WORK + WORK_A_PATH_EDGE * sum(map(len, cut.through))
    for forbidden, forced in _rounds(cut):
        if exchanges.work > budget:
            break
        exchanges.attempt(forbidden, forced)
    if cut.cost == result.cost:
        return result
    edges = edge_ids(instance, (graph.parent_edge[lower] for lower in cut.edges))
    return replace(result, edges=edges, cost=cut.cost, route=f"{result.route}, improved")


def _rounds(cut: Cut) -> Iterator[tuple[list[int], list[int]]]:
    """Yield each exchange as (edges to forbid, edges to force), looking at the cut as it changes.

    There are four rounds:

    - Forbid each cut edge alone.
    - Forbid together all the cut edges that meet at a node.
    - Force each of the edges that carry the most paths. Such an edge may replace several cut edges,
      even though forbidding any one of them would not bring it in.
    - Forbid each edge that has joined the cut since the start.
    """
    rng, at_first = random.Random(0), set(cut.edges)

    def forbidding(edges: set[int]) -> Iterator[tuple[list[int], list[int]]]:
        return (([e], []) for e in rng.sample(sorted(edges), len(edges)) if e in cut.edges)

    yield from forbidding(at_first)
    shared = [node for node, edges in enumerate(cut.at_node) if len(edges) > 1]
    for node in rng.sample(shared, len(shared)):
        if len(cut.at_node[node]) > 1:
            yield sorted(cut.at_node[node]), []
    parent, _, node_weight, edge_weight = cut.tree
    busiest = sorted(range(len(parent)), key=lambda edge: len(cut.through[edge]), reverse=True)
    for edge in busiest[: _FORCED_A_CUT_EDGE * len(cut.edges)]:
        is_finite = edge_weight[edge] + node_weight[edge] + node_weight[parent[edge]] != INF
        if cut.through[edge] and is_finite and edge not in cut.edges:
            yield [], [edge]
    yield from forbidding(cut.edges - at_first)


class _Exchanges:
    def __init__(self, cut: Cut) -> None:
        self.cut, self.work = cut, 0
        # These are the weights that an exchange sees. A node that the cut touches is already paid
        # for, so it weighs 0.
        unpaid = [0 if edges else w for edges, w in zip(cut.at_node, cut.tree.node_weight)]
        self.prices = cut.tree._replace(node_weight=unpaid, edge_weight=list(cut.tree.edge_weight))
        self.toggled: list[int] = []
        # For each edge, the paths through it that have been uncut at some time, and so have paid
        # their penalties.
        self.walkers: dict[int, set[int]] = defaultdict(set)
        self._note_walkers(range(len(cut.paths)))

    def attempt(self, forbidden: list[int], forced: list[int]) -> None:
        cut, cost_before = self.cut, self.cut.cost
        self.toggled.clear()
        reopened = [at for edge in forbidden for at in self._drop(edge)]
        if (added := forced or self._cut_afresh(reopened, forbidden)) is not None:
            relieved = set().union(*map(self._toggle, added))
            ends = (end for edge in forbidden for end in (edge, cut.tree.parent[edge]))
            relieved.update(*(cut.at_node[end] for end in ends if len(cut.at_node[end]) == 1))
            for edge in cut.dearest_first(relieved.difference(added)) + cut.dearest_first(added):
                if cut.is_needless(edge):
                    reopened += self._drop(edge)
        if cut.cost > cost_before:
            for edge in self.toggled[::-1]:
                self._toggle(edge)
        else:
            self._note_walkers(reopened)

    def _cut_afresh(self, reopened: list[int], forbidden: list[int]) -> list[int] | None:
        """Return new edges that cut the reopened paths, or None if no finite choice exists.

        A demand that now pays its penalty takes part too, if its path shares an edge with a
        reopened path.
        """
        cut = self.cut
        edges = {edge for at in reopened for edge in cut.paths[at].edges}
        nearby = [at for edge in edges & self.walkers.keys() for at in self.walkers[edge]]
        paths = [cut.paths[at] for at in sorted({*reopened, *nearby}) if not cut.cuts_on[at]]
        self.work += len(nearby) + sum(len(path.edges) for path in paths)
        for edge in forbidden:
            self.prices.edge_weight[edge] = INF
        added = cut_paths(self.prices, paths)
        for edge in forbidden:
            self.prices.edge_weight[edge] = self.cut.tree.edge_weight[edge]
        return added

    def _note_walkers(self, paths: Iterable[int]) -> None:
        for at in paths:
            for edge in () if self.cut.cuts_on[at] else self.cut.paths[at].edges:
                self.walkers[edge].add(at)

    def _drop(self, edge: int) -> list[int]:
        """Remove the edge from the cut, and return the paths that this leaves uncut."""
        uncut = self.cut.cut_only_by(edge)
        self._toggle(edge)
        return uncut

    def _toggle(self, edge: int) -> set[int]:
        """Add or remove the edge. Return the edges that an addition may have made needless."""
        cut, relieved = self.cut, set[int]()
        if edge in cut.edges:
            cut.remove(edge)
        else:
            relieved = cut.add(edge)
        for end in (edge, cut.tree.parent[edge]):
            self.prices.node_weight[end] = 0 if cut.at_node[end] else cut.tree.node_weight[end]
        self.toggled.append(edge)
        self.work += 1 + len(cut.through[edge])
        return relieved
