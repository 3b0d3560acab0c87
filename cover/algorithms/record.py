"""What Cover must know of an algorithm."""

from collections.abc import Callable
from dataclasses import dataclass

from cover.algorithms.solving import Solver
from cover.model.forest import Forest
from cover.model.problems import Problem
from cover.story.record import Story

DEFAULT_CHOICE = "paper"


@dataclass(frozen=True)
class Algorithm:
    key: str
    # What `algorithm=` takes. Algorithms share a choice where they suit different instances.
    choice: str
    title: str
    problem: Problem
    solve: Solver
    story: Story
    suits: Callable[[Forest], bool] = lambda forest: True
    # If so, a result that the checker refuses is put down to HiGHS's precision.
    uses_floats: bool = False
