"""Where the labels go: an edge's on it, a node's attached to it, and each clear of all else."""

import math
from collections.abc import Iterable
from functools import cached_property, partial
from itertools import pairwise

from cover.model.forest import NONE, Forest
from cover.render.board import Frame
from cover.render.layout import curves
from cover.render.layout.geometry import (
    Crowd,
    Rect,
    around,
    between,
    direction,
    hull,
    union,
)
from cover.render.layout.sketch import BAR_SHOWN, FANNED_PILL_AT, SIGN_ROOM, Needs, Sketch
from cover.render.looks import RADIUS, Point, Size
from cover.render.stencils import ROOT_SIZE

# In a larger picture each label takes its first choice, for which a tree's layout has left room.
MOST_SEARCHED = 1500
_MOST_CROSSERS = 60  # With more edges across the picture there is no free spot to be found.
_SIGN = 18, 18
_FARTHEST_PILL = 120
_PILL_SHIFTS = (0, 0.08, -0.08, 0.16, -0.16, 0.24, -0.24, 0.32, -0.32)
# Where to try a label, as (degrees from the direction of the children, gap to the ring).
_Tries = list[tuple[int, int]]
_SIDES = (-90, 90, -125, 125, 180, -55, 55, -145, 145, 0, -35, 35, -108, 108, -72, 72)
_BESIDE = [(side, gap) for side in _SIDES for gap in (0, 4)]
_BELOW = [(0, 0), *_BESIDE]
_ABOVE = [(side, gap) for gap in (0, 4, 22, 40) for side in (180, 90, 135, -135, *_SIDES)]
_AROUND = [(side, gap) for gap in (0, 4, 10) for side in (135, -135, 90, -90, 45, -45, *_SIDES)]


