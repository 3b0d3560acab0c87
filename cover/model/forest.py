"""A breadth-first spanning forest of a graph, found in linear time and without recursion."""

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import CycleError
from cover.model.weighted_graph import WeightedGraph

NONE = -1
_FOREST = {"parent", "parent_edge", "depth", "levels", "children", "closing_edges"}


class Forest:
    """One component is rooted at the graph's root, and every other component at its first node."""

    def __init__(self, graph: WeightedGraph) -> None:
        self.graph = graph

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            """Grow the forest at its first use, since many algorithms never use it."""
            if name not in _FOREST:
                raise AttributeError(name)
            grown = Forest(self.graph)  # Another thread must not see it half grown.
            grown._grow_forest()
            vars(self).update(vars(grown))
            return vars(self)[name]

    @collector_paused()
    def _grow_forest(self) -> None:
        graph, size = self.graph, len(self.graph.nodes)
        self.parent = [NONE] * size
        self.parent_edge = [NONE] * size
        self.depth = [NONE] * size
        # levels[c][d] lists the nodes at depth d of component c.
        self.levels: list[list[list[int]]] = []
        # Each list starts with all neighbours, and keeps only the children as the forest grows.
        self.children: list[list[int]] = [[] for _ in range(size)]
        # The edges outside the forest. Each one closes a cycle.
        self.closing_edges: list[int] = []
        neighbours = self.children
        for u, v in graph.ends:
            neighbours[u].append(v)
            neighbours[v].append(u)
        if size:
            self._grow(graph.position(graph.root))
        for root in range(size) if NONE in self.depth else ():
            if self.depth[root] == NONE:
                self._grow(root)
        self._assign_edges()

    def top_down(self) -> list[int]:
        return [node for component in self.levels for level in component for node in level]

    def path(self, source: int, target: int) -> list[int]:
        """Return the nodes from source to target, or none if they lie in different components."""
        parent, depth = self.parent, self.depth
        left, right = [source], [target]
        while source != target:
            if depth[source] >= depth[target]:
                source = parent[source]
                if source == NONE:
                    return []
                left.append(source)
            else:
                target = parent[target]
                right.append(target)
        return left + right[-2::-1]

    def edges_along(self, path: list[int]) -> list[int]:
        parent, parent_edge = self.parent, self.parent_edge
        return [parent_edge[u if parent[u] == v else v] for u, v in pairwise(path)]

    def demand_paths(self, limit: limits.Limit = limits.PATH_EDGES) -> Iterator[list[int]]:
        length = 0
        for source, target in self.graph.demand_ends:
            path = self.path(source, target)
            length += len(path) or self.depth[source] + self.depth[target]
            limit.enforce(length, "The instance")
            yield path

    def refuse_cycles(self, problem_title: str) -> None:
        if not self.closing_edges:
            return
        cycle = self.path(*self.graph.ends[self.closing_edges[0]])
        names = [self.graph.names[node] for node in [*cycle, cycle[0]]]
        shown = names if len(names) <= 16 else [*names[:8], "…", *names[-4:]]
        raise CycleError(
            f"{problem_title} needs a tree or a forest, but this graph has the cycle "
            f"{' – '.join(shown)}. Remove one of its edges, or use a spanning tree."
        )

    def _grow(self, root: int) -> None:
        parent, depth, children = self.parent, self.depth, self.children
        depth[root] = 0
        levels, level = [], [root]
        while level:
            levels.append(level)
            below: list[int] = []
            next_depth = len(levels)
            for node in level:
                if len(children[node]) == 1 and node != root:
                    children[node].clear()
                    continue
                found = []
                for other in children[node]:
                    if depth[other] == NONE:
                        depth[other] = next_depth
                        parent[other] = node
                        found.append(other)
                children[node] = found
                below += found
            level = below
        self.levels.append(levels)

    def _assign_edges(self) -> None:
        parent, parent_edge = self.parent, self.parent_edge
        for edge, (u, v) in enumerate(self.graph.ends):
            if parent[v] == u:
                parent_edge[v] = edge
            elif parent[u] == v:
                parent_edge[u] = edge
            else:
                self.closing_edges.append(edge)
