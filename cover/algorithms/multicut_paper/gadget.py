"""The paper's reduction of penalties to edges."""

from collections.abc import Iterable

from cover.model.forest import NONE
from cover.model.numbers import INF, Number
from cover.model.purchases import EDGES
from cover.model.rooted_graph import RootedGraph


class GadgetTree:
    """The user's forest, with a tail under the source of each demand that has a finite penalty.

    A tail is a path of two new nodes of weight 0, which extends the demand's path. The tail's upper
    edge has infinite weight. Its lower edge weighs the penalty, so cutting that edge means paying
    the penalty. The user's nodes and edges keep their numbers. If the user has m edges, the penalty
    of demand j is edge m + j.

    A demand's top node is the lowest common ancestor of its ends. Its legs are the two halves of
    its path below the top node.
    """

    def __init__(self, graph: RootedGraph) -> None:
        instance = self.instance = graph.instance
        self.parent = list(graph.parent)
        self.depth = list(graph.depth)
        self.node_weight = [node.weight for node in instance.nodes]
        self.edge_weight = [edge.weight for edge in instance.edges] + instance.penalties
        self.lower = [NONE] * len(self.edge_weight)
        for node, edge in enumerate(graph.parent_edge):
            if edge != NONE:
                self.lower[edge] = node
        self.path_nodes = list(graph.demand_paths())
        self.path_edges = [graph.edges_along(path) for path in self.path_nodes]
        self.top_depth = [
            min(map(self.depth.__getitem__, path), default=0) for path in self.path_nodes
        ]
        # The demands to be cut, deepest top node first. A demand whose ends lie in different
        # components has no path, and is left out.
        self.order = [demand for demand, path in enumerate(self.path_nodes) if path]
        self.order.sort(key=self.top_depth.__getitem__, reverse=True)
        for demand in self.order:
            if instance.demands[demand].penalty != INF:
                self._add_tail(demand)
            elif all(self.price(edge) == INF for edge in self.path_edges[demand]):
                raise instance.rules.no_finite_solution(instance, demand)

    def ends(self, edge: int) -> tuple[int, int]:
        """Return the edge's upper end and its lower end."""
        lower = self.lower[edge]
        return self.parent[lower], lower

    def legs(self, demand: int) -> tuple[list[int], list[int]]:
        """Return the two legs of the demand's path, each as edges from the top node down."""
        edges = self.path_edges[demand]
        top = self.depth[self.path_nodes[demand][0]] - self.top_depth[demand]
        return edges[:top][::-1], edges[top:]

    def users_edges(self, edges: Iterable[int]) -> list[int]:
        return sorted(edge for edge in edges if edge < len(self.instance.edges))

    def uncut_demands(self, cut: Iterable[int]) -> list[int]:
        chosen = set(cut)
        return [demand for demand in self.order if chosen.isdisjoint(self.path_edges[demand])]

    def cost(self, cut: list[int]) -> Number:
        penalties = (self.instance.demands[demand].penalty for demand in self.uncut_demands(cut))
        return EDGES.cost(self.instance, cut) + sum(penalties)

    def price(self, edge: int) -> Number:
        upper, lower = self.ends(edge)
        return self.edge_weight[edge] + self.node_weight[upper] + self.node_weight[lower]

    def _add_tail(self, demand: int) -> None:
        source = self.path_nodes[demand][0]
        joint, tip = len(self.parent), len(self.parent) + 1
        penalty_edge, infinite_edge = len(self.instance.edges) + demand, len(self.lower)
        self.parent += source, joint
        self.depth += self.depth[source] + 1, self.depth[source] + 2
        self.node_weight += 0, 0
        self.edge_weight.append(INF)
        self.lower.append(joint)
        self.lower[penalty_edge] = tip
        self.path_nodes[demand][:0] = tip, joint
        self.path_edges[demand][:0] = penalty_edge, infinite_edge
