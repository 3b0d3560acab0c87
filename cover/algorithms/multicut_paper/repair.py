"""The repair phase: give each demand one leg, and cut those legs at the least cost."""

from bisect import bisect_left
from collections import defaultdict

from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.model.numbers import INF, Number


def witnessed_legs(tree: GadgetTree, witnesses: dict[int, int]) -> list[list[int]]:
    """For each demand, the leg that holds its earliest witness."""
    age = {edge: rank for rank, edge in enumerate(witnesses.values())}
    return [
        min(tree.legs(demand), key=lambda leg: min((age.get(e, INF) for e in leg), default=INF))
        for demand in tree.order
    ]


def cut_legs(tree: GadgetTree, legs: list[list[int]]) -> list[int]:
    """A cheapest edge set that meets every leg."""
    return _LegProgram(tree, legs).cheapest_cut()


class _LegProgram:
    """A dynamic program over (node, depth of the nearest cut above it, whether it is paid for).

    A cut's depth is that of its lower end, and matters only through which legs it meets. So a node
    has one entry for each distinct top of the legs that reach it, and one for meeting none.
    """

    def __init__(self, tree: GadgetTree, legs: list[list[int]]) -> None:
        self.tree = tree
        self.edge_above: dict[int, int] = {}
        self.deepest_top: dict[int, int] = defaultdict(lambda: -1)  # of legs that end at a node
        tops = defaultdict(set)
        for leg in legs:
            top, bottom = tree.depth[tree.lower[leg[0]]] - 1, tree.lower[leg[-1]]
            self.deepest_top[bottom] = max(self.deepest_top[bottom], top)
            for edge in leg:
                self.edge_above[tree.lower[edge]] = edge
                tops[tree.lower[edge]].add(top)
        self.tops = {node: sorted(depths) for node, depths in tops.items()}
        self.children = defaultdict(list)
        for node in self.tops:
            self.children[tree.parent[node]].append(node)
        self.cost_if_cut: dict[int, Number] = {}
        self.cost_if_kept: dict[int, list[Number]] = {}
        for node in sorted(self.tops, key=tree.depth.__getitem__, reverse=True):
            self._fill(node)

    def cheapest_cut(self) -> list[int]:
        cut = []
        pending = [(node, 0, False) for node in list(self.children) if node not in self.tops]
        for node, nearest, paid in pending:
            paid = paid or self._buying(node, nearest) < self._below(node, nearest, False)
            for child in self.children[node]:
                if paid and self.cost_if_cut[child] < self._kept(child, nearest):
                    cut.append(self.edge_above[child])
                    pending.append((child, self.tree.depth[child], True))
                else:
                    pending.append((child, nearest, False))
        return cut

    def _fill(self, node: int) -> None:
        edge_weight = self.tree.edge_weight[self.edge_above[node]]
        self.cost_if_cut[node] = edge_weight + self._buying(node, self.tree.depth[node])
        self.cost_if_kept[node] = [
            min(self._buying(node, nearest), self._below(node, nearest, False))
            if nearest > self.deepest_top[node]
            else INF
            for nearest in [0, *(top + 1 for top in self.tops[node])]
        ]

    def _kept(self, node: int, nearest: int) -> Number:
        return self.cost_if_kept[node][bisect_left(self.tops[node], nearest)]

    def _buying(self, node: int, nearest: int) -> Number:
        return self.tree.node_weight[node] + self._below(node, nearest, True)

    def _below(self, node: int, nearest: int, paid: bool) -> Number:
        return sum(
            min(self._kept(child, nearest), self.cost_if_cut[child] if paid else INF)
            for child in self.children[node]
        )
