"""A traced run, with every way to take it out of Cover."""

from functools import cached_property
from pathlib import Path
from typing import Any

from cover.base.errors import LimitError
from cover.base.progress import Progress, quiet
from cover.exports.catalogue import DrawnTrace, Order, format_for
from cover.exports.files import write_whole
from cover.exports.replay import notebook_html
from cover.formats.document import View
from cover.formats.link import DEFAULT_ADDRESS, make_link
from cover.model.numbers import show
from cover.render.player.chart import chart_spec
from cover.render.player.network import step_network


class Run(DrawnTrace):
    """`.steps` and `.result` of one run. Steps count from 0, and -1 is the verdict."""

    def to_bytes(
        self,
        extension: str,
        step: int | None = None,
        *,
        theme: str = "light",
        view: View | None = None,
        progress: Progress = quiet,
        figure: bool = False,
        plain: bool = False,
    ) -> bytes:
        """Without a step, pictures show the verdict, and snapshots and replays the start.

        A `figure` is the tree alone, tightly cropped. A `plain` one shows the bare instance.
        """
        chosen = format_for(extension, figure or plain)
        if step is None:
            step = 0 if chosen.is_playable or chosen.is_data else -1
        order = Order(self, self.step_number(step), view, theme, progress, figure, plain)
        return chosen.bytes_of(order)

    def export(
        self,
        path: str | Path,
        step: int | None = None,
        *,
        theme: str = "light",
        view: View | None = None,
        progress: Progress = quiet,
        figure: bool = False,
        plain: bool = False,
    ) -> None:
        """The format follows the extension. A failure leaves any old file as it was."""
        data = self.to_bytes(
            Path(path).suffix,
            step,
            theme=theme,
            view=view,
            progress=progress,
            figure=figure,
            plain=plain,
        )
        write_whole(path, data)

    def link(
        self, step: int = 0, *, address: str = DEFAULT_ADDRESS, view: View | None = None
    ) -> str:
        """A URL that holds the whole snapshot, for the app at `address`."""
        return make_link(Order(self, self.step_number(step), view).document(), address)

    def to_pyvis(self, step: int = -1) -> Any:
        return step_network(self.storyboard, self.step_number(step))

    def to_plotly(self) -> Any:
        from plotly.graph_objects import Figure

        return Figure(chart_spec(self))

    def __repr__(self) -> str:
        return f"<Run of {self.algorithm}, cost {show(self.result.cost)}>"

    def _repr_html_(self) -> str | None:
        picture = self._repr_png_()
        return notebook_html(self.to_bytes("html").decode(), picture) if picture else None

    def _repr_png_(self) -> bytes | None:
        return self._verdict_picture

    @cached_property
    def _verdict_picture(self) -> bytes | None:
        try:
            return self.to_bytes("png")
        except LimitError:
            return None  # Too large to draw: the notebook shows the plain repr.
