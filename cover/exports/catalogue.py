"""The export formats, by extension."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError, LimitError
from cover.base.progress import Progress
from cover.engine.trace import Trace
from cover.exports.graphml import solution_graphml
from cover.exports.lp_file import strong_lp_text
from cover.exports.replay import replay_html
from cover.exports.svg import svg_text
from cover.exports.table import steps_csv
from cover.exports.tikz import tikz_text
from cover.formats.document import Snapshot, View, document_text, snapshot_document
from cover.render.board import Board
from cover.render.moment import Moment
from cover.render.payload import player_payload
from cover.render.shapes import Scene
from cover.render.slide import scene_of
from cover.render.storyboard import storyboard


class DrawnTrace(Trace):
    """A trace that makes its storyboard once, when first asked."""

    @cached_property
    def board(self) -> Board:
        return storyboard(self)


@dataclass(frozen=True)
class Order:
    trace: DrawnTrace
    step: int
    view: View | None
    theme: str
    progress: Progress

    def snapshot(self) -> Snapshot:
        instance, choice = self.trace.instance, self.trace.choice
        try:
            instance = instance.with_positions((n["x"], n["y"]) for n in self.trace.board["nodes"])
        except LimitError:  # Too large to draw, so there is no picture to keep.
            return Snapshot(instance, self.step, None, choice)
        return Snapshot(instance, self.step, self.view, choice)

    def scene(self) -> Scene:
        return scene_of(Moment(self.trace.board).advance_to(self.step), self.theme)

    def scenes(self) -> Iterator[Scene]:
        count, instance = len(self.trace.steps), self.trace.instance
        advice = " Export the replay (.html) or single steps instead."
        limits.FRAMES.enforce(count, f"The run, with {count:,} steps,", advice)
        limits.FRAME_NODES.enforce(
            count * (len(instance.nodes) + len(instance.edges)), "The run", advice
        )
        moment = Moment(self.trace.board)
        for number in range(count):
            self.progress(number / count, f"Drawing step {number} of {count - 1}")
            yield scene_of(moment.advance_to(number), self.theme)


class Format(NamedTuple):
    name: str
    media_type: str
    make: Callable[[Order], str | bytes]
    is_playable: bool = False


def _painted(order: Order, extension: str) -> bytes:
    from cover.exports import painted  # Matplotlib takes half a second to load.

    if extension == "png":
        return painted.png_bytes(order.scene())
    return (painted.gif_bytes if extension == "gif" else painted.pdf_bytes)(order.scenes())


def _replay(order: Order) -> str:
    return replay_html(player_payload(order.trace, order.trace.board), order.step, order.view)


FORMATS = {
    "json": Format(
        "Snapshot",
        "application/json",
        lambda o: document_text(snapshot_document(o.snapshot())),
        True,
    ),
    "html": Format("Replay page", "text/html", _replay, True),
    "svg": Format("Vector picture", "image/svg+xml", lambda o: svg_text(o.scene())),
    "png": Format("Picture", "image/png", lambda o: _painted(o, "png")),
    "tex": Format("TikZ picture", "application/x-tex", lambda o: tikz_text(o.scene())),
    "gif": Format("Animation", "image/gif", lambda o: _painted(o, "gif")),
    "pdf": Format("A page a step", "application/pdf", lambda o: _painted(o, "pdf")),
    "csv": Format("Steps and duals", "text/csv", lambda o: steps_csv(o.trace)),
    "graphml": Format(
        "Graph with solution",
        "application/xml",
        lambda o: solution_graphml(o.trace.instance, o.trace.result),
    ),
    "lp": Format("Strong LP", "text/plain", lambda o: strong_lp_text(o.trace.instance)),
}


def format_for(extension: str) -> Format:
    key = extension.lower().removeprefix(".")
    if key not in FORMATS:
        raise InputError(
            f"Cover cannot export {extension or 'a file with no extension'}. Use "
            f".{', .'.join(FORMATS)}."
        )
    return FORMATS[key]
