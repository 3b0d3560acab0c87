"""The dual solution during the increase phase."""

from bisect import bisect_left
from collections import defaultdict
from itertools import pairwise

from cover.algorithms.multicut_paper.budget import Budget
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.model.numbers import Number


class DualState:
    """ξ and μ, with the room left in each node and edge. ν is implied: it is kept minimal."""

    def __init__(self, tree: GadgetTree) -> None:
        self.tree = tree
        self.budget = Budget(sum(map(len, tree.path_edges)))
        self.xi: list[Number] = [0] * len(tree.path_nodes)
        # shares[v][j] is μ(v, j); zeros are left out.
        self.shares: list[dict[int, Number]] = [{} for _ in tree.parent]
        self.node_room = list(tree.node_weight)
        self.edge_room = list(tree.edge_weight)
        # rank[j] counts the demands that were raised before j.
        self.rank: dict[int, int] = {}
        self._places: dict[int, dict[int, int]] = {}
        # The keys of shares[v] in order of rank, and the raised demands that pass each edge.
        self.payers: dict[int, list[int]] = defaultdict(list)
        self._passing: dict[int, list[int]] = defaultdict(list)
        # So many of a node's first payers are known to be unable to move. That lasts until a full
        # edge gets room again: each is held by a bottleneck that only earlier ones could loosen.
        self.stuck: dict[int, int] = {}

    def begin(self, demand: int) -> None:
        self.rank[demand] = len(self.rank)
        self._places[demand] = {node: at for at, node in enumerate(self.tree.path_nodes[demand])}
        for edge in self.tree.path_edges[demand]:
            self._passing[edge].append(demand)

    def add_to_share(self, node: int, demand: int, gain: Number) -> None:
        shares = self.shares[node]
        before = shares.pop(demand, 0)
        if after := before + gain:
            shares[demand] = after
        if bool(before) != bool(after):
            payers = self.payers[node]
            at = bisect_left(payers, self.rank[demand], key=self.rank.__getitem__)
            payers[at : at + bool(before)] = [demand] * bool(after)

    def path_shortfalls(self, demand: int) -> list[Number]:
        """`shortfall` for each edge of the path."""
        xi, shares = self.xi[demand], self.shares
        paid = [shares[node].get(demand, 0) for node in self.tree.path_nodes[demand]]
        return [xi - one - other for one, other in pairwise(paid)]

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
        self.budget.spend(len(self._passing[edge]))
        return all(self.is_tight(edge, demand) for demand in self._passing[edge])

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
