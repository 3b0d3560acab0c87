"""Place the labels: an edge's label on the edge, and a node's label next to the node.

Each label tries a list of spots, and takes the first spot that is clear of everything else.
"""

import copy
import math
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import tee

from cover.model.forest import NONE
from cover.model.rooted_graph import RootedGraph
from cover.render.layout import curves
from cover.render.layout.crowd import Crowd
from cover.render.layout.geometry import Rect, around, direction, hull, length_of, part_of, union
from cover.render.layout.sketch import BAR_SHOWN, FANNED_PILL_AT, SIGN_ROOM, Needs, Sketch
from cover.render.looks.appearance import ROOT_SIZE
from cover.render.looks.problem_looks import hides_edges
from cover.render.looks.style import POINT_RADIUS, RADIUS, Point, Size
from cover.render.player.board import Frame

# With more nodes and edges than this, each label takes its first choice without a search. The
# layout of a tree leaves room for that choice.
MOST_SEARCHED = 1500
# If more edges than this are blocked, none is bent, since the picture is tangled either way.
_MOST_BENT = 150
_MOST_FULLY_SEARCHED = 60
_SIGN, _POINT_SIGN = (18, 18), (14, 14)
_FARTHEST_PILL = 120
_PILL_SHIFTS = [0, *(side * 0.06 * steps for steps in range(1, 13) for side in (1, -1))]
# Where to try a label, as (degrees from the direction of the children, gap to the ring).
_Tries = list[tuple[int, int]]
_SIDES = (-90, 90, -125, 125, 180, -55, 55, -145, 145, 0, -35, 35, -108, 108, -72, 72)
_BESIDE = [(side, gap) for side in _SIDES for gap in (0, 4)]
_BELOW = [(0, 0), *_BESIDE]
_BY_POINT = [(side, gap) for gap in (0, 5, 12) for side in (90, -90, 180, 0, *_SIDES)]
_ABOVE = [(side, gap) for gap in (0, 4, 22, 40) for side in (180, 90, 135, -135, *_SIDES)]
_AROUND = [(side, gap) for gap in (0, 4, 10) for side in (135, -135, 90, -90, 45, -45, *_SIDES)]


