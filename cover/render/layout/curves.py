"""Curves that keep clear of nodes: a demand's arc, and an edge that cannot be straight.

assets/js/editor/curves.js does the same while a node is dragged.
"""

import math
from collections.abc import Iterator
from itertools import pairwise, repeat
from operator import sub

from cover.render.layout.crowd import Crowd
from cover.render.layout.geometry import Rect, around, between, direction, nearest_on
from cover.render.looks.style import RADIUS, Point, Size

# From a line to the centre of a node that is not its end: the least, and what a curve aims at.
TOUCHING, _CLEAR = RADIUS + 5, RADIUS + 13
# How far a curve may swing out to each side, as a share of its length; the best first.
ARC_BULGES = (0.22, -0.22, 0.34, -0.34, 0.12, -0.12, 0.5, -0.5)
EDGE_BULGES = (0.08, -0.08, 0.14, -0.14, 0.2, -0.2, 0.28, -0.28)
_SHORTEST, _LONGEST = 200, 500
_PIECES, _SWERVE_PIECE = 20, 14
# What a flaw counts, against a point of the curve that lies on a label or another line.
_ALONG, _GRAZE, _NO_LABEL_SPOT, _STRAY_A_CROSSING = 2, 6, 4, 25
# How much of a curve gives way to a node, in each round, and how far it then keeps off.
_SWERVES = ((110, _CLEAR), (70, _CLEAR), (50, _CLEAR - 4), (35, _CLEAR - 6), (25, _CLEAR - 7))


def clearest_curve(
    start: Point,
    end: Point,
    bulges: tuple[float, ...],
    crowd: Crowd,
    within: Rect | None = None,
    label: Size = (0, 0),
) -> list[Point]:
    """It touches no node, if there is a way. Then it crosses least, and strays least."""
    tried, least_if_clear = [], math.inf
    for bulge in bulges:
        line = curve(start, end, bulge)
        inner = (p for p in line if min(math.dist(p, start), math.dist(p, end)) > _CLEAR)
        side = max(8, min(24, 0.6 * math.dist(*line[:2])))  # so that no number slips between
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
    """The line, and then the same with ever tighter swerves round the nodes in its way."""
    yield line
    for reach, gap in _SWERVES:
        for centre in crowd.nodes_near(line, gap - 1):
            line = _swerved(line, centre, reach, gap)
        yield line


def _swerved(line: list[Point], centre: Point, reach: float, gap: float) -> list[Point]:
    """Only the pieces near the node are looked at: an arc across a large tree has hundreds."""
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
