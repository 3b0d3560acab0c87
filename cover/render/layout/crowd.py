"""An index of what has been placed in a picture, which finds what a new thing would meet."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import pairwise, product

from cover.render.layout.geometry import Rect, around, between, clipped, hull, nearest_on
from cover.render.looks.style import RADIUS, Point

_CELL = 120
FARTHEST_ASKED = 3 * RADIUS

# The sides of a box around it, its owner, whether it is a line, and any closer test.
_Thing = tuple[float, float, float, float, int, bool, Callable[[Rect], object] | None]


class Crowd:
    """Each thing has an owner, whom it is not in the way of."""

    def __init__(self, nodes: list[Point], radius: float = RADIUS) -> None:
        self._things: dict[Point, list[_Thing]] = defaultdict(list)
        self._nodes: dict[Point, list[Point]] = defaultdict(list)
        for node, centre in enumerate(nodes):
            self._add_node(centre, node, radius + 3)

    def add_label(self, rect: Rect, element: int) -> None:
        """It is in its own element's way too, so its owner is that one's complement."""
        for cell in _cells(*rect):
            self._things[cell].append((*rect, ~element, False, None))

    def without_labels_of(self, elements: set[int]) -> "Crowd":
        rest = Crowd([])
        rest._nodes = self._nodes
        for cell, things in self._things.items():
            rest._things[cell] = [thing for thing in things if ~thing[4] not in elements]
        return rest

    def add_line(self, line: list[Point], reach: float, owner: int) -> None:
        for start, end in pairwise(line):
            self._add_segment(start, end, reach, owner)

    def nodes_near(self, line: list[Point], reach: float) -> list[Point]:
        """The centres within reach of a line, but for those at its two ends."""
        found: dict[Point, None] = {}
        ends = line[0], line[-1]
        for start, end in pairwise(line):
            farthest = reach + math.dist(start, end)
            for cell in _cells_along(start, end, 0):
                for centre in self._nodes.get(cell, ()):
                    is_near = math.dist(start, centre) < farthest and centre not in ends
                    if is_near and math.dist(nearest_on([start, end], centre), centre) < reach:
                        found[centre] = None
        return list(found)

    def meets(self, rect: Rect, owner: int | None = None, *, lines: bool = True) -> bool:
        """Spelled out, because most of the time that a small picture takes is spent here."""
        left, top, right, bottom = rect
        for cell in _cells(left, top, right, bottom):
            for west, north, east, south, whose, is_line, test in self._things[cell]:
                is_near = left < east and west < right and top < south and north < bottom
                counts = is_near and whose != owner and (lines or not is_line)
                if counts and (not test or test(rect)):
                    return True
        return False

    def _add_node(self, centre: Point, node: int, room: float) -> None:
        box = around(centre, (2 * room,) * 2)
        thing = *box.grown(1), node, False, lambda rect: rect.distance_to(centre) < room
        for cell in _cells(*box):
            self._things[cell].append(thing)
        for cell in _cells(*around(centre, (2 * FARTHEST_ASKED,) * 2)):
            self._nodes[cell].append(centre)

    def _add_segment(self, start: Point, end: Point, reach: float, owner: int) -> None:
        box = hull((start, end)).grown(reach + 1)
        thing = *box, owner, True, lambda rect: clipped(start, end, rect.grown(reach))
        for cell in _cells_along(start, end, reach):
            self._things[cell].append(thing)


def _cells_along(start: Point, end: Point, reach: float) -> Iterable[Point]:
    (x, y), (to_x, to_y) = start, end
    if (length := math.dist(start, end)) < _CELL:
        return _cells(
            min(x, to_x) - reach, min(y, to_y) - reach, max(x, to_x) + reach, max(y, to_y) + reach
        )
    pieces = min(400, 1 + int(length / _CELL))
    points = [between(start, end, at / pieces) for at in range(pieces + 1)]
    return {cell for pair in pairwise(points) for cell in _cells(*hull(pair).grown(reach))}


def _cells(left: float, top: float, right: float, bottom: float) -> Iterable[Point]:
    x, y, last_x, last_y = left // _CELL, top // _CELL, right // _CELL, bottom // _CELL
    if x == last_x and y == last_y:
        return ((x, y),)
    return product(range(int(x), int(last_x) + 1), range(int(y), int(last_y) + 1))