class Labels:
    """The places of all labels and curves for one sketch.

    `frames` has the anchors of each element. `spots` has the rectangle that each node or edge takes
    up with its labels. `collisions` is a score for the overlaps that could not be avoided.
    """

    def __init__(self, graph: RootedGraph, needs: Needs, sketch: Sketch) -> None:
        self.graph, self.needs, self.sketch = graph, needs, sketch
        self.points, self.collisions = sketch.points, 0
        self._radius = POINT_RADIUS if sketch.unit else RADIUS
        self._node_spot = (2 * self._radius + 12,) * 2
        size, edges = len(self.points), range(len(graph.instance.ends))
        self.crowd = (
            Crowd(self.points, self._radius)
            if size + len(edges) - len(needs.unseen_edges) <= MOST_SEARCHED
            else None
        )
        self.frames: list[Frame] = [{"centre": [point]} for point in self.points]
        self.frames += [{}] * len(edges)
        self.spots = [Rect(0, 0, 0, 0)] * len(self.frames)
        self._gauges: dict[int, Rect] = {}
        self._add_edges(edges)
        self._place(range(size), edges)

    def finish(self) -> None:
        """Place the nodes' tags and the demands' arcs, once this sketch has been chosen."""
        self.frames += [{}] * len(self.needs.arcs)
        self._place_passing(range(len(self.points)), range(len(self.needs.arcs)))

    def regrown(self, needs: Needs) -> "Labels":
        """Return a copy of these finished labels, adapted to needs that include the present needs.

        Only the labels that have grown are placed again, and only their collisions are counted.
        """
        old, new, size = self.needs, copy.copy(self), len(self.points)
        nodes = [v for v in range(size) if needs.of_node(v) != old.of_node(v)]
        edges = [e for e in range(len(needs.pills)) if needs.of_edge(e) != old.of_edge(e)]
        demands = [j for j, gauge in needs.gauges.items() if gauge != old.gauges.get(j)]
        grown = {*nodes, *(size + e for e in edges), *(len(self.spots) + j for j in demands)}
        vars(new).pop("graph_bounds", None)
        new.needs, new.spots, new._gauges = needs, list(self.spots), dict(self._gauges)
        new.frames = [dict(f) if at in grown else f for at, f in enumerate(self.frames)]
        new.crowd, new.collisions = self.crowd and self.crowd.without_labels_of(grown), 0
        new._add_edges(sorted(old.unseen_edges - needs.unseen_edges))
        new._place(nodes, edges)
        new._place_passing(nodes, demands)
        return new

    @cached_property
    def graph_bounds(self) -> Rect:
        size = len(self.points) + len(self.needs.pills)
        lines = (hull(frame["line"]) for frame in self.frames[len(self.points) : size] if frame)
        return union([*self.spots, *lines] or [Rect(0, 0, 1, 1)]).grown(8)

    @property
    def bounds_with_arcs(self) -> Rect:
        paths = self.frames[len(self.spots) :]
        lines = (hull(frame["line"]).grown(4) for frame in paths if frame)
        return union([self.graph_bounds, *lines, *self._gauges.values()])

    @property
    def bounds_with_moats(self) -> Rect:
        reaches = self.needs.reaches.items() if self.sketch.unit else ()
        discs = (around(self.points[v], (2 * self.sketch.unit * r,) * 2) for v, r in reaches)
        return union([self.bounds_with_arcs, *(disc.grown(3) for disc in discs)])

    def _place(self, nodes: Collection[int], edges: Iterable[int]) -> None:
        for node in nodes:
            self.spots[node] = around(self.points[node], self._node_spot)
        # A point is identified only by the name beside it, so the names are placed first.
        for node in nodes if self.sketch.unit else ():
            self._attach(node, "label", self.needs.plates[node], _BY_POINT)
        for edge in edges:
            self.spots[len(self.points) + edge] = self._place_pill(edge)
        for node in () if self.sketch.unit else nodes:
            is_beside = self.graph.children[node] and node not in self.sketch.outward
            self._attach(node, "label", self.needs.plates[node], _BESIDE if is_beside else _BELOW)
        for node in filter(nodes.__contains__, sorted(self.needs.nodes_with_glyphs)):
            self._attach(node, "glyph", _POINT_SIGN if self.sketch.unit else _SIGN, _BESIDE)
        for root in filter(nodes.__contains__, self.graph.flagged_roots):
            self._attach(root, "root", ROOT_SIZE, _ABOVE)

    def _place_passing(self, nodes: Collection[int], demands: Iterable[int]) -> None:
        """Place tags and arcs. They come and go, so their collisions are not counted."""
        collisions = self.collisions
        for node in filter(nodes.__contains__, self.needs.node_tags):
            self._attach(node, "tag", self.needs.node_tags[node], _AROUND)
        for demand in filter(self.needs.gauges.__contains__, demands):
            self._place_arc(demand, len(self.spots) + demand)
        self.collisions = collisions

    def _edge_frame(self, edge: int) -> Frame:
        if edge in self.needs.unseen_edges:
            return {}
        ends = sorted(self.graph.instance.ends[edge], key=self.graph.depth.__getitem__)
        upper, lower = (self.points[node] for node in ends)
        if not (corners := self.sketch.corners.get(edge)):
            return _bar_along([upper, lower], self._radius, self._radius)
        rail = [upper, *corners]
        return _bar_along([corners[-1], lower], 0) | {"line": [*rail, lower], "rail": rail}

    def _add_edges(self, edges: Iterable[int]) -> None:
        """Give each edge its line, and bend any edge that would touch a node on its way.

        Edges are bent last, so that they can also avoid the straight edges. In the plane no edge is
        bent, because an edge's length is its weight.
        """
        crowd, blocked = self.crowd, []
        for edge in edges:
            element = len(self.points) + edge
            frame = self.frames[element] = self._edge_frame(edge)
            if not (frame and crowd):
                continue
            may_bend = "rail" not in frame and not self.sketch.unit
            if may_bend and crowd.nodes_near(frame["line"], curves.TOUCHING):
                blocked.append(element)
            else:
                crowd.add_line(frame["line"], 4, element)
        self.collisions += len(blocked)
        for element in blocked:
            assert crowd
            if len(blocked) <= _MOST_BENT:
                start, end = self.frames[element]["line"]
                line = curves.clearest_curve(start, end, curves.EDGE_BULGES, crowd)
                self.frames[element] = _bar_along(line, RADIUS)
            crowd.add_line(self.frames[element]["line"], 4, element)

    def _pill_spots(self, edge: int, size: Size) -> Iterator[Rect]:
        """Return the spots for an edge's pill along its bar, the best spot first.

        Where edges fan out from a node, the best spot is far from that node, where they are further
        apart.
        """
        frame = self.frames[len(self.points) + edge]
        bar, (dx, dy) = frame["bar"], _heading(frame)
        length = max(length_of(bar), 1)
        covered = min(size[0] / max(abs(dx), 0.01), size[1] / max(abs(dy), 0.01))
        self.collisions += length < covered + 1.4 * BAR_SHOWN
        play = max(0, 0.5 - (covered + BAR_SHOWN) / 2 / length)
        upper = min(self.graph.instance.ends[edge], key=self.graph.depth.__getitem__)
        # In a sideways tree even two edges are close, since glyphs and tags stand between them.
        most_unfanned = 1 if self.sketch.downward[0] else 2
        is_fanned = len(self.graph.children[upper]) > most_unfanned and "rail" not in frame
        wish = max(FANNED_PILL_AT if is_fanned else 0.54, 1 - _FARTHEST_PILL / length)
        shifts = _PILL_SHIFTS if self.crowd else _PILL_SHIFTS[:1]
        offsets = dict.fromkeys(max(-play, min(play, wish + at - 0.5)) for at in shifts)
        return (around(part_of(bar, 0, 0.5 + offset)[-1], size) for offset in offsets)

    def _place_pill(self, edge: int) -> Rect:
        """Place an edge's pill, with the glyph on one side and the tag on the other.

        Return the rectangle that holds all three.
        """
        element = len(self.points) + edge
        frame, pill = self.frames[element], self.needs.pills[edge]
        if not frame:
            return around(self.points[self.graph.instance.ends[edge][0]], self._node_spot)
        size = pill if pill[0] else _SIGN
        is_steep = abs(_heading(frame)[1]) > 0.45
        signs = (SIGN_ROOM, 0) if is_steep else (0, SIGN_ROOM)
        ahead, again = tee(self._pill_spots(edge, size))
        roomy = (rect for rect in ahead if self._is_free(rect.grown(*signs), element))
        if not (rect := next(roomy, None)):
            rects = list(again)
            # The glyph may lie on a line, but not on a number.
            apart = [r for r in rects if self._is_free(r.grown(*signs), element, lines=False)]
            self.collisions += not apart
            rect = self._first_free(apart or rects, element)
        (x, y), tag = rect.centre, self.needs.edge_tags.get(edge, _SIGN)
        # Without a pill the glyph sits on the edge itself.
        back = (size[0] / 2 + 8, 0) if is_steep else (0, size[1] / 2 + 7)
        forth = ((size[0] + tag[0]) / 2 - 2, 0) if is_steep else (0, (size[1] + tag[1]) / 2 - 1)
        # The tag takes the place of the missing pill.
        if hides_edges(self.graph.instance) and not pill[0]:
            forth = 0, 0
        glyph = (x - back[0], y - back[1]) if pill[0] else (x, y)
        frame |= {"label": [(x, y)], "glyph": [glyph], "tag": [(x + forth[0], y + forth[1])]}
        if self.crowd:
            self.crowd.add_label(rect.grown(2), element)
            self.crowd.add_label(around(glyph, (14, 14)), element)
            if edge in self.needs.edge_tags:
                self.crowd.add_label(around(frame["tag"][0], tag).grown(-2), element)
        return union([rect, around(glyph, (24, 24)), around(frame["tag"][0], tag)])

    def _attach(self, node: int, anchor: str, size: Size, tries: _Tries) -> None:
        if not size[0]:
            return
        rect = self._first_free((self._touching(node, size, *where) for where in tries), node)
        self.frames[node][anchor] = [rect.centre]
        self.spots[node] = union([self.spots[node], rect])
        if self.crowd:
            self.crowd.add_label(rect.grown(2), node)

    def _touching(self, node: int, size: Size, side: int, gap: float) -> Rect:
        """Return a rectangle on one side of a node. With no gap, it just overlaps the ring."""
        (x, y), parent = self.points[node], self.graph.parent[node]
        dx, dy = self.sketch.downward
        above_x, above_y = self.points[node if parent == NONE else parent]
        if (x - above_x) * dx + (y - above_y) * dy < 0:
            dx, dy = -dx, -dy
        dx, dy = self.sketch.outward.get(node, (dx, dy))
        angle = math.atan2(dy, dx) + math.radians(-side if dx else side)
        towards = round(math.cos(angle), 6), round(math.sin(angle), 6)
        reach = self._radius + gap - (3 if all(towards) else 1)
        # The nearest point of the rectangle is the middle of a side, or a corner.
        right, down = (
            part * reach + (math.copysign(length / 2, part) if part else 0)
            for length, part in zip(size, towards)
        )
        return around((x + right, y + down), size)

    def _place_arc(self, demand: int, element: int) -> None:
        gauge, known = self.needs.gauges[demand], self.frames[element].get("line")
        arc = known or self._arc(demand, gauge)
        self.frames[element] = {"line": arc} | (
            self._place_gauge(arc, gauge, element) if gauge[0] else {}
        )
        # Register the middle of the arc, so that no later arc lies along it.
        if self.crowd and not known:
            self.crowd.add_line(part_of(arc, 0.35, 0.65), 1, element)

    def _arc(self, demand: int, gauge: Size) -> list[Point]:
        start, end = (self.points[node] for node in self.needs.arcs[demand])
        if not self.crowd:
            return curves.curve(start, end)
        within = self.graph_bounds.grown(16)
        # When there are many arcs, only a few show at a time, so a shorter search is enough.
        are_many = len(self.needs.gauges) > _MOST_FULLY_SEARCHED
        bulges = curves.ARC_BULGES[:2] if are_many else curves.ARC_BULGES
        return curves.clearest_curve(start, end, bulges, self.crowd, within, gauge)

    def _place_gauge(self, arc: list[Point], gauge: Size, element: int) -> Frame:
        middle_first = sorted(arc[2:-2], key=lambda point: math.dist(point, arc[len(arc) // 2]))
        rect = self._first_free(
            around(point, (gauge[0] + 8, gauge[1] + 4)) for point in middle_first
        )
        x, y = rect.centre
        self._gauges[element] = rect.grown(18, 4)
        if self.crowd:
            self.crowd.add_label(rect, element)
        return {"label": [(x, y)], "glyph": [(x - gauge[0] / 2 - 8, y)]}

    def _is_free(self, rect: Rect, owner: int | None = None, *, lines: bool = True) -> bool:
        return not (self.crowd and self.crowd.meets(rect, owner, lines=lines))

    def _first_free(self, rects: Iterable[Rect], owner: int | None = None) -> Rect:
        """Return the first free rectangle, or else count a collision and return the least bad.

        A rectangle on a line is better than a rectangle on a node or on another label.
        """
        tried = []
        for rect in rects:
            if self._is_free(rect, owner):
                return rect
            tried.append(rect)
        legible = next((rect for rect in tried if self._is_free(rect, owner, lines=False)), None)
        self.collisions += 1 if legible else 3
        return legible or tried[0]


def _bar_along(stem: list[Point], start_inset: float, end_inset: float = RADIUS) -> Frame:
    """Return the frame of an edge that runs along `stem`. The insets shorten it to the bar."""
    length = max(length_of(stem), 2 * end_inset)
    bar = part_of(stem, start_inset / length, 1 - end_inset / length)
    return {"line": stem, "stem": stem, "bar": bar}


def _heading(frame: Frame) -> Point:
    return direction(frame["stem"][0], frame["stem"][-1])
