"""The only module that calls the solver HiGHS, whose answers are all in floating point."""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from typing import Any, NamedTuple

from cover.base.errors import SolverError
from cover.lp.program import Program
from cover.model.numbers import common_denominator

# HiGHS's tolerances are absolute, so costs are made whole only if they then stay within this size.
_LARGEST_COST = 10**10
OPTIONS = {"output_flag": False, "mip_rel_gap": 0.0}


class Solution(NamedTuple):
    """HiGHS's answer. Like the costs, `duals` and `lower` are multiplied by `scale`."""

    finished: bool
    values: list[float] | None
    duals: list[float]
    lower: float
    scale: Fraction
    seconds: float


class Model(NamedTuple):
    """A program in the form that HiGHS takes, with its matrix in compressed sparse rows.

    The task is to minimise costs·x subject to matrix·x ≥ bounds and x ≥ 0. If `is_integer`, each
    variable must be 0 or 1.
    """

    costs: list[float]
    bounds: list[float]
    starts: list[int]
    columns: list[int]
    entries: list[float]
    is_integer: bool


class Report(NamedTuple):
    status: str  # "optimal", "time limit", or HiGHS's own words
    values: list[float] | None
    duals: list[float]
    lower: float | None
    seconds: float


def _natively(model: Model, time_limit: float) -> Report:
    import highspy  # This is loaded on first use, so that importing Cover stays quick.

    solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    for option, value in {**OPTIONS, "time_limit": time_limit}.items():
        solver.setOptionValue(option, value)
    solver.passModel(_native_model(highspy, model))
    solver.run()
    status, info, found = solver.getModelStatus(), solver.getInfo(), solver.getSolution()
    known = {
        highspy.HighsModelStatus.kOptimal: "optimal",
        highspy.HighsModelStatus.kTimeLimit: "time limit",
    }
    is_feasible = info.primal_solution_status == highspy.kSolutionStatusFeasible
    return Report(
        (told := known.get(status) or solver.modelStatusToString(status)),
        list(found.col_value) if is_feasible or told == "optimal" else None,
        list(found.row_dual) if found.dual_valid else [],
        info.mip_dual_bound if model.is_integer else info.objective_function_value,
        solver.getRunTime(),
    )


# A published site replaces this function by a call to the WebAssembly build of HiGHS.
# See assets/js/site/highs.js.
engine: Callable[[Model, float], Report] = _natively


def run_highs(program: Program, time_limit: float, *, integer: bool = False) -> Solution:
    if not program.costs:
        return Solution(True, [], [], 0.0, Fraction(1), 0.0)
    if program.time_left(time_limit) <= 0:
        return Solution(False, None, [], 0.0, Fraction(1), 0.0)
    program = replace(program, costs=[min(cost, program.ceiling) for cost in program.costs])
    scale = _scale(program)
    model = _model(program, scale, integer)
    status, values, duals, lower, seconds = engine(model, max(0.0, program.time_left(time_limit)))
    if status not in ("optimal", "time limit"):
        raise SolverError(
            f"HiGHS stopped with the status '{status}'. "
            "The weights may span more digits than floating point can hold."
        )
    finished = status == "optimal"
    lower = max(lower, 0.0) if lower and math.isfinite(lower) and (integer or finished) else 0.0
    return Solution(finished, values, duals, lower, scale, seconds)


def _scale(program: Program) -> Fraction:
    """Return the factor by which to multiply the costs.

    If possible, the factor makes all costs whole, because the fractions in HiGHS's answer are then
    easy to recognise.
    """
    whole, largest = common_denominator(program.costs), Fraction(max(program.costs))
    return Fraction(whole) if largest * whole <= _LARGEST_COST else _LARGEST_COST // 100 / largest


def _model(program: Program, scale: Fraction, integer: bool) -> Model:
    rows = program.rows.values()
    return Model(
        [float(cost * scale) if cost else 0.0 for cost in program.costs],
        [float(row.least) for row in rows],
        [0, *accumulate(len(row.plus) + len(row.minus) for row in rows)],
        [column for row in rows for column in row.plus + row.minus],
        [a for row in rows for a in [1.0] * len(row.plus) + [-1.0] * len(row.minus)],
        integer,
    )


def _native_model(highspy: Any, model: Model) -> Any:
    native, width, height = highspy.HighsLp(), len(model.costs), len(model.bounds)
    native.num_col_, native.num_row_ = width, height
    native.col_cost_, native.col_lower_ = model.costs, [0.0] * width
    native.col_upper_ = [1.0 if model.is_integer else math.inf] * width
    native.row_lower_, native.row_upper_ = model.bounds, [math.inf] * height
    matrix = native.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_, matrix.index_, matrix.value_ = model.starts, model.columns, model.entries
    if model.is_integer:
        native.integrality_ = [highspy.HighsVarType.kInteger] * width
    return native
