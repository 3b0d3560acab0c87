"""What all solvers share."""

from collections.abc import Callable

from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph

# Told each event of the run, if anybody is listening.
Observer = Callable[[object], None] | None
# The number is the time limit in seconds for each call of HiGHS.
Solver = Callable[[RootedGraph, float, Observer], Result]


class GaveUpError(Exception):
    """The solver leaves the instance to its algorithm's fallback. The message says why."""
