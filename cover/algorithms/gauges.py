"""Things that fill at a rate: a node from all who pay into it, a penalty from its price."""

from collections.abc import Sequence
from heapq import heappush
from typing import NamedTuple

from cover.model.demand_kinds import Place
from cover.model.numbers import INF, Number, ratio

# A time, what kind of thing is due then, which, and for an edge the component that looks at it.
Due = tuple[Number, int, int, int]
MOST_RACERS = 7


class Racer(NamedTuple):
    """Something that is filling, as a rise begins. A demand's place stands for its penalty."""

    place: Place
    room: Number
    payers: Sequence[int]  # the demands that its payments are charged to

    @property
    def time_needed(self) -> Number:
        return ratio(self.room, len(self.payers))


class Gauges:
    """Each puts the time at which it will be full into the queue."""

    def __init__(self, kind: int, capacities: list[Number], queue: list[Due]) -> None:
        self._kind, self._queue = kind, queue
        self._room = list(capacities)
        self._since: list[Number] = [0] * len(capacities)
        self.rate = [0] * len(capacities)
        self.full_at: list[Number] = [INF] * len(capacities)

    def room(self, at: int, now: Number) -> Number:
        return self._room[at] - self.rate[at] * (now - self._since[at])

    def speed_up(self, at: int, change: int, now: Number) -> None:
        if self._room[at] == INF:
            self.rate[at] += change
            return
        room = self._room[at] = self.room(at, now)
        self._since[at] = now
        rate = self.rate[at] = self.rate[at] + change
        self.full_at[at] = now + divided(room, rate) if rate else INF
        if rate:
            heappush(self._queue, (self.full_at[at], self._kind, at, 0))


def divided(amount: Number, count: int) -> Number:
    return amount // count if amount % count == 0 else ratio(amount, count)


def scaled(number: Number, scale: int) -> Number:
    return INF if number == INF else int(number * scale)
