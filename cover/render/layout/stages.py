"""A layout for each shape of stage. The player takes the nearest that it can show whole."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from cover.model.rooted_graph import RootedGraph
from cover.render.layout.forms import Forms
from cover.render.layout.geometry import Rect, around, hull, union
from cover.render.layout.given import given_positions, scaled, to_scale, typical_gap
from cover.render.layout.labels import Labels
from cover.render.layout.sketch import Needs, Sketch
from cover.render.layout.stress import (
    needs_stress_layout,
    spread_for_straight_edges,
    stress_positions,
)
from cover.render.layout.two_rows import two_rows
from cover.render.looks.style import LEGIBLE_SCALE, Point, Size
from cover.render.pictures.framing import fitting_scale
from cover.render.player.board import Frame, Layout

# A laptop or a slide, a lesson's page, a phone, and a small frame, in pixels.
STAGES = (900, 430), (610, 430), (360, 440), (670, 270)
_MOST_NODES_ADAPTED = 120
_MARGIN = 120, 100
_LEAST_GAP = 72
_UNSPREAD: Point = 1, 1
_GROWTH = 1.12
_MOST_ATTEMPTS, _CYCLES_OVER_ALL_ATTEMPTS = 10, 400
_MOST_DISTORTION = 1.7
_WIDENING = 1.2  # Numbers are wider than they are tall.


@dataclass(frozen=True)
class _Subject:
    shape: str  # all that a layout depends on
    graph: RootedGraph = field(compare=False)
    needs: Needs = field(compare=False)


def layouts(graph: RootedGraph, needs: Needs, stages: tuple[Size, ...] = STAGES) -> list[Layout]:
    if len(graph.parent) > _MOST_NODES_ADAPTED:
        return _layouts(graph, needs, stages[:1])
    instance = graph.instance
    places = [(node.x, node.y) for node in instance.nodes]
    shape = instance.ends, graph.parent, instance.problem, instance.client_nodes, places, needs
    return _remembered(_Subject(repr(shape), graph, needs), stages)


@lru_cache(maxsize=8)
def _remembered(subject: _Subject, stages: tuple[Size, ...]) -> list[Layout]:
    """Another weight often leaves every label its size, and then the layouts stay too."""
    return _layouts(subject.graph, subject.needs, stages)


def _layouts(graph: RootedGraph, needs: Needs, stages: tuple[Size, ...]) -> list[Layout]:
    size = len(graph.parent)
    points = given_positions(graph.instance)
    # Stages that are all too small often want the same sketch, whose labels are then placed once.
    placed: list[Labels] = []

    def labels_for(sketch: Sketch) -> Labels:
        if not (found := [labels for labels in placed if labels.sketch == sketch]):
            placed.extend(found := [Labels(graph, needs, sketch)])
        return found[0]

    if graph.instance.plane and size and graph.instance.rules.in_plane:
        sketches = [to_scale(graph.instance, needs, stage) for stage in stages]
        chosen = [(labels_for(sketch), (sketch.unit, sketch.unit)) for sketch in sketches]
    elif points is None and size and graph.instance.rules.demands.drawn_as == "node":
        chosen = [(labels_for(two_rows(graph.instance, needs, s)), _UNSPREAD) for s in stages]
    elif points is None and needs_stress_layout(graph):
        wide = [(_WIDENING * x, y) for x, y in stress_positions(graph)]
        tall = [(y, x / _WIDENING) for x, y in wide]
        spread_range = spread_for_straight_edges(tall, graph), _MOST_DISTORTION
        chosen = [
            _fitted(graph, labels_for, wide if stage[0] > stage[1] else tall, stage, spread_range)
            for stage in stages
        ]
    elif points is None and size:
        forms = Forms(graph, needs)
        chosen = [(labels_for(forms.sketch(stage)), _UNSPREAD) for stage in stages]
    else:
        chosen = [_fitted(graph, labels_for, points or [], stage) for stage in stages]
    frames = {labels: _finished_frames(labels) for labels in dict(chosen)}
    return [_layout(stage, *pair, frames[pair[0]]) for stage, pair in zip(stages, chosen)]


def _fitted(
    graph: RootedGraph,
    labels_for: Callable[[Sketch], Labels],
    points: list[Point],
    stage: Size,
    spread_range: tuple[float, float] = (0, 1),
) -> tuple[Labels, Point]:
    """A picture, drawn together to fit the stage or apart to fit its labels."""
    tries: list[tuple[float, Labels, Point]] = []
    # Crossing edges leave some labels no free spot at any size, so growing has its price.
    price = (0.3 if graph.closing_edges else 0.15) * (1 + len(points) / 15)
    cycles = max(1, len(graph.closing_edges))
    attempts = max(1, min(_MOST_ATTEMPTS, _CYCLES_OVER_ALL_ATTEMPTS // cycles))
    for attempt, spread in zip(range(attempts), _spreads(points, stage, *spread_range)):
        labels = labels_for(Sketch(scaled(points, *spread), {}))
        is_cut = graph.closing_edges and fitting_scale(labels.tree_bounds, stage) < LEGIBLE_SCALE
        tries.append((labels.collisions + (attempt + 4 * bool(is_cut)) * price, labels, spread))
        if min(score for score, _, _ in tries) <= (attempt + 1) * price:
            break
    return min(tries, key=lambda entry: entry[0])[1:]


def _spreads(points: list[Point], stage: Size, least: float, most: float) -> Iterator[Point]:
    """Factors for x and y. The side that has room on the stage grows first."""
    extent, least = hull(points or [(0, 0)]).size, max(least, _LEAST_GAP / typical_gap(points))
    fits = [
        (room / 0.9 - margin) / max(side, 1e-9)
        for room, margin, side in zip(stage, _MARGIN, extent)
    ]
    factors = [max(least, min(most, fit)) for fit in fits]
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


def _finished_frames(labels: Labels) -> list[Frame]:
    labels.finish()
    return [
        {anchor: [(_short(x), _short(y)) for x, y in points] for anchor, points in frame.items()}
        for frame in labels.frames
    ]


def _layout(stage: Size, labels: Labels, spread: Point, frames: list[Frame]) -> Layout:
    # An arc may be cut off, rather than be the reason why the tree cannot be shown whole.
    fit, fit_with_arcs = (
        fitting_scale(rect, stage) for rect in (labels.tree_bounds, labels.bounds)
    )
    bounds = labels.tree_bounds if fit_with_arcs < LEGIBLE_SCALE <= fit else labels.bounds
    if labels.sketch.unit:  # Of the discs, as much as the stage holds.
        left, top, right, bottom = zip(labels.bounds, around(labels.tree_bounds.centre, stage))
        bounds = union([labels.tree_bounds, Rect(max(left), max(top), min(right), min(bottom))])
    return {
        "stage": stage,
        "bounds": [round(side) for side in bounds],
        "spread": spread,
        "frames": frames,
        "spots": [
            [round(side) for side in spot] if frame else []
            for spot, frame in zip(labels.spots, frames)
        ],
    }


def _short(value: float) -> float:
    return round(value) if value == round(value) else round(value, 1)
