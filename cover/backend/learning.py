"""Finds a lesson's page for a request, and makes the data for the page's text."""

import math
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

from cover.backend.answering import Reply, Request
from cover.base.errors import InputError
from cover.formats.document import Snapshot
from cover.model.instance import Instance
from cover.render.looks.style import THEMES
from cover.sources.lesson_files import Page
from cover.sources.lessons import Lesson, in_course_order, page_at
from cover.story.terms import GLOSSARY

# In an address, this lesson number means the map of the course. Real lessons count from 1.
MAP = "0"
_MAP_PAGE = Page(
    "A course on the primal-dual method",
    [
        "Many problems on graphs are too hard to solve exactly. The primal-dual method finds a "
        "good solution quickly, together with a proof that no solution is much cheaper.",
        "Each part of the course states a problem, an algorithm and a theorem, and "
        "then proves the theorem in lemmas. Every lemma is worked on the graph beside the text.",
        "Start with the first part. After that you may take any part, once you have taken the "
        "parts that it needs. The times are only estimates.",
    ],
    Snapshot(Instance([], [])),
    "watch",
    "map",
)
# A page takes the time to read its words, and the time to use its picture.
_WORDS_A_MINUTE = 100
_MINUTES_A_PICTURE = {"watch": 1, "beat": 3, "predict": 5}


class Turned(NamedTuple):
    """The lesson's page that a request names, or else the map of the course."""

    reply: Reply
    page: Page
    # The data for the lesson's view: the page's text, the list of lessons and the glossary.
    words: dict[str, Any]
    changes: str
    answer: str  # to the page's question


def turned_page(request: Request, lessons: list[Lesson]) -> Turned:
    address, name, page, changes, fault = request.address, MAP, _MAP_PAGE, "", ""
    try:
        if address.page or address.lesson not in ("", MAP):
            lesson, page = page_at(lessons, address.lesson, address.page)
            name, changes = lesson.name, address.changes
    except InputError as error:
        fault = str(error)
    _, step, view = page.snapshot
    start = {
        "step": 0 if page.mode == "predict" else step,
        "mode": page.mode,
        "view": view and view._asdict(),
    }
    words = {
        **{"parts": _parts(lessons), "lesson": name, "page": page.name},
        **{"title": page.title, "markup": page.markup},
        "isBesidePanels": bool(page.panels or page.question) or page.mode != "watch",
        "paragraphs": [] if page.markup else page.paragraphs,
        **{"glossary": GLOSSARY, "themes": THEMES},
    }
    answer = address.answer if page.question else ""
    shown = [name, page.name, changes, answer or None]
    reply = request.reply(shown, fault=fault, start=start if page.name else {})
    return Turned(reply, page, words, changes, answer)


def _parts(lessons: list[Lesson]) -> list[dict[str, Any]]:
    """List the parts of the course, each with its lessons and an estimate of its minutes."""
    parts = []
    for part, grouped in groupby(in_course_order(lessons), attrgetter("part")):
        own = list(grouped)
        minutes = sum(_minutes(page) for lesson in own for page in lesson.pages)
        listed = [(each.name, each.title, [page.name for page in each.pages]) for each in own]
        parts.append(part._asdict() | {"lessons": listed, "minutes": 5 * math.ceil(minutes / 5)})
    return parts


def _minutes(page: Page) -> float:
    return page.word_count / _WORDS_A_MINUTE + _MINUTES_A_PICTURE[page.mode]
