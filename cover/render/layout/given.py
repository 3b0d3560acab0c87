"""Positions that come with the instance."""

import math

from cover.model.instance import Instance
from cover.render.looks.style import Point

_FARTHEST = 1e8


def given_positions(instance: Instance) -> list[Point] | None:
    """If every node has a place of its own, and they can be spread out enough to be told apart."""
    given = [(n.x, n.y) for n in instance.nodes if n.x is not None and n.y is not None]
    if not given or len(set(given)) < len(instance.nodes):
        return None
    return given if can_spread(given, 100) else None


def typical_gap(points: list[Point]) -> float:
    """Three nodes in four are at least so far from their nearest neighbour."""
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
