"""A site's pages. They are answered ahead for examples and lessons, and else in the worker."""

import json
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from cover.backend.answering import Compute, Finder, FirstLook, OpenGraph, Request
from cover.backend.drawing import editor_data
from cover.backend.forms import as_json
from cover.backend.generating import remedy_form
from cover.backend.graphs import EMPTY, Lack, PackedGraph, is_light, lack_of, packed_graph
from cover.backend.learning import exhibit_data, turned_page
from cover.backend.playing import Playable, playable, run_identity
from cover.backend.undrawn import checked_result
from cover.base.errors import CoverError, LimitError
from cover.formats.document import Snapshot
from cover.model.numbers import show
from cover.publishing.contents import Contents
from cover.render.lessons.untaught import Untaught


class Answer(NamedTuple):
    head: dict[str, Any]
    bulk: bytes = b""

    def packed(self) -> bytes:
        return json.dumps(self.head, separators=(",", ":")).encode() + b"\n" + self.bulk


class Subject(NamedTuple):
    """What a player is to show."""

    digest: str
    snapshot: Snapshot
    changes: str
    untaught: Untaught | None = None
    look: FirstLook | None = None

    @property
    def identity(self) -> str:
        return run_identity(self.digest, self.snapshot.algorithm, self.changes, self.untaught)


class Pages:
    """A head has the workspace's `reply`, and the data of each view in assets/js/site/screen.js."""

    def __init__(self, contents: Contents, compute: Compute) -> None:
        self.lessons, self.compute = contents.lessons, compute
        self.finder = Finder(contents.examples, compute)

    def answer(self, request: Request) -> Answer:
        head: dict[str, Any] = {}
        try:
            subject = self._fill(head, request)
            return Answer(head, self._add_player(head, subject) if subject else b"")
        except CoverError as error:
            return Answer({**head, "fault": str(error)})

    def subject(self, request: Request) -> Subject:
        """Of a page that has a player."""
        subject = self._fill({}, request)
        assert subject
        return subject

    def played(self, subject: Subject) -> Playable:
        _, snapshot, changes, untaught, look = subject
        work = partial(playable, snapshot.instance, snapshot.algorithm, changes, untaught, look)
        return self.compute(
            "run", (subject.identity, look), work, is_light=is_light(snapshot.instance)
        )

    def _fill(self, head: dict[str, Any], request: Request) -> Subject | None:
        if request.page == "Learn":
            head["reply"], page, head["lesson"], changes = turned = turned_page(
                request, self.lessons
            )
            if page.show == "run":
                return Subject(
                    packed_graph(page.snapshot).digest, page.snapshot, changes, page.untaught
                )
            head["exhibit"] = exhibit_data(turned, self.compute)
            return None
        shown = self.finder.shown(request)
        lack = lack_of(shown.found.instance) if isinstance(shown.found, PackedGraph) else None
        head.update(reply=shown.reply, caption=shown.caption, lack=lack and _offered(lack))
        if request.page == "Reductions":
            head.update(lack=None, hasReport=True)
        elif request.page == "Relaxations":
            head["hasReport"] = bool(shown.graph and (not lack or lack.demands))
        elif request.page == "Draw":
            head["editor"] = editor_data(shown, self.compute)["answer"]
        elif not shown.graph.instance.nodes:
            head["note"] = EMPTY
        elif not lack or lack.demands:
            return _subject_of(shown, request)
        return None

    def _add_player(self, head: dict[str, Any], subject: Subject) -> bytes:
        try:
            played = self.played(subject)
        except LimitError as refusal:
            result, _ = checked_result(subject.snapshot.instance, subject.snapshot.algorithm)
            head["note"] = (
                f"{refusal} Its solution costs {show(result.cost)}, and the checker confirms the "
                f"lower bound {show(result.lower_bound)}. The installed app gives it as a file."
            )
            return b""
        head["player"] = played.about(subject.identity)
        return played.payload


def _offered(lack: Lack) -> dict[str, Any]:
    return {"text": lack.text, "isFault": not lack.demands, "form": as_json(remedy_form(lack))}


def _subject_of(shown: OpenGraph, request: Request) -> Subject:
    snapshot = replace(shown.graph.snapshot, algorithm=shown.algorithm)
    look = request.look and request.look.at(snapshot)
    return Subject(shown.graph.digest, snapshot, request.address.changes, None, look)
