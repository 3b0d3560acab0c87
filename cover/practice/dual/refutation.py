"""Find prices with which a wrong dual "proves" more than the cost of an optimal solution."""

from collections.abc import Callable, Sequence
from math import floor
from typing import NamedTuple

from cover.base import limits
from cover.lp.cheapest import Cheapest
from cover.lp.simplex import Inequality, Maximum, maximise, value_at
from cover.lp.written import WrittenProgram
from cover.model.numbers import Number, ratio, show
from cover.practice.dual.mistakes import Mistake, joined, other_constraints, signed
from cover.practice.dual.reading import Constraint, Objective
from cover.render.lessons.written_programs import CONSTANT


class Refutation(NamedTuple):
    prices: list[Number]  # the value of each dual variable
    claimed: Number
    solution: Cheapest
    is_unbounded: bool


def refute(
    program: WrittenProgram,
    objective: Objective,
    constraints: Sequence[Constraint],
    mistake: Mistake,
    cheapest: Callable[[], Cheapest],
) -> Refutation | None:
    """Return None unless this very mistake lets the student's dual pass the optimum.

    The prices also obey the true constraints that the mistake is not about. So they never exploit
    a second mistake, or a row that the student has yet to type.
    """
    if objective.sense != "max":
        return None
    terms = dict(objective.terms)
    constant = terms.pop(CONSTANT, 0)
    typed = [inequality for constraint in constraints for inequality in constraint.inequalities()]
    rows = typed + [own for own in other_constraints(program, mistake.targets) if own not in typed]
    best = maximise(terms, rows, len(program.rows))
    # No solution costs less than the LP's value, so up to that value the search can be skipped.
    if best is None or (not best.ray and value_at(terms, best.point) + constant <= program.value):
        return None
    solution = cheapest()
    truth = Inequality(terms, solution.cost - constant)
    if truth.holds(prices := _far_enough(best, truth)):
        return None
    prices = _simplified(prices, rows, truth)
    largest = max(abs(part) for price in prices for part in price.as_integer_ratio())
    if largest >= 10 ** (2 * limits.WRITTEN_DIGITS.most):  # Nobody could check such prices.
        return None
    claimed = ratio(value_at(terms, prices) + constant, 1)
    return Refutation(prices, claimed, solution, best.ray is not None)


def refutation_text(program: WrittenProgram, refutation: Refutation) -> str:
    prices, claimed, solution, is_unbounded = refutation
    values = [f"y{at + 1} = {signed(price)}" for at, price in enumerate(prices) if price]
    if 0 in prices:
        values.append("every other variable at 0" if values else "every variable at 0")
    noun = program.words.solution
    items = ", ".join(program.name(program.item_key, item) for item in solution.items)
    rival = f"the {noun} {{{items}}}" if items else "buying nothing"
    text = (
        f"With {joined(values)}, your dual proves that every {noun} costs at least "
        f"{show(claimed)}, but {rival} costs {show(solution.cost)}"
    )
    if owed := [program.called("j", demand) for demand in solution.unmet]:
        text += f", including the {'penalty' if len(owed) == 1 else 'penalties'} of {joined(owed)}"
    return f"{text}.{' In fact, your dual is unbounded.' * is_unbounded}"


def _far_enough(best: Maximum, truth: Inequality) -> list[Number]:
    """Take the fewest whole steps along the ray that break `truth`."""
    if best.ray is None:
        return best.point
    room = truth.bound - value_at(truth.terms, best.point)
    steps = max(0, floor(ratio(room, value_at(truth.terms, best.ray))) + 1)
    return [price + steps * step for price, step in zip(best.point, best.ray)]


def _simplified(prices: list[Number], rows: list[Inequality], truth: Inequality) -> list[Number]:
    """Round the prices down, and set some to 0, as long as they stay feasible and break `truth`."""

    def refutes(tried: list[Number]) -> bool:
        return not truth.holds(tried) and all(row.holds(tried) for row in rows)

    rounded: list[Number] = [floor(price) for price in prices]
    if refutes(rounded):
        prices = rounded
    for at in sorted(range(len(prices)), key=prices.__getitem__):
        if prices[at] and refutes(fewer := [*prices[:at], 0, *prices[at + 1 :]]):
            prices = fewer
    return prices
