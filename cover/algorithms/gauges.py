"""Bookkeeping for algorithms in which several dual variables rise at the same time.

A gauge is a capacity that fills as time passes, such as a node's weight or a demand's penalty. Its
rate is the number of dual variables that are paying into it, and its room is the capacity that is
still unpaid. A gauge with room 6 and rate 2 is full after 3 units of time. A race is the comparison
of everything that is filling, to see what will be full first.

A gauge is updated only when its rate changes. Invariant: `full_at` holds the time at which each
gauge will be full at its present rate, and the queue has an entry for each such time that is finite
and still to come. Outdated entries stay in the queue, so the caller must recognise and skip them.
"""

from collections.abc import Sequence
from heapq import heappush
from typing import NamedTuple

from cover.model.numbers import INF, Number, ratio
from cover.model.weighted_graph import Place

# An entry of the queue: (time, kind of thing that is due, position of the thing, component). Only
# the moats' edges use the last field, for the component that set the alarm. Otherwise it is 0.
Due = tuple[Number, int, int, int]
MOST_RACERS = 7


class Racer(NamedTuple):
    """A node, edge or penalty that is filling, with its room at the start of a rise.

    The place of a demand stands for that demand's penalty.
    """

    place: Place
    room: Number
    # The demand of each dual variable that pays into the place. The length of this list is the
    # rate.
    payers: Sequence[int]

    @property
    def time_needed(self) -> Number:
        return ratio(self.room, len(self.payers))


class Gauges:
    """The gauges of one kind. They share a queue, which is a heap, with gauges of other kinds."""

    def __init__(self, kind: int, capacities: list[Number], queue: list[Due]) -> None:
        self._kind, self._queue = kind, queue
        self._room = list(capacities)
        self._since: list[Number] = [0] * len(capacities)
        self.rate = [0] * len(capacities)
        self.full_at: list[Number] = [INF] * len(capacities)

    def room(self, at: int, now: Number) -> Number:
        return self._room[at] - self.rate[at] * (now - self._since[at])

    def speed_up(self, at: int, change: int, now: Number) -> None:
        """Add `change`, which may be negative, to a gauge's rate, and queue its new time."""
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
    """Divide exactly, without making a Fraction when the quotient is whole."""
    return amount // count if amount % count == 0 else ratio(amount, count)


def scaled(number: Number, scale: int) -> Number:
    return INF if number == INF else int(number * scale)
