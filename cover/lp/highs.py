"""The one place that calls HiGHS. All that it returns is floating point."""

import math
import time
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from typing import Any, NamedTuple

from cover.base.errors import SolverError
from cover.lp.program import Program
from cover.model.numbers import common_denominator

# Above this, costs are no longer kept whole: HiGHS's tolerances are absolute.
_LARGEST_COST = 10**10


class Solution(NamedTuple):
    """Costs were multiplied by `scale`, so `duals` and `lower` are too."""

    finished: bool
    values: list[float] | None
    duals: list[float]
    lower: float
    scale: Fraction
    seconds: float


def run_highs(program: Program, time_limit: float, *, integer: bool = False) -> Solution:
    if not program.costs:
        return Solution(True, [], [], 0.0, Fraction(1), 0.0)
    if program.time_left(time_limit) <= 0:
        return Solution(False, None, [], 0.0, Fraction(1), 0.0)
    loading = time.monotonic()
    import highspy  # Loaded on first use, so that importing Cover stays quick.

    time_limit += time.monotonic() - loading
    program = replace(program, costs=[min(cost, program.ceiling) for cost in program.costs])
    scale = _scale(program)
    solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.passModel(_model(highspy, program, scale, integer))
    solver.setOptionValue("time_limit", max(0.0, program.time_left(time_limit)))
    solver.run()
    status, info, found = solver.getModelStatus(), solver.getInfo(), solver.getSolution()
    finished = status == highspy.HighsModelStatus.kOptimal
    if not finished and status != highspy.HighsModelStatus.kTimeLimit:
        raise SolverError(
            f"HiGHS stopped with the status '{solver.modelStatusToString(status)}'. "
            "The weights may span more digits than floating point can hold."
        )
    feasible = finished or info.primal_solution_status == highspy.kSolutionStatusFeasible
    lower = info.mip_dual_bound if integer else info.objective_function_value if finished else 0.0
    return Solution(
        finished,
        list(found.col_value) if feasible else None,
        list(found.row_dual) if found.dual_valid else [],
        max(lower, 0.0) if math.isfinite(lower) else 0.0,
        scale,
        solver.getRunTime(),
    )


def _scale(program: Program) -> Fraction:
    """Whole costs where possible: the solution's fractions are then easy to recognise."""
    whole, largest = common_denominator(program.costs), Fraction(max(program.costs))
    return Fraction(whole) if largest * whole <= _LARGEST_COST else _LARGEST_COST // 100 / largest


def _model(highspy: Any, program: Program, scale: Fraction, integer: bool) -> Any:
    rows, width = list(program.rows.values()), len(program.costs)
    model = highspy.HighsLp()
    model.num_col_, model.num_row_ = width, len(rows)
    model.col_cost_ = [float(cost * scale) if cost else 0.0 for cost in program.costs]
    model.col_lower_ = [0.0] * width
    model.col_upper_ = [1.0 if integer else math.inf] * width
    model.row_lower_ = [float(row.least) for row in rows]
    model.row_upper_ = [math.inf] * len(rows)
    matrix = model.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_ = [0, *accumulate(len(row.plus) + len(row.minus) for row in rows)]
    matrix.index_ = [column for row in rows for column in row.plus + row.minus]
    matrix.value_ = [a for row in rows for a in [1.0] * len(row.plus) + [-1.0] * len(row.minus)]
    if integer:
        model.integrality_ = [highspy.HighsVarType.kInteger] * width
    return model
