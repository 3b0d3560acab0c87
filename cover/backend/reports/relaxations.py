"""The Relaxations page: the LPs and the optimum of the current instance."""

from functools import partial

from cover.backend import answering
from cover.backend.forms import Part, SideBySide, Tabs, Values, holding
from cover.backend.reports.bound_charts import gap_charts, programs_of, scale_chart
from cover.backend.reports.formulations import FORMULATIONS
from cover.backend.reports.pictures import picture_of
from cover.backend.reports.programs import typeset_programs
from cover.backend.reports.relaxing import Relaxations, relaxations
from cover.backend.reports.written_out import written_out
from cover.backend.widgets import Choice, Offer, StyledText, Table, choice
from cover.base.errors import CoverError
from cover.exports.lp_file import strong_lp_text
from cover.lp.bounds import Bound, Bounds
from cover.lp.strong import StrongSolution
from cover.model.covering import Connection, Covering
from cover.model.instance import Instance
from cover.model.numbers import Number, brief, show
from cover.model.result import Result
from cover.story.steps import Focus

_SECONDS = Choice(
    "seconds", "Time limit for each solve", [(n, f"{n} s") for n in ("1", "10", "30", "120")], "10"
)
_TABS = (
    "Fractional solutions",
    "The programs",
    "Row by row",
    "Integrality gaps",
    "A dual worth the cost?",
)
_MOST_DEMANDS_OFFERED = 300
_WHY_ROOTED = (
    "Two-pass's prices are a dual of its own, tighter LP, which depends on the root. So Σξ can "
    "exceed the strong LP, but never that one. It is written out under The programs."
)


def relaxations_report(
    open_graph: answering.OpenGraph, compute: answering.Compute, values: Values
) -> list[Part]:
    instance, limit = open_graph.graph.instance, holding(_SECONDS, values)
    seconds = int(limit.default)
    identity = open_graph.graph.digest, open_graph.algorithm, seconds
    work = partial(relaxations, instance, open_graph.algorithm, seconds)
    try:
        solved = compute("bounds", identity, work, seconds=4 * seconds)
    except CoverError as error:
        return [StyledText("fault", str(error)), limit]
    found, covering, has_lp_file, result, dual, rooted_lp = solved
    scale: list[Part] = [
        *([StyledText("fault", str(result))] if isinstance(result, CoverError) else ()),
        scale_chart(covering, found, rooted_lp, result if isinstance(result, Result) else None),
        *([StyledText("caption", _WHY_ROOTED)] if rooted_lp else ()),
    ]
    *_, (name, title) = programs_of(covering).items()
    model: Part = Offer(f"{title} as .lp", f"{name}.lp", partial(strong_lp_text, instance))
    if not has_lp_file:
        model = StyledText("caption", "The whole model is too large for an .lp file.")
    titles = _TABS if dual and isinstance(result, Result) else _TABS[:-1]
    tabs = holding(Tabs("tab", titles, titles[0]), values)
    opened = _tab(titles.index(tabs.default), instance, solved, values, compute)
    return [SideBySide([scale, [limit, model]], (4, 1)), tabs._replace(parts=opened)]


def _tab(
    at: int, instance: Instance, solved: Relaxations, values: Values, compute: answering.Compute
) -> list[Part]:
    found, covering, _, result, dual, rooted_lp = solved
    formulation = FORMULATIONS[instance.problem]
    if at == 0 and covering.has_strong_lp:
        return _fractional_solutions(instance, covering, found, values)
    if at == 0:
        return _fractional_cover(instance, found.natural_lp)
    if at == 1:
        return typeset_programs(formulation.programs, instance.has_penalties, bool(rooted_lp))
    if at == 2:
        return written_out(instance)
    if at == 3:
        return gap_charts(formulation, covering, values, compute)
    if isinstance(dual, tuple) and isinstance(result, Result):
        return _certificate(instance, *dual, found, result)
    return [StyledText("fault", str(dual))]


def _fractional_cover(instance: Instance, bound: Bound) -> list[Part]:
    if bound.value is None:
        return [StyledText("heading", f"LP: {bound}")]
    unmet = [(name[1], z) for name, z in bound.variables.items() if name[0] == "z"]
    paid = ", ".join(f"z({instance.demand_names[j]}) = {brief(z)}" for j, z in unmet[:20])
    picture = picture_of(instance, "The LP's solution", fractions=bound.variables)
    return [
        StyledText("heading", f"LP: {bound}"),
        StyledText("text", f"Labels read x × weight.{f' Left to penalties: {paid}.' * bool(paid)}"),
        SideBySide([[picture], []], (min(len(instance.nodes), 7), 3)),
    ]


