"""Choose the part of a picture that a stage shows.

assets/js/player/framing.js makes the same choice in the player.
"""

import math
from collections.abc import Sequence

from cover.render.layout.geometry import Rect, around, union
from cover.render.looks.style import LEGIBLE_SCALE, Size
from cover.render.player.board import Layout, Shot

_LARGEST_FIT = 1.5
_MARGIN = 22


def fitting_scale(rect: Rect, stage: Size) -> float:
    return min(stage[0] / rect.size[0], stage[1] / rect.size[1])


def best_layout(layouts: Sequence[Layout], stage: Size) -> Layout:
    """Choose the layout to show on a stage of this size.

    Among the layouts that are legible when shown whole, take the layout that was made for the most
    similar stage. Layouts whose arcs also fit are preferred. If no layout is legible when shown
    whole, take the layout that can be shown largest.
    """

    def unlikeness(layout: Layout) -> float:
        across, down = (math.log(meant / real) for meant, real in zip(layout["stage"], stage))
        return abs(across - down) + abs(across + down) / 10

    def scale(box: list[int]) -> float:
        return fitting_scale(Rect(*box), stage)

    with_arcs = [each for each in layouts if scale(each["overviews"]["start"]) >= LEGIBLE_SCALE]
    if whole := with_arcs or [each for each in layouts if scale(each["bounds"]) >= LEGIBLE_SCALE]:
        return min(whole, key=unlikeness)
    return max(layouts, key=lambda layout: scale(layout["overviews"]["start"]))


def framed(layout: Layout, shot: Shot, stage: Size) -> Rect:
    """Return the rectangle of the picture to show.

    This is the shot's overview if it has one, or else the whole picture if that is legible, or else
    as much of the action as fits.
    """
    overview = shot.get("overview")
    whole = Rect(*(layout["overviews"][overview] if overview else layout["bounds"]))
    if (scale := fitting_scale(whole, stage)) >= LEGIBLE_SCALE or overview:
        return _window(whole, whole, min(scale, _LARGEST_FIT), stage)
    spots = [Rect(*layout["spots"][element]).grown(_MARGIN) for element in shot["action"]]
    wanted = spots[0] if spots else around(whole.centre, (1, 1))
    for spot in spots:
        if fitting_scale(union([wanted, spot]), stage) >= LEGIBLE_SCALE:
            wanted = union([wanted, spot])
    return _window(wanted, whole, max(LEGIBLE_SCALE, min(1, fitting_scale(wanted, stage))), stage)


def _window(wanted: Rect, whole: Rect, scale: float, stage: Size) -> Rect:
    """Return a view centred on `wanted`, but shifted to stay inside `whole` where possible."""
    centre = []
    for at, middle in enumerate(wanted.centre):
        half, low, high = stage[at] / scale / 2, whole[at], whole[at + 2]
        centre.append(
            max(low + half, min(high - half, middle)) if high - low > 2 * half else (low + high) / 2
        )
    return around((centre[0], centre[1]), (stage[0] / scale, stage[1] / scale))
