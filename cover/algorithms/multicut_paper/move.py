"""Find how far a price can rise in one direction, and make that move.

dual.py and direction.py define the terms. Within a move, every variable changes linearly. The move
ends as soon as a node or an edge fills, a share runs out, or an edge turns tight or slack for some
demand. So the dual stays feasible throughout the move.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from cover.algorithms.multicut_paper.direction import Direction
from cover.algorithms.multicut_paper.dual import DualState
from cover.model.numbers import INF, Number, ratio


class Stop(NamedTuple):
    """Something that ends a move: `room` is used up at `rate` per unit of ξ."""

    cause: str  # "node full", "edge full", "share empty", "turns tight" or "turns slack"
    place: int
    demand: int
    room: Number
    rate: int


class Move(NamedTuple):
    length: Number
    stops: list[Stop]
    node_rates: dict[int, int]
    edge_rates: dict[int, int]
    # The pairs (edge, demand) whose ν changes.
    edge_shares: list[tuple[int, int]]


def plan_move(dual: DualState, demand: int, direction: Direction) -> Move:
    """Return the longest move in this direction, with the stops that end it."""
    stops: list[tuple[str, int, int, Number, int]] = []
    edge_shares = []
    node_rates: dict[int, int] = defaultdict(int)
    edge_rates: dict[int, int] = defaultdict(int)
    for (node, payer), rate in direction.share_rates.items():
        node_rates[node] += rate
        if rate < 0:
            stops.append(("share empty", node, payer, dual.shares[node][payer], -rate))
    for edge, payer, shortfall, rate in _changing_shortfalls(dual, demand, direction):
        if shortfall < 0 < rate:
            stops.append(("turns tight", edge, payer, -shortfall, rate))
        elif shortfall > 0 or rate > 0:
            edge_rates[edge] += rate
            edge_shares.append((edge, payer))
            if rate < 0:
                stops.append(("turns slack", edge, payer, shortfall, -rate))
    for cause, rates, rooms in (
        ("node full", node_rates, dual.node_room),
        ("edge full", edge_rates, dual.edge_room),
    ):
        filling = ((place, rate) for place, rate in rates.items() if rate > 0)
        stops += [(cause, at, demand, rooms[at], rate) for at, rate in filling if rooms[at] != INF]
    lengths = [room if rate == 1 else ratio(room, rate) for _, _, _, room, rate in stops]
    length = ratio(min(lengths), 1)
    first = [Stop(*stop) for stop, reach in zip(stops, lengths) if reach == length]
    return Move(length, first, node_rates, edge_rates, edge_shares)


def apply_move(dual: DualState, demand: int, direction: Direction, move: Move) -> None:
    length, edge_room = move.length, dual.edge_room
    dual.xi[demand] += length
    for (node, payer), rate in direction.share_rates.items():
        dual.add_to_share(node, payer, rate * length)
    for node, rate in move.node_rates.items():
        dual.node_room[node] -= rate * length
    for edge, rate in move.edge_rates.items():
        if rate < 0 and not edge_room[edge]:
            dual.stuck.clear()
        edge_room[edge] -= rate * length


def _changing_shortfalls(
    dual: DualState, demand: int, direction: Direction
) -> Iterator[tuple[int, int, Number, int]]:
    """Yield (edge, demand, shortfall, rate of growth) for each shortfall that the move changes."""
    tree, share_rates = dual.tree, direction.share_rates
    gains = [share_rates.get((node, demand), 0) for node in tree.path_nodes[demand]]
    path = zip(tree.path_edges[demand], dual.path_shortfalls(demand), pairwise(gains))
    for edge, shortfall, (one, other) in path:
        if one + other != 1:
            yield edge, demand, shortfall, 1 - one - other
    rates: dict[tuple[int, int], int] = defaultdict(int)
    for (node, payer), rate in share_rates.items() if direction.releases else ():
        for edge, _ in dual.edges_at(node, payer) if payer != demand else ():
            rates[edge, payer] -= rate
    for (edge, payer), rate in rates.items():
        if rate:
            yield edge, payer, dual.shortfall(edge, payer), rate
