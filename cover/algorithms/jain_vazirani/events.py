"""The events that Jain and Vazirani's algorithm reports to its observer.

A site is identified by its position among the nodes, and a client by its position among the
demands. An event's `rise` is None if no time has passed since the previous event.
"""

from collections.abc import Sequence
from typing import NamedTuple

from cover.algorithms.gauges import Racer
from cover.model.numbers import Number


class Link(NamedTuple):
    """An edge of finite weight between a client and a site."""

    weight: Number
    client: int
    site: int
    edge: int


class Rise(NamedTuple):
    """The rise of all the prices that have not stopped, from the previous event to this event."""

    amount: Number
    # `race` holds the first few things to fill, soonest first. `racers` counts all that are
    # filling.
    race: Sequence[Racer]
    racers: int


class Reached(NamedTuple):
    rise: Rise | None
    paying: Sequence[Link]
    # The links to sites that are already tentatively open. Their clients stop.
    stopping: Sequence[Link]


class Filled(NamedTuple):
    rise: Rise | None
    site: int
    stopped: Sequence[int]


class WalkedAway(NamedTuple):
    rise: Rise | None
    client: int


class Conflict(NamedTuple):
    """The links of a client that has paid both into the site in question and into an open rival."""

    own: Link
    rival: Link


class Weighed(NamedTuple):
    """A tentative site has had its turn. It opens if `conflicts` is empty."""

    site: int
    conflicts: Sequence[Conflict]


class Rescued(NamedTuple):
    """The client has no edge to an open site, so its witness opens."""

    witness: Link


class Served(NamedTuple):
    """Clients take an open site that their prices have reached."""

    site: int
    links: Sequence[Link]


class SentOn(NamedTuple):
    """A client's price has reached no open site.

    The client takes `nearest`, its cheapest link to an open site. It pays its penalty instead if
    the penalty is less, or if there is no such link.
    """

    client: int
    # The three links that lead from the client through its witness to an open site. There are none
    # if the client has no witness.
    hops: Sequence[Link]
    nearest: Link | None
    takes_it: bool
