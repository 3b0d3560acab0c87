"""The two passes. Going up, prices use up the weights. Going down, used-up edges are cut.

solver.py states the dual and its symbols. An edge is identified by its lower end. The other terms
are these:

- The nodes take turns, deepest first. In a node's turn, the demands with that top node pay.
- The room ρ(v) of a node starts at w(v), and falls by each share μ that is paid at v.
- The room r(e) of an edge starts at w(e) plus the room that its lower end has after that end's
  turn, because cutting the edge buys the lower end too. It falls by each share ν paid at e.
- The reach K(u) of a node is the highest node that u reaches without crossing a cut edge.

Invariant: each room is the slack of its node's or edge's dual constraint, and is never negative.

Going down, an edge with upper end u is cut exactly when both of these hold:

- The edge had no room by the end of K(u)'s turn.
- The edge above u is cut, or u had no room by the end of K(u)'s turn.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cover.algorithms.two_pass.paths import DemandPath, Tree
from cover.model.numbers import INF, Number


class Ruling(NamedTuple):
    """The decision whether to cut an edge that has no room. Below, u is the edge's upper end."""

    edge: int
    reach: int  # K(u)
    is_cut: bool
    # True if the edge above u is cut.
    upper_is_bought: bool
    # The nodes in whose turns the edge and u ran out of room. None if no price emptied that room.
    edge_turn: int | None
    node_turn: int | None


class Rooms:
    """The rooms of the nodes and edges, and the turn in which each room ran out.

    A room is made when a path first needs it, so a few paths in a large tree take little time.
    """

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.node: dict[int, Number] = {}
        self.edge: dict[int, Number] = {}
        self._node_turn: dict[int, int] = {}
        self._edge_turn: dict[int, int] = {}

    def price(self, path: DemandPath) -> Number:
        """Return the path's price ξ: the most that every edge can collect, up to the penalty.

        The paths must come in the order of their turns.
        """
        parent, _, node_weight, edge_weight = self.tree
        node, edge, price = self.node, self.edge, path.penalty
        for lower in path.edges:
            if lower not in edge:
                # This is the first path through the edge. So the lower end has the room that it had
                # after its turn, since any later payer there would have crossed the edge.
                edge[lower] = edge_weight[lower] + node.get(lower, node_weight[lower])
            upper = parent[lower]
            if upper not in node:
                node[upper] = node_weight[upper]
            if (room := edge[lower] + node[upper]) < price:
                price = room
        return price

    def pay(self, path: DemandPath, price: Number) -> dict[int, Number]:
        """Take the price out of the path's rooms, and return the share μ of each paying node."""
        parent, edge, top = self.tree.parent, self.edge, path.top
        shares: dict[int, Number] = {}
        for lower in path.edges:
            # An upper end pays what its edge lacks. The top node may have two edges on the path,
            # and pays only the larger of the two amounts.
            if price - edge[lower] > shares.get(parent[lower], 0):
                shares[parent[lower]] = price - edge[lower]
        for lower in path.edges:
            if own := price - shares.get(parent[lower], 0):
                edge[lower] -= own
                if not edge[lower]:
                    self._edge_turn[lower] = top
        for upper, share in shares.items():
            self.node[upper] -= share
            if not self.node[upper]:
                self._node_turn[upper] = top
        return shares

    def rulings(self, top_down: Iterable[int]) -> Iterator[Ruling]:
        """Make the pass down, and yield a ruling for each edge that has no room.

        `top_down` lists nodes, parents before children. It must include the lower end of every edge
        that is on a path.
        """
        parent, depth = self.tree.parent, self.tree.depth
        reaches: dict[int, int] = {}
        cut = set()

        def in_time(turn: int | None) -> bool:
            return turn is None or depth[turn] >= depth[reach]

        for lower in top_down:
            if not depth[lower]:
                continue
            upper = parent[lower]
            reach = reaches[lower] = reaches.get(upper, upper)
            if self.edge.get(lower) != 0:
                continue
            turns = self._edge_turn.get(lower), self._node_turn.get(upper)
            is_paid = upper in cut or (not self.node[upper] and in_time(turns[1]))
            if is_cut := is_paid and in_time(turns[0]):
                cut.add(lower)
                reaches[lower] = lower
            yield Ruling(lower, reach, is_cut, upper in cut, *turns)


def cut_paths(tree: Tree, paths: list[DemandPath]) -> list[int] | None:
    """Run both passes and return the unpruned cut, or None if every cut costs infinitely much.

    The paths must come in the order of their turns.
    """
    rooms = Rooms(tree)
    for path in paths:
        if (price := rooms.price(path)) == INF:
            return None
        if price:
            rooms.pay(path, price)
    rulings = rooms.rulings(sorted(rooms.edge, key=tree.depth.__getitem__))
    return [ruling.edge for ruling in rulings if ruling.is_cut]
