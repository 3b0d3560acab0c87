"""Solve the integer program, which is the natural LP with every variable restricted to 0 or 1."""

from typing import NamedTuple

from cover.lp.highs import run_highs
from cover.lp.models import SYMBOLS, natural_program
from cover.model.covering import Covering


class IntegerSolution(NamedTuple):
    finished: bool
    items: list[int] | None  # the best solution found
    lower: float


def solve_integer(covering: Covering, time_limit: float) -> IntegerSolution:
    program = natural_program(covering)
    solution = run_highs(program, time_limit, integer=True)
    items = None
    if solution.values is not None:
        chosen = (name for name, x in zip(program.columns, solution.values) if x > 0.5)
        items = [name[1] for name in chosen if name[0] == SYMBOLS[covering.buys.kind]]
    return IntegerSolution(solution.finished, items, solution.lower / float(solution.scale))
