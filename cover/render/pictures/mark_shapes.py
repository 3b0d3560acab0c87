"""Place marks at their anchors, and turn them into the plain shapes that the exports paint."""

import math
from collections.abc import Iterator

from cover.render.layout.geometry import direction, part_of
from cover.render.looks.marks import Arc, Box, Layer, Mark, Primitive, Stroke, Tip
from cover.render.looks.shapes import Disc, Path, Shape, Text, moved
from cover.render.looks.style import LEGIBLE_SCALE, Point, Theme
from cover.render.pictures.picture import Picture
from cover.render.player.board import Frame, Layout


def shapes_of(
    picture: Picture,
    layout: Layout,
    step: int,
    theme: Theme,
    pixel: float = 0,
    lag: float = 0,
    scale: float = 1,
) -> list[Shape]:
    """Return the shapes of the picture at one step.

    If `pixel` gives the size of a pixel in the picture's units, the picture is drawn as seen from
    far away. Regions are drawn as they were `lag` before the step's time. If text would be too
    small at `scale`, labels are left out, and the names that still fit are enlarged.
    """
    marks, frames, elements = picture.table.marks, layout["frames"], picture.elements

    def anchors(element: int, name: str) -> list[list[Point]]:
        demand = elements.demand_at.get(element, -1)
        if name == "path":
            return [frames[elements.first_edge + edge]["line"] for edge in picture.paths[demand]]
        if name == "ends":
            return [frames[node]["centre"] for node in picture.instance.covered_ends[demand]]
        return [frames[element][name]] if name in frames[element] else []

    placed = [(marks[mark], element) for element, own in picture.marks_at(step) for mark in own]
    placed += picture.regions_at(step, layout, lag)
    if scale < LEGIBLE_SCALE:
        kept = (pair for pair in placed if not pair[0].is_label or 0 < pair[0].least_scale <= scale)
        placed = [(_enlarged(mark, LEGIBLE_SCALE / scale), element) for mark, element in kept]
    return [
        _coloured(shape, theme)
        for mark, element in sorted(placed, key=lambda pair: pair[0].layer)
        if (mark.layer == Layer.FAR) == bool(pixel)
        for anchor in anchors(element, mark.anchor)
        for shape in _shapes(_magnified(mark.primitive, pixel) if pixel else mark.primitive, anchor)
    ]


def sample(marks: list[Mark], frame: Frame, theme: Theme) -> list[Shape]:
    ordered = sorted(marks, key=lambda mark: mark.layer)
    return [_coloured(s, theme) for m in ordered for s in _shapes(m.primitive, frame[m.anchor])]


def _enlarged(mark: Mark, factor: float) -> Mark:
    if not isinstance(text := mark.primitive, Text):
        return mark
    return mark._replace(primitive=text._replace(size=1.002 * factor * text.size))


def _magnified(primitive: Primitive, pixel: float) -> Primitive:
    if isinstance(primitive, Stroke):
        return primitive._replace(width=primitive.width * pixel)
    assert isinstance(primitive, Disc)
    return primitive._replace(radius=primitive.radius * pixel)


def _shapes(primitive: Primitive, anchor: list[Point]) -> Iterator[Shape]:
    x, y = anchor[0]
    if isinstance(primitive, Stroke):
        points = anchor if primitive.span == (0, 1) else part_of(anchor, *primitive.span)
        yield Path(points, primitive.colour, primitive.width, primitive.dash)
    elif isinstance(primitive, Arc):
        yield Path(
            _arc((x, y), primitive.radius, *primitive.span), primitive.colour, primitive.width
        )
    elif isinstance(primitive, Box):
        yield moved(_rounded(primitive), 1, x, y)
    elif isinstance(primitive, Tip):
        *_, start, (x, y) = anchor[::-1] if primitive.is_reversed else anchor
        dx, dy = direction(start, (x, y))
        points = [(x + a * dx - b * dy, y + a * dy + b * dx) for a, b in primitive.points]
        yield Path(points, primitive.stroke, primitive.width, fill=primitive.fill)
    else:
        yield moved(primitive, 1, x, y)


def _rounded(box: Box) -> Path:
    (x, y), radius = box.centre, box.rounding
    across, down = box.size[0] / 2 - radius, box.size[1] / 2 - radius
    corners = (
        (x + across, y - down),
        (x + across, y + down),
        (x - across, y + down),
        (x - across, y - down),
    )
    points = [
        p for at, corner in enumerate(corners) for p in _arc(corner, radius, at / 4, (at + 1) / 4)
    ]
    return Path([*points, points[0]], box.stroke, box.width, fill=box.fill or None)


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Return points along a circle, between two fractions of a turn clockwise from the top."""
    pieces = max(1, math.ceil((end - start) * (8 + 3 * radius)))
    angles = (math.tau * (start + (end - start) * piece / pieces) for piece in range(pieces + 1))
    return [(centre[0] + radius * math.sin(a), centre[1] - radius * math.cos(a)) for a in angles]


def _coloured(shape: Shape, theme: Theme) -> Shape:
    if isinstance(shape, Text):
        return shape._replace(colour=theme[shape.colour])
    return shape._replace(
        fill=shape.fill and theme[shape.fill], stroke=shape.stroke and theme[shape.stroke]
    )
