"""Sites against clients: in two rows, or on a tall stage in two columns, each in its own order."""

from itertools import accumulate

from cover.model.instance import Instance
from cover.render.layout.sketch import Needs, Sketch
from cover.render.looks.style import RADIUS, Point, Size

_AIR = 24, 14  # In a row, a node's glyph stands beside it.
_MARGIN = 60
_LEAST_GAP, _FLATTEST = 130, 5
_WIDEST_PITCH, _USUAL_GAP = 150, 300
_SCALE = 1.15


def two_rows(instance: Instance, needs: Needs, stage: Size) -> Sketch:
    """The way in which it can be shown larger. Rows win a near tie."""
    clients = instance.client_nodes
    sides = sorted({*range(len(instance.nodes))} - {*clients}), clients
    rows, columns = (_arranged(sides, needs, stage, along) for along in (0, 1))
    return rows[1] if 1.1 * min(rows[0], _SCALE) >= min(columns[0], _SCALE) else columns[1]


def _arranged(
    sides: tuple[list[int], list[int]], needs: Needs, stage: Size, along: int
) -> tuple[float, Sketch]:
    """With the scale at which it fits. Each side runs along x for 0, and along y for 1."""
    pitches = [
        [max(2 * RADIUS, needs.plates[v][along]) + _AIR[along] for v in side] for side in sides
    ]
    needed = max(map(sum, pitches)) or 1
    length = max(needed, min(stage[along] / _SCALE, _WIDEST_PITCH * max(map(len, sides))))
    plates = sum(max((needs.plates[v][1 - along] for v in side), default=0) for side in sides)
    spare = stage[1 - along] / min(_SCALE, stage[along] / length) - plates - _MARGIN - 20
    gap = max(_LEAST_GAP, length / _FLATTEST, min(spare, max(_USUAL_GAP, length / 2)))
    points: dict[int, Point] = {}
    outward: dict[int, Point] = {}
    for side, own, sign in zip(sides, pitches, (-1, 1)):
        for node, pitch, end in zip(side, own, accumulate(own)):
            point = round((end - pitch / 2) * length / sum(own)), round(sign * gap / 2)
            points[node] = point[::-1] if along else point
            outward[node] = (sign, 0) if along else (0, sign)
    scale = min(stage[along] / needed, stage[1 - along] / (gap + plates + _MARGIN))
    return scale, Sketch([points[node] for node in sorted(points)], {}, outward=outward)
