"""Sizes, colours and strokes. The player reads the same file, so pictures look like it."""

import json
import unicodedata
from typing import Any

from cover.base.paths import ASSETS

LOOKS: dict[str, Any] = json.loads((ASSETS / "looks.json").read_text(encoding="utf-8"))
SIZES: dict[str, float] = LOOKS["sizes"]
THEMES = tuple(LOOKS["themes"])

Point = tuple[float, float]


def text_width(text: str, size: float) -> float:
    """A generous estimate, good for DejaVu Sans, the widest font in use."""
    return size * sum(map(_character_width, text))


def shortened(text: str, size: float, width: float) -> str:
    if text_width(text[:200], size) <= width:
        return text
    text = text[: int(width / size / 0.3)]
    while text and text_width(f"{text}…", size) > width:
        text = text[:-1]
    return f"{text}…"


def _character_width(character: str) -> float:
    if character in " .,:;/'|!()iljtf′":
        return 0.36
    if character in "MWmw@%…∞≈←=+≤<>" or unicodedata.east_asian_width(character) in "WF":
        return 1.0
    return 0.74 if character.isupper() else 0.64
