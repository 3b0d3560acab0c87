"""What a layout starts from, and what it has decided before the labels are placed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cover.render.looks.style import Point, Size

# How far a glyph or a tag stands out beside an edge's pill.
SIGN_ROOM = 15
# The least of an edge's bar that shows on each side of its pill.
BAR_SHOWN = 13
# How far down its bar a pill sits, where many edges fan out from one node.
FANNED_PILL_AT = 0.72


class Needs(NamedTuple):
    """The size of each label over the whole run, so that none ever moves; (0, 0) for none."""

    plates: list[Size]
    pills: list[Size]
    # The ends of each demand that is a pair; and a gauge for those that get an arc.
    arcs: Sequence[Sequence[int]]
    gauges: dict[int, Size]
    # The largest tag at each node and at each edge that ever has one.
    node_tags: dict[int, Size]
    edge_tags: dict[int, Size]
    nodes_with_glyphs: Sequence[int]
    # Implied edges that never show; and how far regions reach around each node.
    unseen_edges: frozenset[int]
    reaches: Mapping[int, float]


class Sketch(NamedTuple):
    points: list[Point]
    # The corners of each edge that is not straight, from its upper end down.
    corners: dict[int, list[Point]]
    # The direction from a parent to its children.
    downward: Point = (0, 1)
    # Where a node's label goes, if the layout has kept that side free.
    outward: Mapping[int, Point] = {}
    unit: float = 0  # In the plane: the length in the picture of a distance of 1.
