"""Solve the strong LP, and return its primal and dual solutions in the form that algorithms use."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import SolverError
from cover.lp.highs import Solution, run_highs
from cover.lp.models import strong_program
from cover.lp.program import Program
from cover.lp.rational import feasible_dual
from cover.model.covering import Covering
from cover.model.numbers import Number

NOISE = 1e-7

_shared: ContextVar[list[tuple[Program, Solution]]] = ContextVar("shared")


class StrongSolution(NamedTuple):
    uses: dict[tuple[int, int], float]  # y(demand, edge), only where it is not 0
    xi: list[Number]
    mu: list[dict[int, Number]]  # μ(v, j) is mu[v][j]
    nu: dict[tuple[int, int], Number]  # the smallest ν(edge, demand) that supports the prices


@contextmanager
def solved_once() -> Iterator[None]:
    """Solve the strong LP at most once inside the block, and reuse that solution.

    All the code inside the block must work on the same instance.
    """
    token = _shared.set([])
    try:
        yield
    finally:
        _shared.reset(token)


def require_solvable(covering: Covering) -> None:
    limits.STRONG_LP_PAIRS.enforce(sum(map(len, covering.sets.values())), "The strong LP")


def run_strong(covering: Covering, time_limit: float) -> tuple[Program, Solution]:
    solved = _shared.get([])
    if not solved:
        require_solvable(covering)
        program = strong_program(covering, time_limit)
        solved.append((program, run_highs(program, time_limit)))
    return solved[0]


def solve_strong(covering: Covering, time_limit: float) -> StrongSolution:
    program, solution = run_strong(covering, time_limit)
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
    ends = covering.graph.ends
    nu = {
        (edge, demand): share
        for demand, edges in covering.sets.items()
        for edge in edges
        if (share := xi[demand] - sum(mu[end].get(demand, 0) for end in ends[edge])) > 0
    }
    return StrongSolution(uses, xi, mu, nu)
