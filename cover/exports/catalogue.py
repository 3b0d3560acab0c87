"""The export formats, by extension."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from cover.base import limits
from cover.base.errors import InputError, LimitError
from cover.base.progress import Progress, quiet
from cover.engine.trace import Trace
from cover.exports.graphml import solution_graphml
from cover.exports.lp_file import strong_lp_text
from cover.exports.replay import replay_html
from cover.exports.svg import svg_text
from cover.exports.table import steps_csv
from cover.exports.tikz import tikz_text
from cover.formats.document import Snapshot, View, document_text, snapshot_document
from cover.render.looks.shapes import Scene
from cover.render.looks.style import theme_named
from cover.render.pictures.figure import figure_of, still
from cover.render.player.board import Board
from cover.render.player.payload import player_payload
from cover.render.player.storyboard import Storyboard
from cover.render.slides.slide import slide_of

_MOST_PASSING = 7


class DrawnTrace(Trace):
    """A trace that makes its storyboard on first use, and then keeps it."""

    @cached_property
    def storyboard(self) -> Storyboard:
        return Storyboard(self)

    @property
    def board(self) -> Board:
        return self.storyboard.board


@dataclass(frozen=True)
class Order:
    trace: DrawnTrace
    step: int
    view: View | None = None
    theme: str = "light"
    progress: Progress = quiet
    # `figure` asks for the graph alone, without the rest of the slide. `plain` asks for a figure of
    # the instance without the run.
    figure: bool = False
    plain: bool = False

    def snapshot(self) -> Snapshot:
        return Snapshot(self.trace.instance, self.step, self.view, self.trace.choice)

    def document(self) -> dict[str, Any]:
        instance = self.trace.instance
        try:
            frames = self.trace.board["layouts"][0]["frames"][: len(instance.nodes)]
        # The graph is too large to draw, so there is no layout or view to save.
        except LimitError:
            return snapshot_document(replace(self.snapshot(), view=None))
        is_placed = any(node.x is not None or node.y is not None for node in instance.nodes)
        return snapshot_document(
            self.snapshot(), None if is_placed else [f["centre"][0] for f in frames]
        )

    def scene(self) -> Scene:
        theme = theme_named(self.theme)
        if self.plain:
            instance = self.trace.instance
            return figure_of(still(instance), 0, theme, instance.title or instance.rules.title)
        story = self.trace.storyboard
        if self.figure:
            return figure_of(story.picture, self.step, theme, self.trace.steps[self.step].sentence)
        return slide_of(story, self.step, theme)

    def scenes(self, is_smooth: bool = False) -> Iterator[Scene]:
        """Yield a slide for each step, or a single scene if a figure is ordered.

        With `is_smooth`, extra scenes between the steps show the regions growing. These scenes have
        no description.
        """
        if self.figure or self.plain:
            yield self.scene()
            return
        count, instance = len(self.trace.steps), self.trace.instance
        advice = " Export the replay (.html) or single steps instead."
        limits.FRAMES.enforce(count, f"The run, with {count:,} steps,", advice)
        size = len(instance.nodes) + len(instance.listed_edges)
        limits.FRAME_NODES.enforce(count * size, "The run", advice)
        times = [float(step.time) for step in self.trace.steps]
        room = min(limits.FRAMES.most, limits.FRAME_NODES.most // (size or 1)) - count
        passing = min(_MOST_PASSING, room // len(set(times))) * is_smooth
        for number, (earlier, time) in enumerate(pairwise([0, *times])):
            self.progress(number / count, f"Drawing step {number} of {count - 1}")
            for left in range(passing * (time > earlier), 0, -1):
                lag = (time - earlier) * left / (passing + 1)
                slide = slide_of(self.trace.storyboard, number, theme_named(self.theme), lag)
                yield slide._replace(description="")
            yield replace(self, step=number).scene()


class Format(NamedTuple):
    name: str
    media_type: str
    make: Callable[[Order], str | bytes]
    is_playable: bool = False
    has_figure: bool = False
    is_data: bool = False

    def bytes_of(self, order: Order) -> bytes:
        made = self.make(order)
        return made.encode() if isinstance(made, str) else made


def _painted(order: Order, extension: str) -> bytes:
    from cover.exports import painted  # Matplotlib takes half a second to load.

    if extension == "png":
        return painted.png_bytes(order.scene())
    if extension == "gif":
        return painted.gif_bytes(order.scenes(is_smooth=True))
    return painted.pdf_bytes(order.scenes(), order.figure or order.plain)


def _replay(order: Order) -> str:
    return replay_html(player_payload(order.trace, order.trace.board), order.step, order.view)


FORMATS = {
    "json": Format(
        "Snapshot",
        "application/json",
        lambda o: document_text(o.document()),
        is_playable=True,
        is_data=True,
    ),
    "html": Format("Replay page", "text/html", _replay, is_playable=True),
    "svg": Format(
        "Vector picture", "image/svg+xml", lambda o: svg_text(o.scene()), has_figure=True
    ),
    "png": Format("Picture", "image/png", lambda o: _painted(o, "png"), has_figure=True),
    "tex": Format(
        "TikZ picture", "application/x-tex", lambda o: tikz_text(o.scene()), has_figure=True
    ),
    "gif": Format("Animation", "image/gif", lambda o: _painted(o, "gif")),
    "pdf": Format(
        "A page a step", "application/pdf", lambda o: _painted(o, "pdf"), has_figure=True
    ),
    "csv": Format("Steps and duals", "text/csv", lambda o: steps_csv(o.trace), is_data=True),
    "graphml": Format(
        "Graph with solution",
        "application/xml",
        lambda o: solution_graphml(o.trace.instance, o.trace.result),
        is_data=True,
    ),
    "lp": Format(
        "Linear program", "text/plain", lambda o: strong_lp_text(o.trace.instance), is_data=True
    ),
}


def format_for(extension: str, is_figure: bool = False) -> Format:
    key = extension.lower().removeprefix(".")
    if key not in FORMATS:
        raise InputError(
            f"Cover cannot export {extension or 'a file with no extension'}. Use "
            f".{', .'.join(FORMATS)}."
        )
    if is_figure and not FORMATS[key].has_figure:
        able = ", .".join(name for name, form in FORMATS.items() if form.has_figure)
        raise InputError(f"A figure cannot be a .{key} file. Use .{able}.")
    return FORMATS[key]
