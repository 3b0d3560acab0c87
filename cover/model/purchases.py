"""The kinds of thing that a solution buys. An *item* is one of them, by its position."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from cover.model.numbers import Number

if TYPE_CHECKING:
    from cover.model.instance import Instance
    from cover.model.result import Result


@dataclass(frozen=True)
class Purchase(ABC):
    kind: Literal["node", "edge"]
    # What has a weight that counts.
    weighed: tuple[Literal["node", "edge"], ...]
    # Of a node that is given none.
    usual_node_weight: int

    @abstractmethod
    def offered(self, instance: "Instance") -> Sequence[int]:
        """All the items."""

    @abstractmethod
    def ends(self, instance: "Instance", item: int) -> Sequence[int]:
        """The nodes that are bought along with it."""

    @abstractmethod
    def items_in(self, instance: "Instance", result: "Result") -> list[int]:
        """Those that one of Cover's own results buys."""

    @abstractmethod
    def result_fields(self, instance: "Instance", items: Iterable[int]) -> dict[str, Any]:
        """How a result lists them."""

    def cost(self, instance: "Instance", items: Iterable[int]) -> Number:
        """A node that several bring along is paid for once."""
        chosen, own = list(items), instance.parts(self.kind)
        ends = {node for item in chosen for node in self.ends(instance, item)}
        weights = [own[item].weight for item in chosen]
        return sum(weights) + sum(instance.nodes[node].weight for node in ends)


class _EdgesWithEnds(Purchase):
    def offered(self, instance: "Instance") -> Sequence[int]:
        return range(len(instance.edges))

    def ends(self, instance: "Instance", item: int) -> Sequence[int]:
        return instance.ends[item]

    def items_in(self, instance: "Instance", result: "Result") -> list[int]:
        chosen = set(result.edges)
        return [at for at, edge in enumerate(instance.edges) if edge[:2] in chosen]

    def result_fields(self, instance: "Instance", items: Iterable[int]) -> dict[str, Any]:
        return {"edges": [instance.edges[edge][:2] for edge in sorted(items)]}


class _Nodes(Purchase):
    def offered(self, instance: "Instance") -> Sequence[int]:
        return instance.rules.demands.sites(instance)

    def ends(self, instance: "Instance", item: int) -> Sequence[int]:
        return ()

    def items_in(self, instance: "Instance", result: "Result") -> list[int]:
        return sorted(map(instance.position, result.nodes))

    def result_fields(self, instance: "Instance", items: Iterable[int]) -> dict[str, Any]:
        return {"edges": [], "nodes": [instance.nodes[node].id for node in sorted(items)]}


EDGES = _EdgesWithEnds("edge", ("edge", "node"), 0)
NODES = _Nodes("node", ("node",), 1)
