"""Where the labels go: beside their node or edge, and clear of everything else."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cover.model.instance import Pair
from cover.render.layout.tidy import STAGE_SHAPE, scaled
from cover.render.looks import SIZES, Point

Size = tuple[float, float]

# Larger pictures show their labels only when zoomed, and take each label's first choice.
MOST_SEARCHED = 130
_ENLARGEMENTS = (1.12, 1.25, 1.4, 1.6, 1.85, 2.2, 2.7, 3.5)
_NODE_REACH = SIZES["node"] + 7
_STRANGER_GAP = 7
_LABEL_GAP = 18
_NODE_DIRECTIONS = (90, 0, 180, -30, 210, 30, 150, -90, -60, 240, 60, 120, -15, 195, 15, 165)
_EDGE_FRACTIONS = (0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.8, 0.86, 0.9)


class Box(NamedTuple):
    """A rectangle about its centre."""

    x: float
    y: float
    width: float
    height: float

    def overlaps(self, other: "Box") -> bool:
        return (
            2 * abs(self.x - other.x) < self.width + other.width
            and 2 * abs(self.y - other.y) < self.height + other.height
        )

    def distance_to(self, point: Point) -> float:
        gaps = abs(point[0] - self.x) - self.width / 2, abs(point[1] - self.y) - self.height / 2
        return math.hypot(max(gaps[0], 0), max(gaps[1], 0))


class Band(NamedTuple):
    """An edge with all that is drawn along it."""

    start: Point
    end: Point
    reach: float

    def normal(self) -> Point:
        dx, dy = self.end[0] - self.start[0], self.end[1] - self.start[1]
        length = math.hypot(dx, dy)
        return (-dy / length, dx / length) if length else (1, 0)

    def strikes(self, box: Box) -> bool:
        (x1, y1), (x2, y2), margin = self.start, self.end, 2 * self.reach
        around = Box((x1 + x2) / 2, (y1 + y2) / 2, abs(x2 - x1) + margin, abs(y2 - y1) + margin)
        if not around.overlaps(box):
            return False
        nx, ny = normal = self.normal()
        return abs((box.x - x1) * nx + (box.y - y1) * ny) < _half_span(box[2:], normal) + self.reach


class Placement(NamedTuple):
    points: list[Point]
    node_boxes: list[Box]
    edge_boxes: list[Box]
    collisions: int


def place_labels(
    points: list[Point], ends: list[Pair], reaches: list[float], sizes: list[Size]
) -> Placement:
    """`sizes` lists the nodes' labels, then the edges'. The picture grows until they all fit."""
    first = _place(points, ends, reaches, sizes)
    if not first.collisions:
        return first
    width, height = (max(axis) - min(axis) for axis in zip(*points))
    # Widening is free while the picture is narrower than the stage.
    spare = max(1.0, STAGE_SHAPE * height / max(width, 1))
    # Edges that cross leave some labels no free spot at any size.
    for factor in _ENLARGEMENTS[: None if len(ends) < len(points) else 4]:
        for down in dict.fromkeys((max(1.0, factor / spare), factor)):
            larger = _place(scaled(points, factor, down), ends, reaches, sizes)
            if not larger.collisions:
                return larger
    return first


def _place(
    points: list[Point], ends: list[Pair], reaches: list[float], sizes: list[Size]
) -> Placement:
    bands = [Band(points[u], points[v], reach) for (u, v), reach in zip(ends, reaches)]
    lowest = [True] * len(points)
    for u, v in ends:
        lowest[u if points[u][1] < points[v][1] else v] = False
    spots = [_node_spots(*node) for node in zip(points, sizes, lowest)]
    spots += map(_edge_spots, bands, sizes[len(points) :])
    boxes: list[Box] = []
    collisions = 0
    # A label keeps further from other edges than from its own, so that its owner is plain to see.
    wider = [band._replace(reach=band.reach + _STRANGER_GAP) for band in bands]
    for owner, candidates in enumerate(spots, -len(points)):
        if len(spots) > MOST_SEARCHED:
            boxes.append(next(candidates))
            continue
        listed = list(candidates)
        avoided = bands if owner < 0 else wider[:owner] + wider[owner + 1 :]
        free = next((box for box in listed if _is_free(box, points, avoided, boxes)), None)
        boxes.append(free or listed[0])
        collisions += free is None
    return Placement(points, boxes[: len(points)], boxes[len(points) :], collisions)


def _is_free(box: Box, points: list[Point], bands: list[Band], boxes: list[Box]) -> bool:
    return not (
        any(band.strikes(box) for band in bands)
        or any(box._replace(width=box.width + _LABEL_GAP).overlaps(other) for other in boxes)
        or any(box.distance_to(point) < _NODE_REACH - 1 for point in points)
    )


def _node_spots(point: Point, size: Size, is_lowest: bool) -> Iterator[Box]:
    for extra in (0, 10):
        for degrees in _NODE_DIRECTIONS[0 if is_lowest else 1 :]:
            direction = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
            yield _beside(point, direction, _NODE_REACH + extra, size)


def _edge_spots(band: Band, size: Size) -> Iterator[Box]:
    (x1, y1), (x2, y2) = sorted((band.start, band.end), key=lambda point: point[1])
    nx, ny = band.normal()
    # The upper side first: it faces away from the siblings of an outer edge.
    outward = -1 if ny > 0 or (ny == 0 and nx > 0) else 1
    for fraction in _EDGE_FRACTIONS:
        point = x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction
        for side in (outward, -outward):
            yield _beside(point, (side * nx, side * ny), band.reach + 1, size)


def _beside(point: Point, direction: Point, gap: float, size: Size) -> Box:
    distance = gap + _half_span(size, direction)
    return Box(point[0] + direction[0] * distance, point[1] + direction[1] * distance, *size)


def _half_span(size: Size, direction: Point) -> float:
    return (size[0] * abs(direction[0]) + size[1] * abs(direction[1])) / 2
