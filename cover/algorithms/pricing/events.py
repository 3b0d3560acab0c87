"""The events that pricing reports to its observer."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.model.numbers import Number


class Priced(NamedTuple):
    demand: int
    price: Number
    # Each node that could meet the demand, with its room before the price is paid.
    rooms: dict[int, Number]

    @property
    def filled(self) -> list[int]:
        return [node for node, room in self.rooms.items() if room == self.price]

    @property
    def size(self) -> int:
        return len(self.rooms)


class Weighed(NamedTuple):
    """Pruning has decided whether to drop a bought node. `demands` are met by this node alone."""

    node: int
    demands: Sequence[int]
    dropped: bool
