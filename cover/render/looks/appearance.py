"""What nodes, edges and demands look like. This is the only place that decides it."""

import math
from collections.abc import Iterator
from functools import cache

from cover.render.looks.element_states import ElementState
from cover.render.looks.marks import Arc, Box, Layer, Mark, Primitive, Stroke, Tip
from cover.render.looks.shapes import Disc, Path, Text
from cover.render.looks.style import (
    FONT,
    RADIUS,
    ROW,
    Point,
    Size,
    payer_colour,
    payer_dash,
    shortened_name,
    text_width,
)

RING, BAR, RAIL, BAND = 5.5, 7, 4, 22
ROOT_SIZE = 38, 18
CLIENT_SIDE = 32
_HERE = (0, 0)
_NAME_WIDTH = 340
_RING_RADIUS = RADIUS - RING / 2


def _polygon(corners: int, radius: float, start: float = 0, inner: float = 0) -> tuple[Point, ...]:
    """Regular, with a corner at `start` turns from the top; a star if it has an inner radius."""
    radii = [radius, inner] * corners if inner else [radius] * corners
    angles = (math.tau * (start + at / len(radii)) for at in range(len(radii)))
    return tuple(
        (round(r * math.sin(a), 1), round(-r * math.cos(a), 1)) for r, a in zip(radii, angles)
    )


def _scribble(*points: Point) -> Path:
    return Path(points, "paper", 2)


# Each differs from the others in shape, and not only in colour.
_GLYPHS: dict[str, list[Path | Disc]] = {
    "chosen": [
        Disc(_HERE, 9, "chosen", "paper", 1),
        _scribble((-4.5, 0), (-1.5, 3.5), (4.5, -3.5)),
    ],
    "witness": [Path(_polygon(5, 12, inner=5.4), "ink", 1.3, fill="star")],
    "companion": [Path(_polygon(3, 10.5), "ink", 1.3, fill="star")],
    "bottleneck": [Path(_polygon(4, 10.5), "paper", 1, fill="ink")],
    "dropped": [
        Path(_polygon(4, 11, 1 / 8), "paper", 1, fill="muted"),
        _scribble((-4, -4), (4, 4)),
        _scribble((-4, 4), (4, -4)),
    ],
    "stopped": [
        Disc(_HERE, 9, "muted", "paper", 1),
        *(_scribble((x, -4), (x, 4)) for x in (-2.3, 2.3)),
    ],
    "owed": [
        Path(_polygon(6, 10), "paper", 1, fill="alert"),
        _scribble((-5, -3), (5, -3)),
        _scribble((-2.3, -3), (-2.3, 4.5)),
        _scribble((2.3, -3), (2.3, 4.5)),
    ],
}
# Bands are all as wide, and opaque: where several apply one hides the rest, and no stripes form.
_BANDS = {"chosen": "chosenBand", "witness": "held", "companion": "held", "owed": "alertBand"}
_FAR_COLOURS = {
    "chosen": "chosen",
    "bought": "chosen",
    "taken": "chosen",
    "tentative": "alert",
    "witness": "alert",
    "companion": "alert",
    "owed": "alert",
    "aside": "track",
}


def fits_inside(name: str) -> bool:
    return len(name) <= 3 and text_width(name) <= 2 * (RADIUS - RING) + 2


def node_rows(name: str, state: ElementState) -> list[str]:
    outside = "" if fits_inside(name) else shortened_name(name, FONT, _NAME_WIDTH)
    return [row for row in (outside, state.figure, state.penalty) if row]


def link_rows(state: ElementState) -> list[str]:
    return [row for row in (state.figure, state.penalty) if row]


def label_size(rows: list[str]) -> Size:
    return (
        (max(18, math.ceil(max(map(text_width, rows))) + 8), ROW * len(rows) + 2)
        if rows
        else (0, 0)
    )


def tag_size(text: str) -> Size:
    return max(18, math.ceil(text_width(text, bold=True)) + 6), 18


