"""Rectangles and segments, and an index that finds which of them a new rectangle meets."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from itertools import pairwise, product
from typing import NamedTuple

from cover.render.looks import Point, Size

_CELL = 120


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def size(self) -> Size:
        return self.right - self.left, self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, across: float, down: float | None = None) -> "Rect":
        down = across if down is None else down
        return Rect(self.left - across, self.top - down, self.right + across, self.bottom + down)

    def meets(self, other: "Rect") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def distance_to(self, point: Point) -> float:
        x, y = point
        return math.hypot(
            max(self.left - x, 0, x - self.right), max(self.top - y, 0, y - self.bottom)
        )


_Thing = tuple[float, float, float, float, int, Callable[[Rect], object] | None]


def around(centre: Point, size: Size) -> Rect:
    (x, y), (width, height) = centre, size
    return Rect(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def union(rects: Iterable[Rect]) -> Rect:
    lefts, tops, rights, bottoms = zip(*rects)
    return Rect(min(lefts), min(tops), max(rights), max(bottoms))


def hull(points: Iterable[Point]) -> Rect:
    xs, ys = zip(*points)
    return Rect(min(xs), min(ys), max(xs), max(ys))


def between(start: Point, end: Point, fraction: float) -> Point:
    return start[0] + (end[0] - start[0]) * fraction, start[1] + (end[1] - start[1]) * fraction


def direction(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (0, 1)


def half_span(size: Size, towards: Point) -> float:
    """How far a rectangle reaches from its centre in a direction."""
    return (size[0] * abs(towards[0]) + size[1] * abs(towards[1])) / 2


def clipped(start: Point, end: Point, rect: Rect) -> tuple[Point, Point] | None:
    """The part of a segment inside a rectangle."""
    enters, leaves = 0.0, 1.0
    for origin, step, low, high in (
        (start[0], end[0] - start[0], rect.left, rect.right),
        (start[1], end[1] - start[1], rect.top, rect.bottom),
    ):
        if step:
            first, last = (low - origin) / step, (high - origin) / step
            if first > last:
                first, last = last, first
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low <= origin <= high:
            return None
    return (between(start, end, enters), between(start, end, leaves)) if enters <= leaves else None


class Crowd:
    """What has been placed. Each thing has an owner, whom it is not in the way of."""

    def __init__(self) -> None:
        # Each is the sides of a box around it, its owner, and any closer test.
        self._things: dict[Point, list[_Thing]] = defaultdict(list)
        self._discs: dict[Point, list[tuple[Point, float]]] = defaultdict(list)

    def add_rect(self, rect: Rect, owner: int = -1) -> None:
        for cell in _cells(*rect):
            self._things[cell].append((*rect, owner, None))

    def add_disc(self, centre: Point, radius: float, owner: int) -> None:
        box = around(centre, (2 * radius, 2 * radius))
        thing = *box.grown(1), owner, lambda rect: rect.distance_to(centre) < radius
        for cell in _cells(*box):
            self._things[cell].append(thing)
            self._discs[cell].append((centre, radius))

    def add_segment(self, start: Point, end: Point, reach: float, owner: int) -> None:
        pieces = min(400, 1 + int(math.dist(start, end) / _CELL))
        points = [between(start, end, at / pieces) for at in range(pieces + 1)]
        hulls = (hull(pair).grown(reach) for pair in pairwise(points))
        box = hull((start, end)).grown(reach + 1)
        thing = *box, owner, lambda rect: clipped(start, end, rect.grown(reach))
        for cell in {cell for rect in hulls for cell in _cells(*rect)}:
            self._things[cell].append(thing)

    def has_disc_near(self, point: Point, but: Collection[Point]) -> bool:
        x, y = point
        for cell in _cells(x - 10, y - 10, x + 10, y + 10):
            for at, radius in self._discs[cell]:
                if math.dist(point, at) < radius + 10 and at not in but:
                    return True
        return False

    def meets(self, rect: Rect, owner: int | None = None) -> bool:
        """Spelled out, because most of the time that a small picture takes is spent here."""
        left, top, right, bottom = rect
        for cell in _cells(left, top, right, bottom):
            for west, north, east, south, whose, test in self._things[cell]:
                is_near = left < east and west < right and top < south and north < bottom
                if is_near and whose != owner and (not test or test(rect)):
                    return True
        return False


def _cells(left: float, top: float, right: float, bottom: float) -> Iterable[Point]:
    x, y, last_x, last_y = left // _CELL, top // _CELL, right // _CELL, bottom // _CELL
    if x == last_x and y == last_y:
        return ((x, y),)
    return product(range(int(x), int(last_x) + 1), range(int(y), int(last_y) + 1))
