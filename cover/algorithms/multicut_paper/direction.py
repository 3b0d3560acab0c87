"""Who pays for a rise of ξ(i): the sets H, U and R, and the shares that must move."""

from collections import defaultdict
from typing import NamedTuple

from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.relaxing import Relaxability


class Release(NamedTuple):
    """A share μ(node, donor) shrinks; the donor pays more at these edges and nodes instead."""

    node: int
    donor: int
    rate: int
    onto_edges: list[int]
    onto_nodes: list[int]
    through: list[int]  # the donor's tight edges at the node


class Direction(NamedTuple):
    edges: list[int]  # H
    free_nodes: list[int]  # U
    relaxed_nodes: list[int]  # R
    releases: list[Release]
    # How fast each μ(v, j) changes while ξ(i) rises at speed 1.
    share_rates: dict[tuple[int, int], int]
    full_edges: list[int]  # the tight edges with no room of their own


def find_direction(relaxability: Relaxability, demand: int) -> Direction | None:
    """None when a bottleneck edge has two ends that cannot be relaxed."""
    dual = relaxability.dual
    path = zip(dual.tree.path_edges[demand], dual.path_shortfalls(demand))
    tight = [edge for edge, shortfall in path if shortfall >= 0]
    full = [edge for edge in tight if not dual.edge_room[edge]]
    nodes = _paying_nodes(relaxability, demand, full)
    if nodes is None:
        return None
    lower, parent = dual.tree.lower, dual.tree.parent
    edges = [e for e in tight if lower[e] not in nodes and parent[lower[e]] not in nodes]
    free = [node for node in nodes if dual.node_room[node]]
    relaxed = [node for node in nodes if not dual.node_room[node]]
    return Direction(edges, free, relaxed, *_make_room(relaxability, demand, list(nodes)), full)


def _paying_nodes(
    relaxability: Relaxability, demand: int, full_edges: list[int]
) -> dict[int, None] | None:
    """A minimal ordered set of nodes that meets every tight edge with no room of its own."""
    dual = relaxability.dual
    nodes: dict[int, None] = {}
    neighbours = defaultdict(list)
    for edge in full_edges:
        ends = upper, lower = dual.tree.ends(edge)
        neighbours[upper].append(lower)
        neighbours[lower].append(upper)
        if upper in nodes or lower in nodes:
            continue
        able = [end for end in ends if dual.node_room[end]] or [
            end for end in ends if relaxability.donor(end, demand) is not None
        ]
        if not able:
            return None
        nodes[able[0]] = None
    for node in list(nodes):
        if all(other in nodes for other in neighbours[node]):
            del nodes[node]
    return nodes


def _make_room(
    relaxability: Relaxability, demand: int, nodes: list[int]
) -> tuple[list[Release], dict[tuple[int, int], int]]:
    """Follow the relaxations from later demands to earlier ones, so each is handled once."""
    dual = relaxability.dual
    releases: list[Release] = []
    rates: dict[tuple[int, int], int] = defaultdict(int)
    losses: dict[int, dict[int, int]] = {}
    payer, gains = demand, dict.fromkeys(nodes, 1)
    while True:
        for node, rate in gains.items():
            rates[node, payer] += rate
            donor = None if dual.node_room[node] else relaxability.donor(node, payer)
            if donor is not None:
                lost = losses.setdefault(donor, {})
                lost[node] = lost.get(node, 0) + rate
        if not losses:
            return releases, rates
        payer, gains = max(losses, key=dual.rank.__getitem__), {}
        for node, rate in losses.pop(payer).items():
            rates[node, payer] -= rate
            releases.append(_release(dual, node, payer, rate))
            for other in releases[-1].onto_nodes:
                gains[other] = max(rate, gains.get(other, 0))


def _release(dual: DualState, node: int, donor: int, rate: int) -> Release:
    tight = [(e, other) for e, other in dual.edges_at(node, donor) if dual.is_tight(e, donor)]
    onto_edges = [edge for edge, _ in tight if dual.edge_room[edge]]
    onto_nodes = [other for edge, other in tight if not dual.edge_room[edge]]
    return Release(node, donor, rate, onto_edges, onto_nodes, [edge for edge, _ in tight])
