"""What two-pass reports. Edges have their numbers in the instance."""

from typing import NamedTuple

from cover.model.numbers import Number


class Toll(NamedTuple):
    """An edge of the path, with r(e) and ρ(upper) before the price is paid."""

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
    shares: dict[int, Number]  # μ, for each node that pays

    @property
    def size(self) -> int:
        return len(self.tolls)


class Ruled(NamedTuple):
    """Going down, on an edge with no room. The fields from `reach` on are those of `Ruling`."""

    edge: int
    upper: int
    cut_above: int | None  # the nearest cut edge on the way to the root
    reach: int
    is_cut: bool
    upper_is_bought: bool
    edge_turn: int | None
    node_turn: int | None


class LeftUncut(NamedTuple):
    demands: list[int]


class Weighed(NamedTuple):
    """Pruning: what the edge's loss would save, and the demands that only it cuts."""

    edge: int
    freed_nodes: list[int]
    saving: Number
    demands: list[int]
    dropped: bool
