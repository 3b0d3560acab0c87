"""Nested moats, read from their parts alone: no moat's members are ever listed."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence

from cover.base.errors import CheckError
from cover.checker.judge import Judge
from cover.model.numbers import INF, Number, ratio, show
from cover.model.result import Moat

_OUTSIDE = -1
_LARGEST_SCALE = 2**64


class Nesting:
    """Each moat gets a place, with those inside it in the places right after its own.

    A node's *depth* at a place is the width of that moat and all around it, times `scale`.
    """

    def __init__(self, judge: Judge, moats: Sequence[Moat]) -> None:
        self._widths = self._scaled_widths(moats)
        self._number_places(moats)
        self._entry = [_OUTSIDE] * len(judge.instance.nodes)  # of its innermost moat
        self._touches: dict[int, list[int]] = defaultdict(list)  # where it joins a rim
        for moat, place in zip(moats, self._places):
            for node in map(judge.node, moat.nodes):
                if self._entry[node] != _OUTSIDE:
                    raise CheckError(f"Node {judge.instance.names[node]} joins two moats.")
                self._entry[node] = place
            for node in map(judge.node, moat.rim_nodes):
                self._touches[node].append(place)
        for node, places in self._touches.items():
            places[:] = sorted({*places, self._entry[node]} - {_OUTSIDE})
        self._depths_around = [self._depths[entry] for entry in self._entry]

    def separates(self, moat: int, u: int, v: int) -> bool:
        """Whether it holds or touches one of them, and does not hold the other."""
        start, entry = self._places[moat], self._entry
        end = start + self._sizes[moat]
        holds_u, holds_v = start <= entry[u] < end, start <= entry[v] < end
        if holds_u or holds_v:
            return holds_u != holds_v
        touches = (self._touches.get(node, ()) for node in (u, v))
        return u != v and any(bisect_left(at, start) < bisect_left(at, end) for at in touches)

    def overpaid_node(self, weights: Sequence[Number]) -> tuple[int, Number] | None:
        """A node collects from the moats that touch it and do not hold it."""
        for node, places in self._touches.items():
            load = sum(self._depths[place] for place in places) - self._depths_around[node]
            load -= sum(map(self._shared_depth, places, places[1:]))
            if load > weights[node] * self.scale:
                return node, ratio(load, self.scale)
        return None

    def overpaid_edge(
        self, ends: Sequence[tuple[int, int]], weights: Sequence[Number]
    ) -> tuple[int, Number] | None:
        """An edge collects from the moats that hold one end, and do not even touch the other."""
        around, scale = self._depths_around, self.scale
        for edge, (u, v) in enumerate(ends):
            load, most = around[u] + around[v], weights[edge] * scale
            if load > most and (load := load - self._spared(u, v) - self._spared(v, u)) > most:
                return edge, ratio(load, scale)
        return None

    def _spared(self, inner: int, other: int) -> Number:
        """The width of the moats around one node that also hold or touch the other."""
        place = self._entry[inner]
        if other not in self._touches:
            return self._shared_depth(place, self._entry[other])
        places = self._touches[other]
        at = bisect_left(places, place)
        return max(self._shared_depth(place, near) for near in places[max(0, at - 1) : at + 1])

    def _shared_depth(self, first: int, second: int) -> Number:
        """The width of the moats that are, or are around, both places."""
        if first > second:
            first, second = second, first
        if first in (_OUTSIDE, second):
            return self._depths[first]
        level = (second - first).bit_length() - 1
        least = self._least_outer[level]
        return min(least[first + 1], least[second + 1 - (1 << level)])

    def _scaled_widths(self, moats: Sequence[Moat]) -> list[Number]:
        """Whole numbers are many times faster."""
        for number, moat in enumerate(moats):
            if isinstance(moat.width, float) or moat.width.numerator < 0:
                raise CheckError(
                    f"Moat {number} has the width {moat.width if moat.width != INF else show(INF)}."
                    " It must be an int or a fraction, and not negative."
                )
        ratios = [moat.width.as_integer_ratio() for moat in moats]
        self.scale = 1
        for denominator in {bottom for _, bottom in ratios}:
            if (scale := math.lcm(self.scale, denominator)) > _LARGEST_SCALE:
                self.scale = 1
                return [moat.width for moat in moats]
            self.scale = scale
        return [top * (self.scale // bottom) for top, bottom in ratios]

    def charges(self, moats: Sequence[Moat]) -> dict[int, Number]:
        """The width of the moats that are charged to each demand."""
        totals: dict[int, Number] = defaultdict(int)
        for moat, width in zip(moats, self._widths):
            totals[moat.demand] += width
        return {demand: ratio(total, self.scale) for demand, total in totals.items()}

    def _number_places(self, moats: Sequence[Moat]) -> None:
        count = len(moats)
        sizes, outer = [1] * count, [count] * count
        for number, moat in enumerate(moats):
            for part in moat.parts:
                if not 0 <= part < number or outer[part] != count:
                    raise CheckError(
                        f"Moat {number} has the part {part}, which is no earlier moat, or is a "
                        "part already."
                    )
                outer[part] = number
                sizes[number] += sizes[part]
        # The last entries stand for the outside of all moats.
        places, next_free = [0] * count + [_OUTSIDE], [0] * (count + 1)
        depths: list[Number] = [0] * (count + 1)
        outer_depths: list[Number] = [0] * count
        for number in reversed(range(count)):
            place = places[number] = next_free[outer[number]]
            next_free[outer[number]] += sizes[number]
            next_free[number] = place + 1
            outer_depths[place] = depths[places[outer[number]]]
            depths[place] = outer_depths[place] + self._widths[number]
        self._places, self._sizes, self._depths = places, sizes, depths
        # Level k holds the least outer depth in each run of 2^k places.
        self._least_outer = [outer_depths]
        for level in range(count.bit_length() - 1):
            shorter = self._least_outer[level]
            pairs = zip(shorter, shorter[1 << level :])
            self._least_outer.append([a if a < b else b for a, b in pairs])