def _fractional_solutions(
    instance: Instance, covering: Covering, found: Bounds, values: Values
) -> list[Part]:
    names = {str(j): name for j, name in enumerate(instance.demand_names[:_MOST_DEMANDS_OFFERED])}
    picked = holding(choice("demand", "Demand", {"": "Pick one to see its y", **names}), values)
    focus, uses, told = Focus(), dict[int, Number](), "Labels read x × weight."
    if picked.default:
        focus, uses, words = _uses_of(int(picked.default), covering, found)
        told += f" In the strong LP, for {names[picked.default]}: {words}."
    tagged = focus._replace(edge_tags=[(edge, f"y {brief(y)}") for edge, y in uses.items()])
    columns: list[list[Part]] = []
    for title, bound, marks in (
        ("Natural LP", found.natural_lp, focus),
        ("Strong LP", found.strong_lp, tagged),
    ):
        columns.append([StyledText("heading", f"{title}: {bound}")])
        if bound.value is not None:
            about = f"The {title}'s solution"
            columns[-1].append(picture_of(instance, about, fractions=bound.variables, focus=marks))
    return [SideBySide([[picked], [StyledText("text", told)]], (1, 4)), SideBySide(columns)]


def _uses_of(
    demand: int, covering: Covering, found: Bounds
) -> tuple[Focus, dict[int, Number], str]:
    own, uses = covering.stand_ins.get(demand, demand), dict[int, Number]()
    for (symbol, owner, *place), y in found.strong_lp.variables.items():
        # A flow has a variable for each direction of an edge, so add the two together.
        if (symbol, owner) == ("y", own):
            uses[place[0]] = uses.get(place[0], 0) + y
    edges = list(uses) if isinstance(covering, Connection) else covering.sets.get(own, [])
    names = covering.graph.edge_names
    told = [f"y({names[edge]}) = {brief(y)}" for edge, y in list(uses.items())[:20]]
    told.append(f"z = {brief(found.strong_lp.variables.get(('z', own), 0))}")
    rounding = "" if found.strong_lp.status == "exact" else " (floating point)"
    focus = Focus(edges=edges if own == demand else [demand, *edges])
    return focus, uses, ", ".join(told) + rounding


def _certificate(
    instance: Instance, dual: StrongSolution, value: Number, found: Bounds, result: Result
) -> list[Part]:
    cost = show(result.cost)
    if value == result.cost:
        verdict = (
            "Yes. This (ξ, ν, μ) is feasible, checked in exact arithmetic, and worth the cost, "
            f"{cost}."
        )
    elif found.strong_lp.status == "exact" and found.strong_lp.lower < result.cost:
        gap = show(result.cost - found.strong_lp.lower)
        verdict = (
            f"No. The cost is {cost}, but the strong LP's value is exactly {found.strong_lp}, "
            f"and no feasible dual is worth more: a gap of {gap}. The best one, checked exactly, "
            "is below."
        )
    else:
        verdict = (
            f"Undecided. The cost is {cost}, and HiGHS puts the strong LP at {found.strong_lp}. "
            f"The best dual that could be confirmed exactly is worth {brief(value)}."
        )
    demands, edges = instance.demand_names, instance.edge_names
    tables = {
        "ξ": Table(
            ["demand e", "ξ(e)"], [[demands[j], show(xi)] for j, xi in enumerate(dual.xi) if xi]
        ),
        "ν": Table(
            ["edge e′", "demand e", "ν(e′, e)"],
            [[edges[e], demands[j], show(nu)] for (e, j), nu in dual.nu.items()],
        ),
        "μ": Table(
            ["node v", "demand e", "μ(v, e)"],
            [
                [instance.names[v], demands[j], show(mu)]
                for v, shares in enumerate(dual.mu)
                for j, mu in shares.items()
            ],
        ),
    }
    columns: list[list[Part]] = [
        [
            table._replace(is_whole=True)
            if table.rows
            else StyledText("caption", f"Every {symbol} is 0.")
        ]
        for symbol, table in tables.items()
    ]
    return [StyledText("note", verdict), SideBySide(columns)]
