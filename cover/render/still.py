"""Pictures of an instance outside any run: with a fractional solution, or with chosen edges."""

from collections.abc import Collection, Mapping
from typing import Any, cast

from cover.model.instance import Instance
from cover.model.numbers import INF, Number, brief
from cover.render.arrange import arrange
from cover.render.board import Board, Reading
from cover.render.cells import Cells
from cover.render.graph_shapes import GraphShapes
from cover.render.looks import LOOKS
from cover.render.moment import Moment
from cover.render.shapes import Scene, moved
from cover.render.storyboard import board_focus
from cover.story.steps import Focus, Key, Value

_LEAST_SIZE = 460, 300


class _StillCells(Cells):
    """Gauges show x where there is one, and labels show weights."""

    def __init__(self, instance: Instance, fractions: Mapping[Key, Number] | None) -> None:
        super().__init__(instance)
        self.fractions = fractions
        self.shows_penalties = any(penalty != INF for penalty in self.penalties)

    def reading(self, key: Key, value: Value) -> Reading:
        kind, place = key[0], key[1]
        if kind == "xi":
            return 0, "0", f"π {brief(self.penalties[place])}"
        if not kind.endswith(" paid"):
            return super().reading(key, value)
        weight = brief(
            (self.instance.nodes if kind == "node paid" else self.instance.edges)[place].weight
        )
        if self.fractions is None:
            return 0, "", weight
        x = self.fractions.get(("x_v" if kind == "node paid" else "x_e", place), 0)
        return min(1.0, float(x)), "", f"{brief(x)} × {weight}"


def still_scenes(
    instance: Instance,
    description: str,
    *,
    fractions: Mapping[Key, Number] | None = None,
    edges: Collection[int] = (),
    nodes: Collection[int] = (),
    focus: Focus | None = None,
    weighs_edges: bool = True,
) -> dict[str, Scene]:
    """A scene for each theme. `fractions` are an LP's variables; edges and nodes are bought."""
    cells = _StillCells(instance, fractions)
    bought = {*nodes, *(node for edge in edges for node in instance.ends[edge])}
    changes = [cells.change(("role", edge), "chosen") for edge in edges]
    changes += [cells.change(("node role", node), "bought") for node in bought]
    arrangement = arrange(instance, cells)
    for edge in [] if weighs_edges else arrangement.edges:
        edge["labels"] = []
    if fractions is not None:
        for vessel in (*arrangement.nodes, *arrangement.edges):
            vessel["weight"] = 1
    # The part of a storyboard that the graph's shapes read.
    board: dict[str, Any] = {
        **arrangement._asdict(),
        "hasPaths": instance.rules.has_pairs and fractions is None,
        "cells": list(cells.numbers),
        "initial": cells.initial,
        "steps": [{"changes": changes, "focus": board_focus(focus or Focus())}],
    }
    left, top, right, bottom = arrangement.bounds
    width, height = (
        max(_LEAST_SIZE[0], round(right - left)),
        max(_LEAST_SIZE[1], round(bottom - top)),
    )
    shift = (width - left - right) / 2, (height - top - bottom) / 2
    moment = Moment(cast(Board, board))
    return {
        name: Scene(
            width,
            height,
            theme["paper"],
            description,
            [moved(shape, 1, *shift) for shape in GraphShapes(moment, theme)],
        )
        for name, theme in LOOKS["themes"].items()
    }
