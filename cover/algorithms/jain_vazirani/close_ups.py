"""The close-ups of facility location.

They show what fills first, who has paid into a site, a client's three hops to an open site, and how
each client's cost compares with its price.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction

from cover.algorithms.jain_vazirani.events import (
    Filled,
    Link,
    Reached,
    Rescued,
    Rise,
    SentOn,
    Served,
    WalkedAway,
    Weighed,
)
from cover.algorithms.race_story import close_up_before_race, race_close_up
from cover.model.numbers import INF, Number, brief
from cover.model.rooted_graph import RootedGraph
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of
from cover.story.close_up_maker import CloseUpMaker
from cover.story.ledger import Ledger
from cover.story.steps import Step

_NOTES = {"bought": "✓ open", "dropped": "✕ closed", "tentative": "★ tentative"}


def rise_of(step: Step) -> Rise | None:
    return step.event.rise if isinstance(step.event, Reached | Filled | WalkedAway) else None


class FacilityCloseUpMaker(CloseUpMaker):
    def __init__(self, graph: RootedGraph, ledger: Ledger) -> None:
        super().__init__(graph, ledger)
        self.sites = self.instance.rules.sites(self.instance)
        self.taken: dict[int, Link] = {}

    def close_up(self, step: Step) -> CloseUp:
        if step.kind != "start":
            return super().close_up(step)
        block = block_of("What each site costs to open", self.sites, self._site, self._cost)
        return CloseUp([block])

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if rise := rise_of(step):
            return race_close_up(self, rise.race, rise.racers, "client")
        if isinstance(event, Served):
            self.taken |= {link.client: link for link in event.links}
            clients = [link.client for link in event.links]
            block = block_of("Where each price goes", clients, self._client, int)
            return CloseUp([block], "A price pays for the edge, and the rest is in the site.")
        if isinstance(event, SentOn):
            self.taken |= {event.client: event.nearest} if event.nearest and event.takes_it else {}
            return self._hops(event, True)
        if isinstance(event, WalkedAway):
            return CloseUp([Block("Its price and its penalty", [self.penalty_row(event.client)])])
        return self._payers(_sites_in(event))

    def asking(self, step: Step) -> CloseUp:
        event = step.event
        if rise := rise_of(step):
            return close_up_before_race(self, rise.race, "client")
        if isinstance(event, SentOn):
            return self._hops(event, False)
        opened = [site for site in self.ledger.bought if self._cost(site)]
        return self._payers([event.site, *opened] if isinstance(event, Weighed) else opened)

    def verdict(self) -> CloseUp:
        heading, clients = "What each client costs, against its price", range(len(self.demands))
        block = block_of(heading, clients, self._client, lambda j: -self._overrun(j))
        return CloseUp([block], "Dark: its share of a site. Hollow: more than its price.")

    def _cost(self, site: int) -> Number:
        return self.instance.nodes[site].weight

    def _site(self, site: int) -> Row:
        row = self.bill(("node", site))
        return row._replace(note=_NOTES.get(self.ledger.look("node role", site), row.note))

    def _payers(self, sites: Sequence[int]) -> CloseUp:
        rows = [
            self._site(site)._replace(is_decisive=site == sites[0]) for site in sites[:MOST_ROWS]
        ]
        block = Block("Who has paid into these sites", rows, len(sites) - len(rows))
        return CloseUp([block], "Each payment has its client's colour.")

    def _spent(self, client: int) -> tuple[Number, Number]:
        """Return what the client spends on its edge or penalty, and what it spends on its site."""
        if link := self.taken.get(client):
            return link.weight, self.ledger.amount("mu", link.site, client)
        return self.penalties[client], 0

    def _overrun(self, client: int) -> Number:
        price = self.ledger.amount("xi", client)
        return Fraction(sum(self._spent(client))) / Fraction(price) if price else 0

    def _client(self, client: int) -> Row:
        (own, share), price = self._spent(client), self.ledger.amount("xi", client)
        link = self.taken.get(client)
        parts = [
            Part("edge", min(own, price), "ξ" if own > price else "edge" if link else "π", client),
            Part("node", share, self.nodes[link.site] if link else "", client),
            Part("room", max(0, own - price)),
        ]
        note = f"= ξ = {brief(price)}"
        if own > price:
            note = f"{brief(own)} {'≤' if own <= 3 * price else '>'} 3 × {brief(price)}"
        return Row(self.demands[client], parts, note, ("demand", client), own > price)

    def _hops(self, event: SentOn, is_told: bool) -> CloseUp:
        client, price = event.client, self.ledger.amount("xi", event.client)

        def row(link: Link, note: str) -> Row:
            part = Part("edge", link.weight, "", link.client)
            return Row(self.edges[link.edge], [part], note, ("edge", link.edge))

        rows = [row(hop, f"hop {number}") for number, hop in enumerate(event.hops, 1)]
        if event.nearest:
            found = row(event.nearest, "✓ taken" if is_told and event.takes_it else "cheapest")
            rows.append(found._replace(is_decisive=is_told and event.takes_it))
        if (penalty := self.penalties[client]) != INF:
            is_paid = is_told and not event.takes_it
            parts = [Part("penalty", penalty)]
            rows.append(Row("penalty", parts, "paid" * is_paid, ("demand", client), is_paid, True))
        block = Block(f"The ways of client {self.demands[client]}", rows, 0, price, "ξ")
        remark = "Under the triangle inequality, the three hops bound the direct edge."
        return CloseUp([block], remark * bool(event.hops))


class UnprunedFacilityCloseUpMaker(FacilityCloseUpMaker):
    def verdict(self) -> CloseUp:
        """Show each client's shares of all the sites in use, since it may have paid into many."""
        shares = defaultdict(list)
        for site in sorted(self.ledger.bought):
            for client, share in self.ledger.shares("node", site):
                shares[client].append(Part("node", share, self.nodes[site], client))

        def spent(client: int) -> Number:
            return self._spent(client)[0] + sum(part.amount for part in shares[client])

        def excess(client: int) -> Number:
            return spent(client) - self.ledger.amount("xi", client)

        def row(client: int) -> Row:
            usual = self._client(client)
            if not excess(client):
                return usual
            note = f"{brief(spent(client))} > ξ = {brief(self.ledger.amount('xi', client))}"
            parts = [usual.parts[0], *shares[client]]
            return usual._replace(parts=parts, note=note, is_decisive=True)

        heading, clients = "What each client pays, against its price", range(len(self.demands))
        block = block_of(heading, clients, row, lambda client: -excess(client))
        return CloseUp([block], "Dark: its shares of sites. One price can pay into many.")


def _sites_in(event: object) -> list[int]:
    if isinstance(event, Reached):
        return list(dict.fromkeys(link.site for link in (*event.stopping, *event.paying)))
    if isinstance(event, Weighed):
        return [event.site, *dict.fromkeys(conflict.rival.site for conflict in event.conflicts)]
    assert isinstance(event, Filled | Rescued)
    return [event.site if isinstance(event, Filled) else event.witness.site]
