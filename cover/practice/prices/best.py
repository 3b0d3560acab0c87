"""Find prices with the largest sum, in numbers that are easy to read."""

import math
from fractions import Fraction

from cover.lp.simplex import Inequality, maximise, value_at
from cover.lp.written import WrittenProgram
from cover.model.numbers import Number, common_denominator

_PLEASANT_DENOMINATORS = 1, 2, 3
# The search for one denominator gives up after solving this many LPs.
_MOST_SOLVED = 16


def best_prices(program: WrittenProgram) -> list[Number]:
    """Prefer whole numbers, then halves, then thirds. Any optimal vertex is the last resort."""
    point = _optimal_point(program, [])
    assert point is not None
    # The demands' rows come first, and the dual's objective adds up just their variables.
    priced = program.dual_objective
    for denominator in _PLEASANT_DENOMINATORS:
        if denominator >= common_denominator(point[row] for row in priced):
            break
        point = _in_multiples(program, Fraction(1, denominator)) or point
    found = {program.rows[row].indices["j"]: point[row] for row in priced}
    return [found.get(demand, 0) for demand in range(len(program.covering.penalties))]


def _in_multiples(program: WrittenProgram, unit: Fraction) -> list[Number] | None:
    """Search by branch and bound for an optimal point whose prices are multiples of the unit."""
    branches: list[list[Inequality]] = [] if program.value % unit else [[]]
    for _ in range(_MOST_SOLVED):
        if not branches:
            break
        if (point := _optimal_point(program, bounds := branches.pop())) is None:
            continue
        if (row := next((at for at in program.dual_objective if point[at] % unit), None)) is None:
            return point
        below = math.floor(point[row] / unit) * unit
        sides = Inequality({row: 1}, below + unit).flipped(), Inequality({row: 1}, below)
        branches += [[*bounds, side] for side in sides]
    return None


def _optimal_point(program: WrittenProgram, bounds: list[Inequality]) -> list[Number] | None:
    """Return a point within the bounds that still reaches the LP's value, if there is one."""
    objective = program.dual_objective
    found = maximise(objective, [*program.dual_constraints, *bounds], len(program.rows))
    return found.point if found and value_at(objective, found.point) == program.value else None
