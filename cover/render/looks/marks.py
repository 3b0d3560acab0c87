"""The marks that elements are drawn with. A mark's colours are names in a theme.

The player paints marks in assets/js/player/pen.js, and pictures/mark_shapes.py turns marks into
shapes for exports.
"""

from collections.abc import Iterable
from enum import IntEnum
from typing import Any, NamedTuple

from cover.render.looks.shapes import Disc, Path, Text
from cover.render.looks.style import Point


class Layer(IntEnum):
    # This layer is drawn only in a picture seen from far away, which has no other layers.
    FAR = 0
    REGION = 1
    ARC = 2
    HALO = 3
    PATH = 4
    BAND = 5
    RAIL = 6
    TRACK = 7
    FILL = 8
    AURA = 9
    PLATE = 10
    NODE = 11
    LABEL = 12
    SIGN = 13


class Stroke(NamedTuple):
    """A line along an anchor. A stroke with a payer is a share, whose growth is animated."""

    colour: str
    width: float
    dash: tuple[float, ...] = ()
    span: tuple[float, float] = (0, 1)
    payer: int | None = None


class Arc(NamedTuple):
    """A share of a ring, clockwise from the top."""

    radius: float
    colour: str
    width: float
    span: tuple[float, float]
    payer: int


class Box(NamedTuple):
    centre: Point
    size: tuple[float, float]
    rounding: float
    fill: str
    stroke: str | None = None
    width: float = 0


class Tip(NamedTuple):
    """A polygon at a line's end, or at its start if `is_reversed`. x runs along the line."""

    points: tuple[Point, ...]
    is_reversed: bool
    fill: str
    stroke: str
    width: float


Primitive = Path | Disc | Text | Stroke | Arc | Box | Tip


class Mark(NamedTuple):
    layer: Layer
    anchor: str
    primitive: Primitive
    # The key of the legend's entry that explains the mark.
    meaning: str = ""
    # Labels are left out of a picture that is too small to read, but a node's name is kept down to
    # this scale.
    least_scale: float = 0

    @property
    def is_label(self) -> bool:
        is_writing = isinstance(self.primitive, Text) or self.anchor in ("label", "tag", "root")
        return is_writing and self.layer > Layer.HALO


class MarkTable:
    """A numbering of the distinct marks, so that a storyboard holds each mark only once."""

    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self._numbers: dict[Mark, int] = {}

    def copy(self) -> "MarkTable":
        table = MarkTable()
        table.marks, table._numbers = list(self.marks), dict(self._numbers)
        return table

    def numbers(self, marks: Iterable[Mark]) -> list[int]:
        found = []
        for mark in marks:
            found.append(self._numbers.setdefault(mark, len(self.marks)))
            if found[-1] == len(self.marks):
                self.marks.append(mark)
        return found


def mark_data(mark: Mark) -> dict[str, Any]:
    """Return the mark as the JSON data that the player reads."""
    fields = {
        key: value for key, value in mark.primitive._asdict().items() if value not in (None, ())
    }
    return {
        "layer": mark.layer,
        "on": mark.anchor,
        "kind": type(mark.primitive).__name__,
        **fields,
        **({"meaning": mark.meaning} if mark.meaning else {}),
        **({"leastScale": mark.least_scale or 1} if mark.is_label else {}),
    }