def node_marks(name: str, state: ElementState, plate: Size) -> Iterator[Mark]:
    """A ring, with its number on a square plate of the ring's own grey."""
    is_aside, ink = "aside" in state.looks, "muted" if "aside" in state.looks else "ink"
    yield _far("centre", state, "muted")
    if is_aside:
        yield Mark(
            Layer.NODE, "centre", Disc(_HERE, RADIUS - 1, "paper", "muted", 1.5, (3, 4)), "aside"
        )
    elif state.role:
        yield _client(payer_colour(state.demand), "met" in state.looks)
    elif state.demand is not None:
        yield from _terminal(payer_colour(state.demand), state.is_free)
    elif state.is_free:
        yield Mark(
            Layer.NODE, "centre", Disc(_HERE, RADIUS - 1, "paper", "muted", 1.5), "weightless"
        )
    else:
        yield Mark(Layer.NODE, "centre", Disc(_HERE, _RING_RADIUS, "paper", "track", RING), "node")
    for payer, colour, span in _spans(state):
        yield Mark(
            Layer.NODE, "centre", Arc(_RING_RADIUS, colour, RING, span, payer), f"node {colour}"
        )
    for look in () if is_aside else state.looks:
        yield from node_look(look)
    if fits_inside(name):
        yield Mark(
            Layer.NODE, "centre", Text(_HERE, name, FONT, ink, bold=len(name) < 3 and not is_aside)
        )
    if rows := node_rows(name, state):
        ground = "panel" if is_aside or state.role else "plate"
        yield Mark(Layer.PLATE, "label", Box(_HERE, plate, 2, ground), _label_meaning(state))
        yield from _lettered(rows, [ink] * 3)


def edge_marks(state: ElementState) -> Iterator[Mark]:
    """A bar, with its number in a round pill on it."""
    if state.role == "implied":
        yield from _implied_edge(state)
        return
    yield _far("line", state, "track")
    if state.role:
        yield from _weightless_edge(state)
    elif "aside" in state.looks:
        yield Mark(Layer.BAND, "line", Stroke("muted", 1.3, (3, 5)), "aside")
    else:
        yield from _bar(state)
    if rows := link_rows(state):
        box = Box(_HERE, label_size(rows), 9, "paper", "muted", 1)
        yield Mark(Layer.LABEL, "label", box, _label_meaning(state))
        yield from _lettered(rows, ["ink" if state.figure else "muted", "muted"])


def _label_meaning(state: ElementState) -> str:
    if "lent" in state.looks:
        return "lent"
    return "price" if state.role and state.figure else "penalty" * bool(state.penalty)


def _terminal(colour: str, is_free: bool) -> Iterator[Mark]:
    """A bold rim in its demand's colour, outside any ring."""
    radius = RADIUS - 1.5 if is_free else RADIUS + 1
    yield Mark(Layer.NODE, "centre", Disc(_HERE, radius, "paper", colour, 4), f"terminal {colour}")
    if not is_free:
        yield Mark(Layer.NODE, "centre", Disc(_HERE, _RING_RADIUS, "paper", "track", RING), "node")


def _implied_edge(state: ElementState) -> Iterator[Mark]:
    """It shows only once it matters, and then as a plain line that hides no region."""
    looks, colour = state.looks, payer_colour(state.demand)
    if "reached" in looks:
        yield Mark(Layer.TRACK, "line", Stroke(colour, 2), f"reached {colour}")
    elif "chosen" in looks:
        yield Mark(Layer.FAR, "line", Stroke("chosen", 1.5))
        yield Mark(Layer.FILL, "line", Stroke("ink", 4.5), "laid")
    elif "dropped" in looks:
        yield Mark(Layer.TRACK, "line", Stroke("muted", 1.5, (3, 5)))
        yield from _glyph("dropped")


def _client(colour: str, is_met: bool) -> Mark:
    """A square, which is hollow until it is met."""
    box = Box(_HERE, (CLIENT_SIDE,) * 2, 6, f"{colour}Soft" if is_met else "paper", colour, 3)
    return Mark(Layer.NODE, "centre", box, f"{'served' if is_met else 'client'} {colour}")


def _weightless_edge(state: ElementState) -> Iterator[Mark]:
    """As a demand it fades once it is met, unless a price has given it its colour."""
    colour, is_met = payer_colour(state.demand), "met" in state.looks
    if state.role == "link":
        yield Mark(Layer.TRACK, "line", Stroke(f"{colour}Faint", 2), f"link {colour}")
    elif state.role == "plain":
        yield Mark(Layer.TRACK, "line", Stroke("muted", 2))
    elif state.demand is not None:
        yield Mark(Layer.FILL, "line", Stroke(colour, 5), f"priced {colour}")
    elif is_met:
        yield Mark(Layer.TRACK, "line", Stroke("muted", 1.3, (3, 5)), "met")
    else:
        yield Mark(Layer.TRACK, "line", Stroke("muted", 3), "waiting")
    if "owed" in state.looks:
        yield from edge_look("owed")


