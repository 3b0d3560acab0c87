"""What Jain and Vazirani's algorithm reports. Sites are nodes, and clients are demands."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.algorithms.gauges import Racer
from cover.model.numbers import Number


class Link(NamedTuple):
    """An edge of finite weight."""

    weight: Number
    client: int
    site: int
    edge: int


class Rise(NamedTuple):
    """All prices that have not stopped rise, up to the event."""

    amount: Number
    # The first few things to fill, in that order, and how many are filling.
    race: Sequence[Racer]
    racers: int


class Reached(NamedTuple):
    rise: Rise | None
    paying: Sequence[Link]
    stopping: Sequence[Link]  # to sites that are tentatively open


class Filled(NamedTuple):
    rise: Rise | None
    site: int
    stopped: Sequence[int]


class WalkedAway(NamedTuple):
    rise: Rise | None
    client: int


class Conflict(NamedTuple):
    """One client's edges to a site and to an open one. It has paid into both."""

    own: Link
    rival: Link


class Weighed(NamedTuple):
    """A tentative site opens, unless it has a conflict."""

    site: int
    conflicts: Sequence[Conflict]


class Rescued(NamedTuple):
    """The client has no edge to an open site, so its witness opens."""

    witness: Link


class Served(NamedTuple):
    """Clients that take an open site which their prices have reached."""

    site: int
    links: Sequence[Link]


class SentOn(NamedTuple):
    """A client that has reached no open site. Without a link it pays its penalty."""

    client: int
    hops: Sequence[Link]  # from it to an open site, if it has a witness
    nearest: Link | None
    takes_it: bool
