"""What moats and prices look like. pictures/regions.py gives these marks their sizes."""

from functools import cache
from typing import NamedTuple

from cover.render.looks.appearance import BAR
from cover.render.looks.marks import Layer, Mark, Stroke
from cover.render.looks.shapes import Disc
from cover.render.looks.style import RADIUS

# How far a region reaches beyond a node's ring.
REGION_RIM = 13
_HERE = (0, 0)


class RegionMarks(NamedTuple):
    """The marks of one part of a region, in each of its conditions."""

    growing: list[Mark]
    stopped: list[Mark]
    # These marks are used once the solution is to stand out.
    faded: list[Mark]
    # These marks, if any, are used while the region takes part in the step.
    lit: list[Mark] | None = None


def _until_faded(marks: list[Mark], faded: list[Mark]) -> RegionMarks:
    return RegionMarks(marks, marks, faded)


class MoatLook(NamedTuple):
    disc: RegionMarks
    strip: RegionMarks
    around_node: RegionMarks
    around_edge: RegionMarks


@cache
def moat_look(colour: str, is_deeper: bool) -> MoatLook:
    tint, haze = f"{colour}{'Soft' if is_deeper else 'Tint'}", f"{colour}Haze"
    meaning, width = f"moat {colour}", 2 * RADIUS + 6

    def disc(fill: str, outline: str) -> list[Mark]:
        # All outlines are drawn before all fills, so only the outline of the discs' union shows.
        return [
            Mark(Layer.REGION, "centre", Disc(_HERE, 1.2, outline)),
            Mark(Layer.REGION, "centre", Disc(_HERE, 0, fill), meaning),
        ]

    def strip(anchor: str, fill: str) -> list[Mark]:
        return [Mark(Layer.REGION, anchor, Stroke(fill, width), meaning)]

    def around_node(fill: str) -> list[Mark]:
        return [Mark(Layer.REGION, "centre", Disc(_HERE, RADIUS, fill))]

    payment = Mark(Layer.FILL, "bar", Stroke(colour, BAR))
    return MoatLook(
        _until_faded(disc(tint, f"{colour}Faint"), disc(haze, f"{colour}Tint")),
        _until_faded([*strip("bar", tint), payment], strip("bar", haze)),
        _until_faded(around_node(tint), around_node(haze)),
        _until_faded(strip("line", tint), strip("line", haze)),
    )


class PriceLook(NamedTuple):
    disc: RegionMarks
    strip: RegionMarks


@cache
def price_look(colour: str) -> PriceLook:
    """Return the look of a price. Discs overlap, so only the discs in the step are filled."""

    def disc(fill: str, outline: str, width: float) -> list[Mark]:
        return [Mark(Layer.REGION, "centre", Disc(_HERE, 0, fill, outline, width))]

    return PriceLook(
        RegionMarks(
            growing=disc("", f"{colour}Faint", 1.2),
            stopped=disc("", f"{colour}Tint", 1),
            faded=[],
            lit=disc(f"{colour}Wash", colour, 1.8),
        ),
        _until_faded([Mark(Layer.FILL, "bar", Stroke(colour, BAR - 2))], []),
    )
