"""The dual solution that the increase phase builds. solver.py states the dual.

These terms are used throughout the package:

- The room of a node or an edge is its weight minus the shares paid there. It is full when it has no
  room.
- The shortfall of demand j at an edge e = uv is ξ(j) − μ(u,j) − μ(v,j). It is the part of the price
  that the two ends leave for the edge to collect.
- An edge is tight for j if the shortfall is at least 0, and is slack otherwise.
- An edge is a bottleneck for j if it is tight for j, and the edge and both its ends are full.
- A demand is earlier than another if its price was raised first.

Invariant: ν(e,j) = max(0, shortfall), which is the least value that the dual allows, and no room is
negative. So the dual is feasible after every move.
"""

from bisect import bisect_left
from collections import defaultdict
from itertools import pairwise

from cover.algorithms.multicut_paper.budget import Budget
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.model.numbers import Number


class DualState:
    """The prices ξ, the shares μ and the rooms. The shares ν follow from ξ and μ."""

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
        # `payers[v]` lists the demands with a share of v, earliest first. `_passing[e]` lists the
        # raised demands whose paths contain e.
        self.payers: dict[int, list[int]] = defaultdict(list)
        self._passing: dict[int, list[int]] = defaultdict(list)
        # The shares of the first `stuck[v]` payers of v are known to be unable to move. Each is
        # held by a bottleneck that only earlier demands could loosen, so the count stays valid
        # until a full edge gets room again.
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
        """Return the demand's shortfall at each edge of its path."""
        xi, shares = self.xi[demand], self.shares
        paid = [shares[node].get(demand, 0) for node in self.tree.path_nodes[demand]]
        return [xi - one - other for one, other in pairwise(paid)]

    def shortfall(self, edge: int, demand: int) -> Number:
        """Return ξ(j) − μ(u,j) − μ(v,j) for the edge uv and the demand j."""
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
        """Return the one or two edges of the demand's path at the node, as (edge, other end)."""
        nodes, edges = self.tree.path_nodes[demand], self.tree.path_edges[demand]
        at = self._places[demand][node]
        found = [(edges[at - 1], nodes[at - 1])] if at else []
        if at < len(edges):
            found.append((edges[at], nodes[at + 1]))
        return found
