"""The queue of offers, from which the greedy algorithm takes the cheapest.

An offer's price is its weight divided by the number of its demands that are still new. Offers are
numbered with the nodes first and the penalties after them, and the lower number wins a tie.

Comparing fractions is slow, so the queue holds whole numbers that are in the same order. With whole
weights and at most d demands for each offer, two different prices differ by at least 1/d². So they
still differ after they are multiplied by d² and rounded down.

A price only rises, so an entry is brought up to date only when it reaches the front of the queue.
Invariant: every offer of finite weight that has a new demand has one entry, which is not too high.
"""

from collections.abc import Sequence
from heapq import heappop, heappush

from cover.model.numbers import INF, Number


class Offers:
    def __init__(self, weights: Sequence[Number], counts: list[int]) -> None:
        """The weights must be whole or infinite. The caller lowers `counts` as demands are met."""
        self._weights, self._counts, self._size = weights, counts, len(weights)
        self._spread = max(counts, default=1) ** 2
        offered = (at for at, weight in enumerate(weights) if counts[at] and weight != INF)
        # The first entries are sorted once, with the best last. That is faster than one large heap.
        self._sorted = sorted(map(self._entry, offered), reverse=True)
        self._heap: list[int] = []

    def take(self) -> int | None:
        """Remove the best offer and return its number, or return None if no offer is left."""
        first, heap = self._sorted, self._heap
        while first or heap:
            entry = first.pop() if first and (not heap or first[-1] < heap[0]) else heappop(heap)
            offer = entry % self._size
            if self._counts[offer]:
                if (current := self._entry(offer)) == entry:
                    return offer
                heappush(heap, current)
        return None

    def best(self, most: int) -> list[int]:
        """Return the `most` best offers in order, and leave them in the queue."""
        found = [offer for _ in range(most) if (offer := self.take()) is not None]
        for offer in found:
            heappush(self._heap, self._entry(offer))
        return found

    def _entry(self, offer: int) -> int:
        return int(self._weights[offer]) * self._spread // self._counts[offer] * self._size + offer
