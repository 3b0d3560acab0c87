"""The strong LP's solution, in the form that algorithms use."""

from typing import NamedTuple

from cover.base.errors import SolverError
from cover.lp.highs import run_highs
from cover.lp.models import strong_program
from cover.lp.rational import feasible_dual
from cover.model.covering import Covering
from cover.model.numbers import Number

NOISE = 1e-7


class StrongSolution(NamedTuple):
    uses: dict[tuple[int, int], float]  # y(demand, edge), without zeros
    xi: list[Number]
    mu: list[dict[int, Number]]  # μ(v, j) is mu[v][j]
    nu: dict[tuple[int, int], Number]  # ν(edge, demand), as small as it can be


def solve_strong(covering: Covering, time_limit: float) -> StrongSolution:
    program = strong_program(covering)
    solution = run_highs(program, time_limit)
    if not solution.finished or solution.values is None:
        reached = sum(feasible_dual(covering, program, solution)[0])
        raise SolverError(
            f"The strong LP was not solved within the time limit of {time_limit:g} s. "
            f"The lower bound reached is {float(reached):.6g}."
        )
    uses = {
        (name[1], name[-1]): value
        for name, value in zip(program.columns, solution.values)
        if name[0] == "y" and value > NOISE
    }
    xi, mu = feasible_dual(covering, program, solution)
    ends = covering.instance.ends
    nu = {
        (edge, demand): share
        for demand, edges in covering.sets.items()
        for edge in edges
        if (share := xi[demand] - sum(mu[end].get(demand, 0) for end in ends[edge])) > 0
    }
    return StrongSolution(uses, xi, mu, nu)
