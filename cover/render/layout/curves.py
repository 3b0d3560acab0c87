"""Find curves that keep clear of nodes, for demands' arcs and for edges that cannot be straight.

A curve is a quadratic Bézier curve, stored as a list of points. Its bulge is how far its middle
swings to one side, as a fraction of the distance between its ends. Several bulges are tried, and
each gets a score for its flaws, such as crossing a label. If a curve still touches a node, it
swerves: only the stretch near that node is pushed aside.

assets/js/editor/curves.js does the same while a node is dragged.
"""

import math
from collections.abc import Iterator
from itertools import pairwise, repeat
from operator import sub

from cover.render.layout.crowd import Crowd
from cover.render.layout.geometry import Rect, around, between, direction, nearest_on
from cover.render.looks.style import RADIUS, Point, Size

# A line touches a node if it is nearer than TOUCHING to the centre. Curves aim for _CLEAR.
TOUCHING, _CLEAR = RADIUS + 5, RADIUS + 13
# The bulges to try, in order of preference. The sign chooses the side.
ARC_BULGES = (0.22, -0.22, 0.34, -0.34, 0.12, -0.12, 0.5, -0.5)
EDGE_BULGES = (0.08, -0.08, 0.14, -0.14, 0.2, -0.2, 0.28, -0.28)
_SHORTEST, _LONGEST = 200, 500
_PIECES, _SWERVE_PIECE = 20, 14
# One point of the curve on a label or a line counts as 1 flaw. The first three values are the
# scores for running along such a thing, for grazing a node, and for leaving no room for the curve's
# label. The last value is the distance outside the picture that counts as 1 flaw.
_ALONG, _GRAZE, _NO_LABEL_SPOT, _STRAY_A_CROSSING = 2, 6, 4, 25
# Each round of swerving has a pair: how far along the curve the push is felt, and the distance to
# keep from the node's centre.
_SWERVES = ((110, _CLEAR), (70, _CLEAR), (50, _CLEAR - 4), (35, _CLEAR - 6), (25, _CLEAR - 7))


def clearest_curve(
    start: Point,
    end: Point,
    bulges: tuple[float, ...],
    crowd: Crowd,
    within: Rect | None = None,
    label: Size = (0, 0),
) -> list[Point]:
    """Return the curve with the fewest flaws among those that touch no node.

    If every curve touches a node even after swerving, return the curve with the fewest flaws. The
    curve should stay inside `within`, and leave room for a label of size `label`.
    """
    tried, least_if_clear = [], math.inf
    for bulge in bulges:
        line = curve(start, end, bulge)
        inner = (p for p in line if min(math.dist(p, start), math.dist(p, end)) > _CLEAR)
        # The squares tested around the points are so large that no label fits between two of them.
        side = max(8, min(24, 0.6 * math.dist(*line[:2])))
        hidden = [crowd.meets(around(point, (side, side))) for point in inner]
        # To run along an edge is worse than to cross it: the curve would seem to end there.
        flaws: float = sum(hidden) + _ALONG * sum(map(all, pairwise([True, *hidden, True])))
        if flaws and label[0]:
            flaws += _NO_LABEL_SPOT * all(crowd.meets(around(at, label)) for at in line[6:-6:2])
        if within:
            outside = (point for point in line if not within.holds(point))
            flaws += sum(map(within.distance_to, outside)) / _STRAY_A_CROSSING
        if flaws >= least_if_clear:
            continue
        if grazed := crowd.nodes_near(line, _CLEAR):
            flaws += _GRAZE * len(grazed)
        elif flaws:
            least_if_clear = flaws
        else:
            return line
        tried.append((flaws, line))
    tried.sort(key=lambda entry: entry[0])
    swerved = (way for _, line in tried for way in _swerving(line, crowd))
    return next((way for way in swerved if not crowd.nodes_near(way, TOUCHING)), tried[0][1])


def curve(start: Point, end: Point, bulge: float = ARC_BULGES[0]) -> list[Point]:
    (dx, dy), (x, y) = direction(start, end), between(start, end, 0.5)
    swing = 2 * bulge * max(_SHORTEST, min(_LONGEST, math.dist(start, end)))
    control = x + dy * swing, y - dx * swing
    fractions = (at / _PIECES for at in range(1, _PIECES))
    inner = (between(between(start, control, t), between(control, end, t), t) for t in fractions)
    return [start, *inner, end]


def _swerving(line: list[Point], crowd: Crowd) -> Iterator[list[Point]]:
    """Yield the line, and then versions that swerve ever more tightly round nearby nodes."""
    yield line
    for reach, gap in _SWERVES:
        for centre in crowd.nodes_near(line, gap - 1):
            line = _swerved(line, centre, reach, gap)
        yield line


def _swerved(line: list[Point], centre: Point, reach: float, gap: float) -> list[Point]:
    """Return the line with its stretch near `centre` pushed out to the distance `gap`.

    Only the segments near the node are changed, because an arc across a large tree has hundreds.
    """
    lengths = map(math.dist, line, line[1:])
    slacks = map(sub, map(math.dist, line, repeat(centre)), lengths)
    if not (near := [at for at, slack in enumerate(slacks) if slack < reach + gap]):
        return line
    stretch = line[near[0] : near[-1] + 2]
    nearest = nearest_on(stretch, centre)
    push, (dx, dy) = max(0, gap - math.dist(centre, nearest)), direction(centre, nearest)
    moved = []
    for start, end in pairwise(stretch):
        pieces = math.ceil(math.dist(start, end) / _SWERVE_PIECE)
        for x, y in (between(start, end, (at + 1) / pieces) for at in range(pieces)):
            share = push * max(0, 1 - (math.dist((x, y), nearest) / reach) ** 2) ** 2
            moved.append((x + dx * share, y + dy * share))
    return [*line[: near[0] + 1], *moved[:-1], *line[near[-1] + 1 :]]
