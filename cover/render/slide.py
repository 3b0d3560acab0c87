"""One step as a 16:9 slide: the graph, the sentence, the pseudocode and the duals."""

from collections.abc import Iterator

from cover.base.errors import InputError
from cover.render.graph_shapes import (
    GraphShapes,
    Theme,
    demand_colour,
    demand_dash,
    look_glyph,
    look_strokes,
    node_look,
)
from cover.render.looks import LOOKS, SIZES, THEMES, shortened, text_width
from cover.render.moment import Moment
from cover.render.shapes import Path, Scene, Shape, Text, moved, rectangle

WIDTH, HEIGHT = 1280, 720
_MARGIN = 24
_PANEL_LEFT, _PANEL_WIDTH = 906, 350
_STAGE_TOP, _STAGE_BOTTOM, _SENTENCE_TOP = 56, 560, 604
_LINE = 23
_SMALLEST_TEXT = 4


def scene_of(moment: Moment, theme_name: str) -> Scene:
    if theme_name not in THEMES:
        raise InputError(f"There is no theme {theme_name!r}. Choose from {', '.join(THEMES)}.")
    theme = LOOKS["themes"][theme_name]
    parts = (_heading, _graph, _legend, _panel, _sentence)
    shapes = [shape for part in parts for shape in part(moment, theme)]
    visible = [
        s for s in shapes if not isinstance(s, Text) or (s.text and s.size >= _SMALLEST_TEXT)
    ]
    return Scene(WIDTH, HEIGHT, theme["paper"], moment.step["sentence"], visible)


def _heading(moment: Moment, theme: Theme) -> Iterator[Shape]:
    board = moment.board
    yield Text((_MARGIN, 32), shortened(board["title"], 22, 760), 22, theme["ink"], "start", True)
    place = f"{moment.step['phase']} · step {moment.number} of {len(board['steps']) - 1}"
    yield Text((WIDTH - _MARGIN, 32), place, 17, theme["muted"], "end")


def _graph(moment: Moment, theme: Theme) -> Iterator[Shape]:
    left, top, right, bottom = moment.board["bounds"]
    room = _PANEL_LEFT - 2 * _MARGIN, _STAGE_BOTTOM - _STAGE_TOP
    scale = min(1.6, room[0] / (right - left), room[1] / (bottom - top))
    dx = _PANEL_LEFT / 2 - scale * (left + right) / 2
    dy = (_STAGE_TOP + _STAGE_BOTTOM) / 2 - scale * (top + bottom) / 2
    return (moved(shape, scale, dx, dy) for shape in GraphShapes(moment, theme))


def _legend(moment: Moment, theme: Theme) -> Iterator[Shape]:
    x, y = _MARGIN + 104.0, _STAGE_BOTTOM + 20
    yield Text((_MARGIN, y), "paid / weight", 13, theme["ink"], "start")
    for look in moment.board["legend"]:
        if look in LOOKS["edges"]:
            line = [(-24.0, 0.0), (24.0, 0.0)]
            bar = [] if look == "aside" else [Path(line, theme["track"], SIZES["bar"])]
            sample = [*look_strokes(look, line, theme), *bar, *look_glyph(look, (0, 0), theme)]
            yield from (moved(shape, 0.62, x + 15, y) for shape in sample)
        else:
            yield moved(node_look(look, (0, 0), theme), 0.36, x + 20, y)
        words = (LOOKS["edges"] | LOOKS["nodes"])[look]["legend"]
        yield Text((x + 36, y), words, 13, theme["muted"], "start")
        x += 46 + text_width(words, 13)


def _panel(moment: Moment, theme: Theme) -> Iterator[Shape]:
    yield rectangle(
        _PANEL_LEFT, _STAGE_TOP, _PANEL_WIDTH, _STAGE_BOTTOM - _STAGE_TOP + 32, theme["panel"]
    )
    y = _STAGE_TOP + 22
    if moment.step["phase"] == "Verdict":
        for name, value in moment.board["verdict"]["rows"]:
            yield from _pair(name, value, y, theme, name in ("Cost", "Lower bound"))
            y += _LINE + 2
        for title, cost, bound in moment.board["verdict"]["rivals"]:
            yield from _pair(title, f"{cost}, bound {bound}", y, theme, False)
            y += _LINE + 2
        yield Text(
            (_PANEL_LEFT + 14, y), "Confirmed by the checker", 15, theme["chosen"], "start", True
        )
        y += _LINE
    else:
        for number, (indent, text) in enumerate(
            moment.board["chapters"][moment.step["chapter"]]["pseudocode"]
        ):
            current = number == moment.step["line"]
            if current:
                yield rectangle(_PANEL_LEFT, y - _LINE / 2, _PANEL_WIDTH, _LINE, theme["glow"])
            colour = theme["ink" if current else "muted"]
            yield Text((_PANEL_LEFT + 14 + 12 * indent, y), text, 13.5, colour, "start")
            y += _LINE
    yield from _duals(moment, theme, y + 14)


def _duals(moment: Moment, theme: Theme, y: float) -> Iterator[Shape]:
    board, step = moment.board, moment.step
    yield from _pair(f"Σξ = {step['dual']}", f"cost {step['cost']}", y, theme, True)
    has_paths = board["hasPaths"]
    listed = [j for j in range(len(board["demands"])) if has_paths or moment.amount("xi", j)]
    room = int((_STAGE_BOTTOM + 16 - y) // _LINE)
    if len(listed) > room:
        listed.sort(key=lambda j: (j not in step["focus"]["demands"], -moment.amount("xi", j)))
        yield Text(
            (_PANEL_LEFT + 14, y + room * _LINE),
            f"and {len(listed) - room + 1} more",
            14,
            theme["muted"],
            "start",
        )
        listed = listed[: room - 1]
    for j in listed:
        y += _LINE
        swatch = [(_PANEL_LEFT + 14.0, y), (_PANEL_LEFT + 38.0, y)]
        yield Path(
            swatch,
            demand_colour(theme, j if has_paths else None),
            5,
            demand_dash(j if has_paths else 0),
        )
        paid = ", penalty paid" if moment.text("owed", j) else ""
        name = f"ξ({shortened(board['demands'][j]['name'], 15, 110)})"
        yield from _pair(name, moment.text("xi", j) + paid, y, theme, False, 32)


def _pair(
    name: str, value: str, y: float, theme: Theme, bold: bool, indent: float = 0
) -> Iterator[Shape]:
    yield Text((_PANEL_LEFT + 14 + indent, y), name, 15, theme["ink"], "start", bold)
    yield Text(
        (_PANEL_LEFT + _PANEL_WIDTH - 14, y),
        shortened(value, 15, 165),
        15,
        theme["ink"],
        "end",
        bold,
    )


def _sentence(moment: Moment, theme: Theme) -> Iterator[Shape]:
    room = HEIGHT - _SENTENCE_TOP - 12
    for size in (22, 20, 18, 16, 13):
        lines = _wrapped(moment.step["sentence"], size, WIDTH - 2 * _MARGIN)
        if len(lines) * size * 1.35 <= room:
            break
    for number, line in enumerate(lines[: int(room / size / 1.35)]):
        yield Text(
            (_MARGIN, _SENTENCE_TOP + (number + 0.6) * size * 1.35),
            line,
            size,
            theme["ink"],
            "start",
        )


def _wrapped(text: str, size: float, width: float) -> list[str]:
    lines = [""]
    for word in text.split(" "):
        if text_width(f"{lines[-1]} {word}", size) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {shortened(word, size, width)}".lstrip()
    return lines
