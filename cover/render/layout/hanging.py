"""Lay out a tree level by level, hanging down from its root, with room for every label.

`tidy.py` gives each node its x. This module chooses the gaps between levels and routes the edges. A
fork is a node with several children, and its edges are drawn in one of two ways:

- In a fan, the edges are straight. The fan's drop is the vertical distance that the edges need to
  clear each other's pills. Levels move apart to give that drop to a fork with few children.
- On a rail, the edges share one horizontal line below the parent, and each edge goes down to its
  child on a vertical stem. A fork gets a rail if the gap below it is too small for a fan.

A sideways tree is laid out in the same way, and x and y are swapped at the end.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from cover.model.forest import NONE
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.geometry import Rect, union
from cover.render.layout.sketch import BAR_SHOWN, FANNED_PILL_AT, SIGN_ROOM, Needs, Sketch
from cover.render.layout.tidy import Extent, tidy_xs, top_down
from cover.render.looks.style import RADIUS, Point, Size

_AIR = 6
_RAIL_DROP = 14
_CHAMFER = 9
_FLATTEST = 3.6
_FEW_CHILDREN = 5
# In a small tree, levels move as far apart as a fan needs. In a larger tree, they do so only for a
# drop of at most _LONGEST_DROP.
_SMALL_TREE, _LONGEST_DROP = 25, 260
_BETWEEN_PILLS, _PAST_PILL = 2.4 * SIGN_ROOM, 9


class Draft(NamedTuple):
    """The positions of a tree that hangs downwards, before any turn to the side.

    `corners` maps a node to the bends in the edge above that node.
    """

    points: dict[int, Point]
    corners: dict[int, list[Point]]
    bounds: Rect


class Room:
    """The room that each node needs for its plate and for the pill of the edge above it.

    Sizes are (across, along) the direction in which the tree hangs.
    """

    def __init__(self, graph: RootedGraph, needs: Needs, is_sideways: bool) -> None:
        def turned(size: Size) -> Size:
            return (size[1], size[0]) if is_sideways else size

        self.graph = graph
        self.plates = list(map(turned, needs.plates))
        self.pills = [(0, 0) if e == NONE else turned(needs.pills[e]) for e in graph.parent_edge]

    def extent(self, node: int, is_leaf: bool, is_fanned: bool) -> Extent:
        """Return the room that the node needs around itself.

        A leaf's plate is below the leaf, and any other node's plate is beside the node.
        """
        across, along = self.plates[node]
        half = max(RADIUS + _AIR, self.pills[node][0] / 2 + SIGN_ROOM + 3)
        if is_fanned:
            half = max(half, (self.pills[node][0] + _BETWEEN_PILLS + 1) / 2 / FANNED_PILL_AT)
        if not is_leaf:
            return Extent(half, max(half, RADIUS + across + _AIR))
        half = max(half, across / 2 + _AIR)
        return Extent(half, half, math.ceil(along / (2 * RADIUS + self.bar(node))))

    def reach(self, node: int, is_leaf: bool) -> float:
        return RADIUS if is_leaf else max(RADIUS, self.plates[node][1] / 2 - 8)

    def bar(self, node: int) -> float:
        """Return the least length of the edge above the node, between the two nodes' rings."""
        return max(self.pills[node][1], 19) + 2 * BAR_SHOWN


class Hanging:
    def __init__(self, room: Room, children: Sequence[list[int]], roots: list[int]) -> None:
        self.room, self.children = room, children
        self.order = top_down(children, roots)
        self.forks = [node for node in self.order if len(children[node]) > 1]
        self.small_forks = [v for v in self.forks if len(room.graph.children[v]) <= _FEW_CHILDREN]
        fanned = {child for node in self.small_forks for child in children[node]}
        self.extents = {v: room.extent(v, not children[v], v in fanned) for v in self.order}
        self.xs = tidy_xs(children, roots, self.extents)
        self.level = dict.fromkeys(roots, 0)
        self.gaps: dict[int, float] = defaultdict(float)
        for node in self.order:
            for child in children[node]:
                self.level[child] = self.level[node] + 1
                ends = room.reach(node, False) + room.reach(child, not children[child])
                self.gaps[self.level[node]] = max(
                    self.gaps[self.level[node]], ends + room.bar(child)
                )

    @cached_property
    def unstretched(self) -> Draft:
        return self.draft(1, 1)

    def draft(self, across: float, down: float) -> Draft:
        """Return the layout, stretched horizontally by `across` and vertically by `down`."""
        gaps = [gap * down for _, gap in sorted(self.gaps.items())]
        drops = {node: self._fan_drop(node, across) for node in self.forks}
        for node in self.small_forks:
            if len(self.children) <= _SMALL_TREE or drops[node] <= _LONGEST_DROP:
                gaps[self.level[node]] = max(gaps[self.level[node]], drops[node])
        railed = [node for node, drop in drops.items() if drop > gaps[self.level[node]]]
        for level in {self.level[node] for node in railed}:
            gaps[level] = max(gaps[level], self.gaps[level] + _RAIL_DROP)
        ys = [0.0, *accumulate(gaps)]
        points = {node: (self.xs[node] * across, ys[self.level[node]]) for node in self.order}
        corners = {}
        for node in railed:
            x, y = points[node]
            slack = ys[self.level[node] + 1] - y - self.gaps[self.level[node]] - _RAIL_DROP
            rail = y + self.room.reach(node, False) + _RAIL_DROP - 2 + slack / 4
            for child in self.children[node]:
                end = points[child][0]
                turn = end - math.copysign(min(_CHAMFER, abs(end - x)), end - x)
                corners[child] = [(x, rail - 3), (turn, rail - 3), (end, rail + 4)]
        return Draft(points, corners, self._bounds(points))

    def _bounds(self, points: dict[int, Point]) -> Rect:
        def rect(node: int) -> Rect:
            (x, y), extent = points[node], self.extents[node]
            plate = self.room.plates[node][1]
            below = max(RADIUS, plate / 2) if self.children[node] else RADIUS + plate
            return Rect(x - extent.left, y - RADIUS, x + extent.right, y + below)

        return union(map(rect, self.order))

    def _fan_drop(self, node: int, across: float) -> float:
        """Return how far below the node its children must be for straight edges.

        The drop is infinite if the children are so close together that their pills would collide.
        """
        children = self.children[node]
        offsets = [(self.xs[child] - self.xs[node]) * across for child in children]
        drop = offsets[-1] / _FLATTEST
        for pair in pairwise(zip(offsets, children)):
            apart = (pair[1][0] - pair[0][0]) * FANNED_PILL_AT
            pills = [self.room.pills[child] for _, child in pair]
            if apart < (pills[0][0] + pills[1][0]) / 2 + _BETWEEN_PILLS:
                return math.inf
            # Each edge must pass the corner of its neighbour's pill.
            for (offset, _), (width, height) in zip(pair[::-1], pills):
                x, y = apart - width / 2, height / 2
                slant = math.acos(_PAST_PILL / math.hypot(x, y)) - math.atan2(y, x)
                drop = max(drop, abs(offset) / math.tan(slant))
        return drop


def sketch_of(graph: RootedGraph, draft: Draft, is_sideways: bool) -> Sketch:
    def turned(point: Point) -> Point:
        x, y = point[::-1] if is_sideways else point
        return round(x), round(y)

    return Sketch(
        [turned(draft.points[node]) for node in range(len(draft.points))],
        {
            graph.parent_edge[node]: list(map(turned, route))
            for node, route in draft.corners.items()
        },
        (1, 0) if is_sideways else (0, 1),
    )
