"""Positions on the editor's canvas."""

import math
from itertools import count

from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.render.layout import springs
from cover.render.layout.given import can_spread, scaled, typical_gap
from cover.render.layout.tidy import Extent, tidy_xs
from cover.render.looks import Point

_DEEP_GAP = 80
_LEVEL_GAP = 96
_SHALLOW_GAP = 118
_LONGEST_GAP = 900
_CANVAS_SHAPE = 2.0  # Its width over its height.
_CLOSEST = 60
_EDITOR_WIDTH = 110


def editor_positions(instance: Instance, anchor: Instance | None = None) -> list[Point]:
    """Every node's place on the canvas. A few new nodes go under their parents; the rest stay.

    With an anchor, the layout is shifted so that the root is where the anchor has it.
    """
    forest = Forest(instance)
    known = {
        v: (n.x, n.y) for v, n in enumerate(instance.nodes) if n.x is not None and n.y is not None
    }
    if 2 * len(known) > len(instance.nodes):
        for node in forest.top_down():
            if node not in known:
                known[node] = _free_spot(
                    known.get(forest.parent[node], (0, 0)), list(known.values())
                )
        return _spread([known[node] for node in range(len(known))], _CLOSEST * 0.75)
    points = _tidy_positions(forest)
    if not anchor or not points:
        return points
    at = instance.position(instance.root)
    dx, dy = (anchor.nodes[at].x or 0) - points[at][0], (anchor.nodes[at].y or 0) - points[at][1]
    return [(x + dx, y + dy) for x, y in points]


def _free_spot(above: Point, taken: list[Point]) -> Point:
    spots = (
        (above[0] + side * step * _EDITOR_WIDTH, above[1] + _SHALLOW_GAP)
        for step in count()
        for side in (1, -1)
    )
    return next(spot for spot in spots if all(math.dist(spot, other) > _CLOSEST for other in taken))


def _tidy_positions(forest: Forest) -> list[Point]:
    size = len(forest.parent)
    if forest.closing_edges and size <= springs.MOST_NODES:
        return scaled(_spread(springs.spring_positions(forest), 1.5 * _CLOSEST), 1, 1)
    roots = [levels[0][0] for levels in forest.levels]
    xs = tidy_xs(
        forest.children,
        roots,
        dict.fromkeys(range(size), Extent(_EDITOR_WIDTH / 2, _EDITOR_WIDTH / 2)),
    )
    width = max(xs.values(), default=0) - min(xs.values(), default=0)
    depth = max(forest.depth, default=0)
    least_gap = _DEEP_GAP if depth > 6 else _LEVEL_GAP if depth > 3 else _SHALLOW_GAP
    stretch = min(2.2, max(1.0, _CANVAS_SHAPE * depth * least_gap / max(width, 1)))
    gap = max(least_gap, width / _CANVAS_SHAPE / 1.15 / max(depth, 1))
    gap = gap if size <= 60 else min(gap, _LONGEST_GAP)
    return scaled([(xs[node], forest.depth[node]) for node in range(size)], stretch, gap)


def _spread(points: list[Point], least: float) -> list[Point]:
    """Enlarge a cramped picture until most nodes are `least` away from their nearest neighbour."""
    if (gap := typical_gap(points)) >= least or not can_spread(points, least):
        return points
    return scaled(points, (least + 2) / gap, (least + 2) / gap)
