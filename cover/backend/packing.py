"""Packs a whole screen into one message, for a browser that does not go through Streamlit."""

import json
from typing import Any, NamedTuple

from cover.backend.answering import Request
from cover.backend.forms import as_json
from cover.backend.generating import remedy_form
from cover.backend.pages import Editor, Exhibit, Pages, Practice, Report, RunToPlay, Screen
from cover.backend.playing import Playable
from cover.base.errors import CoverError


class Answer(NamedTuple):
    """A line of JSON, and then any bulk, which the browser parses only if it needs to."""

    head: dict[str, Any]
    bulk: bytes = b""

    def packed(self) -> bytes:
        return json.dumps(self.head, separators=(",", ":")).encode() + b"\n" + self.bulk


def screen_answer(pages: Pages, request: Request) -> Answer:
    """Return the screen with its content, as assets/js/site/screen.js reads it."""
    screen = pages.screen(request)
    head = _outline(screen)
    try:
        match screen.content:
            case Editor(answer):
                head["editor"] = answer()
            case Exhibit(data):
                head["exhibit"] = data()
            case Practice(data):
                head["practice"] = data()
            case Report():
                head["hasReport"] = True
            case RunToPlay() as run:
                played = pages.played(run)
                if isinstance(played, Playable):
                    return Answer({**head, "player": run.about(played)}, played.payload)
                head["parts"] = as_json(played)
    except CoverError as error:
        head["fault"] = str(error)
    return Answer(head)


def _outline(screen: Screen) -> dict[str, Any]:
    lack = screen.lack
    head = {
        "reply": screen.reply,
        "caption": screen.open_graph and screen.open_graph.caption,
        "lesson": screen.lesson,
        "lack": lack
        and {"text": lack.text, "isFault": lack.is_fault, "form": as_json(remedy_form(lack))},
        "note": screen.note,
        "fault": " ".join(screen.faults),
    }
    return {name: value for name, value in head.items() if value}
