"""What all solvers share: the observer they report to, and the form of their answer."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from cover.model.instance import Instance, NodeId
from cover.model.numbers import Number
from cover.model.result import Dual

Observer = Callable[[object], None] | None


def edge_ids(instance: Instance, edges: Iterable[int]) -> list[tuple[NodeId, NodeId]]:
    return [instance.edges[edge][:2] for edge in sorted(edges)]


def dual_with_ids(
    instance: Instance, xi: Sequence[Number], shares: Sequence[Mapping[int, Number]]
) -> Dual:
    """`shares[v][j]` is μ(v, j)."""
    mu = {
        (node.id, demand): value
        for node, by_demand in zip(instance.nodes, shares)
        for demand, value in by_demand.items()
    }
    return Dual(list(xi), mu)
