"""The public functions `solve`, `trace`, `bounds` and `check`.

Each function turns its first argument into an `Instance`, and leaves the work to another package.
"""

import numbers
from os import PathLike
from pathlib import Path
from typing import Any

from cover import checker
from cover.algorithms.table import choice_for
from cover.base import limits
from cover.base.errors import InputError
from cover.base.progress import Progress, quiet
from cover.engine import solve as engine
from cover.formats.document import Snapshot
from cover.library.run import Run
from cover.lp import bounds as programs
from cover.model.covering import Family
from cover.model.instance import Instance
from cover.model.networkx_graphs import from_networkx
from cover.model.result import Result
from cover.sources.by_name import load


def solve(
    instance: Any,
    *,
    algorithm: str | None = None,
    prune: bool = True,
    improve: bool = False,
    time_limit: float = limits.SOLVER_SECONDS,
) -> Result:
    """Solve an instance, and return a result that the checker has verified.

    Parameters
    ----------
    instance : Instance, networkx graph, str or path
        The instance, or anything that `load` accepts, such as the name of an example. A networkx
        graph is converted by `from_networkx` with its default arguments, so its problem is normally
        edge dominating set.
    algorithm : str, optional
        One of the names under Notes. The values None and "paper" both choose the problem's default
        algorithm, even if the instance comes from a file that names another algorithm.
    prune : bool, default True
        False leaves out the algorithm's clean-up, and changes nothing before it. "pricing",
        "two-pass" and edge dominating set with cycles keep their factors. "moats", "jain-vazirani"
        and the paper's multicut keep only the lower bound. It is an error for an algorithm that has
        no clean-up, and together with `improve`.
    improve : bool, default False
        Whether to try to make a multicut cheaper by local search. If that succeeds, the result's
        `route` ends in ", improved". The option has no effect on "exact", or on edge dominating set
        in a forest. In all other cases it is an error.
    time_limit : float, default 60
        The seconds allowed for building and solving each LP or integer program. Only "exact" and
        edge dominating set in a graph with cycles need such a program.

    Returns
    -------
    Result
        The solution, its cost, and a lower bound on the cost of every solution.

    Raises
    ------
    InputError
        If an argument is not valid, or the algorithm does not solve the instance's problem.
    CycleError
        If the problem is multicut and the graph has a cycle.
    InfeasibleError
        If no solution has a finite cost.
    SolverError
        If the solver HiGHS runs out of time or precision.

    See Also
    --------
    trace : Solve an instance and record every step.

    Notes
    -----
    "Factor 2" means that the cost is at most twice the lower bound, and so at most twice the
    optimum. Each of the first four algorithms is the default for its problems.

    "pricing"
        Solves vertex cover with factor 2, and set cover with factor f, in linear time. Here f is
        the largest number of sets that contain one element.
    "moats"
        Solves Steiner forest with factor 2, or with factor 3 if there are penalties. With node
        weights, no factor is guaranteed. A single demand without a penalty is solved optimally.
    "jain-vazirani"
        Solves facility location, with factor 3 if every site has an edge to every client and the
        edge weights obey the triangle inequality.
    "paper"
        Solves edge dominating set optimally in a forest, and with factor O(log n) in any other
        graph of n nodes. Solves multicut in a forest with factor 2.
    "two-pass"
        Solves multicut in a forest with factor 2, in linear time.
    "greedy"
        Solves vertex cover and set cover with factor H(d) = 1 + 1/2 + … + 1/d. Here d is the
        largest number of edges at one node, or of elements in one set.
    "exact"
        Solves the integer program of any problem with HiGHS. The checker confirms that the solution
        is feasible and has the stated cost, but the lower bound may be below the cost. For edge
        dominating set in a forest, "exact" simply runs the default algorithm.

    Examples
    --------
    >>> import cover
    >>> result = cover.solve("multicut-tour")
    >>> result.edges, result.cost, result.lower_bound
    ([('a', 'c'), ('c', 'd')], 16, 13)

    On this instance, two-pass proves a better lower bound but finds a more expensive cut. Local
    search then brings the cost down to the optimum.

    >>> result = cover.solve("multicut-tour", algorithm="two-pass")
    >>> result.cost, result.lower_bound
    (21, 15)
    >>> cover.solve("multicut-tour", algorithm="two-pass", improve=True).cost
    16
    >>> cover.solve("multicut-tour", algorithm="exact").cost
    16

    Pricing as the textbooks print it has no pruning, and does badly on Vazirani's tight example.

    >>> cover.solve("set-cover-textbook", prune=False).cost, cover.solve("set-cover-textbook").cost
    (41, 11)
    """
    seconds, instance = _seconds(time_limit), instance_from(instance)
    choice = choice_for(instance.rules, algorithm, prune)
    return engine.solve(instance, algorithm=choice, improve=improve, time_limit=seconds)


