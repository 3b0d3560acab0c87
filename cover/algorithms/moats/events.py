"""What moat growing reports. Its numbers are the instance's own, not scaled."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.algorithms.gauges import Racer
from cover.model.demand_kinds import Place
from cover.model.numbers import Number


class Group(NamedTuple):
    """A component: its bought nodes, or else the terminal that it is paying for."""

    nodes: Sequence[int]
    demand: int | None  # None if it is not active


class Growing(NamedTuple):
    """A moat. It is the same object for as long as it grows."""

    number: int
    group: Group
    # The width of the earlier moats around each bought node.
    reaches: dict[int, Number]
    # What it pays into: edges, each with its end inside, and nodes.
    rim_edges: Sequence[tuple[int, int]]
    rim_nodes: Sequence[int]


class Grown(NamedTuple):
    width: Number
    moats: Sequence[Growing]
    # The first few to fill, in that order, and how many are filling.
    race: Sequence[Racer]
    racers: int
    size: int


class Bought(NamedTuple):
    place: Place
    payers: Sequence[Group]  # all that it joins
    group: Group
    joined: Sequence[int]  # the demands that are now connected
    touches: int | None  # an edge's far end, if that has yet to be bought

    @property
    def size(self) -> int:
        return len(self.group.nodes)


class Died(NamedTuple):
    demand: int
    groups: Sequence[Group]  # those that were charged to it, as they are now


class Weighed(NamedTuple):
    """Pruning: something bought, and a live demand that needs it."""

    place: Place
    demand: int | None


class Spared(NamedTuple):
    """Dead demands that the pruned forest connects."""

    demands: Sequence[int]
