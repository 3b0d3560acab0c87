"""Draw the graph on a slide: either all of it, or the action with a map and signposts."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

from cover.render.layout.geometry import Rect, around, clipped
from cover.render.looks.shapes import Disc, Path, Shape, Text, extent_of, moved, rectangle
from cover.render.looks.style import FONT, Point, Theme, shortened_name, text_width
from cover.render.pictures.framing import best_layout, fitting_scale, framed
from cover.render.pictures.mark_shapes import shapes_of
from cover.render.player.board import Layout
from cover.render.player.storyboard import Storyboard

_ARROWS = {(-1, 0): "←", (1, 0): "→", (0, -1): "↑", (0, 1): "↓"}
_SIGNPOST_HEIGHT = 22
# The offsets at which a signpost may stand if its first spot is taken, the nearest first.
_SHIFTS = sorted(product(range(-288, 289, 24), repeat=2), key=lambda shift: math.hypot(*shift))


def stage_shapes(
    story: Storyboard, number: int, stage: Rect, map_at: Rect, theme: Theme, lag: float
) -> list[Shape]:
    """Return the shapes of the graph at one step, fitted to the stage.

    Shapes may reach a little beyond the stage. A text is either wholly inside or left out.
    """
    picture, step = story.picture, story.board["steps"][number]
    layout = best_layout(picture.layouts, stage.size)
    window, whole = framed(layout, step, stage.size), Rect(*layout["bounds"])
    # The extra millionth keeps a rounding error from putting the scale below the legible scale.
    scale = fitting_scale(window, stage.size) * 1.000001
    seen = [
        part
        for shape in shapes_of(picture, layout, number, theme, lag=lag, scale=scale)
        for part in _within(shape, window)
    ]
    shapes = _fitted(seen, window, stage)
    if _holds(window.grown(1), whole):
        return shapes + _frame_around(stage, theme)[:-1] * bool(picture.regions)
    shapes += _frame_around(stage, theme)
    labels = [extent_of(shape).grown(4) for shape in shapes if isinstance(shape, Text)]
    taken: list[Rect] = []
    for node in step["named"]:
        if not _holds(window.grown(7), Rect(*layout["spots"][node])):
            name, towards = story.board["nodes"][node]["name"], layout["frames"][node]["centre"][0]
            spot = _mapped(towards, window, stage)
            shapes += _signpost(name, spot, stage, taken, labels, theme)
    return shapes + _map(story, layout, number, window, map_at, theme)


def _holds(outer: Rect, inner: Rect) -> bool:
    return outer.distance_to(inner[:2]) == outer.distance_to(inner[2:]) == 0


def _within(shape: Shape, window: Rect) -> Iterator[Shape]:
    if isinstance(shape, Text):
        if _holds(window, extent_of(shape)):
            yield shape
    elif isinstance(shape, Disc):
        if window.distance_to(shape.centre) < shape.radius:
            yield shape
    elif shape.fill or all(window.distance_to(point) < 40 for point in shape.points):
        if any(window.distance_to(point) < 1 for point in shape.points):
            yield shape
    else:
        line: list[Point] = []
        for piece in (*(clipped(*pair, window.grown(15)) for pair in pairwise(shape.points)), None):
            if piece:
                line += piece[bool(line) :]
            elif line:
                yield shape._replace(points=line)
                line = []


def _fitted(shapes: list[Shape], window: Rect, stage: Rect) -> list[Shape]:
    scale = fitting_scale(window, stage.size)
    dx, dy = (to - scale * middle for to, middle in zip(stage.centre, window.centre))
    return [moved(shape, scale, dx, dy) for shape in shapes]


def _mapped(point: Point, window: Rect, stage: Rect) -> Point:
    scale = fitting_scale(window, stage.size)
    x, y = (
        to + scale * (at - middle) for to, at, middle in zip(stage.centre, point, window.centre)
    )
    return x, y


def _frame_around(stage: Rect, theme: Theme) -> list[Shape]:
    """Return strips that cover whatever reaches beyond the stage, and then the stage's border."""
    left, top, right, bottom = stage
    outer = stage.grown(400)
    strips = (
        outer._replace(right=left),
        outer._replace(left=right),
        outer._replace(bottom=top),
        outer._replace(top=bottom),
    )
    edge = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return [
        *(rectangle(*strip[:2], *strip.size, theme["paper"]) for strip in strips),
        Path(edge, theme["track"], 1),
    ]


def _signpost(
    name: str, towards: Point, stage: Rect, taken: list[Rect], labels: list[Rect], theme: Theme
) -> list[Shape]:
    dx, dy = ((at - middle) / side for at, middle, side in zip(towards, stage.centre, stage.size))
    heading = ((1 if dx > 0 else -1), 0) if abs(dx) > abs(dy) else (0, 1 if dy > 0 else -1)
    text = f"{_ARROWS[heading]} {shortened_name(name, FONT, 340)}"
    size = text_width(text) + 12, _SIGNPOST_HEIGHT
    inner = stage.grown(-size[0] / 2 - 2, -size[1] / 2 - 2)
    x, y = (
        max(inner.left, min(inner.right, towards[0])),
        max(inner.top, min(inner.bottom, towards[1])),
    )
    rects = [around((x + dx, y + dy), size) for dx, dy in _SHIFTS if inner.holds((x + dx, y + dy))]
    free = [rect for rect in rects if not any(map(rect.meets, taken))] or rects
    taken.append(rect := next((r for r in free if not any(map(r.meets, labels))), free[0]))
    plate = rectangle(*rect[:2], *size, theme["glow"])._replace(stroke=theme["muted"], width=1)
    return [plate, Text(rect.centre, text, FONT, theme["ink"])]


def _map(
    story: Storyboard, layout: Layout, number: int, window: Rect, at: Rect, theme: Theme
) -> list[Shape]:
    whole = Rect(*layout["bounds"])

    def to_map(point: Point) -> Point:
        x, y = (
            at[i] + at.size[i] * max(0, min(1, (point[i] - whole[i]) / whole.size[i]))
            for i in (0, 1)
        )
        return x, y

    far = shapes_of(story.picture, layout, number, theme, 0.7)
    corners = [to_map((window[x], window[y])) for x, y in ((0, 1), (2, 1), (2, 3), (0, 3), (0, 1))]
    return [
        rectangle(at.left - 3, at.top - 3, at.size[0] + 6, at.size[1] + 6, theme["panel"]),
        *(shape._replace(centre=to_map(shape.centre)) for shape in far if isinstance(shape, Disc)),
        *(
            shape._replace(points=list(map(to_map, shape.points)))
            for shape in far
            if isinstance(shape, Path)
        ),
        Path(corners, theme["ink"], 1.5),
    ]
