"""Computes the numbers for the Relaxations page, solving each linear program only once."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from cover.backend.reports.formulations import FORMULATIONS, GapFamily
from cover.base.errors import CoverError, LimitError
from cover.base.progress import Progress, quiet
from cover.engine.solve import solve
from cover.lp.bounds import Bound, Bounds, best_dual, bounds, rooted_bound
from cover.lp.strong import StrongSolution, solved_once
from cover.model.covering import Covering
from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.result import TWO_PASS_DUAL, Result


class Relaxations(NamedTuple):
    bounds: Bounds
    covering: Covering
    has_lp_file: bool
    result: Result | CoverError
    # The best dual solution of the strong LP, and its value. This is None unless the problem's
    # `Formulation` has `seeks_dual`.
    dual: tuple[StrongSolution, Number] | CoverError | None
    # The value of two-pass's own LP, if the run's dual solution belongs to that LP. Such a dual
    # solution can be worth more than the strong LP.
    rooted_lp: Bound | None


def relaxations(
    instance: Instance, algorithm: str, seconds: float, progress: Progress = quiet
) -> Relaxations:
    result: Result | CoverError
    dual: tuple[StrongSolution, Number] | CoverError | None
    with solved_once():
        found = bounds(instance, time_limit=seconds, progress=progress)
        try:
            result = solve(instance, algorithm=algorithm, time_limit=seconds)
        except CoverError as error:
            result = error
        try:
            seeks_dual = FORMULATIONS[instance.problem].seeks_dual
            dual = best_dual(instance, seconds) if seeks_dual else None
        except CoverError as error:
            dual = error
    is_rooted = isinstance(result, Result) and result.dual and result.dual.kind == TWO_PASS_DUAL
    rooted_lp = rooted_bound(instance, seconds) if is_rooted else None
    covering = instance.rules.covering(instance)
    return Relaxations(found, covering, _has_lp_file(instance), result, dual, rooted_lp)


def gap_families(
    families: Sequence[GapFamily], largest: int, progress: Progress = quiet
) -> dict[GapFamily, list[Bounds]]:
    found: dict[GapFamily, list[Bounds]] = {family: [] for family in families}
    for size in range(2, largest + 1):
        progress(size / (largest + 1), f"Solving for n = {size}")
        for family, own in found.items():
            own.append(bounds(family.instance(size)))
    return found


def _has_lp_file(instance: Instance) -> bool:
    with suppress(LimitError):
        return bool(instance.rules.covering(instance, presolve=False))
    return False
