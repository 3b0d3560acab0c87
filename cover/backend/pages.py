"""The controller: it decides what every page shows, for the app and for a published site.

A front end calls `Pages.screen`, which returns quickly, and shows the parts of that `Screen`. The
screen's content may be slow to compute, so it is only described there. The front end asks for it
afterwards, at the place in its page where a progress bar belongs.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from cover.backend.answering import Compute, Finder, FirstLook, OpenGraph, Reply, Request
from cover.backend.drawing import editor_answer
from cover.backend.exhibits import exhibit_data
from cover.backend.exporting import Moment
from cover.backend.forms import Delivery, Part, Values
from cover.backend.graphs import Lack, PackedGraph, is_light, lack_of, packed_graph
from cover.backend.learning import turned_page
from cover.backend.playing import TIME_LIMIT, Playable, playable, true_optimum
from cover.backend.practising import practised
from cover.backend.reports.reductions import Opened, reductions_report
from cover.backend.reports.relaxations import relaxations_report
from cover.backend.undrawn import undrawn_parts
from cover.base.errors import CoverError, LimitError
from cover.formats.document import Snapshot, View
from cover.sources.gallery import Example
from cover.sources.lesson_files import Page
from cover.sources.lessons import Lesson, current_lessons
from cover.sources.tasks import Catalogue, current_catalogue

_EMPTY = "This graph is empty. Go to Draw, or choose an example above."
# The students of a class open the same few examples and lessons.
_shared_playable = lru_cache(maxsize=32)(playable)


class RunToPlay(NamedTuple):
    """The run that a player is to show. The browser keeps the step, the view and the mode."""

    digest: str
    snapshot: Snapshot
    changes: str
    first_look: FirstLook | None = None
    # The lesson's page that shows the run. It may hide parts of the run, and add labels to it.
    page: Page | None = None

    @property
    def identity(self) -> str:
        """The player starts afresh when this changes."""
        identity = f"{self.digest} {self.snapshot.algorithm} {self.changes}"
        if page := self.page:
            last, terms, rules = page.untaught
            identity += f" {last} {len(terms)} {len(rules)} {page.panels} {page.annotations or ''}"
        return identity

    @property
    def whole(self) -> "RunToPlay":
        return self._replace(first_look=None)

    def about(self, played: Playable) -> dict[str, Any]:
        """Return what assets/js/views/player.js needs besides the payload."""
        about = {"identity": self.identity, "whatIf": played.what_if, "firstLook": played.only_step}
        return {**about, "panels": self.page and self.page.panels}


class Editor(NamedTuple):
    answer: Callable[[], dict[str, Any]]


class Exhibit(NamedTuple):
    data: Callable[[], dict[str, Any]]


class Practice(NamedTuple):
    """The list of tasks, or one task with the marking of the student's answer."""

    data: Callable[[], dict[str, Any]]


class Report(NamedTuple):
    """A page of widgets, which is described anew whenever the value of a field changes."""

    parts: Callable[[Values], list[Part]]


class Screen(NamedTuple):
    reply: Reply  # for the browser's workspace
    content: RunToPlay | Editor | Exhibit | Practice | Report | None = None
    # The toolbar is about this graph. A page without a toolbar has None.
    open_graph: OpenGraph | None = None
    lesson: dict[str, Any] | None = None
    lack: Lack | None = None
    note: str = ""
    faults: Sequence[str] = ()


