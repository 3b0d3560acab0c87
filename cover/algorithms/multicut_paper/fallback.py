"""The last resort for a multicut that the checker refuses: the integer program."""

from cover.algorithms.multicut_paper.events import SolvedExactly
from cover.algorithms.solving import Observer
from cover.base.errors import SolverError
from cover.lp.integer import solve_integer
from cover.lp.strong import solve_strong
from cover.model.covering import covering_of
from cover.model.instance import Instance
from cover.model.result import Result, dual_with_ids, edge_ids

ROUTE = "integer program"


def solve_by_integer_program(
    instance: Instance, refusal: str, time_limit: float, observe: Observer
) -> Result:
    covering = covering_of(instance)
    finished, cut, _ = solve_integer(covering, time_limit)
    if not finished or cut is None:
        raise SolverError(
            f"The checker refused the primal-dual result ({refusal}) and the integer program "
            f"was not solved within {time_limit:g} s."
        )
    relaxation = solve_strong(covering, time_limit)
    if observe:
        uncut = [j for j, path in covering.sets.items() if set(cut).isdisjoint(path)]
        observe(SolvedExactly(refusal, cut, uncut, relaxation))
    dual = dual_with_ids(instance, relaxation.xi, relaxation.mu)
    return Result(edge_ids(instance, cut), covering.cost(cut), sum(relaxation.xi), ROUTE, dual)
