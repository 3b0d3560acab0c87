"""Make the observer's events by looking at the growth before and after each purchase or death."""

import heapq
from collections import defaultdict
from collections.abc import Callable

from cover.algorithms.gauges import MOST_RACERS, Racer
from cover.algorithms.moats.component import Component
from cover.algorithms.moats.events import Bought, Died, Group, Growing, Grown
from cover.algorithms.moats.growth import DEATH, EDGE, NODE, Growth
from cover.model.numbers import INF, Number, ratio
from cover.model.weighted_graph import Place, PlaceKind

PLACE_KINDS: tuple[PlaceKind, ...] = "node", "edge", "demand"


class Reporter:
    def __init__(self, growth: Growth, observe: Callable[[object], None]) -> None:
        self._growth, self._observe = growth, observe
        self._told_until: Number = 0
        self._moats: dict[tuple[int, Number], Growing] = {}

    def before(self, kind: int, at: int) -> None:
        growth = self._growth
        if width := growth.now - self._told_until:
            self._observe(self._grown(width, (kind, at)))
        self._told_until, self._due = growth.now, (kind, at)
        if kind == DEATH:
            self._parties = [c for c in map(growth.home_of, growth.pairs[at]) if c.demand == at]
        elif kind == NODE:
            self._parties = sorted(growth.touching[at], key=lambda component: component.number)
        else:
            self._parties = [c for end in growth.ends[at] if (c := growth.component_of[end])]
        self._groups = list(map(_group, self._parties))

    def after(self, component: Component | None, joined: set[int]) -> None:
        growth, (kind, at) = self._growth, self._due
        if component is None:
            self._observe(Died(at, list(map(_group, self._parties))))
            return
        ends = growth.ends[at] if kind == EDGE else ()
        touches = next((end for end in ends if not growth.component_of[end]), None)
        place = PLACE_KINDS[kind], at
        self._observe(Bought(place, self._groups, _group(component), sorted(joined), touches))

    def _grown(self, width: Number, winner: tuple[int, int]) -> Grown:
        growth = self._growth
        moats = list(map(self._moat, growth.active.values()))
        payers: dict[tuple[int, int], list[int]] = defaultdict(list)
        for moat in moats:
            demand = moat.group.demand
            assert demand is not None
            payers[DEATH, demand].append(demand)
            for edge, _ in moat.rim_edges:
                payers[EDGE, edge].append(demand)
            for node in moat.rim_nodes:
                payers[NODE, node].append(demand)
        reaches = list(map(growth.reach, range(len(growth.component_of))))

        def room(kind: int, at: int) -> Number:
            if kind != EDGE:
                return (growth.nodes if kind == NODE else growth.prices).room(at, growth.now)
            return growth.weights[at] - reaches[growth.ends[at][0]] - reaches[growth.ends[at][1]]

        rooms = {thing: left for thing in payers if (left := room(*thing)) != INF}
        first = heapq.nsmallest(
            MOST_RACERS, rooms, key=lambda at: (rooms[at] / len(payers[at]), at != winner, at)
        )
        race = [
            Racer(_place(*at), self._true(rooms[at] + width * len(payers[at])), payers[at])
            for at in first
        ]
        return Grown(self._true(width), moats, race, len(rooms), len(payers))

    def _moat(self, component: Component) -> Growing:
        growth, key = self._growth, (component.number, component.opened)
        if key not in self._moats:
            grown = growth.now - component.opened
            reaches = {node: self._true(growth.reach(node) - grown) for node in component.nodes}
            rim = [(e, v) for v in component.nodes for e in growth.incident[v] if growth.is_open(e)]
            self._moats[key] = Growing(
                len(self._moats), _group(component), reaches, rim, sorted(component.rim_nodes)
            )
        return self._moats[key]

    def _true(self, scaled: Number) -> Number:
        return ratio(scaled, self._growth.scale)


def _group(component: Component) -> Group:
    return Group(sorted(component.nodes or component.rim_nodes), component.demand)


def _place(kind: int, at: int) -> Place:
    return PLACE_KINDS[kind], at
