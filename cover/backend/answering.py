"""Reads the browser's request, finds the graph that it names, and makes the stamped reply."""

import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple, Protocol, TypeVar

from cover.backend.graphs import (
    PackedGraph,
    algorithm_in_force,
    linked_graph,
    packed_graph,
    typed_graph,
    written_graph,
)
from cover.base.errors import CoverError, InputError
from cover.formats.address import Address
from cover.formats.document import Snapshot
from cover.model.problems import DEFAULT_PROBLEM, PROBLEMS
from cover.model.problems.problem import Problem
from cover.render.layout.stages import MOST_NODES_ADAPTED
from cover.sources.gallery import Example, example_named

Outcome = TypeVar("Outcome")
Reply = dict[str, Any]
_LIGHT_TEXT, _LIGHT_PAYLOAD = 100_000, 1_500
_LIGHT_POINTS = 100
_POINT_LINE = re.compile(r"(?m)^[ \t]*(?:point|site|client) ")
_KEPT_GRAPHS = 3
# These are the cache keys under which `Finder` asks `Compute` to read a graph.
READINGS = "link", "document", "typed"


class FirstLook(NamedTuple):
    """The step that the player shows first. It may be past the end of the run.

    `stage` says which layout to use, as an index into `STAGES` in cover/render/layout/stages.py.
    """

    step: int | None = None
    stage: int | None = None

    def if_useful(self, snapshot: Snapshot) -> "FirstLook | None":
        """Return the request with its step filled in, or None if it would save too little time."""
        if self.stage is None and len(snapshot.instance.nodes) <= MOST_NODES_ADAPTED:
            return None
        return self._replace(step=snapshot.step) if self.step is None else self


class Request(NamedTuple):
    page: str
    address: Address
    # The browser's own graph. The app leaves out a very large graph until a reply asks for it.
    document: str = ""
    # The text that was submitted in the editor's text box, and that Python has yet to read.
    typed: str | None = None
    # The token of the last delivery that the browser took.
    received: str = ""
    # This is None if the browser needs the whole run at once.
    first_look: FirstLook | None = None

    @classmethod
    def of(cls, page: str, sent: dict[str, Any]) -> "Request":
        extras = {name: sent[name] for name in cls._field_defaults if name in sent}
        # The key "look" holds the fields of a `FirstLook`, or null.
        wanted = sent.get("look")
        extras["first_look"] = None if wanted is None else FirstLook(**wanted)
        return cls(page, Address.of(sent["address"]), **extras)

    @property
    def asked(self) -> list[Any]:
        """The values that the reply depends on.

        They must match `key` in course.js, practice.js or work.js, all in assets/js/workspace.
        """
        address = self.address
        if self.page == "Learn":
            return [address.lesson, address.page, address.changes, address.answer or None]
        graph = [_token(address), address.algorithm, address.changes, self.typed]
        return [*graph, address.task, address.answer] if self.page == "Practice" else graph

    def reply(self, shown: list[Any], **news: Any) -> Reply:
        """Make a stamped reply. `shown` is like `asked`, but names what Python really shows.

        For example, if the request names no graph, then `shown` names the first example.
        """
        return {"stamp": {"page": self.page, "asked": self.asked, "shown": shown}, **news}


class Compute(Protocol):
    """Returns the outcome of `work`. Each front end decides where the work runs.

    A front end may cache one outcome for each `cache_key`, and reuse it while `identity` stays the
    same. `activity` labels the progress bar, and `seconds` is the work's own time limit.
    """

    def __call__(
        self,
        cache_key: str,
        identity: Hashable,
        work: partial[Outcome],
        activity: str = ...,
        seconds: float = ...,
        *,
        is_light: bool = ...,
    ) -> Outcome: ...


def on_the_spot(
    cache_key: str,
    identity: Hashable,
    work: partial[Outcome],
    activity: str = "",
    seconds: float = 0,
    *,
    is_light: bool = False,
) -> Outcome:
    """Do the work at once, with no cache. This is the simplest `Compute`."""
    return work()


class OpenGraph(NamedTuple):
    reply: Reply
    # This is an error if the browser's drawing is not a valid instance, and None if the browser has
    # yet to send its graph.
    found: PackedGraph | CoverError | None
    example: Example | None = None
    preferred_algorithm: str = ""

    @property
    def graph(self) -> PackedGraph:
        if isinstance(self.found, CoverError):
            raise self.found
        assert self.found
        return self.found

    @property
    def algorithm(self) -> str:
        preferred = self.preferred_algorithm
        is_unsuited = isinstance(self.found, PackedGraph) and preferred in self.found.unsuited
        return algorithm_in_force(self.rules, None if is_unsuited else preferred)

    @property
    def rules(self) -> Problem:
        """The graph's problem, or the default problem if there is no valid graph."""
        is_valid = isinstance(self.found, PackedGraph)
        return self.graph.instance.rules if is_valid else PROBLEMS[DEFAULT_PROBLEM]

    @property
    def caption(self) -> str:
        if not isinstance(self.found, PackedGraph):
            return ""
        if (
            self.example
            and self.example.watch
            and self.example.snapshot.algorithm == self.algorithm
        ):
            return self.example.watch
        instance = self.found.instance
        rounding = " Lengths are rounded up." * instance.is_to_scale
        return f"{instance.title[:60] or 'Untitled graph'}: {self.found.size}.{rounding}"


