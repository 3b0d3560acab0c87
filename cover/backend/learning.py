"""A lesson's page: its words, and what it shows beside them where that is not a run."""

from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

from cover.backend.answering import Compute, Reply, Request
from cover.backend.trees import is_small, tree_of
from cover.base.errors import InputError
from cover.exports.svg import svg_text
from cover.lp.bounds import bounds
from cover.model.covering import covering_of
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.render.lessons.programs import Programs
from cover.render.looks.style import THEMES
from cover.render.pictures.figure import figure_of, still
from cover.sources.gaps import Chains
from cover.sources.lessons import Lesson, Page, page_at
from cover.story.terms import GLOSSARY


class Turned(NamedTuple):
    """The lesson's page that a request names, or else the first."""

    reply: Reply
    page: Page
    words: dict[str, Any]
    changes: str


def turned_page(request: Request, lessons: list[Lesson]) -> Turned:
    address, fault = request.address, ""
    try:
        lesson, number = page_at(lessons, address.lesson, address.page)
        changes = address.changes
    except InputError as error:
        lesson, number, changes, fault = lessons[0], 1, "", str(error)
    page = lesson.pages[number - 1]
    _, step, view = page.snapshot
    start = {
        "step": 0 if page.mode == "predict" else step,
        "mode": page.mode,
        "view": view and view._asdict(),
    }
    words = {
        "lessons": [(each.name, each.title, len(each.pages)) for each in lessons],
        **{"lesson": lesson.name, "number": number},
        **{"title": page.title, "paragraphs": page.paragraphs},
        **{"glossary": GLOSSARY, "themes": THEMES},
    }
    reply = request.reply([lesson.name, str(number), changes], fault=fault, start=start)
    return Turned(reply, page, words, changes)


def exhibit_data(page: Page, compute: Compute) -> dict[str, Any]:
    instance, identity = page.snapshot.instance, f"{tree_of(page.snapshot).digest} {page.show}"
    work = partial(exhibit, page.show, instance)
    found = compute("exhibit", identity, work, is_light=is_small(instance))
    return {**found, "identity": identity, "themes": THEMES}


@lru_cache(maxsize=16)
def exhibit(show_what: str, instance: Instance) -> dict[str, Any]:
    if show_what == "programs":
        return {"programs": Programs(instance).data()}
    if show_what == "gap":
        return {"pictures": [gap_picture()]}
    found, has_two = bounds(instance), covering_of(instance).has_strong_lp
    sides = {"natural LP": found.natural_lp, "strong LP": found.strong_lp}
    return {
        "pictures": [
            _picture(
                f"The {name if has_two else 'LP'} pays {bound}", instance, fractions=bound.variables
            )
            for name, bound in sides.items()
            if show_what in (name, "both LPs")
        ],
        "caption": "A label reads x × weight, or just x for a weight of 0. "
        f"The cheapest true solution costs {found.optimum}.",
    }


@cache
def gap_picture() -> dict[str, Any]:
    family = Chains(3, 2)
    title = (
        f"With 3 branches of 2 chains, these fractions cost {show(family.fractional_cost)}, and "
        f"the cheapest cut {family.optimum}"
    )
    return _picture(title, replace(family.instance(), demands=[]), fractions=family.fractions())


def themed_svgs(instance: Instance, description: str, **marks: Any) -> dict[str, str]:
    picture = still(instance, **marks)
    return {
        name: svg_text(figure_of(picture, 0, theme, description)) for name, theme in THEMES.items()
    }


def _picture(title: str, instance: Instance, **marks: Any) -> dict[str, Any]:
    return {"title": title, "svgs": themed_svgs(instance, title, **marks)}
