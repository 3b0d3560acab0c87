"""Pick the algorithm for an instance, run it, and have the result checked."""

from cover.algorithms.eds_general.solver import solve_eds_general
from cover.algorithms.eds_tree.solver import solve_eds_tree
from cover.algorithms.multicut_paper.fallback import solve_by_integer_program
from cover.algorithms.multicut_paper.solver import solve_multicut
from cover.algorithms.outcome import Observer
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


def algorithm_for(forest: Forest) -> str:
    if forest.instance.problem == "multicut":
        return "multicut"
    return "eds-general" if forest.closing_edges else "eds-tree"


def solve_and_check(
    forest: Forest, time_limit: float, observe: Observer = None
) -> tuple[Result, Verdict]:
    instance, algorithm = forest.instance, algorithm_for(forest)
    if algorithm == "eds-tree":
        result = solve_eds_tree(forest, observe)
    elif algorithm == "eds-general":
        result = solve_eds_general(instance, time_limit, observe)
        try:
            return result, check(instance, result)
        except CheckError as refusal:
            cause = "The weights may span more digits than HiGHS's floating point can hold."
            raise SolverError(f"The checker refused the rounded LP. {refusal} {cause}") from None
    else:
        result = solve_multicut(forest, observe)
        try:
            return result, check(instance, result)
        except CheckError as refusal:
            result = solve_by_integer_program(instance, str(refusal), time_limit, observe)
    return result, check(instance, result)
