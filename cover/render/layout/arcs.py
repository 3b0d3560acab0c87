"""The arc between a demand's two nodes."""

import math
from collections.abc import Callable

from cover.render.layout.geometry import Rect, around, between, direction
from cover.render.looks import Point

# How far it may swing out to each side, as a share of its length; the best first.
_BULGES = (0.22, -0.22, 0.34, -0.34, 0.12, -0.12, 0.5, -0.5)
_SHORTEST, _LONGEST = 200, 500
_PIECES = 20
_STRAY_A_CROSSING = 25


def clearest_arc(
    start: Point,
    end: Point,
    within: Rect,
    is_free: Callable[[Rect], bool],
    is_at_node: Callable[[Point], bool],
) -> list[Point]:
    """The one that crosses least, and strays least from the picture."""

    def badness(points: list[Point]) -> float:
        # To pass through a node is worst: the arc would seem to end there.
        inner = points[2:-2]
        crossings = sum(not is_free(around(point, (8, 8))) for point in inner)
        crossings += 4 * sum(map(is_at_node, inner))
        return crossings + sum(map(within.distance_to, points)) / _STRAY_A_CROSSING

    return min((arc(start, end, bulge) for bulge in _BULGES), key=badness)


def arc(start: Point, end: Point, bulge: float = _BULGES[0]) -> list[Point]:
    (dx, dy), (x, y) = direction(start, end), between(start, end, 0.5)
    swing = 2 * bulge * max(_SHORTEST, min(_LONGEST, math.dist(start, end)))
    control = x + dy * swing, y - dx * swing
    fractions = (at / _PIECES for at in range(_PIECES + 1))
    return [between(between(start, control, t), between(control, end, t), t) for t in fractions]
