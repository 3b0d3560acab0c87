"""The arc between a demand's two nodes."""

import math
from collections.abc import Callable

from cover.render.layout.geometry import Rect, between, direction
from cover.render.looks import Point

# How far it may swing out to each side, as a share of its length; the best first.
_BULGES = (0.22, -0.22, 0.34, -0.34, 0.12, -0.12, 0.5, -0.5)
_SHORTEST, _LONGEST = 200, 500
_FRACTIONS = [at / 20 for at in range(21)]
_STRAY_A_CROSSING = 25


def clearest_arc(
    start: Point,
    end: Point,
    within: Rect,
    is_free: Callable[[Rect], bool],
    is_at_node: Callable[[Point], bool],
) -> list[Point]:
    """The one that crosses least, and strays least from the picture."""
    best, least = list[Point](), math.inf
    for bulge in _BULGES:
        points, crossings = arc(start, end, bulge), 0
        outside = (p for p in points if not within.holds(p))
        stray = sum(map(within.distance_to, outside)) / _STRAY_A_CROSSING
        for x, y in points[2:-2]:
            if crossings + stray >= least:
                break
            # To pass through a node is worst: the arc would seem to end there.
            crossings += (not is_free(Rect(x - 4, y - 4, x + 4, y + 4))) + 4 * is_at_node((x, y))
        if crossings + stray < least:
            best, least = points, crossings + stray
        if not least:
            break
    return best


def arc(start: Point, end: Point, bulge: float = _BULGES[0]) -> list[Point]:
    (dx, dy), (x, y) = direction(start, end), between(start, end, 0.5)
    swing = 2 * bulge * max(_SHORTEST, min(_LONGEST, math.dist(start, end)))
    (x0, y0), x1, y1, (x2, y2) = start, x + dy * swing, y - dx * swing, end
    points = []
    for t in _FRACTIONS:
        ax, ay = x0 + (x1 - x0) * t, y0 + (y1 - y0) * t
        points.append((ax + (x1 + (x2 - x1) * t - ax) * t, ay + (y1 + (y2 - y1) * t - ay) * t))
    return points
