"""The events that the paper's multicut algorithm reports to its observer.

Nodes and edges are numbered as in `GadgetTree`, so an edge may stand for a penalty. The `size` of
an event is what the event counts towards the limit on the length of a trace.
"""

from typing import NamedTuple

from cover.algorithms.multicut_paper.direction import Direction
from cover.algorithms.multicut_paper.move import Stop
from cover.model.numbers import Number


class PathState(NamedTuple):
    edges: list[int]
    tight: list[int]
    bottlenecks: list[int]


class Skipped(NamedTuple):
    demand: int
    witness: int


class Began(NamedTuple):
    demand: int
    top: int
    path: PathState


class Moved(NamedTuple):
    demand: int
    length: Number
    direction: Direction
    stops: list[Stop]
    # The new values of μ(v, j) and ν(e, j).
    node_shares: dict[tuple[int, int], Number]
    edge_shares: dict[tuple[int, int], Number]
    path: PathState

    @property
    def size(self) -> int:
        return len(self.path.edges)


class Witnessed(NamedTuple):
    demand: int
    edge: int
    candidates: list[int]
    tight_for_all: bool


class Companion(NamedTuple):
    """The edge joins F because it pins the share μ(node, demand)."""

    edge: int
    node: int
    demand: int


class Reviewed(NamedTuple):
    """The deletion phase has reviewed one demand."""

    demand: int
    witness: int
    added: list[Companion]
    removed: list[int]
    # The kept edge that stands for the witness: either the witness itself, or an edge above it.
    keeper: int


class Swept(NamedTuple):
    """The demands have been reviewed, and all of F outside `cut` is dropped."""

    cut: list[int]
    uncut_demands: list[int]


class Pruned(NamedTuple):
    """An edge is dropped, because the edges in `others` also cut all of its demands."""

    edge: int
    demands: list[int]
    others: list[int]


class Repaired(NamedTuple):
    refused_cost: Number
    leg_edges: list[int]
    cut: list[int]
    uncut_demands: list[int]
