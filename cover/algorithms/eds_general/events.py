"""What the algorithm for graphs with cycles reports."""

from typing import NamedTuple

from cover.lp.strong import StrongSolution
from cover.model.numbers import Number


class Relaxed(NamedTuple):
    solution: StrongSolution


class CoreChosen(NamedTuple):
    core: list[int]  # U
    reliance: dict[int, float]


class FacilitiesListed(NamedTuple):
    nodes: list[int]
    edges: list[int]


class Star(NamedTuple):
    """Its centre is a node outside U, or None for a single edge between two nodes of U."""

    price: Number  # the cost for each client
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
    exposed: list[int]  # the edges that only it dominates
    new_penalties: Number
    dropped: bool
