"""What a solver claims, in the user's own node ids."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from cover.model.instance import Instance, NodeId
from cover.model.numbers import Number

STRONG_DUAL, TWO_PASS_DUAL = "strong", "two-pass"


@dataclass(frozen=True)
class Dual:
    """A solution of the strong LP's dual, or of two-pass's. ν is taken as small as possible.

    `xi[j]` is ξ(j), and `mu[v, j]` is μ(v, j), where j counts demands (edges, for `eds`) from 0.
    """

    xi: Sequence[Number]
    mu: Mapping[tuple[NodeId, int], Number]
    kind: str = STRONG_DUAL


@dataclass(frozen=True)
class Result:
    """Chosen edges, their cost with nodes and penalties, and a lower bound on the optimum."""

    edges: Sequence[tuple[NodeId, NodeId]]
    cost: Number
    lower_bound: Number
    route: str = ""
    dual: Dual | None = None
    # The set U of the algorithm for graphs with cycles; its size sets the guarantee.
    core: Sequence[NodeId] = ()
    # Why the algorithm that was asked for left the work to another, if it did.
    takeover: str = ""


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
