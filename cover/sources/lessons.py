"""Lessons: TOML files in assets/lessons, in the order of their names. See docs/teaching.md."""

import re
import tomllib
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from cover.algorithms.table import TRACED_CHOICES, algorithm_for
from cover.base.errors import InputError
from cover.base.paths import ASSETS
from cover.formats.document import Snapshot
from cover.formats.recognition import naming, read_file, text_of
from cover.model.rooted_graph import RootedGraph
from cover.render.lessons.programs import require_small
from cover.render.lessons.untaught import Rule, Untaught
from cover.sources.by_name import load_snapshot
from cover.sources.gallery import gallery
from cover.story.terms import GLOSSARY

FOLDER = ASSETS / "lessons"
_MODES = ("watch", "predict", "beat")
_SHOWS = ("run", "programs", "natural LP", "strong LP", "both LPs", "gap")


class Page(NamedTuple):
    title: str
    paragraphs: list[str]
    snapshot: Snapshot
    mode: str
    show: str = _SHOWS[0]
    untaught: Untaught = Untaught()
    # What it teaches.
    terms: frozenset[str] = frozenset()
    rules: frozenset[Rule] = frozenset()


class Lesson(NamedTuple):
    name: str  # in addresses
    title: str
    pages: list[Page]
    is_gradual: bool = False


def read_lessons(folder: Path = FOLDER) -> tuple[list[Lesson], list[InputError]]:
    """The good lessons, and what is wrong with the others."""
    lessons, faults = list[Lesson](), []
    for path in sorted(folder.glob("*.toml")):
        # Without the number that orders it, a link outlasts a new order.
        name = re.sub(r"^\d+[-_ ]+(?=.)", "", path.stem)
        name = path.stem if any(lesson.name == name for lesson in lessons) else name
        try:
            with naming(path.name):
                lessons.append(_lesson(name, path))
        except InputError as fault:
            faults.append(fault)
    return _with_untaught(lessons), faults


def _with_untaught(lessons: list[Lesson]) -> list[Lesson]:
    """Each page of a gradual lesson hides what only later ones teach."""
    pages = [page for lesson in lessons for page in lesson.pages]
    terms = frozenset[str]().union(*(page.terms for page in pages))
    rules = frozenset[Rule]().union(*(page.rules for page in pages))
    for lesson in lessons:
        for at, page in enumerate(lesson.pages):
            terms, rules = terms - page.terms, rules - page.rules
            if lesson.is_gradual:
                lesson.pages[at] = page._replace(
                    untaught=page.untaught._replace(terms=terms, rules=rules)
                )
    return lessons


def page_at(lessons: list[Lesson], name: str, page: str) -> tuple[Lesson, int]:
    """A lesson by its name or its number, and a page of it. Both numbers count from 1."""
    named = {str(number): lesson for number, lesson in enumerate(lessons, 1)}
    named |= {"": lessons[0], **{lesson.name: lesson for lesson in lessons}}
    if name not in named:
        raise InputError(f"There is no lesson {name[:40]!r}.")
    lesson = named[name]
    if page not in ("", *map(str, range(1, len(lesson.pages) + 1))):
        raise InputError(f"The lesson {lesson.title!r} has no page {page[:40]!r}.")
    return lesson, int(page or 1)


def _lesson(name: str, path: Path) -> Lesson:
    text, guesses = text_of(read_file(path))
    if guesses:
        raise InputError("The lesson is in a legacy encoding. Save it as UTF-8.")
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"The TOML is broken: {error}.") from None
    pages = document.get("pages")
    if not isinstance(pages, list) or not pages:
        raise InputError("The lesson needs at least one [[pages]].")
    listed = [_page(page, f"Page {number}", path.parent) for number, page in enumerate(pages, 1)]
    return Lesson(
        name, _text(document, "title", "The lesson"), listed, document.get("gradual") is True
    )


def _page(page: Any, place: str, folder: Path) -> Page:
    source = _text(page, "instance", place)
    snapshot = gallery()[source].snapshot if source in gallery() else load_snapshot(folder / source)
    algorithm = page.get("algorithm", snapshot.algorithm)
    if algorithm not in (None, *TRACED_CHOICES):
        raise InputError(f"{place} needs an algorithm out of {', '.join(TRACED_CHOICES)}.")
    step, mode = page.get("step", snapshot.step or 0), page.get("mode", _MODES[0])
    if type(step) is not int or step < 0 or mode not in _MODES:
        raise InputError(f"{place} needs a step from 0, and a mode out of {', '.join(_MODES)}.")
    last, show = page.get("last"), page.get("show", _SHOWS[0])
    if show not in _SHOWS or not (last is None or (type(last) is int and last >= step)):
        raise InputError(
            f"{place} needs a 'last' from its step on, and a 'show' out of {', '.join(_SHOWS)}."
        )
    if show == "programs":
        require_small(snapshot.instance)
    snapshot = replace(snapshot, step=step, algorithm=algorithm)
    paragraphs = [" ".join(part.split()) for part in _text(page, "text", place).split("\n\n")]
    taught = _names(page, "teaches", GLOSSARY, place), _rules(page, snapshot, place)
    return Page(
        _text(page, "title", place), paragraphs, snapshot, mode, show, Untaught(last), *taught
    )


def _rules(page: dict[str, Any], snapshot: Snapshot, place: str) -> frozenset[Rule]:
    if "rules" not in page:
        return frozenset()
    algorithm = algorithm_for(RootedGraph(snapshot.instance), snapshot.algorithm)
    assert algorithm.story
    kinds = _names(page, "rules", algorithm.story.narrator.PSEUDOCODE, place)
    return frozenset((algorithm.key, kind) for kind in kinds)


def _names(page: dict[str, Any], key: str, known: Collection[str], place: str) -> frozenset[str]:
    names = page.get(key, [])
    if not isinstance(names, list) or any(name not in list(known) for name in names):
        raise InputError(f"{place} needs its '{key}' as a list out of {', '.join(known)}.")
    return frozenset(names)


def _text(table: Any, key: str, place: str) -> str:
    value = table.get(key) if isinstance(table, dict) else None
    if not isinstance(value, str) or not value.strip():
        raise InputError(f"{place} needs a '{key}', in quotes.")
    return value.strip()
