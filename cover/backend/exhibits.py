"""What a lesson's page shows in place of a run."""

from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import Any

from cover.backend.answering import Compute
from cover.backend.graphs import is_small, packed_graph
from cover.backend.learning import Turned
from cover.engine.solve import solve
from cover.exports.svg import svg_text
from cover.lp.bounds import bounds
from cover.model.instance import Instance
from cover.model.numbers import INF, show
from cover.model.result import bought_items
from cover.render.lessons.programs import Programs
from cover.render.looks.style import THEMES
from cover.render.pictures.figure import figure_of, still
from cover.sources.gaps import Chains
from cover.sources.lesson_files import Page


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
