"""Sizes and colours, and how much room text takes."""

import json
import unicodedata
from functools import lru_cache
from typing import Any

from cover.base.errors import InputError
from cover.base.paths import ASSETS

Point = tuple[float, float]
Size = tuple[float, float]
Theme = dict[str, Any]

RADIUS = 19
# In the plane nodes are small, so that every edge can be straight.
POINT_RADIUS = 9
# All text in a picture has the size FONT. No text is shown smaller than SMALLEST_TEXT pixels.
FONT, SMALLEST_TEXT = 14, 12
LEGIBLE_SCALE = SMALLEST_TEXT / FONT
ROW = 17


def _mixed(colour: str, ground: str, share: float) -> str:
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(ground[1:]))
    return "#" + bytes(round(share * own + (1 - share) * other) for own, other in pairs).hex()


def _lettering(ground: str) -> str:
    """Return black or white, whichever has more contrast with the background."""
    red, green, blue = ((part / 255) ** 2.2 for part in bytes.fromhex(ground[1:]))
    return "#000000" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 else "#ffffff"


def _completed(theme: Theme) -> Theme:
    """Add to the theme each payer's colour, its lighter shades, and a colour for text on it."""
    payers = {f"demand{at}": colour for at, colour in enumerate(theme["demands"])}
    for name, colour in {**payers, "paid": theme["paid"]}.items():
        theme |= {name: colour, f"{name}Text": _lettering(colour)}
        theme[f"{name}Soft"] = _mixed(colour, theme["paper"], theme["softness"])
        theme[f"{name}Tint"] = _mixed(colour, theme["paper"], 0.55 * theme["softness"])
        theme[f"{name}Haze"] = _mixed(colour, theme["paper"], 0.25 * theme["softness"])
        theme[f"{name}Faint"] = _mixed(colour, theme["paper"], theme["softness"] + 0.2)
        theme[f"{name}Wash"] = f"{colour}2b"
    return theme


THEMES: dict[str, Theme] = {
    name: _completed(theme)
    for name, theme in json.loads((ASSETS / "looks.json").read_text(encoding="utf-8")).items()
}
PAYER_COLOURS = len(THEMES["light"]["demands"])
_SAFE_COLOURS = 7


def theme_named(name: str) -> Theme:
    if name not in THEMES:
        raise InputError(f"There is no theme {name!r}. Choose from {', '.join(THEMES)}.")
    return THEMES[name]


def payer_colour(demand: int | None) -> str:
    return "paid" if demand is None else f"demand{demand % PAYER_COLOURS}"


def payer_dash(colour: str) -> tuple[float, float]:
    """Return the dash pattern for the arc of a demand with this colour.

    Only the first colours are safe for colour-blind readers, so arcs in later colours are dotted.
    """
    return (2, 3) if int(colour.removeprefix("demand")) >= _SAFE_COLOURS else (6, 4)


@lru_cache(1 << 14)
def text_width(text: str, size: float = FONT, bold: bool = False) -> float:
    """Estimate the text's width generously enough for DejaVu Sans, the widest font in use."""
    return size * (1.1 if bold else 1) * sum(map(_character_width, text))


def shortened(text: str, size: float, width: float) -> str:
    if text_width(text[:200], size) <= width:
        return text
    text = text[: int(width / size / 0.3)]
    while text and text_width(f"{text}…", size) > width:
        text = text[:-1]
    return f"{text}…"


def shortened_name(name: str, size: float, width: float) -> str:
    """Shorten a name by cutting out its middle, since long names tend to differ at their ends."""
    if text_width(name[:200], size) <= width:
        return name
    tail = shortened(name[::-1], size, 0.4 * width)[-2::-1]
    return shortened(name, size, width - text_width(tail, size)) + tail


def wrapped(text: str, size: float, width: float) -> list[str]:
    lines = [""]
    for word in text.split(" "):
        if lines[-1] and text_width(f"{lines[-1]} {word}", size) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {shortened(word, size, width)}".lstrip()
    return lines


def _character_width(character: str) -> float:
    if character in " .,:;/'|!()iljtfr′":
        return 0.38
    if character in "MWmw@%…∞≈←=+≤<>" or unicodedata.east_asian_width(character) in "WF":
        return 1.0
    return 0.74 if character.isupper() else 0.64