@dataclass
class Finder:
    """Finds the graph that a request names, and caches the last few of the browser's own graphs."""

    examples: Mapping[str, Example]
    compute: Compute = on_the_spot
    kept: dict[str, PackedGraph] = field(default_factory=dict)
    # The graph to show if a request names no graph.
    opening: PackedGraph | None = None

    def find(self, request: Request) -> OpenGraph:
        address, typed = request.address, request.typed
        try:
            (found, address), news = self._named(request), dict[str, Any]()
        except CoverError as error:
            address = Address(example=next(iter(self.examples)), task=address.task)
            found, news = self._example(address.example), {"fault": str(error)}
        if found is None:
            # "lacksTree" asks the browser to send the document of its graph.
            return OpenGraph(request.reply(request.asked, lacksTree=True), None)
        preferred = address.algorithm
        if isinstance(found, PackedGraph):
            if typed is not None:
                try:
                    found, news["typedNotes"] = self._read_typed(typed, found)
                    address, typed = address._replace(example="", version=found.digest), None
                except CoverError as error:
                    news["typedFault"] = str(error)
            preferred = preferred or found.snapshot.algorithm or ""
            is_known = request.address.version == address.version != "" and not address.payload
            # After submitting text, the browser waits for a graph even if nothing changed.
            is_known &= "typedNotes" not in news
            # "tree" holds the graph, of any shape, unless the browser already has it.
            news |= {"payload": found.payload, "tree": None if is_known else found.for_browser()}
            news["unsuited"] = found.unsuited
        name = "" if address.version else address.example
        shown = request._replace(address=address._replace(algorithm=preferred), typed=typed).asked
        reply = request.reply(shown, example=name, **news)
        return OpenGraph(reply, found, self.examples[name] if name else None, preferred)

    def keep(self, version: str, graph: PackedGraph) -> PackedGraph:
        self.kept[version] = graph
        for old in list(self.kept)[:-_KEPT_GRAPHS]:
            del self.kept[old]
        return graph

    def _named(self, request: Request) -> tuple[PackedGraph | CoverError | None, Address]:
        """Return the graph that the request names, and the address with its defaults filled in."""
        address = request.address
        if payload := address.payload:
            work, is_light = partial(linked_graph, payload), len(payload) < _LIGHT_PAYLOAD
            graph = self.compute("link", payload, work, "Opening the link", is_light=is_light)
            return graph, address._replace(version=address.version or graph.digest)
        if address.version:
            return self._own_graph(address.version, request.document), address
        if not address.example and (opening := self.opening):
            return self.keep(opening.digest, opening), address._replace(version=opening.digest)
        address = address._replace(example=address.example or next(iter(self.examples)))
        return self._example(address.example), address

    def _own_graph(self, version: str, document: str) -> PackedGraph | CoverError | None:
        if version in self.kept or not document:
            return self.kept.get(version)
        work, is_light = partial(written_graph, document), _is_light(document)
        try:
            graph = self.compute("document", version, work, "Reading", is_light=is_light)
        except InputError as error:
            return error
        return self.keep(version, graph)

    def _read_typed(self, typed: str, earlier: PackedGraph) -> tuple[PackedGraph, list[str]]:
        work, is_light = partial(typed_graph, typed, earlier.instance), _is_light(typed)
        graph, notes = self.compute(
            "typed", (typed, earlier.digest), work, "Reading", is_light=is_light
        )
        return self.keep(graph.digest, graph), notes

    def _example(self, name: str) -> PackedGraph:
        return packed_graph(example_named(name, self.examples).snapshot)


def _is_light(text: str) -> bool:
    """Return whether a document or typed text is quick to read.

    A short text with many points is slow, because every pair of points becomes an edge.
    """
    if len(text) >= _LIGHT_TEXT:
        return False
    points = text.count('"x"') if '"plane"' in text else len(_POINT_LINE.findall(text))
    return points <= _LIGHT_POINTS


def _token(address: Address) -> str:
    """Name the address's graph exactly as `Work.token` in assets/js/workspace/work.js does."""
    sources = {"version": address.version, "link": address.payload, "example": address.example}
    return next((f"{kind}:{name}" for kind, name in sources.items() if name), "")
