"""The dual solution during the increase phase."""

from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.model.numbers import Number


class DualState:
    """ξ and μ, with the room left in each node and edge. ν is implied: it is kept minimal."""

    def __init__(self, tree: GadgetTree) -> None:
        self.tree = tree
        self.xi: list[Number] = [0] * len(tree.path_nodes)
        # shares[v][j] is μ(v, j); zeros are left out.
        self.shares: list[dict[int, Number]] = [{} for _ in tree.parent]
        self.node_room = list(tree.node_weight)
        self.edge_room = list(tree.edge_weight)
        # rank[j] counts the demands that were raised before j.
        self.rank: dict[int, int] = {}
        self._places: dict[int, dict[int, int]] = {}

    def begin(self, demand: int) -> None:
        self.rank[demand] = len(self.rank)
        self._places[demand] = {node: at for at, node in enumerate(self.tree.path_nodes[demand])}

    def shortfall(self, edge: int, demand: int) -> Number:
        """ξ(j) − μ(u,j) − μ(v,j): ν(e,j) where positive, and negative where the edge is slack."""
        lower = self.tree.lower[edge]
        upper = self.tree.parent[lower]
        shares = self.shares
        return self.xi[demand] - shares[upper].get(demand, 0) - shares[lower].get(demand, 0)

    def is_tight(self, edge: int, demand: int) -> bool:
        return self.shortfall(edge, demand) >= 0

    def is_bottleneck(self, edge: int, demand: int) -> bool:
        if self.edge_room[edge]:
            return False
        upper, lower = self.tree.ends(edge)
        return not (self.node_room[upper] or self.node_room[lower]) and self.is_tight(edge, demand)

    def is_tight_for_all(self, edge: int) -> bool:
        upper, lower = self.tree.ends(edge)
        payers = (*self.shares[upper], *self.shares[lower])
        return all(self.is_tight(edge, j) for j in payers if self.passes(j, edge))

    def passes(self, demand: int, edge: int) -> bool:
        upper, lower = self.tree.ends(edge)
        return upper in self._places[demand] and lower in self._places[demand]

    def edges_at(self, node: int, demand: int) -> list[tuple[int, int]]:
        """The one or two edges of the demand's path at this node, each with its other end."""
        nodes, edges = self.tree.path_nodes[demand], self.tree.path_edges[demand]
        at = self._places[demand][node]
        found = [(edges[at - 1], nodes[at - 1])] if at else []
        if at < len(edges):
            found.append((edges[at], nodes[at + 1]))
        return found

    def earlier_payers(self, node: int, demand: int) -> list[int]:
        """J(i, v), earliest first."""
        rank, own = self.rank, self.rank[demand]
        return sorted([j for j in self.shares[node] if rank[j] < own], key=rank.__getitem__)
