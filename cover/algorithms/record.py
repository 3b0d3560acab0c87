"""The record that describes one algorithm to the rest of Cover. table.py lists these records."""

from collections.abc import Callable
from dataclasses import dataclass

from cover.algorithms.solving import Solver
from cover.model.problems.problem import Problem
from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph
from cover.story.record import Story

PAPER_CHOICE, EXACT_CHOICE = "paper", "exact"


@dataclass(frozen=True)
class Algorithm:
    key: str
    # The name that the user gives as `algorithm=`. Two algorithms may share this name if they suit
    # different instances.
    choice: str
    title: str
    problem: Problem
    solve: Solver
    story: Story | None  # This is None if the algorithm has no steps to show.
    suits: Callable[[RootedGraph], bool] = lambda graph: True
    # The function that tries to make a result cheaper, if the algorithm has such a function.
    improve: Callable[[RootedGraph, Result], Result] | None = None
    # The algorithm that takes over if the solver raises GaveUpError.
    fallback: "Algorithm | None" = None
    # Whether the results are optimal, even if only according to HiGHS.
    is_exact: bool = False
    # Whether the solver relies on HiGHS's floating point. If so, a result that the checker refuses
    # is reported as a lack of precision.
    uses_floats: bool = False
    # In a variant that unpruned.py made, the name of the clean-up that it leaves out.
    left_out: str = ""