def _bar(state: ElementState) -> Iterator[Mark]:
    yield Mark(Layer.RAIL, "line", Stroke("track", 1.5 if state.is_free else RAIL))
    if state.is_free:
        yield Mark(Layer.TRACK, "stem", Stroke("muted", 1.5), "free")
    for look in state.looks:
        yield from edge_look(look, state.is_free)
    if not state.is_free:
        yield Mark(Layer.FILL, "stem", Stroke("track", BAR), "edge")
    for payer, colour, span in _spans(state):
        yield Mark(Layer.FILL, "bar", Stroke(colour, BAR, (), span, payer), f"edge {colour}")


def path_marks(demand: int, state: ElementState, pill: Size, is_faint: bool) -> Iterator[Mark]:
    """A demand at rest: a dashed arc between its two nodes, with a gauge for its penalty."""
    colour = payer_colour(demand)
    yield demand_arc(colour, 1.8 if is_faint else 2, is_faint)
    if not state.penalty:
        return
    yield Mark(Layer.PLATE, "label", Box(_HERE, pill, 4, "paper"), "penalty")
    for _, fraction in state.fills:
        filled = round(pill[0] * fraction, 1)
        gauge = Box(
            ((filled - pill[0]) / 2, 0), (filled, pill[1]), min(4, filled / 2), f"{colour}Soft"
        )
        yield Mark(Layer.PLATE, "label", gauge)
    yield Mark(Layer.PLATE, "label", Box(_HERE, pill, 4, "", colour, 1.5))
    yield from _lettered([state.penalty], ["ink"])
    if "owed" in state.looks:
        yield from _glyph("owed")


def demand_arc(colour: str, width: float = 2.5, is_faint: bool = False) -> Mark:
    line = Stroke(f"{colour}Faint" if is_faint else colour, width, payer_dash(colour))
    return Mark(Layer.ARC, "line", line, f"demand {colour}")


def node_look(look: str) -> Iterator[Mark]:
    auras: dict[str, Primitive] = {
        "bought": Disc(_HERE, RADIUS + 4.5, "chosenBand", "chosen", 1.5),
        "core": Box(_HERE, (2 * RADIUS + 11,) * 2, 0, "held", "ink", 1.2),
    }
    if look == "taken":  # Bought for its own sake, and not as an edge's end.
        yield Mark(Layer.AURA, "centre", auras["bought"], look)
        yield from (mark._replace(meaning=look) for mark in _glyph("chosen"))
    elif look == "tentative":
        yield Mark(Layer.AURA, "centre", Disc(_HERE, RADIUS + 5, "held", "ink", 1.2, (4, 3)))
        yield from (mark._replace(meaning=look) for mark in _glyph("witness"))
    elif look in auras:
        yield Mark(Layer.AURA, "centre", auras[look], look)
    else:
        yield from _glyph(look) if look in _GLYPHS else ()


def edge_look(look: str, is_free: bool = False) -> Iterator[Mark]:
    if look in _BANDS:
        dash = (7, 4) if look in ("companion", "owed") else ()
        yield from [Mark(Layer.BAND, "stem", Stroke("paper", BAND))] * bool(dash)
        yield Mark(Layer.BAND, "stem", Stroke(_BANDS[look], BAND, dash))
        if look == "chosen":  # All the way to its upper end, where that is along a rail.
            yield Mark(Layer.TRACK, "rail", Stroke("chosen", RAIL))
    elif look in ("full", "tight", "bottleneck"):
        yield Mark(Layer.TRACK, "stem", Stroke("ink", 3.5 if is_free else BAR + 3), look)
    if look in _GLYPHS:
        yield from _glyph(look)


def picked(kind: str, bought: str) -> list[Mark]:
    """What the game adds to a plain node or edge, where that kind of thing is bought."""
    if kind == "implied":
        return list(_implied_edge(ElementState(looks=("chosen",))))
    return _added(kind, "chosen" if kind == "edge" else "taken" if kind == bought else "bought")


def unmet(drawn_as: str, colour: str) -> list[Mark]:
    """What it adds to a demand that is still open."""
    is_part = drawn_as in ("node", "edge")
    return _added(drawn_as, "owed") if is_part else at_work(drawn_as, colour, False)


def pointed(drawn_as: str, colour: str) -> list[Mark]:
    """A demand under the pointer."""
    return halo(drawn_as, "paid") if colour == "paid" else at_work(drawn_as, colour, True)