class Labels:
    """`frames` has the anchors of each node, edge and path, and `spots` the room of each."""

    def __init__(self, forest: Forest, needs: Needs, sketch: Sketch) -> None:
        self.forest, self.needs, self.sketch = forest, needs, sketch
        self.points, self.collisions = sketch.points, 0
        size, ends = len(self.points), forest.instance.ends
        is_dense = len(forest.closing_edges) > _MOST_CROSSERS
        self.crowd = Crowd() if size + len(ends) <= MOST_SEARCHED and not is_dense else None
        self.frames: list[Frame] = [{"centre": [point]} for point in self.points]
        self.spots = [around(point, (2 * RADIUS + 12,) * 2) for point in self.points]
        self._gauges: list[Rect] = []
        self.frames += map(self._edge_frame, range(len(ends)))
        if self.crowd:
            for node, point in enumerate(self.points):
                self.crowd.add_disc(point, RADIUS + 3, node)
            for element, frame in enumerate(self.frames[size:], size):
                for start, end in pairwise(frame["line"]):
                    self.crowd.add_segment(start, end, 4, element)
        self.spots += map(self._place_pill, range(len(ends)))
        for node, plate in enumerate(needs.plates):
            self._attach(node, "label", plate, _BESIDE if forest.children[node] else _BELOW)
        for levels in () if forest.closing_edges else forest.levels:
            self._attach(levels[0][0], "root", ROOT_SIZE, _ABOVE)

    def finish(self) -> None:
        """Add what may give way: tags, which come and go, and the demands' arcs."""
        for node, size in self.needs.node_tags.items():
            self._attach(node, "tag", size, _AROUND)
        instance = self.forest.instance
        for demand, ends in enumerate(instance.demand_ends if instance.rules.has_pairs else ()):
            start, end = (self.points[node] for node in ends)
            has_arc = demand in self.needs.gauges
            self.frames.append(self._arc(start, end, self.needs.gauges[demand]) if has_arc else {})

    @cached_property
    def tree_bounds(self) -> Rect:
        size = len(self.points) + len(self.needs.pills)
        lines = (hull(frame["line"]) for frame in self.frames[len(self.points) : size])
        return union([*self.spots, *lines] or [Rect(0, 0, 1, 1)]).grown(8)

    @property
    def bounds(self) -> Rect:
        """With the arcs and their gauges."""
        paths = self.frames[len(self.spots) :]
        lines = (hull(frame["line"]).grown(10) for frame in paths if frame)
        return union([self.tree_bounds, *lines, *self._gauges])

    def _edge_frame(self, edge: int) -> Frame:
        upper, lower = sorted(self.forest.instance.ends[edge], key=self.forest.depth.__getitem__)
        corners = self.sketch.corners.get(edge, [])
        start, end = stem = [corners[-1] if corners else self.points[upper], self.points[lower]]
        inset = min(0.5, RADIUS / max(math.dist(start, end), 1))
        bar = [between(start, end, 0 if corners else inset), between(start, end, 1 - inset)]
        rail = {"rail": [self.points[upper], *corners]} if corners else {}
        return {"line": [self.points[upper], *corners, end], "stem": stem, "bar": bar, **rail}

    def _pill_spots(self, edge: int, size: Size) -> list[Rect]:
        """Along the bar, the best first: in a fan, out where the edges are further apart."""
        frame = self.frames[len(self.points) + edge]
        (start, end), (dx, dy) = frame["bar"], direction(*frame["stem"])
        length = max(math.dist(start, end), 1)
        covered = min(size[0] / max(abs(dx), 0.01), size[1] / max(abs(dy), 0.01))
        self.collisions += length < covered + 1.4 * BAR_SHOWN
        play = max(0, 0.5 - (covered + BAR_SHOWN) / 2 / length)
        upper = min(self.forest.instance.ends[edge], key=self.forest.depth.__getitem__)
        is_fanned = len(self.forest.children[upper]) > 2 and edge not in self.sketch.corners
        wish = max(FANNED_PILL_AT if is_fanned else 0.54, 1 - _FARTHEST_PILL / length)
        offsets = (max(-play, min(play, wish + shift - 0.5)) for shift in _PILL_SHIFTS)
        return [around(between(start, end, 0.5 + offset), size) for offset in offsets]

    def _place_pill(self, edge: int) -> Rect:
        """With its glyph on one side of the edge and its tag on the other."""
        element = len(self.points) + edge
        frame, pill = self.frames[element], self.needs.pills[edge]
        size = pill if pill[0] else _SIGN
        is_steep = abs(direction(*frame["stem"])[1]) > 0.45
        signs = (SIGN_ROOM, 0) if is_steep else (0, SIGN_ROOM)
        rects = self._pill_spots(edge, size)
        roomy = (rect for rect in rects if self._is_free(rect.grown(*signs), element))
        rect = next(roomy, None) or self._first_free(rects, element)
        (x, y), tag = rect.centre, self.needs.edge_tags.get(edge, _SIGN)
        # Without a pill the glyph sits on the edge itself.
        back = (size[0] / 2 + 8, 0) if is_steep else (0, size[1] / 2 + 7)
        forth = ((size[0] + tag[0]) / 2 - 2, 0) if is_steep else (0, (size[1] + tag[1]) / 2 - 1)
        glyph = (x - back[0], y - back[1]) if pill[0] else (x, y)
        frame |= {"label": [(x, y)], "glyph": [glyph], "tag": [(x + forth[0], y + forth[1])]}
        if self.crowd:
            self.crowd.add_rect(rect.grown(2))
            self.crowd.add_rect(around(glyph, (10, 10)))
        return union([rect, around(glyph, (24, 24)), around(frame["tag"][0], tag)])

    def _attach(self, node: int, anchor: str, size: Size, tries: _Tries) -> None:
        if not size[0]:
            return
        rect = self._first_free((self._touching(node, size, *where) for where in tries), node)
        self.frames[node][anchor] = [rect.centre]
        self.spots[node] = union([self.spots[node], rect])
        if self.crowd:
            self.crowd.add_rect(rect.grown(2))

    def _touching(self, node: int, size: Size, side: int, gap: float) -> Rect:
        """With no gap, the rectangle just overlaps the node's ring."""
        (x, y), parent = self.points[node], self.forest.parent[node]
        dx, dy = self.sketch.downward
        above_x, above_y = self.points[node if parent == NONE else parent]
        if (x - above_x) * dx + (y - above_y) * dy < 0:
            dx, dy = -dx, -dy
        angle = math.atan2(dy, dx) + math.radians(-side if dx else side)
        towards = round(math.cos(angle), 6), round(math.sin(angle), 6)
        reach = RADIUS + gap - (3 if all(towards) else 1)
        # The nearest point of the rectangle is the middle of a side, or a corner.
        right, down = (
            part * reach + (math.copysign(length / 2, part) if part else 0)
            for length, part in zip(size, towards)
        )
        return around((x + right, y + down), size)

    def _arc(self, start: Point, end: Point, gauge: Size) -> Frame:
        if self.crowd:
            is_at_node = partial(self.crowd.has_disc_near, but=(start, end))
            arc = curves.clearest_arc(
                start, end, self.tree_bounds.grown(16), self._is_free, is_at_node
            )
        else:
            arc = curves.arc(start, end)
        if not gauge[0]:
            return {"line": arc}
        middle_first = sorted(arc[2:-2], key=lambda point: math.dist(point, arc[len(arc) // 2]))
        rect = self._first_free(
            around(point, (gauge[0] + 8, gauge[1] + 4)) for point in middle_first
        )
        x, y = rect.centre
        self._gauges.append(rect.grown(18, 4))
        if self.crowd:
            self.crowd.add_rect(rect)
        return {"line": arc, "label": [(x, y)], "glyph": [(x - gauge[0] / 2 - 8, y)]}

    def _is_free(self, rect: Rect, owner: int | None = None) -> bool:
        return not (self.crowd and self.crowd.meets(rect, owner))

    def _first_free(self, rects: Iterable[Rect], owner: int | None = None) -> Rect:
        tried = []
        for rect in rects:
            if self._is_free(rect, owner):
                return rect
            tried.append(rect)
        self.collisions += 1
        return tried[0]