def trace(
    instance: Any,
    *,
    algorithm: str | None = None,
    prune: bool = True,
    time_limit: float = limits.SOLVER_SECONDS,
) -> Run:
    """Solve an instance and record every step, so that you can watch or export the run.

    Parameters
    ----------
    instance : Instance, networkx graph, str or path
        The instance, in any form that `solve` accepts, such as the name of an example.
    algorithm : str, optional
        "pricing", "moats", "jain-vazirani", "paper", "two-pass" or "greedy", which `solve`
        describes. Each problem has a default, so you need this argument only for the last two.
    prune : bool, default True
        False leaves out the algorithm's clean-up, as in `solve`. The steps before the clean-up stay
        the same.
    time_limit : float, default 60
        The seconds allowed for building and solving each LP. Only edge dominating set in a graph
        with cycles needs an LP.

    Returns
    -------
    Run
        The run, with its `steps` and its checked `result`. Call `run.export("replay.html")` to save
        the animation. In Jupyter, a cell that ends with the run shows the animation.

    Raises
    ------
    InputError
        If an argument is not valid, or the algorithm does not solve the instance's problem. The
        algorithm "exact" is refused where it would call HiGHS, because it then has no steps.
    LimitError
        If the run is too long to record. `solve` may still succeed.
    CycleError, InfeasibleError, SolverError
        In the same cases as `solve`.

    Examples
    --------
    In a triangle whose nodes all weigh 1, the pricing algorithm raises one dual variable to 1, and
    buys both ends of that edge. The reverse delete then tests both nodes, and keeps them.

    >>> import cover
    >>> run = cover.trace("vertex-cover-triangle")
    >>> for step in run.steps:
    ...     print(step.kind, step.dual_value, step.cost)
    start 0 0
    increase 1 0
    buy 1 2
    prune 1 2
    prune 1 2
    verdict 1 2
    >>> run.result.nodes
    ['a', 'b']
    """
    instance = instance_from(instance)
    return Run(instance, choice_for(instance.rules, algorithm, prune), _seconds(time_limit))


