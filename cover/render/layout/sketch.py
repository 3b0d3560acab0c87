"""The input of a layout (`Needs`), and its result before the labels are placed (`Sketch`)."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cover.render.looks.style import Point, Size

# How far a glyph or a tag stands out beside an edge's pill.
SIGN_ROOM = 15
# The least of an edge's bar that shows on each side of its pill.
BAR_SHOWN = 13
# Where edges fan out from one node, each pill sits this fraction of the way down its bar.
FANNED_PILL_AT = 0.72


class Needs(NamedTuple):
    """The largest size that each label has during the run, so that no label ever has to move.

    `plates` has a size for each node and `pills` for each edge. The size (0, 0) means no label.
    """

    plates: list[Size]
    pills: list[Size]
    # `arcs` has the two nodes of each demand that is a pair. `gauges` has the gauge's size for each
    # demand that is drawn as an arc.
    arcs: Sequence[Sequence[int]]
    gauges: dict[int, Size]
    # The size of the largest tag, for each node and each edge that ever has a tag.
    node_tags: dict[int, Size]
    edge_tags: dict[int, Size]
    nodes_with_glyphs: frozenset[int]
    # `unseen_edges` are the implied edges that are never drawn. `reaches` says how far the regions,
    # such as moats, grow around each node.
    unseen_edges: frozenset[int]
    reaches: Mapping[int, float]

    def of_node(self, node: int) -> object:
        return self.plates[node], self.node_tags.get(node), node in self.nodes_with_glyphs

    def of_edge(self, edge: int) -> object:
        return self.pills[edge], self.edge_tags.get(edge), edge in self.unseen_edges

    def joined(self, other: "Needs") -> "Needs":
        """Return needs that are large enough for this run and another run on the same graph."""

        def by_place(ours: dict[int, Size], theirs: dict[int, Size]) -> dict[int, Size]:
            return theirs | {at: _larger(size, theirs.get(at, size)) for at, size in ours.items()}

        return self._replace(
            plates=list(map(_larger, self.plates, other.plates)),
            pills=list(map(_larger, self.pills, other.pills)),
            gauges=by_place(self.gauges, other.gauges),
            node_tags=by_place(self.node_tags, other.node_tags),
            edge_tags=by_place(self.edge_tags, other.edge_tags),
            nodes_with_glyphs=self.nodes_with_glyphs | other.nodes_with_glyphs,
            unseen_edges=self.unseen_edges & other.unseen_edges,
        )


class Sketch(NamedTuple):
    points: list[Point]
    # The corners of each edge that is not straight, from its upper end down.
    corners: dict[int, list[Point]]
    # The direction from a parent to its children.
    downward: Point = (0, 1)
    # The direction from a node to its label, for nodes where the layout has kept that side free.
    outward: Mapping[int, Point] = {}
    # For points in the plane, this is the length in the picture of a distance of 1. Otherwise it is
    # 0.
    unit: float = 0


def _larger(one: Size, other: Size) -> Size:
    return max(one[0], other[0]), max(one[1], other[1])
