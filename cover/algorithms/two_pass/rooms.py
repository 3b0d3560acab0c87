"""The two passes: prices empty the rooms going up, and the emptied rooms give the cut."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cover.algorithms.two_pass.paths import Path, Tree
from cover.model.numbers import INF, Number


class Ruling(NamedTuple):
    """Whether an edge with no room is cut."""

    edge: int
    reach: int  # K(u), for its upper end u
    is_cut: bool
    upper_is_bought: bool  # the edge above u is cut
    # The turns that emptied the edge and u; None for a room that no price emptied.
    edge_turn: int | None
    node_turn: int | None


class Rooms:
    """What is left of the weights, r(e) and ρ(v). It touches only the paths that it is given."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.node: dict[int, Number] = {}
        self.edge: dict[int, Number] = {}
        self._node_turn: dict[int, int] = {}
        self._edge_turn: dict[int, int] = {}

    def price(self, path: Path) -> Number:
        """ξ: the most that every edge can collect. Paths must come in the order of their turns."""
        parent, _, node_weight, edge_weight = self.tree
        node, edge, price = self.node, self.edge, path.penalty
        for lower in path.edges:
            if lower not in edge:
                # Nothing has paid at the lower end since its turn: it would have paid here too.
                edge[lower] = edge_weight[lower] + node.get(lower, node_weight[lower])
            upper = parent[lower]
            if upper not in node:
                node[upper] = node_weight[upper]
            if (room := edge[lower] + node[upper]) < price:
                price = room
        return price

    def pay(self, path: Path, price: Number) -> dict[int, Number]:
        """Take the price out of the rooms. Returns μ for each node that pays."""
        parent, edge, top = self.tree.parent, self.edge, path.top
        shares: dict[int, Number] = {}
        for lower in path.edges:
            # The top node pays once, for the needier of its edges.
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
        """Going down. The nodes must include the lower end of every edge on a path."""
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


def cut_paths(tree: Tree, paths: list[Path]) -> list[int] | None:
    """The raw cut for paths in the order of their turns; None if no cut is finite."""
    rooms = Rooms(tree)
    for path in paths:
        if (price := rooms.price(path)) == INF:
            return None
        if price:
            rooms.pay(path, price)
    rulings = rooms.rulings(sorted(rooms.edge, key=tree.depth.__getitem__))
    return [ruling.edge for ruling in rulings if ruling.is_cut]
