"""The public class `Run`, which adds exports, links and notebook display to a trace."""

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
    """The recorded steps of one algorithm on one instance, with methods to export them.

    You get a run from `trace` or from `Recorder.finish`. In Jupyter, a cell that ends with a run
    shows the animation.

    Steps are numbered from 0, and step 0 shows the untouched instance. Negative numbers count from
    the end. Step -1 is the *verdict*, which shows the cost and the lower bound.

    Attributes and methods that are not listed here are internal.

    Parameters
    ----------
    instance, choice, time_limit
        The constructor and its parameters are internal. Call `trace` instead.

    Attributes
    ----------
    instance : Instance
        The instance that was solved.
    result : Result
        The solution, its cost and the lower bound.
    verdict : Verdict
        What the checker confirmed about the result.
    steps : list
        The steps, in order. `help(cover.Run.steps)` describes their fields.
    pseudocode : list
        The lines of the algorithm's pseudocode.

    Methods
    -------
    export(path, step)
        Write the animation, a picture or the data to a file.
    to_bytes(extension, step)
        Return the content of such a file.
    link(step)
        Return a URL that opens a step in the app.
    to_pyvis(step)
        Return the graph at one step as a pyvis network.
    to_plotly()
        Return the chart of the dual value and the cost.

    Examples
    --------
    >>> import cover
    >>> run = cover.trace("vertex-cover-triangle")
    >>> run
    <Run of pricing, cost 2>
    >>> len(run.steps), run.steps[-1].kind
    (6, 'verdict')
    >>> run.result.lower_bound, run.verdict.optimal
    (1, False)
    """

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
        """Return the content of the file that `export` would write.

        Parameters
        ----------
        extension : str
            The format, as one of the extensions that `export` lists, with or without the dot.
        step, theme, figure, plain
            These arguments mean the same as in `export`.
        view, progress
            These arguments are internal.

        Returns
        -------
        bytes
            The content of the file.

        Raises
        ------
        InputError
            If the format, the step or the theme does not exist, or the format has no figures.
        LimitError
            If the instance or the run is too large for the format.

        Examples
        --------
        >>> import cover
        >>> text = cover.trace("vertex-cover-triangle").to_bytes("lp").decode()
        >>> print(text[text.index("Minimize") :].strip())
        Minimize
         cost: + 1 x_v_0 + 1 x_v_1 + 1 x_v_2
        Subject To
         xi_0: + x_v_0 + x_v_1 >= 1
         xi_1: + x_v_1 + x_v_2 >= 1
         xi_2: + x_v_2 + x_v_0 >= 1
        End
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
        """Write the run to a file, in the format that the file's extension names.

        If the export fails, an older file of the same name stays intact.

        Parameters
        ----------
        path : str or Path
            The file to write. Its extension must be one of these:

            - .html: the whole animation, in one file that any browser opens.
            - .svg, .png or .tex (TikZ): one step, as a slide.
            - .pdf: the whole run, with one page for each step.
            - .gif: the whole run, as an animated picture.
            - .csv: a table of the steps and the dual variables.
            - .json: a snapshot, which `load_snapshot` and the app open at the same step.
            - .graphml: the instance and its solution.
            - .lp: the LP relaxation, for another solver.
        step : int, optional
            The step to show. By default, a picture shows the last step, and an HTML or JSON file
            opens at the first step.
        theme : {"light", "dark"}, default "light"
            The colours of a picture.
        figure : bool, default False
            Whether to draw only the graph at one step, tightly cropped, in place of a slide. A
            figure must be an .svg, .png, .tex or .pdf file.
        plain : bool, default False
            Whether to draw a figure of the bare instance, with nothing of the run.
        view, progress
            These arguments are internal.

        Raises
        ------
        InputError
            If the format, the step or the theme does not exist, the format has no figures, or the
            file cannot be written. A run from a `Recorder` cannot be exported as JSON.
        LimitError
            If the instance or the run is too large for the format.

        Examples
        --------
        >>> import cover
        >>> import os, tempfile
        >>> run = cover.trace("vertex-cover-triangle")
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     run.export(f"{folder}/replay.html")
        ...     run.export(f"{folder}/step-2.svg", step=2, theme="dark", figure=True)
        ...     print(sorted(os.listdir(folder)))
        ['replay.html', 'step-2.svg']
        """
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
        """Return a URL that opens one step of this run in the app.

        The URL itself holds the instance, the algorithm and the step, so nothing is uploaded.

        Parameters
        ----------
        step : int, default 0
            The step at which the link opens.
        address : str, default "http://127.0.0.1:8501/"
            The address of the app. The default is the app on the reader's own machine.
        view
            This argument is internal.

        Returns
        -------
        str
            The URL, which `load` and `load_snapshot` also accept.

        Raises
        ------
        InputError
            If the step does not exist, or the run comes from a `Recorder`.
        LimitError
            If the instance is too large for a link.

        Examples
        --------
        >>> import cover
        >>> link = cover.trace("vertex-cover-triangle").link(2)
        >>> link.startswith("http://127.0.0.1:8501/?")
        True
        >>> cover.load_snapshot(link).step
        2
        """
        return make_link(Order(self, self.step_number(step), view).document(), address)

    def to_pyvis(self, step: int = -1) -> Any:
        """Return the graph, as it looks at one step, as a pyvis network.

        Parameters
        ----------
        step : int, default -1
            The step to show. The default is the last step.

        Returns
        -------
        pyvis.network.Network
            The network. Its HTML needs no other file, and no connection to the internet.

        Raises
        ------
        InputError
            If the step does not exist.
        LimitError
            If the instance is too large to draw.

        Examples
        --------
        >>> import cover
        >>> network = cover.trace("vertex-cover-triangle").to_pyvis(step=0)
        >>> len(network.nodes), len(network.edges)
        (3, 3)
        """
        return step_network(self.storyboard, self.step_number(step))

    def to_plotly(self) -> Any:
        """Return a chart of the dual value and the cost at each step.

        Returns
        -------
        plotly.graph_objects.Figure
            The chart. Call its method `show` to display it.

        Examples
        --------
        >>> import cover
        >>> chart = cover.trace("vertex-cover-triangle").to_plotly()
        >>> for line in chart.data:
        ...     print(line.name, line.y)
        dual value Σξ (0.0, 1.0, 1.0, 1.0, 1.0, 1.0)
        cost (0.0, 0.0, 2.0, 2.0, 2.0, 2.0)
        """
        from plotly.graph_objects import Figure

        return Figure(chart_spec(self))

    def __repr__(self) -> str:
        without = f" without {self.left_out}" * bool(self.left_out)
        return f"<Run of {self.algorithm}{without}, cost {show(self.result.cost)}>"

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
            return None  # The graph is too large to draw, so the notebook shows the plain repr.
