"""The first phase of Jain and Vazirani's algorithm, in which all prices rise at one rate.

A client is rising until it stops. A rising client reaches a site when its price equals the weight
of their link, and from then on the client pays into that site. Time jumps from one event to the
next, and an event is one of these:

- Clients reach sites. A client that reaches a tentatively open site stops.
- A site is full. It becomes tentatively open, and the rising clients that have reached it stop.
- A price reaches its penalty. The client stops without a witness, or "walks away".

Invariant: the price of every rising client equals the time, and each site fills at a rate equal to
the number of rising clients that have reached it.

Times and rooms are multiplied by `_scale`, so that most of them are integers. The prices in `xi`
and the numbers in events are in the instance's own units.
"""

from collections import Counter, defaultdict
from collections.abc import Callable
from heapq import heappop, nsmallest

from cover.algorithms.gauges import MOST_RACERS, Due, Gauges, Racer, scaled
from cover.algorithms.jain_vazirani.events import Filled, Link, Reached, Rise, WalkedAway
from cover.algorithms.solving import Observer
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, common_denominator, ratio

# Of events at the same time, reached links come first, then full sites, and then penalties.
_SITE, _PENALTY = range(2)


class Rising:
    """Runs the first phase, which fills in `xi`, `payers`, `tentative` and `witnesses`.

    `links` must be sorted by weight.
    """

    def __init__(self, instance: Instance, links: list[Link], observe: Observer) -> None:
        self._scale = scale = common_denominator(instance.numbers())
        self._links, self._observe = links, observe
        self._times = [scaled(link.weight, scale) for link in links] + [INF]
        # The position of the first link that has been neither reached nor skipped.
        self._next = 0
        self._now: Number = 0
        self._queue: list[Due] = []
        self._sites = Gauges(_SITE, [scaled(n.weight, scale) for n in instance.nodes], self._queue)
        self._prices = Gauges(_PENALTY, [scaled(p, scale) for p in instance.penalties], self._queue)
        self._rising = set(range(len(instance.clients)))
        self._paying: list[list[Link]] = [[] for _ in instance.clients]
        self.xi: list[Number] = [0] * len(instance.clients)
        # For each site, the links along which a client began to pay. A client that stopped at the
        # same moment is listed too, although its share is 0.
        self.payers: dict[int, list[Link]] = defaultdict(list)
        self.tentative: dict[int, None] = {}
        self.witnesses: dict[int, Link] = {}

    def run(self) -> None:
        for client in self._rising:
            self._prices.speed_up(client, 1, 0)
        while self._rising:
            time, happen = self._next_event()
            rise = self._rise(time) if self._observe and time > self._now else None
            self._now = time
            event = happen(rise)
            if self._observe:
                self._observe(event)

    def _next_event(self) -> tuple[Number, Callable[[Rise | None], object]]:
        links, queue = self._links, self._queue
        while self._next < len(links) and links[self._next].client not in self._rising:
            self._next += 1
        while queue and self._is_outdated(queue[0]):
            heappop(queue)
        if not queue or self._times[self._next] <= queue[0][0]:
            return self._times[self._next], self._reach
        return queue[0][0], self._fill if queue[0][1] == _SITE else self._walk_away

    def _is_outdated(self, due: Due) -> bool:
        time, kind, at, _ = due
        return self._sites.full_at[at] != time if kind == _SITE else at not in self._rising

    def _reach(self, rise: Rise | None) -> Reached:
        first = self._next
        while self._times[self._next] == self._now:
            self._next += 1
        links = [link for link in self._links[first : self._next] if link.client in self._rising]
        stopping = [link for link in links if link.site in self.tentative]
        for link in reversed(stopping):
            self.witnesses[link.client] = link
        self._stop({link.client for link in stopping})
        paying = [link for link in links if link.client in self._rising]
        for link in paying:
            self._paying[link.client].append(link)
            self.payers[link.site].append(link)
        for site, count in Counter(link.site for link in paying).items():
            self._sites.speed_up(site, count, self._now)
        return Reached(rise, paying, stopping)

    def _fill(self, rise: Rise | None) -> Filled:
        site = heappop(self._queue)[2]
        self.tentative[site] = None
        witnesses = {link.client: link for link in self.payers[site] if link.client in self._rising}
        self.witnesses |= witnesses
        self._stop(set(witnesses))
        return Filled(rise, site, sorted(witnesses))

    def _walk_away(self, rise: Rise | None) -> WalkedAway:
        self._stop({client := heappop(self._queue)[2]})
        return WalkedAway(rise, client)

    def _stop(self, clients: set[int]) -> None:
        self._rising -= clients
        price = ratio(self._now, self._scale)
        for client in clients:
            self.xi[client] = price
        for site, count in Counter(own.site for j in clients for own in self._paying[j]).items():
            self._sites.speed_up(site, -count, self._now)

    def _rise(self, time: Number) -> Rise:
        """Describe the rise up to `time` for the observer.

        The racers are each rising client's next link, each such client's penalty, and each site
        that is being paid into.
        """
        now, rising = self._now, self._rising

        def unscaled(amount: Number) -> Number:
            return ratio(amount, self._scale)

        ahead: dict[int, Link] = {}
        for link in self._links[self._next :]:
            if link.client in rising:
                ahead.setdefault(link.client, link)
        racers = [Racer(("edge", e), w - unscaled(now), [j]) for w, j, _, e in ahead.values()]
        for site, links in sorted(self.payers.items()):
            payers = [link.client for link in links if link.client in rising]
            if payers and (room := self._sites.room(site, now)) != INF:
                racers.append(Racer(("node", site), unscaled(room), payers))
        rooms = ((j, self._prices.room(j, now)) for j in sorted(rising))
        racers += [Racer(("demand", j), unscaled(room), [j]) for j, room in rooms if room != INF]
        first = nsmallest(MOST_RACERS, racers, key=lambda racer: racer.time_needed)
        return Rise(unscaled(time - now), first, len(racers))
