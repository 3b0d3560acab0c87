"""Read the lessons, which are the TOML files in assets/lessons.

assets/course.toml groups the lessons into the parts of the course. docs/teaching.md describes the
format of a lesson.
"""

import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from cover.base.errors import InputError
from cover.base.paths import ASSETS
from cover.formats.recognition import naming
from cover.render.lessons.untaught import Untaught
from cover.sources.lesson_files import Page, read_lesson_file
from cover.sources.toml_files import files_in, name_of_file

FOLDER = ASSETS / "lessons"


class CoursePart(NamedTuple):
    title: str
    about: str = ""
    needs: tuple[str, ...] = ()  # the titles of all the parts that this part builds on
    lessons: tuple[str, ...] = ()


OWN_PART = CoursePart("This course's own lessons")


class Lesson(NamedTuple):
    name: str  # the lesson's name in addresses
    title: str
    pages: list[Page]
    is_gradual: bool = False
    part: CoursePart = OWN_PART


def read_lessons(folder: Path = FOLDER) -> tuple[list[Lesson], list[InputError]]:
    """Return the valid lessons in the order of their files, and an error for each invalid file."""
    parts = (
        {name: part for part in course_parts() for name in part.lessons} if folder == FOLDER else {}
    )
    lessons, faults = list[Lesson](), []
    for path in sorted(folder.glob("*.toml")):
        name = name_of_file(path, [lesson.name for lesson in lessons])
        try:
            with naming(path.name):
                lessons.append(Lesson(name, *read_lesson_file(path), parts.get(name, OWN_PART)))
        except InputError as fault:
            faults.append(fault)
    return _with_untaught(lessons), faults


def current_lessons() -> tuple[list[Lesson], list[InputError]]:
    """Return `read_lessons()`, but read the files again only if an author has changed one."""
    return _lessons_at(files_in(FOLDER))


@lru_cache(maxsize=1)
def _lessons_at(_changes: object) -> tuple[list[Lesson], list[InputError]]:
    return read_lessons(FOLDER)


def in_course_order(lessons: list[Lesson]) -> list[Lesson]:
    """Sort the lessons as course.toml lists them, with a lecturer's own lessons first."""
    names = [name for part in course_parts() for name in part.lessons]
    return sorted(lessons, key=lambda each: -1 if each.part == OWN_PART else names.index(each.name))


def page_at(lessons: list[Lesson], name: str, page: str) -> tuple[Lesson, Page]:
    """Find a lesson by its name or by its number, counted from 1, and find one of its pages.

    An empty name stands for the first lesson, or for the first page.
    """
    named = {str(number): lesson for number, lesson in enumerate(lessons, 1)}
    named |= {"": lessons[0], **{lesson.name: lesson for lesson in lessons}}
    if name not in named:
        raise InputError(f"There is no lesson {name[:40]!r}.")
    lesson = named[name]
    pages = {"": lesson.pages[0], **{each.name: each for each in lesson.pages}}
    if page not in pages:
        raise InputError(f"The lesson {lesson.title!r} has no page {page[:40]!r}.")
    return lesson, pages[page]


@cache
def course_parts() -> list[CoursePart]:
    listed = tomllib.loads((ASSETS / "course.toml").read_text(encoding="utf-8"))["parts"]
    return [
        CoursePart(p["title"], p["about"], tuple(p["needs"]), tuple(p["lessons"])) for p in listed
    ]


def _with_untaught(lessons: list[Lesson]) -> list[Lesson]:
    """Make each page of a gradual lesson hide the terms and rules that only later pages teach.

    A later page counts if it is in the same part of the course, or in a part that needs this part.
    """
    course = [
        (lesson, at) for lesson in in_course_order(lessons) for at in range(len(lesson.pages))
    ]
    for now, (lesson, at) in enumerate(course):
        if lesson.is_gradual:
            own, page = lesson.part, lesson.pages[at]
            known = [
                e.pages[n] for e, n in course[: now + 1] if e.part.title in (own.title, *own.needs)
            ]
            later = [
                e.pages[n] for e, n in course[now:] if own.title in (e.part.title, *e.part.needs)
            ]
            terms = {t for p in later for t in p.terms} - {t for p in known for t in p.terms}
            rules = {r for p in later for r in p.rules} - {r for p in known for r in p.rules}
            hidden = Untaught(page.untaught.last, frozenset(terms), frozenset(rules))
            lesson.pages[at] = page._replace(untaught=hidden)
    return lessons
