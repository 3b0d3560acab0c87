"""What a user's own algorithm has done. Items and sets go by their positions."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.algorithms.gauges import Racer
from cover.model.numbers import Number


class Raised(NamedTuple):
    sets: Sequence[int]  # One that is listed twice rises twice as fast.
    amount: Number
    full: Sequence[int]
    # The first few things to fill, in that order, and how many are filling.
    race: Sequence[Racer]
    racers: int


class Bought(NamedTuple):
    items: Sequence[int]


class Dropped(NamedTuple):
    items: Sequence[int]


class Said(NamedTuple):
    sentence: str
