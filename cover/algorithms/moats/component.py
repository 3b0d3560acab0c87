"""A component of what is bought, with the moat that it is growing. growth.py defines the terms."""

from heapq import heappop, heappush

from cover.model.numbers import Number

# An alarm is (a time on the component's clock, the edge to look at then, a count). The alarm is
# current only while the count equals the number of times that the edge's room has been shared out.
Alarm = tuple[Number, int, int]


class Component:
    """A connected set of bought nodes, with a clock that runs only while the component is active.

    The component of a terminal with a weight has no nodes until that terminal is bought.
    """

    __slots__ = (
        *("alarms", "demand", "in_order", "is_counted", "new_nodes", "new_rim", "nodes"),
        *("number", "opened", "origin", "parts", "rim_nodes", "separated", "stopped"),
    )

    def __init__(self, number: int, demands: list[int]) -> None:
        self.number = number
        self.nodes: list[int] = []
        # The unbought nodes that the component pays into while it is active.
        self.rim_nodes: set[int] = set()
        # The demands with exactly one end here, as a set and as a heap. The heap may hold outdated
        # entries, which `first_live` discards.
        self.separated, self.in_order = set(demands), demands
        # The demand that the growth is charged to, or None if the component has stopped.
        self.demand: int | None = None
        # True if the rates of the rim nodes count this component as a payer.
        self.is_counted = False
        self.alarms: list[Alarm] = []
        # While the component is active, its clock reads the time minus `origin`. Otherwise the
        # clock stands still at `stopped` minus `origin`.
        self.origin: Number = 0
        self.stopped: Number = 0
        # These describe the present moat: the time at which it began, the moats directly inside it,
        # and the nodes and rim nodes that those moats do not have.
        self.opened: Number = 0
        self.parts: list[int] = []
        self.new_nodes: list[int] = []
        self.new_rim: list[int] = []

    @property
    def size(self) -> int:
        return len(self.nodes) + len(self.alarms) + len(self.separated) + len(self.rim_nodes)

    def clock(self, now: Number) -> Number:
        return (self.stopped if self.demand is None else now) - self.origin

    def first_live(self, dead: set[int]) -> int | None:
        waiting = self.in_order
        while waiting and (waiting[0] not in self.separated or waiting[0] in dead):
            heappop(waiting)
        return waiting[0] if waiting else None

    def take_over(self, other: "Component", shift: Number, versions: list[int]) -> set[int]:
        """Absorb the other component, and return the demands that this connects.

        The caller moves the nodes and the rim nodes. Adding `shift` to a time on the other
        component's clock gives the time on this component's clock.
        """
        for due, edge, version in other.alarms:
            if version == versions[edge]:
                heappush(self.alarms, (due + shift, edge, version))
        joined = self.separated & other.separated
        self.separated ^= other.separated
        for demand in other.separated - joined:
            heappush(self.in_order, demand)
        self.parts += other.parts
        self.new_nodes += other.new_nodes
        self.new_rim += other.new_rim
        return joined
