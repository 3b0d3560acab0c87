"""What Cover must know of an algorithm."""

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
    # What `algorithm=` takes. Algorithms share a choice where they suit different instances.
    choice: str
    title: str
    problem: Problem
    solve: Solver
    story: Story | None  # None if it has no steps to show
    suits: Callable[[RootedGraph], bool] = lambda graph: True
    # Makes a result cheaper, where there is a way.
    improve: Callable[[RootedGraph, Result], Result] | None = None
    fallback: "Algorithm | None" = None
    # Optimal, be it only on HiGHS's word.
    is_exact: bool = False
    # If so, a result that the checker refuses is put down to HiGHS's precision.
    uses_floats: bool = False
