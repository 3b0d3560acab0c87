"""Lay out sites and clients in two rows, or in two columns on a tall stage.

The sites keep their order in the instance, and so do the clients.
"""

from itertools import accumulate

from cover.model.instance import Instance
from cover.render.layout.sketch import Needs, Sketch
from cover.render.looks.style import LEGIBLE_SCALE, RADIUS, Point, Size

# The space between neighbours in a row and in a column. A row needs room for the nodes' glyphs.
_AIR = 18, 14
_MARGIN = 60
_LEAST_GAP, _FLATTEST = 130, 5
_WIDEST_PITCH, _USUAL_GAP = 150, 300
_SCALE, _FOLLOWED_SCALE = 1.15, 1.05


def two_rows(instance: Instance, needs: Needs, stage: Size) -> Sketch:
    """Return a sketch in rows or in columns, whichever can be shown larger. Rows win a near tie."""
    rows, columns = (_arranged(instance, needs, stage, along) for along in (0, 1))
    return rows[1] if 1.1 * min(rows[0], _SCALE) >= min(columns[0], _SCALE) else columns[1]


def _arranged(instance: Instance, needs: Needs, stage: Size, along: int) -> tuple[float, Sketch]:
    """Return the scale at which the sketch fits the stage, and the sketch.

    `along` is 0 for rows, which run along x, and 1 for columns, which run along y.
    """
    clients = instance.client_nodes
    sides = sorted({*range(len(instance.nodes))} - {*clients}), clients
    pitches = [
        [max(2 * RADIUS, needs.plates[v][along]) + _AIR[along] for v in side] for side in sides
    ]
    needed = max(map(sum, pitches)) or 1
    length = max(needed, min(stage[along] / _SCALE, _WIDEST_PITCH * max(map(len, sides))))
    offsets = {
        node: round((end - pitch / 2) * length / sum(own))
        for side, own in zip(sides, pitches)
        for node, pitch, end in zip(side, own, accumulate(own))
    }
    plates = sum(max((needs.plates[v][1 - along] for v in side), default=0) for side in sides)
    # Keep both sides in view at once, unless the edges would then run too flat to follow.
    shown_at = max(_FOLLOWED_SCALE * (stage[along] / length < LEGIBLE_SCALE), stage[along] / length)
    spare = stage[1 - along] / min(_SCALE, shown_at) - plates - _MARGIN - 20
    span = max((abs(offsets[u] - offsets[v]) for u, v in instance.ends), default=0)
    gap = max(_LEAST_GAP, span / _FLATTEST, min(spare, max(_USUAL_GAP, length / 2)))
    points: dict[int, Point] = {}
    outward: dict[int, Point] = {}
    for side, sign in zip(sides, (-1, 1)):
        for node in side:
            point = offsets[node], round(sign * gap / 2)
            points[node] = point[::-1] if along else point
            outward[node] = (sign, 0) if along else (0, sign)
    scale = min(stage[along] / needed, stage[1 - along] / (gap + plates + _MARGIN))
    return scale, Sketch([points[node] for node in sorted(points)], {}, outward=outward)
