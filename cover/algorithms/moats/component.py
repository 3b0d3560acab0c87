"""A component of what is bought, with the moat that it is growing."""

from heapq import heappop, heappush

from cover.model.numbers import Number

# When, on a component's own clock, to look at an edge again; the edge; and that look's number.
Alarm = tuple[Number, int, int]


class Component:
    """Its clock runs only while it is active. It has no node yet while a terminal is unbought."""

    __slots__ = (
        *("alarms", "demand", "in_order", "is_counted", "new_nodes", "new_rim", "nodes"),
        *("number", "opened", "origin", "parts", "rim_nodes", "separated", "stopped"),
    )

    def __init__(self, number: int, demands: list[int]) -> None:
        self.number = number
        self.nodes: list[int] = []
        self.rim_nodes: set[int] = set()  # unbought, and so being paid
        self.separated, self.in_order = set(demands), demands
        self.demand: int | None = None  # whom its growth is charged to; None unless it is active
        self.is_counted = False  # as active, by its rim nodes
        self.alarms: list[Alarm] = []
        self.origin: Number = 0  # the time at which its clock would have read 0
        self.stopped: Number = 0
        # Its present moat: since when, the earlier moats inside it, and what those lack.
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

    def take_over(self, other: "Component", shift: Number, looks: list[int]) -> set[int]:
        """All but its nodes and rim. `shift` turns its clock into ours. Returns what is joined."""
        for due, edge, look in other.alarms:
            if look == looks[edge]:
                heappush(self.alarms, (due + shift, edge, look))
        joined = self.separated & other.separated
        self.separated ^= other.separated
        for demand in other.separated - joined:
            heappush(self.in_order, demand)
        self.parts += other.parts
        self.new_nodes += other.new_nodes
        self.new_rim += other.new_rim
        return joined
