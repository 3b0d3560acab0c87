"""The kinds of demand. Each knows where an instance lists it, and what stands for it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from cover.base.limits import Limit

if TYPE_CHECKING:
    from cover.model.instance import Instance
    from cover.model.rooted_graph import RootedGraph

# Something in a picture, by its position in the instance. A "demand" is drawn as an arc.
PlaceKind = Literal["node", "edge", "demand"]
Place = tuple[PlaceKind, int]


@dataclass(frozen=True)
class DemandKind(ABC):
    listed_in: str  # the instance's list that holds them, with their penalties
    drawn_as: PlaceKind

    @abstractmethod
    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        """The nodes that name each demand."""

    @abstractmethod
    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        """Those that each demand is drawn along."""

    def places(self, instance: "Instance") -> Sequence[int]:
        """The node, edge or arc that stands for each."""
        return range(len(self.ends(instance)))

    def usual_count(self, nodes: int) -> int:
        """How many to pick at random, on top of those that a graph of this size brings."""
        return 0


class _Edges(DemandKind):
    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        return instance.ends

    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        return [[edge] for edge in range(len(graph.instance.edges))]


class _Pairs(DemandKind):
    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        return instance.demand_ends

    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        return list(map(graph.edges_along, graph.demand_paths(limit)))

    def usual_count(self, nodes: int) -> int:
        return (nodes + 2) // 3 if nodes > 1 else 0


EVERY_EDGE = _Edges("edges", "edge")
PAIRS = _Pairs("demands", "demand")
