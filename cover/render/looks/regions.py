"""What moats and prices look like. pictures/regions.py gives these marks their sizes."""

from functools import cache
from typing import NamedTuple

from cover.render.looks.appearance import BAR
from cover.render.looks.marks import Layer, Mark, Stroke
from cover.render.looks.shapes import Disc
from cover.render.looks.style import RADIUS

REGION_RIM = 13  # how far a region reaches beyond a node's ring
_HERE = (0, 0)


class RegionLook(NamedTuple):
    disc: list[Mark]
    strip: list[Mark]
    around_node: list[Mark]
    around_edge: list[Mark]


@cache
def region_look(colour: str, is_deeper: bool) -> RegionLook:
    tint, meaning = f"{colour}{'Soft' if is_deeper else 'Tint'}", f"moat {colour}"
    wide = Stroke(tint, 2 * RADIUS + 6)
    return RegionLook(
        # All outlines come first, so only that of the discs' union stays in sight.
        [
            Mark(Layer.REGION, "centre", Disc(_HERE, 1.2, f"{colour}Faint")),
            Mark(Layer.REGION, "centre", Disc(_HERE, 0, tint), meaning),
        ],
        [Mark(Layer.REGION, "bar", wide, meaning), Mark(Layer.FILL, "bar", Stroke(colour, BAR))],
        [Mark(Layer.REGION, "centre", Disc(_HERE, RADIUS, tint))],
        [Mark(Layer.REGION, "line", wide)],
    )


class PriceLook(NamedTuple):
    disc: list[Mark]
    rising_disc: list[Mark]  # on top of that, until it stops
    strip: list[Mark]


@cache
def price_look(colour: str) -> PriceLook:
    return PriceLook(
        [Mark(Layer.REGION, "centre", Disc(_HERE, 0, "", f"{colour}Soft", 1))],
        [Mark(Layer.REGION, "centre", Disc(_HERE, 0, f"{colour}Wash", colour, 1.6))],
        [Mark(Layer.FILL, "bar", Stroke(colour, BAR - 2))],
    )
