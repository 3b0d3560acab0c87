"""What a lesson's page shows beside its words, where that is not a run."""

from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from cover.exports.svg import svg_text
from cover.lp.bounds import bounds
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.render.figure import figure_of, still
from cover.render.looks import THEMES
from cover.render.programs import Programs
from cover.sources.gaps import Chains
from cover.sources.lessons import Lesson, Page
from cover.story.terms import GLOSSARY


def page_words(lessons: list[Lesson], lesson: Lesson, number: int) -> dict[str, Any]:
    page = lesson.pages[number - 1]
    return {
        "lessons": [(each.name, each.title, len(each.pages)) for each in lessons],
        **{"lesson": lesson.name, "number": number},
        **{"title": page.title, "paragraphs": page.paragraphs},
        **{"glossary": GLOSSARY, "themes": THEMES},
    }


def page_start(page: Page) -> dict[str, Any]:
    """Where the player stands, unless the address says otherwise."""
    _, step, view = page.snapshot
    return {
        "step": step * (page.mode != "predict") if step else 0,
        "mode": page.mode,
        "view": view and view._asdict(),
    }


@lru_cache(maxsize=16)
def exhibit(show_what: str, instance: Instance) -> dict[str, Any]:
    if show_what == "programs":
        return {"programs": Programs(instance).data()}
    if show_what == "gap":
        return {"pictures": [gap_picture()]}
    found = bounds(instance)
    sides = {"natural LP": found.natural_lp, "strong LP": found.strong_lp}
    return {
        "pictures": [
            _picture(f"The {name} pays {bound}", instance, fractions=bound.variables)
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
