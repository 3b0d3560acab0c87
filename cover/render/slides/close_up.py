"""The close-up on a slide."""

from collections.abc import Iterator
from typing import Any

from cover.render.layout.geometry import Rect
from cover.render.looks.shapes import Path, Shape, Text, rectangle
from cover.render.looks.style import (
    SMALLEST_TEXT,
    Theme,
    shortened,
    shortened_name,
    text_width,
    wrapped,
)

_ROW, _BAR, _LINE = 26, 20, 18
_TEXT, _TOOTH = 13, 8
# The lengths of parts are rounded, so a bar that is exactly full may end a little past the line.
_LEAST_OVERFILL = 0.25


def close_up_shapes(close_up: dict[str, Any], area: Rect, theme: Theme) -> Iterator[Shape]:
    rows = [row for block in close_up["blocks"] for row in block["rows"]]
    names, notes = (
        min(most, max((text_width(row[key], _TEXT, True) for row in rows), default=0)) + 8
        for key, most in (("name", 115), ("note", 135))
    )
    is_stacked = close_up["isStacked"]
    bars = area if is_stacked else area._replace(left=area.left + names, right=area.right - notes)
    y = area.top
    for block in close_up["blocks"]:
        for line in wrapped(block["heading"], 15.5, area.size[0])[:2]:
            yield Text((area.left, y + 9), line, 14, theme["ink"], "start", True)
            y += _LINE
        top = y = y + (_LINE if "line" in block else 6)
        for row in block["rows"]:
            yield from _row(row, block, area._replace(top=y), bars, is_stacked, theme)
            y += _ROW + _LINE * is_stacked
        if "line" in block:
            x = bars.left + bars.size[0] * block["line"][0] / block["span"]
            step = _ROW + _LINE * is_stacked
            for at in range(len(block["rows"])):
                low = top + step * (at + 1)
                # The line is thin where it crosses the bar, so that the bar's text can still be
                # read.
                for start, end, width in ((_ROW, _ROW - 3, 2.5), (_ROW, 0, 0.7), (3, 0, 2.5)):
                    yield Path([(x, low - start), (x, low - end)], theme["ink"], width)
            yield Text(
                (max(x, area.left + 20), top - 8), block["line"][1], _TEXT, theme["ink"], bold=True
            )
        if block["more"]:
            yield Text((area.left, y + 8), block["more"], _TEXT, theme["muted"], "start")
            y += _LINE
        y += 4
    yield from _footer(close_up, area._replace(top=y + 8), theme)


def _row(
    row: dict[str, Any],
    block: dict[str, Any],
    area: Rect,
    bars: Rect,
    is_stacked: bool,
    theme: Theme,
) -> Iterator[Shape]:
    height, bold = _ROW + _LINE * is_stacked, row["isDecisive"]
    if bold:
        yield rectangle(area.left - 4, area.top, area.size[0] + 8, height, theme["glow"])
    words_y, y = area.top + (10 if is_stacked else _ROW / 2), area.top + height - _ROW / 2
    note = shortened(row["note"], _TEXT, 135)
    name_room = area.size[0] - text_width(note, _TEXT, True) - 8 if is_stacked else 115
    yield Text(
        (area.left, words_y),
        shortened_name(row["name"], _TEXT, name_room),
        _TEXT,
        theme["ink"],
        "start",
    )
    yield Text((area.right, words_y), note, _TEXT, theme["ink"], "end", bold)
    x, unit = bars.left, bars.size[0] / block["span"]
    if "overfill" in block:
        limit, end = x + unit * block["line"][0], x + unit * sum(part[0] for part in row["parts"])
        if end > limit + _LEAST_OVERFILL:
            yield _jagged(limit, end, y, theme[block["overfill"]])
    for length, fill, ink, label, amount in row["parts"]:
        width = unit * length
        box = rectangle(x, y - _BAR / 2, max(width - 1.5, 0.5), _BAR, theme[fill or "paper"])
        yield box if fill else box._replace(stroke=theme["muted"], width=0.8, dash=(3, 2))
        texts = (
            text
            for text in (f"{label} {amount}".strip(), amount)
            if text_width(text, SMALLEST_TEXT) < width - 3
        )
        yield Text((x + width / 2, y), next(texts, ""), SMALLEST_TEXT, theme[ink])
        x += width
    if row["runsOff"]:
        ground = theme["glow" if bold else "panel"]
        for side in (-_BAR / 2 - 1, _BAR / 2 + 1):
            yield Path([(x - 9, y + side), (x + 1, y + side), (x + 1, y)], fill=ground)


def _jagged(left: float, right: float, y: float, colour: str) -> Path:
    """Return a band with teeth above and below, to stand behind the overfill of a bar."""
    count = 2 * max(1, round((right - left) / _TOOTH))
    teeth = [
        (left + (right - left) * at / count, _BAR / 2 + 4 * (at % 2)) for at in range(count + 1)
    ]
    points = [*((x, y - dy) for x, dy in teeth), *((x, y + dy) for x, dy in reversed(teeth))]
    return Path(points, fill=colour)


def _footer(close_up: dict[str, Any], area: Rect, theme: Theme) -> Iterator[Shape]:
    x, y = area.left, area.top
    for line in wrapped(close_up["remark"], _TEXT, area.size[0])[:2] if close_up["remark"] else ():
        yield Text((x, y), line, _TEXT, theme["muted"], "start")
        y += _LINE
    for colour, words in close_up["key"]:
        words = shortened(words, _TEXT, area.size[0] - 16)
        if x + 16 + text_width(words, _TEXT) > area.right:
            x, y = area.left, y + _LINE
        if y > area.bottom:
            return
        yield rectangle(x, y - 6, 12, 12, theme[colour])
        yield Text((x + 16, y), words, _TEXT, theme["ink"], "start")
        x += 28 + text_width(words, _TEXT)
