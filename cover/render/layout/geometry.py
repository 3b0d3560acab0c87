"""Geometry of rectangles, segments and lines. A line is a list of points joined by segments."""

import math
from bisect import bisect
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from cover.render.looks.style import Point, Size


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


def clipped(start: Point, end: Point, rect: Rect) -> tuple[Point, Point] | None:
    """Return the part of the segment that is inside the rectangle, or None if there is none."""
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


def nearest_on(line: Sequence[Point], point: Point) -> Point:
    def foot(start: Point, end: Point) -> Point:
        dx, dy = end[0] - start[0], end[1] - start[1]
        along = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx * dx + dy * dy or 1)
        return between(start, end, max(0, min(1, along)))

    return min(map(foot, line, line[1:]), key=partial(math.dist, point))


def length_of(line: Sequence[Point]) -> float:
    return sum(map(math.dist, line, line[1:]))


def part_of(line: Sequence[Point], first: float, last: float) -> list[Point]:
    """Return the part of the line between two fractions of its length, such as 0.25 and 0.75."""
    if len(line) == 2:
        return [between(line[0], line[1], first), between(line[0], line[1], last)]
    passed = [0, *accumulate(map(math.dist, line, line[1:]))]

    def located(fraction: float) -> tuple[int, Point]:
        way = fraction * passed[-1]
        at = bisect(passed, way, 1, len(line) - 1)
        share = (way - passed[at - 1]) / (passed[at] - passed[at - 1] or 1)
        return at, between(line[at - 1], line[at], share)

    (start_at, start), (end_at, end) = located(first), located(last)
    return [start, *line[start_at:end_at], end]