def bounds(
    instance: Any,
    family: Family | None = None,
    *,
    time_limit: float = limits.SOLVER_SECONDS,
    progress: Progress = quiet,
) -> programs.Bounds:
    """Compute the values of an instance's two LP relaxations, and its optimum.

    The *natural LP* is the usual relaxation of the integer program. The *strong LP* adds up what
    one demand uses of all the edges at a node, and charges the node for that sum. The two values
    can differ only if a solution buys edges and also pays for their ends.

    Parameters
    ----------
    instance : Instance, networkx graph, str or path
        The instance, in any form that `solve` accepts.
    family : list of (edges, penalty), optional
        Your own constraints, which replace the instance's demands. For each entry, a solution must
        buy one of the edges or pay the penalty. Each edge is a pair of node ids. A solution pays
        for the edges that it buys and for their ends.
    time_limit : float, default 60
        The seconds allowed for building and solving each of the three programs. Running out of time
        is not an error here, but shows in the `status`.
    progress : callable, optional
        This argument is internal. The app uses it for its progress bar.

    Returns
    -------
    Bounds
        An object with the attributes `natural_lp`, `strong_lp` and `optimum`. Each attribute has a
        `value`, the bounds `lower` and `upper` on that value, and one of these as its `status`:

        - "exact": Cover has confirmed the value in exact arithmetic.
        - "numeric": the value is optimal according to the solver HiGHS, in floating point.
        - "time limit": the time ran out, so `value` is None and only the bounds are known.

    Raises
    ------
    InputError
        If an argument is not valid, or a program would be too large.
    InfeasibleError
        If no solution has a finite cost.
    SolverError
        If the weights span more digits than HiGHS can handle.

    Examples
    --------
    >>> import cover
    >>> found = cover.bounds("eds-lp-gap")
    >>> print(found.natural_lp.value, found.strong_lp.value, found.optimum.value)
    5/3 5/2 3
    >>> found.strong_lp.status
    'exact'

    On a path whose edges weigh 1, the first constraint below costs 1. For the second constraint,
    the penalty is cheaper than the edge.

    >>> import networkx as nx
    >>> family = [([(0, 1), (1, 2)], "inf"), ([(3, 4)], "1/2")]
    >>> cover.bounds(nx.path_graph(5), family).optimum.value
    Fraction(3, 2)
    """
    seconds = _seconds(time_limit)
    return programs.bounds(instance_from(instance), family, time_limit=seconds, progress=progress)


def check(instance: Any, result: Result) -> checker.Verdict:
    """Verify a result from the instance alone, without running any of the algorithms.

    The checker confirms that the solution is feasible, that its cost is right, and that the dual
    solution proves the lower bound. The result may come from any program, but it must meet the same
    guarantee as Cover's own results (see `solve`). So an edge dominating set in a forest must be
    optimal, and every other result must include a dual solution. A result with `pruned=False` is
    held only to what the algorithm guarantees without its clean-up, and the verdict says so.

    Parameters
    ----------
    instance : Instance, networkx graph, str or path
        The instance, in any form that `solve` accepts.
    result : Result
        The result to verify.

    Returns
    -------
    Verdict
        The parts of the cost, whether the solution is proved optimal, and what was confirmed.

    Raises
    ------
    CheckError
        If the result is wrong. The message names the first fault.
    InputError
        If the instance is not valid.

    Examples
    --------
    Two nodes cover a triangle. A dual variable of 1/2 on each edge proves the lower bound 3/2.

    >>> import cover
    >>> from fractions import Fraction
    >>> dual = cover.Dual(xi=[Fraction(1, 2)] * 3, mu={})
    >>> mine = cover.Result([], cost=2, lower_bound=Fraction(3, 2), dual=dual, nodes=["a", "c"])
    >>> for sentence in cover.check("vertex-cover-triangle", mine).confirmed:
    ...     print(sentence)
    Every edge is covered, and the cost is 2.
    The dual is feasible, so no solution costs less than 1.5.
    The cost is at most twice the lower bound.
    """
    return checker.check(instance_from(instance), result)


def instance_from(given: Any) -> Instance:
    if isinstance(given, Instance):
        given.require_own_problem()
        return given
    if isinstance(given, Snapshot):
        return given.instance
    if isinstance(given, str | PathLike):
        return load(given if isinstance(given, str) else Path(given))
    if hasattr(given, "is_multigraph"):
        return from_networkx(given)
    raise InputError(
        f"Cover needs an Instance, a networkx graph, a path or an example's name, and not a "
        f"{type(given).__name__}."
    )


def _seconds(time_limit: object) -> float:
    if not isinstance(time_limit, numbers.Real) or not float(time_limit) >= 0:
        raise InputError(f"The time limit is {time_limit!r}; it must be seconds from 0.")
    return float(time_limit)
