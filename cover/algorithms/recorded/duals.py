"""The dual variables and the purchases of a user's own algorithm, with an event for each change.

An item is a node or an edge that can be bought. A set of items stands for the constraint that one
of them must be bought, and the set's dual variable is its price ξ. An item's room is its weight
minus the prices of the sets that contain it. No price rises so far that a room becomes negative.
"""

from collections import defaultdict
from dataclasses import replace
from heapq import nsmallest

from cover.algorithms.gauges import MOST_RACERS, Racer
from cover.algorithms.recorded.events import Bought, Dropped, Raised
from cover.base import limits
from cover.model.numbers import INF, Number, ratio
from cover.model.recorded import RaisedSet, RecordedInstance
from cover.model.result import Dual, Result, solution_fields, with_bought_ends

ROUTE = "recorded"
_ADVICE = " Does a loop never end?"


class Duals:
    def __init__(self, graph: RecordedInstance) -> None:
        self.graph, self.kind = graph, graph.rules.buys.kind
        self.rooms: list[Number] = [part.weight for part in graph.parts(self.kind)]
        self.sets: list[RaisedSet] = []
        self.xi: list[Number] = []
        self.bought: dict[int, None] = {}
        # The items that were bought while they still had room.
        self.early: dict[int, None] = {}
        self.events: list[object] = []
        self._steps = self._changes = 0

    def add(self, raised: RaisedSet) -> int:
        limits.DEMANDS.enforce(len(self.sets) + 1, "The recording", _ADVICE)
        self.sets.append(raised)
        self.xi.append(0)
        return len(self.sets) - 1

    def rise(self, sets: list[int]) -> list[int]:
        """Raise the sets' prices together until an item is full, and return the full items.

        A set stops at its penalty while the others go on. If every set stops in that way before an
        item is full, the result is empty.
        """
        self.record(None)
        while rising := [j for j in sets if self.xi[j] < self.sets[j].penalty]:
            if full := self._rise_once(rising):
                return full
        return []

    def buy(self, items: list[int]) -> None:
        fresh = [item for item in items if item not in self.bought]
        self.record(Bought(fresh) if fresh else None, len(fresh))
        self.bought |= dict.fromkeys(fresh)
        self.early |= dict.fromkeys(filter(self.rooms.__getitem__, fresh))

    def drop(self, items: list[int]) -> None:
        self.record(Dropped(items) if items else None, len(items))
        for item in items:
            del self.bought[item]

    def record(self, event: object, changes: int = 0) -> None:
        """Count a step towards the limits, and keep the event unless it is None.

        A call that changes nothing counts too. Otherwise an endless loop of such calls would never
        be stopped.
        """
        self._steps, self._changes = self._steps + 1, self._changes + changes
        limits.TRACE_STEPS.enforce(self._steps, "The recording", _ADVICE)
        limits.TRACE_CHANGES.enforce(self._changes, "The recording", _ADVICE)
        self.events += [event] * (event is not None)

    def outcome(self) -> tuple[RecordedInstance, Result]:
        instance, buys = replace(self.graph, sets=tuple(self.sets)), self.graph.rules.buys
        owed = (own.penalty for own in self.sets if self.bought.keys().isdisjoint(own.items))
        result = Result(
            cost=buys.cost(instance, self.bought) + sum(owed),
            lower_bound=ratio(sum(self.xi), 1),
            route=ROUTE,
            dual=Dual(list(self.xi), {}),
            **solution_fields(instance, self.bought),
        )
        return instance, with_bought_ends(instance, result)

    def _rise_once(self, sets: list[int]) -> list[int]:
        payers, rates = defaultdict(list), defaultdict(list)
        for j in sets:
            rates[j].append(j)
            for item in self.sets[j].items:
                payers[item].append(j)
        racers = [Racer((self.kind, at), self.rooms[at], payers[at]) for at in sorted(payers)]
        racers += [Racer(("demand", j), self.sets[j].penalty - self.xi[j], rates[j]) for j in rates]
        racers = [racer for racer in racers if racer.room != INF]
        race = nsmallest(MOST_RACERS, racers, key=lambda racer: racer.time_needed)
        amount = race[0].time_needed
        full = [at for at in sorted(payers) if self.rooms[at] == amount * len(payers[at])]
        self.record(Raised(sets, amount, full, race, len(racers)), sum(map(len, payers.values())))
        for item, own in payers.items():
            self.rooms[item] = _plain(self.rooms[item] - amount * len(own))
        for j in sets:
            self.xi[j] = _plain(self.xi[j] + amount)
        return full


def _plain(number: Number) -> Number:
    return number if number == INF else ratio(number, 1)
