"""The library's entry points. They take an instance, a networkx graph, or what `load` takes."""

import numbers
from os import PathLike
from pathlib import Path
from typing import Any

from cover import checker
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
    improve: bool = False,
    time_limit: float = limits.SOLVER_SECONDS,
) -> Result:
    """A result that has passed the checker. docs/library.md lists the algorithms' guarantees.

    `improve` looks for a cheaper solution near the algorithm's. The time limit, in seconds, applies
    to each program for HiGHS; the tree algorithms do not need it.
    """
    seconds = _seconds(time_limit)
    return engine.solve(
        instance_from(instance), algorithm=algorithm, improve=improve, time_limit=seconds
    )


def trace(
    instance: Any,
    *,
    algorithm: str | None = None,
    time_limit: float = limits.SOLVER_SECONDS,
) -> Run:
    """Solve and check as `solve` does, and record every step."""
    return Run(instance_from(instance), algorithm, _seconds(time_limit))


def bounds(
    instance: Any,
    family: Family | None = None,
    *,
    time_limit: float = limits.SOLVER_SECONDS,
    progress: Progress = quiet,
) -> programs.Bounds:
    """The natural LP, the strong LP and the optimum, each within the time limit in seconds.

    `family` replaces the instance's demands by any list of (edges, penalty), with each edge a pair
    of node ids.
    """
    seconds = _seconds(time_limit)
    return programs.bounds(instance_from(instance), family, time_limit=seconds, progress=progress)


def check(instance: Any, result: Result) -> checker.Verdict:
    """Verify a result from the instance alone, or raise CheckError."""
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
