"""Pick the algorithm for an instance, run it, and have the result checked."""

from cover.algorithms.solving import Observer
from cover.algorithms.table import algorithm_for
from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import CheckError, SolverError
from cover.checker import Verdict, check
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.result import Result


def solve(instance: Instance, *, time_limit: float = limits.SOLVER_SECONDS) -> Result:
    """A result that has passed the checker.

    Edge dominating set is optimal in a forest, and within 4·H(|U|) of the lower bound in a graph
    with cycles. Multicut needs a forest, and is within twice the lower bound. The time limit, in
    seconds, applies to each call of HiGHS; the tree algorithms do not need it.
    """
    with collector_paused():
        return solve_and_check(Forest(instance), time_limit)[0]


def solve_and_check(
    forest: Forest, time_limit: float, observe: Observer = None
) -> tuple[Result, Verdict]:
    algorithm = algorithm_for(forest)
    result = algorithm.solve(forest, time_limit, observe)
    try:
        return result, check(forest.instance, result)
    except CheckError as refusal:
        if not algorithm.uses_floats:
            raise
        cause = "The weights may span more digits than HiGHS's floating point can hold."
        raise SolverError(f"The checker refused HiGHS's answer. {refusal} {cause}") from None
