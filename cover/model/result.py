"""What a solver claims, in the user's own node ids."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from cover.model.instance import Instance
from cover.model.numbers import INF, Number, show
from cover.model.weighted_graph import NodeId

DUAL_KINDS = STRONG_DUAL, TWO_PASS_DUAL, MOATS_DUAL = "strong", "two-pass", "moats"


class Moat(NamedTuple):
    """It holds the nodes of its parts, which are earlier moats, and its own.

    Its rim is the rim nodes, its parts' too, that it does not hold; and each edge from a node that
    it holds to one that is neither held nor on the rim.
    """

    demand: int  # which it separates, and is charged to
    width: Number
    parts: Sequence[int] = ()
    nodes: Sequence[NodeId] = ()
    rim_nodes: Sequence[NodeId] = ()


@dataclass(frozen=True)
class Dual:
    """A solution of the strong LP's dual, or of two-pass's, with ν as small as possible; or moats.

    `xi[j]` is ξ(j), and `mu[v, j]` is μ(v, j), where j counts demands (edges, for `eds`) from 0.
    """

    xi: Sequence[Number]
    mu: Mapping[tuple[NodeId, int], Number]
    kind: str = STRONG_DUAL
    moats: Sequence[Moat] = ()


@dataclass(frozen=True)
class Result:
    """What is bought, its cost with the penalties, and a lower bound on the optimum."""

    edges: Sequence[tuple[NodeId, NodeId]]
    cost: Number
    lower_bound: Number
    route: str = ""
    dual: Dual | None = None
    # The set U of the algorithm for graphs with cycles; its size sets the guarantee.
    core: Sequence[NodeId] = ()
    # Why the algorithm that was asked for left the work to another, if it did.
    takeover: str = ""
    # Where edges are bought, these are their ends.
    nodes: Sequence[NodeId] = ()


def edge_ids(instance: Instance, edges: Iterable[int]) -> list[tuple[NodeId, NodeId]]:
    return [instance.edges[edge][:2] for edge in sorted(edges)]


def bought_items(instance: Instance, result: Result) -> list[int]:
    """Return the items that one of Cover's own results buys, as positions."""
    if instance.rules.buys.kind == "node":
        return sorted(map(instance.position, result.nodes))
    chosen = set(result.edges)
    return [at for at, edge in enumerate(instance.edges) if edge[:2] in chosen]


def solution_fields(instance: Instance, items: Iterable[int]) -> dict[str, Any]:
    """Return the fields by which a `Result` lists these items."""
    if instance.rules.buys.kind == "node":
        return {"edges": [], "nodes": [instance.nodes[node].id for node in sorted(items)]}
    return {"edges": edge_ids(instance, items)}


def with_bought_ends(instance: Instance, result: Result) -> Result:
    if not result.edges:
        return result
    ends = {end for edge in result.edges for end in edge}
    return replace(result, nodes=[node.id for node in instance.nodes if node.id in ends])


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


def ratio_text(result: Result) -> str:
    """Cost over lower bound, rounded up so that it stays a true bound."""
    if not result.lower_bound or result.cost == INF:
        return show(INF) if result.cost else "1"
    thousandths = -(-1000 * result.cost // result.lower_bound)
    return f"{thousandths / 1000:g}"
