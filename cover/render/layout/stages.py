"""Make a layout for each shape of stage.

The player takes the layout that is nearest to its own stage and that it can show whole.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from threading import Lock
from typing import Any, NamedTuple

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
from cover.render.looks.problem_looks import look_of
from cover.render.looks.style import LEGIBLE_SCALE, Point, Size
from cover.render.pictures.framing import fitting_scale
from cover.render.player.board import Frame, Layout

# The stages' sizes in pixels: a laptop or a slide, a lesson's page, a phone, and a small iframe.
STAGES = (900, 430), (610, 430), (360, 440), (670, 270)
MOST_NODES_ADAPTED = 120
_MARGIN = 120, 100
_LEAST_GAP = 72
_UNSPREAD: Point = 1, 1
_GROWTH = 1.12
# This allows two labels to lie on lines, but no label to lie on another label.
_FEW_COLLISIONS = 2
_MOST_ATTEMPTS, _CYCLES_OVER_ALL_ATTEMPTS = 10, 400
_MOST_DISTORTION = 1.7
_WIDENING = 1.2  # Numbers are wider than they are tall.


class _Made(NamedTuple):
    labels: Labels
    layout: Layout


class Layouts(Sequence[Layout]):
    """The layouts of one graph, one for each stage. A layout is made when it is first asked for.

    `like` has the layouts of the same graph with other numbers, and `needs` must then include the
    needs of `like`. The nodes and curves stay where `like` has them, if the new labels find room.
    """

    def __init__(
        self, graph: RootedGraph, needs: Needs, is_still: bool, like: "Layouts | None" = None
    ) -> None:
        self.graph, self.needs = graph, needs
        is_adapted = not is_still and len(graph.parent) <= MOST_NODES_ADAPTED
        self._stages = STAGES if is_adapted else STAGES[:1]
        self._like = like if like and like.graph.parent == graph.parent else None
        # Several small stages often get the same sketch, so a sketch's labels are placed only once.
        self._placed: list[Labels] = []
        self._frames: dict[Labels, list[Frame]] = {}
        self._regrown: dict[Labels, Labels] = {}
        self._made: dict[Size, _Made] = {}
        # Several visitors' threads may share these layouts.
        self._lock = Lock()

    def __len__(self) -> int:
        return len(self._stages)

    def __getitem__(self, at: Any) -> Any:
        layout = self.for_stage(self._stages[at])
        return layout | {"number": at} if len(self) > 1 else layout

    def for_stage(self, stage: Size) -> Layout:
        """Return a layout for a stage of any size, even one that is not in this sequence."""
        return self._for(stage).layout

    def _for(self, stage: Size) -> _Made:
        with self._lock:
            if stage not in self._made:
                self._made[stage] = self._kept(stage) or self._fresh(stage)
            return self._made[stage]

    def _kept(self, stage: Size) -> _Made | None:
        if not self._like:
            return None
        old = self._like._for(stage)
        if old.labels not in self._regrown:
            self._regrown[old.labels] = old.labels.regrown(self.needs)
        labels = self._regrown[old.labels]
        if labels.collisions > max(_FEW_COLLISIONS, old.labels.collisions):
            return None
        pairs = zip(labels.frames, old.labels.frames, old.layout["frames"])
        frames = [
            written if frame is before else _written(frame) for frame, before, written in pairs
        ]
        return _Made(labels, _layout(stage, labels, old.layout["spread"], frames))

    def _chosen(self, stage: Size) -> tuple[Labels, Point]:
        graph, instance, needs = self.graph, self.graph.instance, self.needs
        if not instance.nodes:
            return _fitted(graph, self._labels_for, [], stage)
        if instance.is_to_scale:
            sketch = to_scale(instance, needs, stage)
            return self._labels_for(sketch), (sketch.unit, sketch.unit)
        if points := given_positions(instance):
            return _fitted(graph, self._labels_for, points, stage)
        if look_of(instance).has_two_rows:
            return self._labels_for(two_rows(instance, needs, stage)), _UNSPREAD
        if needs_stress_layout(graph):
            wide, tall, spread_range = self._by_stress
            points = wide if stage[0] > stage[1] else tall
            return _fitted(graph, self._labels_for, points, stage, spread_range)
        return self._labels_for(self._forms.sketch(stage)), _UNSPREAD

    @cached_property
    def _forms(self) -> Forms:
        return Forms(self.graph, self.needs)

    @cached_property
    def _by_stress(self) -> tuple[list[Point], list[Point], tuple[float, float]]:
        wide = [(_WIDENING * x, y) for x, y in stress_positions(self.graph)]
        tall = [(y, x / _WIDENING) for x, y in wide]
        return wide, tall, (spread_for_straight_edges(tall, self.graph), _MOST_DISTORTION)

    def _labels_for(self, sketch: Sketch) -> Labels:
        if not (found := [labels for labels in self._placed if labels.sketch == sketch]):
            self._placed.extend(found := [Labels(self.graph, self.needs, sketch)])
        return found[0]

    def _fresh(self, stage: Size) -> _Made:
        labels, spread = self._chosen(stage)
        if labels not in self._frames:
            labels.finish()
            self._frames[labels] = list(map(_written, labels.frames))
        return _Made(labels, _layout(stage, labels, spread, self._frames[labels]))


def _fitted(
    graph: RootedGraph,
    labels_for: Callable[[Sketch], Labels],
    points: list[Point],
    stage: Size,
    spread_range: tuple[float, float] = (0, 1),
) -> tuple[Labels, Point]:
    """Scale the points to fit the stage, and spread them further if their labels collide.

    Return the labels of the best attempt, and that attempt's factors for x and y.
    """
    tries: list[tuple[float, Labels, Point]] = []
    # Where edges cross, some labels find no free spot at any size. So each enlargement adds to an
    # attempt's score, as a collision does.
    price = (0.3 if graph.closing_edges else 0.15) * (1 + len(points) / 15)
    cycles = max(1, len(graph.closing_edges))
    attempts = max(1, min(_MOST_ATTEMPTS, _CYCLES_OVER_ALL_ATTEMPTS // cycles))
    for attempt, spread in zip(range(attempts), _spreads(points, stage, *spread_range)):
        labels = labels_for(Sketch(scaled(points, *spread), {}))
        is_cut = graph.closing_edges and fitting_scale(labels.graph_bounds, stage) < LEGIBLE_SCALE
        tries.append((labels.collisions + (attempt + 4 * bool(is_cut)) * price, labels, spread))
        if min(score for score, _, _ in tries) <= (attempt + 1) * price:
            break
    return min(tries, key=lambda entry: entry[0])[1:]


def _spreads(points: list[Point], stage: Size, least: float, most: float) -> Iterator[Point]:
    """Yield ever larger factors for x and y. An axis with room left on the stage grows first."""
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


def _written(frame: Frame) -> Frame:
    return {anchor: [(_short(x), _short(y)) for x, y in points] for anchor, points in frame.items()}


def _layout(stage: Size, labels: Labels, spread: Point, frames: list[Frame]) -> Layout:
    # During the run, it is better to cut off an arc than to make the view follow the action.
    with_arcs, with_moats = labels.bounds_with_arcs, labels.bounds_with_moats
    fit, fit_with_arcs = (fitting_scale(rect, stage) for rect in (labels.graph_bounds, with_arcs))
    bounds = labels.graph_bounds if fit_with_arcs < LEGIBLE_SCALE <= fit else with_arcs
    # In the plane, include as much of the regions' discs as the stage holds.
    if labels.sketch.unit:
        left, top, right, bottom = zip(with_moats, around(labels.graph_bounds.centre, stage))
        bounds = union([labels.graph_bounds, Rect(max(left), max(top), min(right), min(bottom))])
    return {
        "stage": stage,
        "bounds": [round(side) for side in bounds],
        "overviews": {
            "start": [round(side) for side in with_arcs],
            "verdict": [round(side) for side in with_moats],
        },
        "spread": spread,
        "frames": frames,
        "spots": [
            [round(side) for side in spot] if frame else []
            for spot, frame in zip(labels.spots, frames)
        ],
    }


def _short(value: float) -> float:
    return int(value) if value % 1 == 0 else round(value, 1)
