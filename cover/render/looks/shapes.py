"""The three shapes that a scene is made of: paths, discs and texts.

y grows downwards, and later shapes cover earlier shapes.
"""

from collections.abc import Sequence
from typing import NamedTuple

from cover.render.layout.geometry import Rect, around, hull
from cover.render.looks.style import Point, text_width


class Path(NamedTuple):
    """An open line with flat ends, or a polygon if it has a fill."""

    points: Sequence[Point]
    stroke: str | None = None
    width: float = 0
    dash: Sequence[float] = ()
    fill: str | None = None


class Disc(NamedTuple):
    centre: Point
    radius: float
    fill: str | None = None
    stroke: str | None = None
    width: float = 0
    dash: Sequence[float] = ()


class Text(NamedTuple):
    """A line of text. The point `at` is halfway up the letters."""

    at: Point
    text: str
    size: float
    colour: str
    # The anchor is "start", "middle" or "end", as in SVG.
    anchor: str = "middle"
    bold: bool = False
    # Only a PDF makes the text a link.
    link: str | None = None

    @property
    def baseline(self) -> float:
        return self.at[1] + 0.35 * self.size


Shape = Path | Disc | Text


class Scene(NamedTuple):
    width: int
    height: int
    background: str
    description: str
    shapes: list[Shape]
    # The size of a unit in print, in points.
    unit: float


def rectangle(left: float, top: float, width: float, height: float, fill: str) -> Path:
    right, bottom = left + width, top + height
    return Path([(left, top), (right, top), (right, bottom), (left, bottom)], fill=fill)


def moved(shape: Shape, scale: float, dx: float, dy: float) -> Shape:
    def to(point: Point) -> Point:
        return point[0] * scale + dx, point[1] * scale + dy

    if isinstance(shape, Text):
        return shape._replace(at=to(shape.at), size=shape.size * scale)
    width, dash = shape.width * scale, [length * scale for length in shape.dash]
    if isinstance(shape, Disc):
        return Disc(to(shape.centre), shape.radius * scale, shape.fill, shape.stroke, width, dash)
    return Path([to(point) for point in shape.points], shape.stroke, width, dash, shape.fill)


def extent_of(shape: Shape) -> Rect:
    if isinstance(shape, Text):
        return around(shape.at, (text_width(shape.text, shape.size), shape.size))
    if isinstance(shape, Disc):
        return around(shape.centre, (2 * shape.radius + shape.width,) * 2)
    return hull(shape.points).grown(shape.width / 2)


def opacity_of(colour: str) -> float:
    """Return the opacity, from 0 to 1, of a colour written as #rrggbb or #rrggbbaa."""
    return int(colour[7:] or "ff", 16) / 255
