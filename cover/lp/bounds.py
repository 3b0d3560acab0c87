"""Compute an instance's natural LP, strong LP and optimum, and say how reliable each value is."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.progress import Progress, quiet
from cover.checker import judge_of
from cover.lp.highs import Solution, run_highs
from cover.lp.integer import solve_integer
from cover.lp.models import natural_program, rooted_program
from cover.lp.program import Name, Program
from cover.lp.rational import exact_optimum
from cover.lp.strong import NOISE, StrongSolution, require_solvable, run_strong, solve_strong
from cover.model.covering import Covering, Family, covering_with
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, common_denominator, show
from cover.model.result import dual_with_ids


@dataclass(frozen=True)
class Bound:
    """The value of one program, with the bounds `lower` and `upper` on that value.

    The status "exact" means that the value is confirmed in exact arithmetic. "numeric" means that
    the value is optimal according to HiGHS, in floating point. "time limit" means that the time ran
    out, so `value` is None and only the bounds are known.
    """

    status: Literal["exact", "numeric", "time limit"]
    value: Number | None
    lower: Number
    upper: Number
    variables: dict[Name, Number] = field(default_factory=dict, repr=False, compare=False)

    def __str__(self) -> str:
        if self.value is None:
            upper = show(INF) if self.upper == INF else f"{float(self.upper):.8g}"
            return f"between {float(self.lower):.8g} and {upper} (time limit reached)"
        if self.status == "exact":
            return show(self.value)
        return f"{float(self.value):.10g} (by HiGHS, in floating point)"


@dataclass(frozen=True)
class Bounds:
    """What `cover.bounds` returns: a `Bound` for each of the two LPs, and one for the optimum."""

    natural_lp: Bound
    strong_lp: Bound
    optimum: Bound


@collector_paused()
def bounds(
    instance: Instance,
    family: Family | None = None,
    *,
    time_limit: float = limits.SOLVER_SECONDS,
    progress: Progress = quiet,
) -> Bounds:
    covering = (
        instance.rules.covering(instance) if family is None else covering_with(instance, family)
    )
    if covering.has_strong_lp:
        require_solvable(covering)
    progress(0, "Solving the natural LP")
    natural = lp_bound(covering, False, time_limit)
    progress(1 / 3, "Solving the strong LP")
    strong = lp_bound(covering, True, time_limit) if covering.has_strong_lp else natural
    progress(2 / 3, "Solving the integer program")
    proved = judge_of(instance).optimum() if family is None else None
    if proved is None:
        floor = max(bound.lower if bound.status == "exact" else 0 for bound in (natural, strong))
        optimum = _integer_bound(covering, time_limit, floor)
    else:
        optimum = Bound("exact", proved, proved, proved)
    return _narrowed(natural, strong, optimum)


def lp_bound(covering: Covering, is_strong: bool, time_limit: float) -> Bound:
    """Solve only the natural LP, or only the strong LP."""
    if is_strong:
        return _linear_bound(*run_strong(covering, time_limit))
    program = natural_program(covering)
    return _linear_bound(program, run_highs(program, time_limit))


def rooted_bound(instance: Instance, time_limit: float) -> Bound:
    """Solve the LP that matches two-pass's dual, for a multicut.

    Its value depends on the root, and lies between the strong LP's value and the optimum.
    """
    program = rooted_program(instance.rules.covering(instance), time_limit)
    return _linear_bound(program, run_highs(program, time_limit))


def _narrowed(*ascending: Bound) -> Bounds:
    """Tighten the bounds of each program that ran out of time, by using the other programs.

    The programs must be given in ascending order of their true values.
    """
    return Bounds(
        *(
            replace(
                bound,
                lower=max(other.lower for other in ascending[: at + 1]),
                upper=min(other.upper for other in ascending[at:]),
            )
            if bound.value is None
            else bound
            for at, bound in enumerate(ascending)
        )
    )


def _linear_bound(program: Program, solution: Solution) -> Bound:
    if optimum := exact_optimum(program, solution):
        variables = {name: x for name, x in zip(program.columns, optimum.values) if x}
        return Bound("exact", optimum.value, optimum.value, optimum.value, variables)
    if solution.values is None:
        return Bound("time limit", None, 0, INF)
    variables = {
        name: _rounded(x) for name, x in zip(program.columns, solution.values) if x > NOISE
    }
    value = _rounded(sum(float(cost) * x for cost, x in zip(program.costs, solution.values)))
    if solution.finished:
        return Bound("numeric", value, value, value, variables)
    return Bound("time limit", None, 0, value)


def _integer_bound(covering: Covering, time_limit: float, floor: Number) -> Bound:
    """Solve the integer program.

    `floor` is an exact lower bound. The status is "exact" if `floor` rules out any cheaper
    solution.
    """
    finished, items, lower = solve_integer(covering, time_limit)
    cost = INF if items is None else covering.cost(items)
    if not finished or cost == INF:
        return Bound("time limit", None, max(floor, _rounded(lower)), cost)
    # Every solution costs a multiple of `grain`, so a cheaper one costs at most cost − grain.
    grain = Fraction(1, common_denominator([*covering.graph.numbers(), *covering.penalties]))
    return Bound("exact" if cost - grain < floor else "numeric", cost, cost, cost)


def best_dual(instance: Instance, time_limit: float) -> tuple[StrongSolution, Number]:
    """Return the strong LP's solution, and the dual value that the checker confirms for it."""
    relaxation = solve_strong(instance.rules.covering(instance), time_limit)
    dual = dual_with_ids(instance, relaxation.xi, relaxation.mu)
    return relaxation, judge_of(instance).dual_value(dual)


def _rounded(value: float) -> Fraction:
    return Fraction(f"{value:.12g}")
