"""A layout for each shape of stage. The player takes the nearest that it can show whole."""

from collections.abc import Iterator

from cover.model.forest import Forest
from cover.render.board import Layout
from cover.render.framing import fitting_scale
from cover.render.layout import springs
from cover.render.layout.forms import Forms
from cover.render.layout.geometry import hull
from cover.render.layout.given import given_positions, scaled, typical_gap
from cover.render.layout.labels import Labels
from cover.render.layout.sketch import Needs, Sketch
from cover.render.looks import LEGIBLE_SCALE, Point, Size

# A laptop or a slide, a lesson's page, a phone, and a small frame, in pixels.
STAGES = (900, 430), (610, 430), (360, 440), (670, 270)
_MOST_NODES_ADAPTED = 120
_MARGIN = 120, 100
_LEAST_GAP = 72
_GROWTH = 1.12
_MOST_DISTORTION = 1.7


def layouts(forest: Forest, needs: Needs, stages: tuple[Size, ...] = STAGES) -> list[Layout]:
    size = len(forest.parent)
    points = given_positions(forest.instance)
    if points is None and forest.closing_edges and size <= springs.MOST_NODES:
        points = springs.spring_positions(forest)
    stages = stages if size <= _MOST_NODES_ADAPTED else stages[:1]
    if points is None and size:
        forms = Forms(forest, needs)
        return [_layout(s, Labels(forest, needs, forms.sketch(s)), (1, 1)) for s in stages]
    return [_fitted(forest, needs, points or [], stage) for stage in stages]


def _fitted(forest: Forest, needs: Needs, points: list[Point], stage: Size) -> Layout:
    """The user's picture, drawn together to fit the stage or apart to fit its labels."""
    tries: list[tuple[float, Labels, Point]] = []
    # Crossing edges leave some labels no free spot at any size, so growing has its price.
    price = (0.3 if forest.closing_edges else 0.15) * (1 + len(points) / 15)
    for attempt, spread in zip(range(10), _spreads(points, stage)):
        labels = Labels(forest, needs, Sketch(scaled(points, *spread), {}))
        tries.append((labels.collisions + attempt * price, labels, spread))
        if not labels.collisions:
            break
    return _layout(stage, *min(tries, key=lambda entry: entry[0])[1:])


def _spreads(points: list[Point], stage: Size) -> Iterator[Point]:
    """Factors for x and y. The side that has room on the stage grows first."""
    extent, least = hull(points or [(0, 0)]).size, _LEAST_GAP / typical_gap(points)
    fits = [
        (room / 0.9 - margin) / max(side, 1e-9)
        for room, margin, side in zip(stage, _MARGIN, extent)
    ]
    factors = [max(least, min(1, fit)) for fit in fits]
    factors = [min(factor, _MOST_DISTORTION * min(factors)) for factor in factors]
    while True:
        yield factors[0], factors[1]
        roomy = [
            factor * _GROWTH <= min(fit, _MOST_DISTORTION * min(factors))
            for factor, fit in zip(factors, fits)
        ]
        factors = [
            f * _GROWTH if grows or not any(roomy) else f for f, grows in zip(factors, roomy)
        ]


def _layout(stage: Size, labels: Labels, spread: Point) -> Layout:
    labels.finish()
    frames = [
        {anchor: [(_short(x), _short(y)) for x, y in points] for anchor, points in frame.items()}
        for frame in labels.frames
    ]
    # An arc may be cut off, rather than be the reason why the tree cannot be shown whole.
    fit, fit_with_arcs = (
        fitting_scale(rect, stage) for rect in (labels.tree_bounds, labels.bounds)
    )
    bounds = labels.tree_bounds if fit_with_arcs < LEGIBLE_SCALE <= fit else labels.bounds
    return {
        "stage": stage,
        "bounds": [round(side) for side in bounds],
        "spread": spread,
        "frames": frames,
        "spots": [[round(side) for side in spot] for spot in labels.spots],
    }


def _short(value: float) -> float:
    return round(value) if value == round(value) else round(value, 1)
