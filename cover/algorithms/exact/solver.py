"""The integer program, solved by HiGHS.

No checker can confirm that its answer is optimal. So the answer borrows the dual of an
approximation algorithm, and keeps that algorithm's confirmed lower bound and guarantee.
"""

from dataclasses import replace

from cover.algorithms.solving import Observer, Solver
from cover.base.errors import SolverError
from cover.lp.integer import solve_integer
from cover.model.numbers import show
from cover.model.result import Result, solution_fields
from cover.model.rooted_graph import RootedGraph

ROUTE = "integer program, optimal according to HiGHS"


def solve_exactly(
    approximate: Solver, graph: RootedGraph, time_limit: float, observe: Observer
) -> Result:
    covering = graph.instance.rules.covering(graph.instance)
    near = approximate(graph, time_limit, None)
    finished, found, lower = solve_integer(covering, time_limit)
    if not finished or found is None:
        best = min(near.cost, near.cost if found is None else covering.cost(found))
        raise SolverError(
            f"The integer program was not solved within the time limit of {time_limit:g} s. "
            f"The optimum is between {max(lower, float(near.lower_bound)):.8g} and {show(best)}."
        )
    items = covering.without_idle(found)
    if (cost := covering.cost(items)) > near.cost:
        raise SolverError(
            f"HiGHS calls a cost of {show(cost)} optimal, but {show(near.cost)} is possible. "
            "The weights may span more digits than its floating point can hold."
        )
    return replace(near, cost=cost, route=ROUTE, **solution_fields(graph.instance, items))
