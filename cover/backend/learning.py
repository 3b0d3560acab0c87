"""Finds a lesson's page for a request, and makes the page's text and its exhibit."""

import math
from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

from cover.backend.answering import Compute, Reply, Request
from cover.backend.graphs import is_small, packed_graph
from cover.base.errors import InputError
from cover.engine.solve import solve
from cover.exports.svg import svg_text
from cover.formats.document import Snapshot
from cover.lp.bounds import bounds
from cover.model.instance import Instance
from cover.model.numbers import INF, show
from cover.model.result import bought_items
from cover.render.lessons.programs import Programs
from cover.render.looks.style import THEMES
from cover.render.pictures.figure import figure_of, still
from cover.sources.gaps import Chains
from cover.sources.lessons import Lesson, Page, in_course_order, page_at
from cover.story.terms import GLOSSARY

# In an address, this lesson number means the map of the course. Real lessons count from 1.
MAP = "0"
_MAP_PAGE = Page(
    "One course, in parts",
    [
        "It leads from the textbook's primal-dual method to a research paper, and to where that "
        "goes wrong. Each part can be taken alone, after those that it needs.",
        "A page has a few sentences, and mostly something to step through or to try. The times "
        "are estimates.",
    ],
    Snapshot(Instance([], [])),
    "watch",
    "map",
)
_MINUTES_A_PAGE = {"watch": 1.5, "beat": 3, "predict": 5}


class Turned(NamedTuple):
    """The lesson's page that a request names, or else the map of the course."""

    reply: Reply
    page: Page
    # The data for the lesson's view: the page's text, the list of lessons and the glossary.
    words: dict[str, Any]
    changes: str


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
        **{"title": page.title, "paragraphs": page.paragraphs},
        **{"glossary": GLOSSARY, "themes": THEMES},
    }
    reply = request.reply([name, page.name, changes], fault=fault, start=start if page.name else {})
    return Turned(reply, page, words, changes)


def exhibit_data(turned: Turned, compute: Compute) -> dict[str, Any]:
    page, instance = turned.page, turned.page.snapshot.instance
    identity = f"{turned.words['lesson']} {page.name}"
    found: dict[str, Any]
    if page.show == "map":
        found = {"parts": turned.words["parts"]}
    elif page.show == "tables":
        found = {"tables": page.tables}
    elif page.show == "printed":
        found = _beside_the_corrected(page)
    else:
        # The identity names the graph and not the page, because pages may share an exhibit.
        identity = f"{packed_graph(page.snapshot).digest} {page.show}"
        work = partial(exhibit, page.show, instance)
        found = compute("exhibit", identity, work, is_light=is_small(instance))
    return {**found, "identity": identity, "themes": THEMES}


def _parts(lessons: list[Lesson]) -> list[dict[str, Any]]:
    """List the parts of the course, each with its lessons and an estimate of its minutes."""
    parts = []
    for part, grouped in groupby(in_course_order(lessons), attrgetter("part")):
        own = list(grouped)
        minutes = sum(_MINUTES_A_PAGE[page.mode] for lesson in own for page in lesson.pages)
        listed = [(each.name, each.title, [page.name for page in each.pages]) for each in own]
        parts.append(part._asdict() | {"lessons": listed, "minutes": 5 * math.ceil(minutes / 5)})
    return parts


def _beside_the_corrected(page: Page) -> dict[str, Any]:
    """Draw the solution of the algorithm as printed in the paper, and the corrected solution."""
    instance = page.snapshot.instance
    result, covering = (
        solve(instance, algorithm=page.snapshot.algorithm),
        instance.rules.covering(instance),
    )
    sides = {"As printed": page.edges, "Corrected": bought_items(instance, result)}
    pictures = []
    for side, edges in sides.items():
        cost = covering.cost(edges)
        outcome = "is no solution" if cost == INF else f"costs {show(cost)}"
        pictures.append(_picture(f"{side}, it {outcome}", instance, bought=edges))
    return {
        "pictures": pictures,
        "caption": "The ticked edges are chosen. What has no number is free.",
    }


@lru_cache(maxsize=16)
def exhibit(show_what: str, instance: Instance) -> dict[str, Any]:
    if show_what == "programs":
        return {"programs": Programs(instance).data()}
    if show_what == "gap":
        return {"pictures": [gap_picture()]}
    found, has_two = bounds(instance), instance.rules.covering(instance).has_strong_lp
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
