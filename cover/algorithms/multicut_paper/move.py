"""How far a direction can be followed, and following it."""

from collections import defaultdict
from collections.abc import Iterator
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
    """The longest move along which every variable changes linearly and the dual stays feasible."""
    stops, edge_shares = [], []
    node_rates: dict[int, int] = defaultdict(int)
    edge_rates: dict[int, int] = defaultdict(int)
    for (node, payer), rate in direction.share_rates.items():
        node_rates[node] += rate
        if rate < 0:
            stops.append(Stop("share empty", node, payer, dual.shares[node][payer], -rate))
    for (edge, payer), rate in _shortfall_rates(dual, demand, direction).items():
        if not rate:
            continue
        shortfall = dual.shortfall(edge, payer)
        if shortfall < 0 < rate:
            stops.append(Stop("turns tight", edge, payer, -shortfall, rate))
        elif shortfall > 0 or rate > 0:
            edge_rates[edge] += rate
            edge_shares.append((edge, payer))
            if rate < 0:
                stops.append(Stop("turns slack", edge, payer, shortfall, -rate))
    stops += _filling("node full", node_rates, dual.node_room, demand)
    stops += _filling("edge full", edge_rates, dual.edge_room, demand)
    lengths = [ratio(stop.room, stop.rate) for stop in stops]
    length = min(lengths)
    first = [stop for stop, reach in zip(stops, lengths) if reach == length]
    return Move(length, first, node_rates, edge_rates, edge_shares)


def apply_move(dual: DualState, demand: int, direction: Direction, move: Move) -> None:
    dual.xi[demand] += move.length
    for (node, payer), rate in direction.share_rates.items():
        share = dual.shares[node].pop(payer, 0) + rate * move.length
        if share:
            dual.shares[node][payer] = share
    for node, rate in move.node_rates.items():
        dual.node_room[node] -= rate * move.length
    for edge, rate in move.edge_rates.items():
        dual.edge_room[edge] -= rate * move.length


def _shortfall_rates(
    dual: DualState, demand: int, direction: Direction
) -> dict[tuple[int, int], int]:
    rates = {(edge, demand): 1 for edge in dual.tree.path_edges[demand]}
    for (node, payer), rate in direction.share_rates.items():
        for edge, _ in dual.edges_at(node, payer):
            rates[edge, payer] = rates.get((edge, payer), 0) - rate
    return rates


def _filling(cause: str, rates: dict[int, int], rooms: list[Number], demand: int) -> Iterator[Stop]:
    for place, rate in rates.items():
        if rate > 0 and rooms[place] != INF:
            yield Stop(cause, place, demand, rooms[place], rate)
