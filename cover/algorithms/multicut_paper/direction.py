"""Decide who pays when the price ξ(i) of the current demand i rises.

dual.py defines the terms. Every edge that is tight for i must collect the rise, either itself or at
one of its ends. The paper names three sets of payers:

- H holds the tight edges that pay from their own room, because neither of their ends pays.
- U holds the nodes that pay from their own room.
- R holds the full nodes that pay by being relaxed: an earlier demand, the donor, releases part of
  its share there (see relaxing.py).

A direction gives the rate at which each share changes while ξ(i) rises at rate 1. Invariant: along
a direction, no other price changes, and the total paid at a full node or edge does not rise.
"""

from collections import defaultdict
from typing import NamedTuple

from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.relaxing import Relaxability


class Release(NamedTuple):
    """The share μ(node, donor) shrinks, and the donor pays more at other places instead."""

    node: int
    donor: int
    rate: int
    onto_edges: list[int]
    onto_nodes: list[int]
    # The donor's tight edges at the node, which must make up for the smaller share.
    through: list[int]


class Direction(NamedTuple):
    edges: list[int]  # H
    free_nodes: list[int]  # U
    relaxed_nodes: list[int]  # R
    releases: list[Release]
    # How fast each μ(v, j) changes while ξ(i) rises at speed 1.
    share_rates: dict[tuple[int, int], int]
    # The tight edges that have no room of their own.
    full_edges: list[int]


def find_direction(relaxability: Relaxability, demand: int) -> Direction | None:
    """Return a direction in which the demand's price can rise, or None if the price is stuck.

    The price is stuck if its path has a bottleneck of which neither end can be relaxed.
    """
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
    """Return a minimal set of nodes that can pay and that has an end of each of the full edges.

    An end with room is preferred to an end that must be relaxed, and then the upper end to the
    lower. Return None if neither end of some edge can pay.
    """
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
    """Return the releases that let the nodes pay, and the rate of each share that changes.

    A release may move a share onto another full node, which needs a release by a still earlier
    demand. So the donors are handled latest first, and each donor is handled only once.
    """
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
