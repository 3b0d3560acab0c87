"""Positions that come with the instance."""

import math

from cover.model.instance import Instance
from cover.render.layout.geometry import around, hull, union
from cover.render.layout.sketch import Needs, Sketch
from cover.render.looks.style import Point, Size

_FARTHEST = 1e8
# The least gap between points that have only names, and the least gap if some also have weights.
_NAMED_GAP, _NUMBERED_GAP = 30, 48
_PLANE_MARGIN = 50
_FEW_POINTS = 12


def given_positions(instance: Instance) -> list[Point] | None:
    """Return the instance's own positions, or None if they cannot be used.

    Every node must have a different position, and it must be possible to spread the nodes far
    enough to tell them apart.
    """
    given = [(n.x, n.y) for n in instance.nodes if n.x is not None and n.y is not None]
    if not given or len(set(given)) < len(instance.nodes):
        return None
    return given if can_spread(given, 100) else None


def to_scale(instance: Instance, needs: Needs, stage: Size) -> Sketch:
    """Sketch points in the plane, with one scale for both axes.

    The scale lets the regions' discs fit on the stage too, unless that would crowd the points.
    """
    points = [(node.x or 0, node.y or 0) for node in instance.nodes]
    discs = (around(at, (2 * needs.reaches.get(v, 0),) * 2) for v, at in enumerate(points))

    # With only a few points, leave room for a question, which takes up some of the stage.
    margin = _PLANE_MARGIN * (2.5 if len(points) <= _FEW_POINTS and not needs.reaches else 1)

    def fit(size: Size) -> float:
        return min((room - margin) / (side or 1e-9) for room, side in zip(stage, size))

    distinct = list(dict.fromkeys(points))
    gap = _NUMBERED_GAP if any(node.weight for node in instance.nodes) else _NAMED_GAP
    least = gap / typical_gap(distinct) if can_spread(distinct, gap) else 0
    without_discs = fit(hull(points).size) if len(distinct) > 1 else 1
    # It is better to cut off the discs than to crowd the points into the middle.
    unit = max(least, min(without_discs, max(fit(union(discs).size), 0.6 * without_discs)))
    return Sketch(scaled(points, unit, unit), {}, unit=unit)


def typical_gap(points: list[Point]) -> float:
    """Estimate the distance that three points in four keep from their nearest neighbour."""
    if len(points) < 2:
        return math.inf
    sample = points[:: max(1, len(points) // 50)]
    nearest = sorted(min(math.dist(a, b) for b in points if b is not a) for a in sample)
    return nearest[len(nearest) // 4]


def can_spread(points: list[Point], gap: float) -> bool:
    extent = max((abs(value) for point in points for value in point), default=0)
    return extent * gap < _FARTHEST * typical_gap(points)


def scaled(points: list[Point], across: float, down: float) -> list[Point]:
    return [(float(round(x * across)), float(round(y * down))) for x, y in points]
