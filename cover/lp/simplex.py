"""Maximise over a few dozen inequalities in exact arithmetic, by the simplex method.

HiGHS works in floating point, and a published site has to download it first. This module serves
the small programs that a student types, which need an exact answer at each keystroke.

The table holds only whole numbers. Row i says that `scale` times its basic variable, plus the
row's entries times the non-basic variables, equals the row's last entry. Every entry is a
determinant of the first table, so the divisions in a pivot leave no remainder. Bland's rule
chooses the pivots, so the method cannot cycle.
"""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from cover.model.numbers import Number, ratio

# A sum of terms, as the coefficient of each variable. No coefficient is 0.
Terms = Mapping[int, Number]
# The variable that the first phase adds to every row. Its number is the lowest, so that Bland's
# rule takes it out of the basis as soon as it reaches 0.
_SHORTFALL = 0


class Inequality(NamedTuple):
    """The terms add up to at most the bound."""

    terms: Terms
    bound: Number

    def holds(self, point: Sequence[Number]) -> bool:
        return value_at(self.terms, point) <= self.bound

    def flipped(self) -> "Inequality":
        return Inequality({at: -factor for at, factor in self.terms.items()}, -self.bound)


class Maximum(NamedTuple):
    """An optimal point, or else a feasible point and a ray on which the objective has no bound."""

    point: list[Number]
    ray: list[int] | None


def non_negative(variable: int) -> Inequality:
    return Inequality({variable: -1}, 0)


def value_at(terms: Terms, point: Sequence[Number]) -> Number:
    return sum(factor * point[at] for at, factor in terms.items())


def maximise(objective: Terms, inequalities: Iterable[Inequality], count: int) -> Maximum | None:
    """Return None if no point is feasible. The `count` variables are free unless a row says not."""
    rows, signed = [], set[int]()
    for row in inequalities:
        if len(row.terms) == 1 and not row.bound and min(row.terms.values()) < 0:
            signed.update(row.terms)
        else:
            rows.append(row)
    # A free variable is the difference of two columns.
    columns = [(at, 1) for at in range(count)] + [(a, -1) for a in range(count) if a not in signed]

    def entries(row: Inequality) -> list[int]:
        return _whole([*(sign * row.terms.get(at, 0) for at, sign in columns), row.bound])

    def joined(values: Mapping[int, int]) -> list[int]:
        whole = [0] * count
        for column, (at, sign) in enumerate(columns, start=1):
            whole[at] += sign * values.get(column, 0)
        return whole

    table = _Table(list(map(entries, rows)), entries(Inequality(objective, 0).flipped()))
    if not table.make_feasible():
        return None
    endless = table.improve()
    point = [ratio(value, table.scale) for value in joined(table.basic_values())]
    if endless is None:
        return Maximum(point, None)
    ray = joined(table.ray(endless))
    return Maximum(point, [step // gcd(*ray) for step in ray])


def implies(inequalities: Iterable[Inequality], other: Inequality, count: int) -> bool:
    found = maximise(other.terms, inequalities, count)
    return found is None or (found.ray is None and other.holds(found.point))


def _whole(numbers: list[Number]) -> list[int]:
    factor = lcm(*(number.denominator for number in numbers if type(number) is Fraction))
    return [int(number * factor) for number in numbers]


class _Table:
    """The rows of the inequalities come first, and the objective that is being improved last."""

    def __init__(self, rows: list[list[int]], objective: list[int]) -> None:
        self.rows = [[-1, *row] for row in rows] + [[0, *objective]]
        self.non_basic = list(range(len(objective)))
        self.basic = [len(objective) + at for at in range(len(rows))]
        self.scale = 1

    def make_feasible(self) -> bool:
        worst = min(range(len(self.basic)), key=lambda at: self.rows[at][-1], default=None)
        if worst is not None and self.rows[worst][-1] < 0:
            self.rows.append([1] + [0] * len(self.non_basic))
            self._pivot(worst, 0)
            self.improve()
            self.rows.pop()
        return _SHORTFALL not in self.basic

    def improve(self) -> int | None:
        """Pivot until the objective is optimal, or return a column that can rise for ever."""
        while True:
            gains = [
                (variable, column)
                for column, variable in enumerate(self.non_basic)
                if self.rows[-1][column] < 0 and variable != _SHORTFALL
            ]
            if not gains:
                return None
            column = min(gains)[1]
            stops = [
                (ratio(row[-1], row[column]), variable, at)
                for at, (variable, row) in enumerate(zip(self.basic, self.rows))
                if row[column] > 0
            ]
            if not stops:
                return column
            self._pivot(min(stops)[2], column)

    def basic_values(self) -> dict[int, int]:
        return {variable: row[-1] for variable, row in zip(self.basic, self.rows)}

    def ray(self, column: int) -> dict[int, int]:
        steps = {variable: -row[column] for variable, row in zip(self.basic, self.rows)}
        return {**steps, self.non_basic[column]: self.scale}

    def _pivot(self, at: int, column: int) -> None:
        chosen, scale = self.rows[at], self.scale
        pivot = chosen[column]
        for row in self.rows:
            factor = row[column]
            if row is not chosen and (factor or pivot != scale):
                row[:] = [
                    (own * pivot - factor * other) // scale for own, other in zip(row, chosen)
                ]
                row[column] = -factor
        chosen[column], self.scale = scale, abs(pivot)
        if pivot < 0:
            self.rows = [[-entry for entry in row] for row in self.rows]
        self.basic[at], self.non_basic[column] = self.non_basic[column], self.basic[at]
