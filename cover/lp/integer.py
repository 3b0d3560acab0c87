"""The integer program."""

from typing import NamedTuple

from cover.lp.highs import run_highs
from cover.lp.models import natural_program
from cover.model.covering import Covering


class IntegerSolution(NamedTuple):
    finished: bool
    edges: list[int] | None  # the best solution found
    lower: float


def solve_integer(covering: Covering, time_limit: float) -> IntegerSolution:
    program = natural_program(covering)
    solution = run_highs(program, time_limit, integer=True)
    edges = None
    if solution.values is not None:
        chosen = (name for name, x in zip(program.columns, solution.values) if x > 0.5)
        edges = [name[1] for name in chosen if name[0] == "x_e"]
    return IntegerSolution(solution.finished, edges, solution.lower / float(solution.scale))
