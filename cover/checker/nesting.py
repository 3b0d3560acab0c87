"""Compute what nested moats pay into each node and edge, without listing any moat's members.

Listing the members could take quadratic time. Instead, we use that the moats form a forest, in
which a moat's children are its `parts`.

- A moat's *place* is its number in a preorder of that forest. So the moats inside a moat have the
  places right after its own.
- The *depth* of a place is the total width of that moat and of all moats around it.
- A moat *holds* the nodes inside it. It *touches* the nodes that it or a moat inside it lists as
  `rim_nodes`.

The moats that hold a node have a total width equal to the depth of the innermost such moat. The
moats around two places have a total width equal to the depth of the lowest common ancestor, which a
range-minimum query finds in constant time.
"""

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
    """The forest of a dual's moats. All stored widths and depths are multiplied by `scale`."""

    def __init__(self, judge: Judge, moats: Sequence[Moat]) -> None:
        self._widths = self._scaled_widths(moats)
        self._number_places(moats)
        # For each node, this is the place of the innermost moat that holds the node.
        self._entry = [_OUTSIDE] * len(judge.instance.nodes)
        # For each rim node, these are its entry and the places of the moats that list the node.
        self._touches: dict[int, list[int]] = defaultdict(list)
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
        """Return whether the moat holds or touches one of u and v, and does not hold the other."""
        start, entry = self._places[moat], self._entry
        end = start + self._sizes[moat]
        holds_u, holds_v = start <= entry[u] < end, start <= entry[v] < end
        if holds_u or holds_v:
            return holds_u != holds_v
        touches = (self._touches.get(node, ()) for node in (u, v))
        return u != v and any(bisect_left(at, start) < bisect_left(at, end) for at in touches)

    def overpaid_node(self, weights: Sequence[Number]) -> tuple[int, Number] | None:
        """Return a node that collects more than its weight, and the amount, or else None.

        A node collects the width of each moat that touches the node and does not hold it.
        """
        for node, places in self._touches.items():
            load = sum(self._depths[place] for place in places) - self._depths_around[node]
            load -= sum(map(self._shared_depth, places, places[1:]))
            if load > weights[node] * self.scale:
                return node, ratio(load, self.scale)
        return None

    def overpaid_edge(
        self, ends: Sequence[tuple[int, int]], weights: Sequence[Number]
    ) -> tuple[int, Number] | None:
        """Return an edge that collects more than its weight, and the amount, or else None.

        An edge collects the width of each moat that holds one end, and neither holds nor touches
        the other end.
        """
        around, scale = self._depths_around, self.scale
        for edge, (u, v) in enumerate(ends):
            load, most = around[u] + around[v], weights[edge] * scale
            if load > most and (load := load - self._spared(u, v) - self._spared(v, u)) > most:
                return edge, ratio(load, scale)
        return None

    def _spared(self, inner: int, other: int) -> Number:
        """Return the total width of the moats that hold `inner`, and hold or touch `other`."""
        place = self._entry[inner]
        if other not in self._touches:
            return self._shared_depth(place, self._entry[other])
        places = self._touches[other]
        at = bisect_left(places, place)
        return max(self._shared_depth(place, near) for near in places[max(0, at - 1) : at + 1])

    def _shared_depth(self, first: int, second: int) -> Number:
        """Return the depth of the two places' lowest common ancestor, or 0 if there is none."""
        if first > second:
            first, second = second, first
        if first in (_OUTSIDE, second):
            return self._depths[first]
        level = (second - first).bit_length() - 1
        least = self._least_outer[level]
        return min(least[first + 1], least[second + 1 - (1 << level)])

    def _scaled_widths(self, moats: Sequence[Moat]) -> list[Number]:
        """Check the widths, set `scale`, and return the widths multiplied by `scale`.

        The scale is the common denominator, because ints are many times faster than fractions. If
        that denominator is too large, the scale is 1.
        """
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
        """Return the total width of the moats that are charged to each demand."""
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
        # A place's outer depth is the depth of its parent. This is a sparse table for range minima:
        # level k holds the least outer depth in each range of 2^k places.
        self._least_outer = [outer_depths]
        for level in range(count.bit_length() - 1):
            shorter = self._least_outer[level]
            pairs = zip(shorter, shorter[1 << level :])
            self._least_outer.append([a if a < b else b for a, b in pairs])
