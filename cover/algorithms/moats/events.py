"""The events that moat growing reports to its observer.

Numbers are in the instance's own units, and are not scaled. The `size` of an event is what the
event counts towards the limit on the length of a trace.
"""

from collections.abc import Sequence
from typing import NamedTuple

from cover.algorithms.gauges import Racer
from cover.model.numbers import Number
from cover.model.weighted_graph import Place


class Group(NamedTuple):
    """A component at one moment. If it has no bought node, `nodes` holds its unbought terminal."""

    nodes: Sequence[int]
    # The demand that the growth is charged to, or None if the component has stopped.
    demand: int | None


class Growing(NamedTuple):
    """A growing moat. Successive events hold the same object for as long as the moat grows."""

    number: int
    group: Group
    # Maps each node inside the moat to the total width of the earlier moats around that node.
    reaches: dict[int, Number]
    # The edges and nodes that the moat pays into. Each edge comes with its end inside the moat.
    rim_edges: Sequence[tuple[int, int]]
    rim_nodes: Sequence[int]


class Grown(NamedTuple):
    width: Number
    moats: Sequence[Growing]
    # `race` holds the first few things to fill, soonest first. `racers` counts all that are
    # filling.
    race: Sequence[Racer]
    racers: int
    size: int


class Bought(NamedTuple):
    place: Place
    # The components that touched the place before the purchase, whether active or stopped.
    payers: Sequence[Group]
    group: Group
    # The demands that the purchase connects.
    joined: Sequence[int]
    # The far end of a bought edge, if that end has a weight and is not bought yet.
    touches: int | None

    @property
    def size(self) -> int:
        return len(self.group.nodes)


class Died(NamedTuple):
    demand: int
    # The components whose growth was charged to the demand, as they are after its death.
    groups: Sequence[Group]


class Weighed(NamedTuple):
    """Pruning has decided on a purchase. `demand` needs it, or is None if it is dropped."""

    place: Place
    demand: int | None


class Spared(NamedTuple):
    """The solution connects these dead demands, so they pay no penalty."""

    demands: Sequence[int]
