"""What a solution buys. An *item* is one such node or edge, given by its position."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from cover.model.numbers import Number
from cover.model.weighted_graph import WeightedGraph

ItemKind = Literal["node", "edge"]


class Purchase(NamedTuple):
    kind: ItemKind
    # The parts of the graph whose weights count towards the cost.
    weighed: tuple[ItemKind, ...]
    # The weight of a node that is given none.
    usual_node_weight: int

    def ends(self, graph: WeightedGraph, item: int) -> Sequence[int]:
        """Return the nodes that are bought along with the item."""
        return graph.ends[item] if self.kind == "edge" else ()

    def weight(self, graph: WeightedGraph, item: int) -> Number:
        return (graph.edges if self.kind == "edge" else graph.nodes)[item].weight

    def cost(self, graph: WeightedGraph, items: Iterable[int]) -> Number:
        """Return the weight of the items and of their ends. A shared end is paid for once."""
        chosen = list(items)
        ends = {node for item in chosen for node in self.ends(graph, item)}
        weights = [self.weight(graph, item) for item in chosen]
        return sum(weights) + sum(graph.nodes[node].weight for node in ends)


EDGES = Purchase("edge", ("edge", "node"), 0)
NODES = Purchase("node", ("node",), 1)
