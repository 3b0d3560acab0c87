"""Choose the form in which a tree fits a stage best, and stretch the tree to fill the stage.

A form is one way to arrange the tree:

- The tree hangs level by level, either downwards or sideways (`hanging.py`).
- The tree is mirrored: the root is in the middle, with half of its subtrees on each side.
- A deep tree is wound in rows (`winding.py`).

A form that fits at a legible scale beats a form that does not. After that, the greatest product of
the form's scale and its merit wins. "Across" is the direction along a level, and "down" is the
direction from a parent to its children, even in a sideways form.
"""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

from cover.model.rooted_graph import RootedGraph
from cover.render.layout.geometry import Rect, union
from cover.render.layout.hanging import Draft, Hanging, Room, sketch_of
from cover.render.layout.sketch import Needs, Sketch
from cover.render.layout.winding import spine_of, wound
from cover.render.looks.style import LEGIBLE_SCALE, Size

# This leaves room around the nodes for the root's flag, halos and tags.
_MARGIN = 52, 44
_WOUND_MARGIN = 150
_MOST_THAT_FIT = 300  # No stage can show more nodes than this legibly.
_AMPLE_SCALE = 1.35
_THIN = 0.2  # A form narrower than this fraction of the stage's width is penalised.
_STRETCHED_SCALE = 1.15
_WIDEST, _TALLEST, _TALLEST_STAR = 2.2, 1.7, 4.0


class _Form(NamedTuple):
    # The merit says how much we prefer the form. A form of merit 0.5 must be twice as large on the
    # stage to beat one of merit 1. Hanging downwards is best, because it matches words like
    # "below".
    merit: float
    is_sideways: bool
    draft: Callable[[float, float], Draft]
    must_fit: bool = False

    def size(self, across: float = 1, down: float = 1) -> Size:
        width, height = self.draft(across, down).bounds.size
        width, height = (height, width) if self.is_sideways else (width, height)
        return width + _MARGIN[0], height + _MARGIN[1]


class Forms:
    def __init__(self, graph: RootedGraph, needs: Needs) -> None:
        self.graph = graph
        self.roots = [levels[0][0] for levels in graph.levels]
        self.upright, sideways = Room(graph, needs, False), Room(graph, needs, True)
        self.level_forms = [
            _Form(merit, room is sideways, Hanging(room, graph.children, self.roots).draft)
            for merit, room in ((1, self.upright), (0.7, sideways))
        ]
        may_fit = len(graph.parent) <= _MOST_THAT_FIT
        if len(self.roots) == 1 and 2 < len(graph.children[self.roots[0]]) <= 100 and may_fit:
            self.level_forms += [
                _Form(merit, room is sideways, partial(_mirrored, self._halves(room)), True)
                for merit, room in ((0.45, self.upright), (0.4, sideways))
            ]

    def sketch(self, stage: Size) -> Sketch:
        forms = list(self.level_forms)
        if len(self.roots) == 1 and max(self.graph.depth) > 4:
            widths = (max(stage[0] / scale - _WOUND_MARGIN, 300) for scale in (0.88, 1.05, 1.3))
            forms += [_Form(0.62, False, partial(wound, self._spine, width)) for width in widths]
        sizes = [form.size() for form in forms]
        scales = [min(stage[0] / width, stage[1] / height) for width, height in sizes]

        def merit(at: int) -> tuple[bool, float]:
            form, fits = forms[at], scales[at] >= 1.01 * LEGIBLE_SCALE
            is_column = sizes[at][0] * min(scales[at], _AMPLE_SCALE) < _THIN * stage[0]
            value = form.merit * min(scales[at], _AMPLE_SCALE) * (0.65 if is_column else 1)
            return fits, value * (fits or not form.must_fit)

        best = max(range(len(forms)), key=merit)
        scale = min(scales[best], _STRETCHED_SCALE) if merit(best)[0] else 1
        spare = [max(1.0, room / scale / size) for room, size in zip(stage, sizes[best])]
        return self._stretched(forms[best], spare)

    def _stretched(self, form: _Form, spare: list[float]) -> Sketch:
        """Return the form's sketch, stretched into the spare room on the stage.

        `spare` holds the factors by which the form could grow in x and in y.
        """
        across, down = spare[::-1] if form.is_sideways else spare
        if max(self.graph.depth) == 1 and not form.is_sideways:
            down = min(1 + 1.8 * (down - 1), _TALLEST_STAR)  # Most of a star's height is margin.
        else:
            down = min(down, _WIDEST if form.is_sideways else _TALLEST)
        across = min(across, _WIDEST)
        most = [side * times for side, times in zip(form.size(), spare)]
        # Stretching one direction can enlarge the other: a wider fan of edges needs more height,
        # and a taller turn between rows needs more width. So stretch less until the form fits.
        for share in (1, 0.7, 0.4, 0):
            factors = [1 + share * (factor - 1) for factor in (across, down)]
            if all(side <= 1.02 * room for side, room in zip(form.size(*factors), most)):
                break
        return sketch_of(self.graph, form.draft(*factors), form.is_sideways)

    @cached_property
    def _spine(self) -> list[Hanging]:
        return spine_of(self.upright)

    def _halves(self, room: Room) -> list[Hanging]:
        """Split the root's subtrees into two halves with about equally many leaves."""
        (root,), children = self.roots, self.graph.children
        leaves = [0] * len(children)
        for node in reversed(self.graph.top_down()):
            leaves[node] = sum(leaves[child] for child in children[node]) or 1
        halves: list[list[int]] = [[], []]
        for child in sorted(children[root], key=lambda child: -leaves[child]):
            min(halves, key=lambda half: sum(leaves[node] for node in half)).append(child)
        return [
            Hanging(room, [*children[:root], sorted(half), *children[root + 1 :]], [root])
            for half in halves
        ]


def _mirrored(halves: list[Hanging], across: float, down: float) -> Draft:
    """Return a draft with half of the subtrees below the root, and half mirrored above."""
    lower, upper = (half.draft(across, down) for half in halves)
    left, top, right, bottom = upper.bounds
    return Draft(
        lower.points | {node: (x, -y) for node, (x, y) in upper.points.items()},
        lower.corners
        | {node: [(x, -y) for x, y in route] for node, route in upper.corners.items()},
        union([lower.bounds, Rect(left, -bottom, right, -top)]),
    )
