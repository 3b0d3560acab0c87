"""The events that the greedy algorithm reports to its observer."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.model.numbers import Number, ratio
from cover.model.weighted_graph import Place


class Offer(NamedTuple):
    """A node, or a demand's penalty, with the number of new demands that would share its weight."""

    place: Place
    weight: Number
    count: int  # type: ignore[assignment]

    @property
    def price(self) -> Number:
        return ratio(self.weight, self.count)


class Taken(NamedTuple):
    """The best offer was taken, and each of `demands` is charged that offer's price."""

    # The few best offers, beginning with the offer that was taken.
    offers: Sequence[Offer]
    demands: Sequence[int]

    @property
    def tied(self) -> list[Offer]:
        return [offer for offer in self.offers if offer.price == self.offers[0].price]

    @property
    def size(self) -> int:
        return len(self.offers) + len(self.demands)


class Fitted(NamedTuple):
    """All prices are divided by `divisor`, which the texts call s."""

    divisor: Number
    # The first node that collected `divisor` times its weight, or None if no node is overfilled.
    fullest: int | None
