"""One step as a 16:9 slide, with the graph, close-up, sentence, pseudocode and duals."""

from collections.abc import Iterator

from cover.render.layout.geometry import Rect
from cover.render.looks.legend import SAMPLE_FRAME, listed
from cover.render.looks.shapes import Scene, Shape, Text, moved, rectangle
from cover.render.looks.style import SMALLEST_TEXT, Theme, shortened, text_width, wrapped
from cover.render.pictures.mark_shapes import sample
from cover.render.player.board import Board
from cover.render.player.rounding import with_rounding
from cover.render.player.storyboard import Storyboard
from cover.render.slides.close_up import close_up_shapes
from cover.render.slides.stage import stage_shapes

WIDTH, HEIGHT = 1280, 720
_POINTS_A_UNIT = 0.375
_MARGIN = 20
_STAGE = Rect(_MARGIN, 62, 856, 566)
_MAP = Rect(636, 12, 852, 54)
_PANEL = Rect(868, 62, WIDTH - _MARGIN, 626)
_INSIDE = _PANEL.grown(-12)
_CLOSE_UP_BOTTOM = 352
_SENTENCE_TOP = 634
_LINE = 20


def slide_of(story: Storyboard, number: int, theme: Theme, lag: float = 0) -> Scene:
    board, step = story.board, story.board["steps"][number]
    shapes = [
        *stage_shapes(story, number, _STAGE, _MAP, theme, lag),
        *_heading(board, number, theme),
        *_legend(story, number, theme),
        rectangle(*_PANEL[:2], *_PANEL.size, theme["panel"]),
        *close_up_shapes(step["closeUp"], _INSIDE._replace(bottom=_CLOSE_UP_BOTTOM), theme),
        rectangle(_PANEL.left, _CLOSE_UP_BOTTOM + 10, _PANEL.size[0], 1, theme["track"]),
        *(_verdict if step["phase"] == "Verdict" else _progress)(board, number, theme),
        *_sentence(with_rounding(step["sentence"], board["rounded"]), theme),
    ]
    shapes = [shape for shape in shapes if not isinstance(shape, Text) or shape.text]
    return Scene(WIDTH, HEIGHT, theme["paper"], step["sentence"], shapes, _POINTS_A_UNIT)


def _heading(board: Board, number: int, theme: Theme) -> Iterator[Shape]:
    yield Text((_MARGIN, 32), shortened(board["title"], 24, 600), 22, theme["ink"], "start", True)
    place = f"{board['steps'][number]['phase']} · step {number} of {len(board['steps']) - 1}"
    yield Text((WIDTH - _MARGIN, 32), place, 17, theme["muted"], "end")


def _legend(story: Storyboard, number: int, theme: Theme) -> Iterator[Shape]:
    x, y = _STAGE.left, _STAGE.bottom + 13
    for meaning in listed(story.entries, *story.meanings[number]):
        words, marks, scale, width = story.entries[meaning]
        length = width + 4 + text_width(words, SMALLEST_TEXT)
        if x + length > _STAGE.right:
            x, y = _STAGE.left, y + _LINE
        yield from (moved(s, scale, x + width / 2, y) for s in sample(marks, SAMPLE_FRAME, theme))
        yield Text((x + width + 4, y), words, SMALLEST_TEXT, theme["muted"], "start")
        x += length + 8


def _verdict(board: Board, number: int, theme: Theme) -> Iterator[Shape]:
    verdict = board["verdict"]
    rivals = [(title, f"{cost}, bound {bound}") for title, cost, bound in verdict["rivals"]]
    y = _CLOSE_UP_BOTTOM + 30
    for name, value in [*verdict["rows"], *rivals]:
        value = with_rounding(value, board["rounded"])
        yield from _pair(name, value, y, theme, name in ("Cost", "Lower bound"))
        y += _LINE + 5
    yield Text(
        (_INSIDE.left, y + 4), "Confirmed by the checker", 15, theme["chosen"], "start", True
    )


def _progress(board: Board, number: int, theme: Theme) -> Iterator[Shape]:
    """Draw the lines of pseudocode around the current line, the totals, and the latest prices."""
    step, y = board["steps"][number], _CLOSE_UP_BOTTOM + 26
    pseudocode = board["chapters"][step["chapter"]]["pseudocode"]
    lines = [(at, indent, text) for at, (indent, text) in enumerate(pseudocode) if text]
    first = max(0, min(sum(at < step["line"] for at, _, _ in lines) - 2, len(lines) - 5))
    for at, indent, text in lines[first : first + 5]:
        if is_current := at == step["line"]:
            yield rectangle(_PANEL.left, y - _LINE / 2, _PANEL.size[0], _LINE, theme["glow"])
        yield Text(
            (_INSIDE.left + 12 * indent, y),
            text,
            14,
            theme["ink" if is_current else "muted"],
            "start",
        )
        y += _LINE
    yield from _pair(step["dual"], f"cost {step['cost']}", y := y + 12, theme, True)
    prices = _prices(board, number)
    room = int((_PANEL.bottom - 8 - y) // _LINE)
    for demand, price in prices[: room - (len(prices) > room)]:
        y += _LINE
        yield rectangle(_INSIDE.left, y - 6, 12, 12, theme[board["demands"][demand]["colour"]])
        name = shortened(board["demands"][demand]["name"], 14, 220)
        yield Text(
            (_INSIDE.left + 18, y),
            shortened(with_rounding(f"ξ({name}) = {price}", board["rounded"]), 14, 350),
            14,
            theme["ink"],
            "start",
        )
    if len(prices) > room:
        yield Text(
            (_INSIDE.left, y + _LINE),
            f"and {len(prices) - room + 1:,} more",
            13,
            theme["muted"],
            "start",
        )


def _prices(board: Board, number: int) -> list[tuple[int, str]]:
    """Return each listed demand with its price: first the demands at work, then the most recent."""
    prices = {j: "0" for j, d in reversed([*enumerate(board["demands"])]) if d["isListed"]}
    for step in board["steps"][: number + 1]:
        for cell, text in step["values"]:
            if (key := board["cells"][cell])[0] == "xi":
                prices.pop(key[1], None)
                prices[key[1]] = text
    latest_first = reversed(prices.items())
    at_work = board["steps"][number]["demands"]
    return sorted(latest_first, key=lambda price: price[0] not in at_work)


def _pair(name: str, value: str, y: float, theme: Theme, bold: bool) -> Iterator[Shape]:
    yield Text((_INSIDE.left, y), name, 15, theme["ink"], "start", bold)
    yield Text((_INSIDE.right, y), shortened(value, 15, 200), 15, theme["ink"], "end", bold)


def _sentence(sentence: str, theme: Theme) -> Iterator[Shape]:
    room = HEIGHT - _SENTENCE_TOP - 4
    for size in (22, 20, 18, 15, SMALLEST_TEXT):
        lines = wrapped(sentence, size, WIDTH - 2 * _MARGIN)
        if len(lines) * size * 1.35 <= room:
            break
    for at, line in enumerate(lines[: int(room / size / 1.35)]):
        yield Text(
            (_MARGIN, _SENTENCE_TOP + (at + 0.6) * size * 1.35), line, size, theme["ink"], "start"
        )