class Pages:
    """The controller for one visitor.

    `compute` decides where slow work runs. `opening` is the graph for a request that names none.
    """

    def __init__(
        self,
        examples: Mapping[str, Example],
        compute: Compute,
        lessons: Callable[[], tuple[list[Lesson], Sequence[CoverError]]] = current_lessons,
        opening: PackedGraph | None = None,
        tasks: Callable[[], Catalogue] = current_catalogue,
    ) -> None:
        self._finder = Finder(examples, compute, opening=opening)
        self._compute, self._lessons, self._tasks = compute, lessons, tasks
        self._opened: Opened | None = None

    def screen(self, request: Request) -> Screen:
        if request.page == "Learn":
            return self._lesson_screen(request)
        if request.page == "Practice":
            catalogue = self._tasks()
            reply, data = practised(request, catalogue, self._finder, self._compute)
            return Screen(reply, Practice(data), faults=catalogue.faults)
        open_graph = self._finder.find(request)
        if open_graph.found is None:  # The reply asks the browser to send its graph.
            return Screen(open_graph.reply)
        if request.page == "Reductions":
            describe = partial(reductions_report, open_graph, self._compute, self._opened)
            return Screen(open_graph.reply, Report(describe))
        return self._graph_screen(request, open_graph)

    def played(self, run: RunToPlay, activity: str = "Solving") -> Playable | list[Part]:
        """Return the player's data, or what to show instead if the graph is too large to draw."""
        try:
            return self._playable(run, activity)
        except LimitError as refusal:
            return undrawn_parts(run.snapshot, run.identity, refusal, self._compute)

    def optimum(self, run: RunToPlay) -> dict[str, Any]:
        search = partial(true_optimum, self._playable(run.whole).instance, run.snapshot.algorithm)
        activity = "Solving the integer program"
        return self._compute("optimum", run.identity, search, activity, TIME_LIMIT)

    def moment(self, run: RunToPlay, on_screen: Mapping[str, Any], address: str) -> Moment:
        """Return what to export, given the step, the view and the theme that the player sent."""
        instance = self._playable(run.whole).instance
        view = View(**on_screen["view"]) if on_screen["view"] else None
        step, theme = on_screen["step"], on_screen["theme"]
        return Moment(instance, run.snapshot.algorithm, step, view, theme, address)

    def remember(self, delivery: Delivery) -> None:
        """Keep a graph that is being handed to the browser, which will ask for it next."""
        graph = delivery.graphs[0]
        self._finder.keep(graph.digest, graph)
        if delivery.reduction:
            self._opened = graph.digest, delivery.reduction

    def _graph_screen(self, request: Request, open_graph: OpenGraph) -> Screen:
        found = open_graph.found
        lack = lack_of(found.instance) if isinstance(found, PackedGraph) else None
        screen = Screen(open_graph.reply, open_graph=open_graph, lack=lack)
        if request.page == "Draw":  # The editor shows a fault itself, and keeps the drawing.
            return screen._replace(
                content=Editor(partial(editor_answer, open_graph, self._compute))
            )
        if not isinstance(found, PackedGraph):
            return screen._replace(faults=[str(found)])
        if lack and lack.is_fault:
            return screen
        if request.page == "Relaxations":
            describe = partial(relaxations_report, open_graph, self._compute)
            return screen._replace(content=Report(describe))
        if not found.instance.nodes:
            return screen._replace(note=_EMPTY)
        snapshot = replace(found.snapshot, algorithm=open_graph.algorithm)
        first_look = request.first_look and request.first_look.if_useful(snapshot)
        run = RunToPlay(found.digest, snapshot, request.address.changes, first_look)
        return screen._replace(content=run)

    def _lesson_screen(self, request: Request) -> Screen:
        lessons, unread = self._lessons()
        faults = list(map(str, unread))
        if not lessons:
            fault = " ".join(["There are no lessons.", *faults])
            return Screen(request.reply(request.asked), faults=[fault])
        reply, page, words, changes, _ = turned = turned_page(request, lessons)
        content: RunToPlay | Exhibit = Exhibit(partial(exhibit_data, turned, self._compute))
        if page.show == "run":
            digest = packed_graph(page.snapshot).digest
            content = RunToPlay(digest, page.snapshot, changes, page=page)
        return Screen(reply, content, lesson=words, faults=faults)

    def _playable(self, run: RunToPlay, activity: str = "Solving") -> Playable:
        _, snapshot, changes, first_look, page = run
        untaught, annotations = (page.untaught, page.annotations) if page else (None, None)
        is_quick = is_light(snapshot.instance)
        play = _shared_playable if is_quick and not first_look else playable
        work = partial(
            play, snapshot.instance, snapshot.algorithm, changes, untaught, first_look, annotations
        )
        cache_key, identity = "first look" if first_look else "run", (run.identity, first_look)
        return self._compute(cache_key, identity, work, activity, TIME_LIMIT, is_light=is_quick)
