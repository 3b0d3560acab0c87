"""The forms that a tree can take on a stage, and the choice among them."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

from cover.model.forest import NONE, Forest
from cover.render.layout.geometry import Rect, union
from cover.render.layout.hanging import Hanging, Room, sketch_of
from cover.render.layout.sketch import SIGN_ROOM, Needs, Sketch
from cover.render.looks import LEGIBLE_SCALE, RADIUS, Point, Size

# Around the nodes: the root's flag, halos and tags.
_MARGIN = 52, 44
_WOUND_MARGIN = 150
_AMPLE_SCALE = 1.35
_THIN = 0.2  # of the stage's width
_STRETCHED_SCALE = 1.15
_WIDEST, _TALLEST, _TALLEST_STAR = 2.2, 1.7, 4.0


class _Draft(NamedTuple):
    points: dict[int, Point]
    corners: dict[int, list[Point]]
    bounds: Rect


class _Form(NamedTuple):
    # How much smaller than another a form may be, and still be taken. Down is what the words mean.
    merit: float
    is_sideways: bool
    draft: Callable[[float, float], _Draft]
    must_fit: bool = False

    def size(self, across: float = 1, down: float = 1) -> Size:
        width, height = self.draft(across, down).bounds.size
        width, height = (height, width) if self.is_sideways else (width, height)
        return width + _MARGIN[0], height + _MARGIN[1]


class Forms:
    def __init__(self, forest: Forest, needs: Needs) -> None:
        self.forest = forest
        self.roots = [levels[0][0] for levels in forest.levels]
        self.upright, sideways = Room(forest, needs, False), Room(forest, needs, True)
        self.level_forms = [
            _Form(
                merit, room is sideways, partial(_hung, Hanging(room, forest.children, self.roots))
            )
            for merit, room in ((1, self.upright), (0.7, sideways))
        ]
        if len(self.roots) == 1 and 2 < len(forest.children[self.roots[0]]) <= 100:
            self.level_forms += [
                _Form(merit, room is sideways, partial(_mirrored, self._halves(room)), True)
                for merit, room in ((0.45, self.upright), (0.4, sideways))
            ]

    def sketch(self, stage: Size) -> Sketch:
        forms = list(self.level_forms)
        if len(self.roots) == 1 and max(self.forest.depth) > 4:
            widths = (max(stage[0] / scale - _WOUND_MARGIN, 300) for scale in (0.88, 1.05, 1.3))
            forms += [_Form(0.62, False, partial(self._wound, width)) for width in widths]
        sizes = [form.size() for form in forms]
        scales = [min(stage[0] / width, stage[1] / height) for width, height in sizes]

        def merit(at: int) -> tuple[bool, float]:
            form, fits = forms[at], scales[at] >= 1.01 * LEGIBLE_SCALE
            is_column = sizes[at][0] * min(scales[at], _AMPLE_SCALE) < _THIN * stage[0]
            value = form.merit * min(scales[at], _AMPLE_SCALE) * (0.65 if is_column else 1)
            return fits, value * (fits or not form.must_fit)

        best = max(range(len(forms)), key=merit)
        form, scale = forms[best], min(scales[best], _STRETCHED_SCALE) if merit(best)[0] else 1
        spare = [max(1.0, room / scale / size) for room, size in zip(stage, sizes[best])]
        across, down = spare[::-1] if form.is_sideways else spare
        if max(self.forest.depth) == 1 and not form.is_sideways:
            down = min(1 + 1.8 * (down - 1), _TALLEST_STAR)  # Most of a star's height is margin.
        else:
            down = min(down, _WIDEST if form.is_sideways else _TALLEST)
        points, corners, _ = form.draft(min(across, _WIDEST), down)
        return sketch_of(self.forest, points, corners, form.is_sideways)

    def _halves(self, room: Room) -> list[Hanging]:
        """The root's subtrees, shared out so that both halves have about as many leaves."""
        (root,), children = self.roots, self.forest.children
        leaves = [0] * len(children)
        for node in reversed(self.forest.top_down()):
            leaves[node] = sum(leaves[child] for child in children[node]) or 1
        halves: list[list[int]] = [[], []]
        for child in sorted(children[root], key=lambda child: -leaves[child]):
            min(halves, key=lambda half: sum(leaves[node] for node in half)).append(child)
        return [
            Hanging(room, [*children[:root], sorted(half), *children[root + 1 :]], [root])
            for half in halves
        ]

    @cached_property
    def _spine(self) -> list[Hanging]:
        """The longest way down from the root, with what hangs from each of its nodes."""
        forest, children = self.forest, list(self.forest.children)
        spine = [forest.levels[0][-1][0]]
        while (parent := forest.parent[spine[-1]]) != NONE:
            children[parent] = [child for child in children[parent] if child != spine[-1]]
            spine.append(parent)
        return [Hanging(self.upright, children, [node]) for node in reversed(spine)]

    def _wound(self, width: float, across: float, down: float) -> _Draft:
        """The spine runs to and fro in rows, as an ox ploughs."""
        room, whole = self.upright, _Draft({}, {}, Rect(0, 0, 0, 0))
        width *= across
        rects: list[Rect] = []
        x = y = floor = 0.0
        heading = 1
        for hanging in self._spine:
            node = hanging.order[0]
            points, corners, own = _hung(hanging, 1, 1)
            if rects:
                last_x, last = x, rects[-1]
                step = (2 * RADIUS + max(room.pills[node][0], 19) + 34) * across
                clear = last.right - own.left - x if heading > 0 else x - last.left + own.right
                x += heading * max(step, clear)
                if not 0 <= x <= width:
                    is_bare = last.bottom <= y + RADIUS + room.plates[room.forest.parent[node]][1]
                    aside = room.pills[node][0] / 2 + SIGN_ROOM + 4
                    x = (
                        last_x
                        if is_bare
                        else last.right + aside
                        if heading > 0
                        else last.left - aside
                    )
                    if not is_bare:
                        whole.corners[node] = [(x - heading * 9, y), (x, y + 9)]
                    y = max(floor + RADIUS + 44, y + 2 * RADIUS + room.bar(node) + 12) + 40 * (
                        down - 1
                    )
                    heading = -heading
            whole.points.update({v: (px + x, py + y) for v, (px, py) in points.items()})
            whole.corners.update(
                {v: [(px + x, py + y) for px, py in c] for v, c in corners.items()}
            )
            rects.append(Rect(own.left + x, own.top + y, own.right + x, own.bottom + y))
            floor = max(floor, rects[-1].bottom)
        return whole._replace(bounds=union(rects))


def _hung(hanging: Hanging, across: float, down: float) -> _Draft:
    points, corners = hanging.place(across, down)
    return _Draft(points, corners, hanging.bounds(points))


def _mirrored(halves: list[Hanging], across: float, down: float) -> _Draft:
    """The root in the middle, with half of its subtrees on each side."""
    lower, upper = (_hung(half, across, down) for half in halves)
    left, top, right, bottom = upper.bounds
    return _Draft(
        lower.points | {node: (x, -y) for node, (x, y) in upper.points.items()},
        lower.corners
        | {node: [(x, -y) for x, y in route] for node, route in upper.corners.items()},
        union([lower.bounds, Rect(left, -bottom, right, -top)]),
    )
