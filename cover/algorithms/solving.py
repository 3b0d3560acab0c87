"""The signature that every solver has, and the error by which a solver gives up."""

from collections.abc import Callable

from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph

# A solver calls its observer with each event. The observer is None if the run is not traced.
Observer = Callable[[object], None] | None
# The float is the time limit in seconds for each call of HiGHS.
Solver = Callable[[RootedGraph, float, Observer], Result]


class GaveUpError(Exception):
    """A solver raises this error to let the fallback algorithm take over. The message says why."""
