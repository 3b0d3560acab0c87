"""What a solver claims, in the user's own node ids."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cover.model.instance import NodeId
from cover.model.numbers import Number


@dataclass(frozen=True)
class Dual:
    """A solution of the strong LP's dual. ν is left out: it is taken as small as possible.

    `xi[j]` is ξ(j), and `mu[v, j]` is μ(v, j), where j counts demands (edges, for `eds`) from 0.
    """

    xi: Sequence[Number]
    mu: Mapping[tuple[NodeId, int], Number]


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
