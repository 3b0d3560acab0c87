"""What the multicut algorithm reports. Nodes and edges are numbered as in `GadgetTree`."""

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
    """One iteration of the deletion phase."""

    demand: int
    witness: int
    added: list[Companion]
    removed: list[int]
    # The edge of F′ that stands for the witness: itself, or one above it.
    keeper: int


class Swept(NamedTuple):
    """The demands have been reviewed, and all of F outside `cut` is dropped."""

    cut: list[int]
    uncut_demands: list[int]


class Pruned(NamedTuple):
    """The other edges cut all the demands that this edge cut."""

    edge: int
    demands: list[int]
    others: list[int]


class Repaired(NamedTuple):
    refused_cost: Number
    leg_edges: list[int]
    cut: list[int]
    uncut_demands: list[int]
