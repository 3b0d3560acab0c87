"""Improve a graph's picture by local search, moving one node at a time.

A tangle is a picture that is being improved. A node's clutter is a penalty for crossings on its
edges, for nodes that are too near each other, and for nodes that are too near an edge. A node's
cost is its clutter plus its stress, which `stress.py` defines. A node moves only to a spot where
its cost is lower.

Points are complex numbers. The budget counts geometric comparisons and not time, so the result is
the same on a slow machine.
"""

import cmath
import math
import random

Ends = tuple[tuple[int, int], ...]
Pair = tuple[int, int, int]  # A pair has two nodes and the number of hops between them.
_Segment = tuple[int, int, complex, complex]

# The weights of the three kinds of clutter. For scale, an edge drawn at twice its ideal length has
# a stress of 1.
_CROSSING, _NEAR_EDGE, _NEAR_NODE = 0.6, 6, 6
# How far from an edge a node should be, as a share of the gap between nodes.
_OFF_EDGE = 0.5
_REACHES = (2, 1.2, 1.6, 0.6, 0.9, 0.3, 0.5, 0.15, 0.25, 0.08)
_DIRECTIONS = 9
_MOST_COMPARISONS = 1_500_000
_COMPARISONS_OF_RUNNERS_UP = 120_000


def best_untangled(tangles: list["Tangle"], rng: random.Random) -> list[complex]:
    """Untangle the cheapest start, and up to three more if work allows. Return the best points."""
    if len(tangles) == 1:
        return tangles[0].untangled(rng).points
    done: list[Tangle] = []
    for tangle in sorted(tangles, key=Tangle.total_cost)[:4]:
        if sum(other.comparisons for other in done) < _COMPARISONS_OF_RUNNERS_UP:
            done.append(tangle.untangled(rng))
    return min(done, key=Tangle.total_cost).points


class Tangle:
    def __init__(self, points: list[complex], ends: Ends, pairs: list[Pair], effort: float) -> None:
        self.budget = effort * _MOST_COMPARISONS
        self.points, self.ends, self.comparisons = points, ends, 0
        self.hops: list[dict[int, int]] = [{} for _ in points]
        for u, v, hops in pairs:
            self.hops[u][v] = self.hops[v][u] = hops
        middle = sum(points) / len(points)
        # This is the distance between nodes if they were spread evenly over a disc of the same
        # size.
        even = math.sqrt(math.tau * sum(abs(p - middle) ** 2 for p in points)) / len(points)
        self.gap = min(0.9, even)

    def total_cost(self) -> float:
        return sum(
            self._stress(node, point) + self._clutter(node, point, *self._around(node, 0))
            for node, point in enumerate(self.points)
        )

    def untangled(self, rng: random.Random) -> "Tangle":
        """Let each node with clutter try nearby spots, in rounds, while the budget lasts."""
        for reach in _REACHES:
            for node in range(len(self.points)):
                if self.comparisons < self.budget:
                    self._improve(node, cmath.rect(reach * self.gap, math.tau * rng.random()))
        return self

    def _improve(self, node: int, step: complex) -> None:
        here, around = self.points[node], self._around(node, abs(step))
        neighbours, nodes, edges = around
        if _DIRECTIONS * len(neighbours) * (len(nodes) + len(edges)) > self.budget:
            return  # This node has so many edges that it would use up the whole budget.
        if not (clutter := self._clutter(node, here, *around)):
            return
        least = clutter + self._stress(node, here)
        for turn in range(_DIRECTIONS):
            spot = here + step * cmath.rect(1, math.tau * turn / _DIRECTIONS)
            if (cost := self._stress(node, spot)) < least:
                cost += self._clutter(node, spot, *around)
            if cost < least:
                self.points[node], least = spot, cost

    def _around(self, node: int, reach: float) -> tuple[list[int], list[int], list[_Segment]]:
        """Return the node's neighbours, and the nodes and edges that could add to its clutter.

        `reach` is how far the node may move.
        """
        points = self.points
        neighbours = [other for other, hops in self.hops[node].items() if hops == 1]
        here = points[node]
        radius = (
            max([reach + self.gap, *(abs(points[v] - here) for v in neighbours)]) + self.gap / 2
        )
        nodes = [v for v, point in enumerate(points) if v != node and abs(point - here) < radius]
        edges = [
            (u, v, points[u], points[v])
            for u, v in self.ends
            if u != node != v and _distance(here, points[u], points[v]) < radius
        ]
        self.comparisons += len(self.ends)
        return neighbours, nodes, edges

    def _stress(self, node: int, spot: complex) -> float:
        points = self.points
        return sum((abs(spot - points[v]) / hops - 1) ** 2 for v, hops in self.hops[node].items())

    def _clutter(
        self,
        node: int,
        spot: complex,
        neighbours: list[int],
        nodes: list[int],
        edges: list[_Segment],
    ) -> float:
        points, gap, off = self.points, self.gap, _OFF_EDGE * self.gap
        self.comparisons += (1 + len(neighbours)) * (len(nodes) + len(edges))
        nearness = [_distance(spot, start, end) for _, _, start, end in edges]
        crossings = 0
        for other in neighbours:
            # Dividing by `along` gives coordinates in which this edge runs from 0 to 1.
            along = (points[other] - spot) or 1
            length = abs(along)
            for v in nodes:
                seen = (points[v] - spot) / along
                if 0 < seen.real < 1 and v != other:
                    nearness.append(abs(seen.imag) * length)
            for u, v, start, end in edges:
                a, b = (start - spot) / along, (end - spot) / along
                if a.imag * b.imag < 0 and u != other != v:
                    crossings += 0 < a.real + (b.real - a.real) * a.imag / (a.imag - b.imag) < 1
        return (
            _CROSSING * crossings
            + _NEAR_EDGE * sum((1 - near / off) ** 2 for near in nearness if near < off)
            + _NEAR_NODE * sum(max(0, 1 - abs(points[v] - spot) / gap) ** 2 for v in nodes)
        )


def _distance(point: complex, start: complex, end: complex) -> float:
    seen = (point - start) / ((end - start) or 1)
    if 0 < seen.real < 1:
        return abs(seen.imag * (end - start))
    return abs(point - (start if seen.real <= 0 else end))
