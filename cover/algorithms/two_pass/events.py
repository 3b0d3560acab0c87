"""The events that two-pass reports to its observer.

Unlike in the solver, an edge is identified here by its position in the instance. The `size` of an
event is what the event counts towards the limit on the length of a trace.
"""

from typing import NamedTuple

from cover.model.numbers import Number


class Toll(NamedTuple):
    """An edge of a path, with its room and its upper end's room before the price is paid."""

    edge: int
    upper: int
    lower: int
    edge_room: Number
    node_room: Number

    @property
    def room(self) -> Number:
        return self.edge_room + self.node_room


class Priced(NamedTuple):
    demand: int
    top: int
    price: Number
    tolls: list[Toll]
    # The share μ of each node that pays.
    shares: dict[int, Number]

    @property
    def size(self) -> int:
        return len(self.tolls)


class Ruled(NamedTuple):
    """The pass down has decided whether to cut an edge that has no room.

    The fields from `reach` onwards are those of `rooms.Ruling`.
    """

    edge: int
    upper: int
    # The nearest cut edge on the way to the root, if there is one.
    cut_above: int | None
    reach: int
    is_cut: bool
    upper_is_bought: bool
    edge_turn: int | None
    node_turn: int | None


class LeftUncut(NamedTuple):
    demands: list[int]


class Weighed(NamedTuple):
    """Pruning has decided whether to drop a cut edge. `demands` are cut by this edge alone."""

    edge: int
    freed_nodes: list[int]
    saving: Number
    demands: list[int]
    dropped: bool
