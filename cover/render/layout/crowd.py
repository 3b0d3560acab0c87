"""A spatial index of the nodes, lines and labels in a picture, for finding free space.

The picture is divided into square cells, and each cell lists the things that reach into it. A query
then looks at only a few cells. A line is a list of points joined by straight segments.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import pairwise, product

from cover.render.layout.geometry import Rect, around, between, clipped, hull, nearest_on
from cover.render.looks.style import RADIUS, Point

_CELL = 120
FARTHEST_ASKED = 3 * RADIUS

# A thing is (left, top, right, bottom, owner, is_line, test). The first four values are its
# bounding box. If the thing does not fill that box, `test` checks a rectangle exactly.
_Thing = tuple[float, float, float, float, int, bool, Callable[[Rect], object] | None]


class Crowd:
    """The things that have been placed so far.

    Each thing has an owner, which is the number of a node, an edge or a demand. A query on behalf
    of an owner ignores that owner's things, so that an edge's pill may lie on its own edge.
    """

    def __init__(self, nodes: list[Point], radius: float = RADIUS) -> None:
        self._things: dict[Point, list[_Thing]] = defaultdict(list)
        self._nodes: dict[Point, list[Point]] = defaultdict(list)
        for node, centre in enumerate(nodes):
            self._add_node(centre, node, radius + 3)

    def add_label(self, rect: Rect, element: int) -> None:
        """Add a label. Its owner is `~element`, so it blocks the element's other labels too."""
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
        """Return the centres of the nodes within `reach` of the line, except the line's two ends.

        `reach` must be at most FARTHEST_ASKED.
        """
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
        """Return whether the rectangle overlaps a thing that does not belong to `owner`.

        Lines are ignored if `lines` is false. The overlap test is written inline because a small
        picture spends most of its time here.
        """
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
