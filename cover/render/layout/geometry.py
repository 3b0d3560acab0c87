"""Rectangles and segments, and an index that finds which of them a new rectangle meets."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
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

    def distance_to(self, point: Point) -> float:
        x, y = point
        return math.hypot(
            max(self.left - x, 0, x - self.right), max(self.top - y, 0, y - self.bottom)
        )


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
            first, last = sorted(((low - origin) / step, (high - origin) / step))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low <= origin <= high:
            return None
    return (between(start, end, enters), between(start, end, leaves)) if enters <= leaves else None


class Crowd:
    """What has been placed. Each thing has an owner, whom it is not in the way of."""

    def __init__(self) -> None:
        self._rects: dict[Point, list[tuple[Rect, int]]] = defaultdict(list)
        self._discs: dict[Point, list[tuple[Point, float, int]]] = defaultdict(list)
        self._segments: dict[Point, list[tuple[Point, Point, float, int]]] = defaultdict(list)

    def add_rect(self, rect: Rect, owner: int = -1) -> None:
        for cell in _cells(rect):
            self._rects[cell].append((rect, owner))

    def add_disc(self, centre: Point, radius: float, owner: int) -> None:
        for cell in _cells(around(centre, (2 * radius, 2 * radius))):
            self._discs[cell].append((centre, radius, owner))

    def add_segment(self, start: Point, end: Point, reach: float, owner: int) -> None:
        pieces = min(400, 1 + int(math.dist(start, end) / _CELL))
        points = [between(start, end, at / pieces) for at in range(pieces + 1)]
        hulls = (hull(pair).grown(reach) for pair in pairwise(points))
        for cell in {cell for rect in hulls for cell in _cells(rect)}:
            self._segments[cell].append((start, end, reach, owner))

    def has_disc_near(self, point: Point, but: Collection[Point]) -> bool:
        discs = (disc for cell in _cells(around(point, (20, 20))) for disc in self._discs[cell])
        return any(math.dist(point, at) < radius + 10 and at not in but for at, radius, _ in discs)

    def meets(self, rect: Rect, owner: int | None = None) -> bool:
        return any(
            any(whose != owner and rect.meets(other) for other, whose in self._rects[cell])
            or any(
                whose != owner and rect.distance_to(at) < r for at, r, whose in self._discs[cell]
            )
            or any(
                whose != owner and clipped(start, end, rect.grown(reach))
                for start, end, reach, whose in self._segments[cell]
            )
            for cell in _cells(rect)
        )


def _cells(rect: Rect) -> Iterator[Point]:
    left, top, right, bottom = (math.floor(side / _CELL) for side in rect)
    return ((x, y) for x in range(left, right + 1) for y in range(top, bottom + 1))
