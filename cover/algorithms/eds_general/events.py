"""The events that LP rounding reports to its observer. solver.py and stars.py define the terms."""

from typing import NamedTuple

from cover.lp.strong import StrongSolution
from cover.model.numbers import Number


class Relaxed(NamedTuple):
    solution: StrongSolution


class CoreChosen(NamedTuple):
    core: list[int]
    reliance: dict[int, float]


class FacilitiesListed(NamedTuple):
    nodes: list[int]
    edges: list[int]


class Star(NamedTuple):
    """A facility together with some clients that it would serve.

    The centre is a node outside the core, or None if the facility is an edge inside the core.
    """

    # The star's cost divided by the number of its clients.
    price: Number
    centre: int | None
    clients: list[int]
    edges: list[int]
    cost: Number


class StarChosen(NamedTuple):
    star: Star
    uncovered: int


class Trimmed(NamedTuple):
    edge: int
    freed_nodes: list[int]
    saving: Number
    # The edges that no other chosen edge dominates.
    exposed: list[int]
    new_penalties: Number
    dropped: bool
