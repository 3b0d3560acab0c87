"""What a lesson's page shows in place of a run."""

from functools import cache, partial
from typing import Any

from cover.backend.answering import Compute
from cover.backend.graphs import is_small, packed_graph
from cover.backend.learning import Turned
from cover.backend.playing import run_of
from cover.backend.written_answers import written_data
from cover.engine.solve import solve
from cover.exports.figures import Figure, svgs_by_theme, titled_figure
from cover.lp.bounds import bounds
from cover.model.instance import Instance
from cover.model.numbers import INF, show
from cover.model.result import bought_items
from cover.render.layout.stages import STAGES
from cover.render.lessons.annotations import Annotations
from cover.render.lessons.shrinking import shrunk_forest
from cover.render.looks.style import THEMES, Size
from cover.render.pictures.figure import still
from cover.render.player.storyboard import Storyboard
from cover.sources.gaps import DRAWN_CHAINS, Chains
from cover.sources.lesson_files import Page, Table
from cover.story.steps import Focus

# The sizes n for which the exhibit of the gap lists the ratio, with n branches of n chains.
_GAP_SIZES = 2, 5, 10, 20, 100
# Beside a typeset text, these are the sizes in pixels of a single picture and of one of a pair.
_WHOLE_STAGE, _HALF_STAGE = (640, 430), (330, 440)
_READING_FRACTIONS = "A label reads x × weight, or just x for a weight of 0."


def exhibit_data(turned: Turned, compute: Compute) -> dict[str, Any]:
    page, instance = turned.page, turned.page.snapshot.instance
    identity = f"{turned.words['lesson']} {page.name}"
    found: dict[str, Any]
    if page.show == "map":
        found = {"parts": turned.words["parts"]}
    elif page.question:
        found = {"written": written_data(page.show, page.question, turned.answer)}
    elif page.show == "tables":
        found = {"tables": page.tables}
    else:
        # The identity names the graph and not the page, because pages may share an exhibit.
        step = page.snapshot.step if page.show == "shrunk" else None
        drawn = page.edges, page.annotations or None, step, _stage(page)
        identity = f"{packed_graph(page.snapshot).digest} {page.show} {drawn}"
        found = compute("exhibit", identity, partial(exhibit, page), is_light=is_small(instance))
    return {**found, "identity": identity, "themes": THEMES}


def exhibit(page: Page) -> dict[str, Any]:
    """Return the pictures that the page's key `show` asks for."""
    focus = page.annotations.focus_of_still
    match page.show:
        case "gap":
            return {
                "pictures": [_gap_picture(focus)],
                "caption": _READING_FRACTIONS,
                "tables": [_gap_table()],
            }
        case "printed":
            return _beside_the_corrected(page, focus)
        case "shrunk":
            return _shrunk(page)
    return _fractional(page, focus)


def _stage(page: Page) -> Size:
    if not page.markup:
        return STAGES[0]
    return _WHOLE_STAGE if page.show in ("natural LP", "strong LP") else _HALF_STAGE


def _fractional(page: Page, focus: Focus) -> dict[str, Any]:
    instance = page.snapshot.instance
    found, has_two = bounds(instance), instance.rules.covering(instance).has_strong_lp
    sides = {"natural LP": found.natural_lp, "strong LP": found.strong_lp}
    return {
        "pictures": [
            titled_figure(
                f"The {name if has_two else 'LP'} pays {bound}",
                still(instance, fractions=bound.variables, focus=focus),
                _stage(page),
            )
            for name, bound in sides.items()
            if page.show in (name, "both LPs")
        ],
        "caption": f"{_READING_FRACTIONS} The cheapest true solution costs {found.optimum}.",
    }


def _beside_the_corrected(page: Page, focus: Focus) -> dict[str, Any]:
    """Draw the solution of the algorithm as printed in the paper, and the corrected solution."""
    instance = page.snapshot.instance
    result = solve(instance, algorithm=page.snapshot.algorithm)
    sides = {"As printed": page.edges, "Corrected": bought_items(instance, result)}
    pictures = []
    for side, edges in sides.items():
        cost = instance.rules.covering(instance).cost(edges)
        outcome = "is no solution" if cost == INF else f"costs {show(cost)}"
        picture = still(instance, bought=edges, focus=focus)
        pictures.append(titled_figure(f"{side}, it {outcome}", picture, _stage(page)))
    return {
        "pictures": pictures,
        "caption": "The ticked edges are chosen. What has no number is free.",
    }


def _shrunk(page: Page) -> dict[str, Any]:
    """Draw one step of a run of moats, and beside it the forest with its components shrunk."""
    instance, run = page.snapshot.instance, run_of(page.snapshot.instance, page.snapshot.algorithm)
    step = min(page.snapshot.step or 0, len(run.steps) - 1)
    forest = shrunk_forest(run, step)
    to_come = Annotations(
        page.annotations.labels, tuple(("edge", e) for e in forest.crossing), step
    )
    before = Storyboard(run, annotations=to_come).picture
    frames = before.layouts.for_stage(_stage(page))["frames"]
    centres = [frame["centre"][0] for frame in frames[: len(instance.nodes)]]
    tags = [(at, f"deg {degree}") for at, degree in enumerate(forest.degrees)]
    after = still(
        forest.as_instance(instance, centres),
        bought=range(len(forest.crossing)),
        focus=Focus(forest.active, node_tags=tags),
    )
    shrunk = titled_figure("Each component as a point", after, _stage(page))
    shrunk["places"] = forest.original_places(instance, shrunk["places"])
    degrees = [forest.degrees[component] for component in forest.active]
    summed = f" The active degrees add up to {' + '.join(map(str, degrees))} = {sum(degrees)}."
    return {
        "pictures": [titled_figure(f"The run at step {step}", before, _stage(page), step), shrunk],
        "caption": "A yellow glow marks the final edges that are not bought yet, and the "
        f"points that are active components.{summed * bool(degrees)}",
    }


@cache
def gap_picture() -> Figure:
    return _gap_picture(Focus())


def _gap_picture(focus: Focus) -> Figure:
    family = DRAWN_CHAINS
    title = (
        f"With {family.n} branches of {family.m} chains, these fractions cost "
        f"{show(family.fractional_cost)}, and the cheapest cut {family.optimum}"
    )
    return titled_figure(
        title, still(family.drawing(), fractions=family.fractions(), focus=focus), STAGES[0]
    )


def _gap_table() -> Table:
    families = [Chains(size, size) for size in _GAP_SIZES]
    rows = [
        ["n", *(str(family.n) for family in families)],
        ["cheapest cut", *(f"{family.optimum:,}" for family in families)],
        ["fractions", *(f"{float(family.fractional_cost):,.1f}" for family in families)],
        ["ratio", *(f"{float(each.optimum / each.fractional_cost):.2f}" for each in families)],
    ]
    return Table("With n branches of n chains, the ratio passes 2", rows)


def themed_svgs(instance: Instance, description: str, **marks: Any) -> dict[str, str]:
    return svgs_by_theme(still(instance, **marks), description, STAGES[0])
