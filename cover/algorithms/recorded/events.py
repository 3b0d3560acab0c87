"""The events of a user's own algorithm. Items and sets are identified by their positions."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.algorithms.gauges import Racer
from cover.model.numbers import Number


class Raised(NamedTuple):
    # A set that is listed twice rises twice as fast.
    sets: Sequence[int]
    amount: Number
    full: Sequence[int]
    # `race` holds the first few things to fill, soonest first. `racers` counts all that are
    # filling.
    race: Sequence[Racer]
    racers: int


class Bought(NamedTuple):
    items: Sequence[int]


class Dropped(NamedTuple):
    items: Sequence[int]


class Said(NamedTuple):
    sentence: str