def _added(kind: str, look: str) -> list[Mark]:
    marks, anchor = (node_look(look), "centre") if kind == "node" else (edge_look(look), "line")
    return [*marks, _far(anchor, ElementState(looks=(look,)), "")]


def root_marks() -> list[Mark]:
    return [
        Mark(Layer.PLATE, "root", Box(_HERE, ROOT_SIZE, 2, "muted")),
        Mark(Layer.PLATE, "root", Text(_HERE, "root", FONT, "paper")),
    ]


@cache
def tag(text: str) -> list[Mark]:
    return [
        Mark(
            Layer.SIGN,
            "tag",
            Box(_HERE, tag_size(text), 3, "ink", "paper", 1),
            f"tag {'n' if text[0].isdigit() else text.split()[0]}",
        ),
        Mark(Layer.SIGN, "tag", Text(_HERE, text, FONT, "paper", bold=True)),
    ]


@cache
def halo(kind: str, rim: str = "") -> list[Mark]:
    """What a step points at. The pointer's has a rim, to show where a step has one already."""
    if kind == "node":
        return [
            Mark(Layer.HALO, "centre", Disc(_HERE, RADIUS + 14, "glow", rim, 2), "halo"),
            Mark(Layer.FAR, "centre", Disc(_HERE, 4, "ink")),
        ]
    if kind == "implied":
        return [
            Mark(Layer.HALO, "line", Stroke("glow", 16), "halo"),
            Mark(Layer.HALO, "line", Stroke(rim or "ink", 1.5, (5, 4))),
            Mark(Layer.FAR, "line", Stroke("ink", 2)),
        ]
    return [
        Mark(Layer.HALO, "label", Disc(_HERE, 29, "glow", rim, 2), "halo"),
        Mark(Layer.FAR, "line", Stroke("ink", 2)),
    ]


@cache
def at_work(drawn_as: str, colour: str, with_path: bool) -> list[Mark]:
    """A demand that the step is about. Only the first one gets a band along its path."""
    soft, is_arc = f"{colour}Soft", drawn_as == "demand"
    path = [
        Mark(
            Layer.PATH,
            "path",
            Stroke(soft, 14 if drawn_as in ("node", "edge") else BAND),
            f"path {colour}",
        ),
        Mark(Layer.FAR, "path", Stroke(colour, 2.5)),
    ]
    ends = Mark(Layer.PATH, "ends", Disc(_HERE, RADIUS + 8, soft, colour, 2), f"ends {colour}")
    if drawn_as in ("edge", "edge set"):
        return path
    if drawn_as == "node set":
        return [ends]
    if is_arc:
        return path * with_path + [demand_arc(colour), ends]
    around = Box(_HERE, (CLIENT_SIDE + 16,) * 2, 12, soft)
    return path * with_path + [Mark(Layer.PATH, "ends", around, f"ends {colour}")]


@cache
def arrow(colour: str, is_upward: bool) -> list[Mark]:
    """A share on its way along an edge."""
    head = Tip(((1, 0), (-15, 10), (-15, -10)), is_upward, colour, "ink", 1.5)
    return [Mark(Layer.SIGN, "bar", head, f"arrow {colour}")]


def _glyph(look: str) -> Iterator[Mark]:
    return (Mark(Layer.SIGN, "glyph", primitive, look) for primitive in _GLYPHS[look])


def _far(anchor: str, state: ElementState, plain: str) -> Mark:
    """Its size is in pixels, whatever the zoom."""
    telling = [_FAR_COLOURS[look] for look in state.looks if look in _FAR_COLOURS]
    colour = telling[0] if telling else "paid" if state.fills and anchor == "centre" else plain
    return Mark(
        Layer.FAR, anchor, Disc(_HERE, 1.5, colour) if anchor == "centre" else Stroke(colour, 1)
    )


def _spans(state: ElementState) -> Iterator[tuple[int, str, tuple[float, float]]]:
    filled = 0.0
    for payer, fraction in state.fills:
        span = round(filled, 3), round(filled := filled + fraction, 3)
        yield payer or 0, payer_colour(payer), span


def _lettered(rows: list[str], colours: list[str]) -> Iterator[Mark]:
    for at, (row, colour) in enumerate(zip(rows, colours)):
        yield Mark(
            Layer.LABEL, "label", Text((0, ROW * (at - (len(rows) - 1) / 2)), row, FONT, colour)
        )
