"""Lay out a deep tree in rows, so that it fits a wide stage.

The spine is the longest path down from the root. It runs from left to right, turns down at the end
of the row, and runs back, as a plough does in a field. All other nodes hang below their ancestor on
the spine.
"""

from cover.model.forest import NONE
from cover.render.layout.geometry import Rect, union
from cover.render.layout.hanging import Draft, Hanging, Room
from cover.render.layout.sketch import BAR_SHOWN
from cover.render.looks.style import RADIUS, Point

_BAR_BESIDE_PILL = 34
_BETWEEN_ROWS = 44


def spine_of(room: Room) -> list[Hanging]:
    """Return a layout for each node of the spine, starting at the root.

    Each layout holds the node and those of its subtrees that are not on the spine.
    """
    graph, children = room.graph, list(room.graph.children)
    spine = [graph.levels[0][-1][0]]
    while (parent := graph.parent[spine[-1]]) != NONE:
        children[parent] = [child for child in children[parent] if child != spine[-1]]
        spine.append(parent)
    return [Hanging(room, children, [node]) for node in reversed(spine)]


def wound(spine: list[Hanging], width: float, across: float, down: float) -> Draft:
    plough = _Plough(spine[0], across, down)
    for hanging in spine[1:]:
        plough.add(hanging, width * across)
    return Draft(plough.points, plough.corners, union(plough.rects))


class _Plough:
    """Places the spine's nodes one after another, each with the subtrees that hang from it.

    (x, y) is the last node placed, and `heading` is 1 to the right or -1 to the left. `floor` is
    the bottom of everything placed so far.
    """

    def __init__(self, first: Hanging, across: float, down: float) -> None:
        self.across, self.down = across, down
        self.x = self.y = self.floor = 0.0
        self.heading = 1
        self.points: dict[int, Point] = {}
        self.corners: dict[int, list[Point]] = {}
        self.rects: list[Rect] = []
        self._put(first, first.unstretched)

    def add(self, hanging: Hanging, width: float) -> None:
        draft, pill = hanging.unstretched, hanging.room.pills[hanging.order[0]][0]
        behind = -draft.bounds.left if self.heading > 0 else draft.bounds.right
        step = (2 * RADIUS + max(pill, RADIUS) + _BAR_BESIDE_PILL) * self.across
        x = self.x + self.heading * max(step, self._ahead() + behind)
        if 0 <= x <= width:
            self.x = x
        else:
            self._turn(hanging)
        self._put(hanging, draft)

    def _ahead(self) -> float:
        """Return how far the last node's subtree reaches in the direction of the row."""
        return self.rects[-1].right - self.x if self.heading > 0 else self.x - self.rects[-1].left

    def _turn(self, hanging: Hanging) -> None:
        room, node = hanging.room, hanging.order[0]
        below = max(self.floor + _BETWEEN_ROWS, self.y + RADIUS + room.bar(node) + 12)
        drop = below + RADIUS + _BETWEEN_ROWS * (self.down - 1) - self.y
        self.x += self.heading * drop * self._slant_past_subtree()
        self.y += drop
        self.heading = -self.heading

    def _slant_past_subtree(self) -> float:
        """Return the slant at which the edge to the next row clears the last node's subtree.

        The slant is the distance ahead for each unit of distance down.
        """
        hanging, draft = self._last
        corners = []
        for node in hanging.order[1:]:
            (x, y), extent = draft.points[node], hanging.extents[node]
            side = extent.right if self.heading > 0 else extent.left
            pill_top = y - RADIUS - hanging.room.bar(node) + BAR_SHOWN
            corners.append((self.heading * x + side, pill_top))
        return max((x / y for x, y in corners), default=0)

    def _put(self, hanging: Hanging, draft: Draft) -> None:
        def shifted(point: Point) -> Point:
            return point[0] + self.x, point[1] + self.y

        self.points |= {node: shifted(point) for node, point in draft.points.items()}
        self.corners |= {node: list(map(shifted, way)) for node, way in draft.corners.items()}
        self.rects.append(Rect(*shifted(draft.bounds[:2]), *shifted(draft.bounds[2:])))
        self.floor = max(self.floor, self.rects[-1].bottom)
        self._last = hanging, draft
