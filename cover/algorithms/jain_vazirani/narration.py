"""The narration of Jain and Vazirani's algorithm."""

from collections.abc import Iterable, Sequence
from typing import ClassVar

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
from cover.checker import Verdict
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.result import Result
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line, Region
from cover.story.unpruned import UnprunedNarrator, revised
from cover.story.words import agree, in_two_lines, listing, named, opening, summed

_MOST_CONFLICTS = 3


class FacilityNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "Raise all prices at one rate:"),
        "reach": Line("Rising", 1, "pay into each site that is reached"),
        "fill": Line("Rising", 1, "a full site is tentatively open"),
        "stop": Line("Rising", 1, "stop on reaching such a site[[,]]"),
        "penalty": Line("Rising", 2, "[[or at the penalty π]]"),
        "open": Line("Opening", 0, "open each tentative site in turn,"),
        "conflict": Line("Opening", 1, "unless it conflicts with an open one"),
        "rescue": Line("Opening", 0, "a client with none opens its witness"),
        "serve": Line("Serving", 0, "each takes its cheapest open site,"),
        "send": Line("Serving", 1, "even one that it has not reached[[,]]"),
        "pay": Line("Serving", 1, "[[or its penalty, if that is less]]"),
        "verdict": Line("Verdict", 0, "return the sites and edges in use"),
    }
    FADED_PHASES = "Serving", "Verdict"
    OPENING = (
        "Open sites, and give each client an edge to one. All clients raise their prices ξ at one "
        "rate. A price first fills the edge to a site, and then pays into that site's weight."
    )

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.rising: dict[int, list[Link]] = {j: [] for j in range(len(instance.clients))}
        self.opened: list[int] = []
        # These sites are full but not tentatively open, because their payers all stopped elsewhere
        # at the moment when the sites filled.
        self.passed_over: dict[int, None] = {}
        edges_at = instance.client_edges()
        for client, (node, edges) in enumerate(zip(instance.client_nodes, edges_at)):
            rim = [(edge, node) for edge in edges]
            name = instance.names[node]
            self.regions.append(Region(name, client, 0, 0, {node: 0}, rim, (), (), "price"))

    def begin(self) -> None:
        walking = "It stops at its penalty π." * self.instance.has_penalties
        self.step("start", in_two_lines(self.OPENING, walking))

    def on_reached(self, event: Reached) -> None:
        lead, paying, stopping = self._rise(event.rise), event.paying, event.stopping
        for link in paying:
            self.rising[link.client].append(link)
        stopped = _clients_of(stopping)
        passed_over = self._stop(stopped)
        self.marks += ["tie"] * (len(stopped) < len(stopping))
        for link in (*paying, *stopping):
            self.set(("reached", link.edge), "reached")
        stops = self._reaching(
            stopping, "tentatively open ", "stops at this witness", "stop at their witnesses"
        )
        if all(self._is_full(link.site) for link in paying):
            pays = self._reaching(paying, "full ", "has nothing to pay", "have nothing to pay")
        else:
            pays = self._reaching(paying, "", "starts to pay", "start to pay")
        links = *stopping, *paying
        focus = Focus(passed_over, [link.edge for link in links], regions=_clients_of(links))
        extras = pays * bool(stops), self._why_not_tentative(passed_over)
        sentence = in_two_lines(f"{lead} {stops or pays}", *extras)
        self.step("stop" if stopping else "reach", sentence, focus)

    def on_filled(self, event: Filled) -> None:
        lead, stopped = self._rise(event.rise), event.stopped
        self.set_node_role(event.site, "tentative")
        self.passed_over.pop(event.site, None)
        passed_over = self._stop(stopped)
        self.marks += ["witness"] + ["tie"] * (not event.rise)
        sentence = (
            f"{lead} Site {self.nodes[event.site]} is full, so it is tentatively open. It is the "
            f"witness of {named('client', self.demands, stopped)}, which "
            f"{agree(stopped, 'has reached it, and stops', 'have reached it, and stop')}."
        )
        focus = Focus([event.site], regions=stopped)
        self.step("fill", in_two_lines(sentence, self._why_not_tentative(passed_over)), focus)

    def on_walkedaway(self, event: WalkedAway) -> None:
        lead, client = self._rise(event.rise), event.client
        self._stop([client])
        self.set_owed(client, True)
        self.marks += ["penalty"] + ["tie"] * (not event.rise)
        self.step(
            "penalty",
            f"{lead} That is the penalty of client {self.demands[client]}, so it stops with no "
            "witness. It walks away, unless a site within its reach opens later.",
            Focus(demands=[client], regions=[client]),
        )

    def on_weighed(self, event: Weighed) -> None:
        site, name = event.site, self.nodes[event.site]
        if not event.conflicts:
            why = "no client has paid into both it and an open site"
            why = why if self.opened else "it was the first to be tentatively open"
            passed_over = self._why_not_tentative([] if self.opened else list(self.passed_over))
            self._open(site)
            self.step("open", f"Site {name} opens: {why}. {passed_over}".strip(), Focus([site]))
            return
        self.set_node_role(site, "dropped")
        self.marks += ["drop", "conflict"]
        own, rival = event.conflicts[0]
        shares = [show(self.amount(("mu", link.site, own.client))) for link in (own, rival)]
        sentence = (
            f"Site {name} stays closed, since it conflicts with open site {self.nodes[rival.site]}:"
            f" client {self.demands[own.client]} has paid into both, {' and '.join(shares)}."
        )
        alike = [c.own.client for c in event.conflicts[1:] if c.rival.site == rival.site]
        so_has = f"So {agree(alike, 'has', 'have')} {named('client', self.demands, alike)}."
        elsewhere = [c.rival for c in event.conflicts if c.rival.site != rival.site]
        rivals = named("open site", self.nodes, list(dict.fromkeys(c.site for c in elsewhere)))
        through = named("client", self.demands, _clients_of(elsewhere))
        also = f"Site {name} also conflicts with {rivals}, through {through}."
        shown = event.conflicts[:_MOST_CONFLICTS]
        focus = Focus(
            list(dict.fromkeys([site, *(conflict.rival.site for conflict in shown)])),
            [link.edge for conflict in shown for link in conflict],
            node_tags=[(self.instance.client_nodes[c.own.client], "both") for c in shown],
            regions=[conflict.own.client for conflict in shown],
        )
        reason = "A price may pay for only one open site."
        extras = so_has * bool(alike), also * bool(elsewhere), reason
        self.step("conflict", in_two_lines(sentence, *extras), focus)

    def on_rescued(self, event: Rescued) -> None:
        _, client, site, edge = event.witness
        self._open(site)
        self.marks.append("rescue")
        self.step(
            "rescue",
            f"Client {self.demands[client]} has no edge to an open site, so its witness "
            f"{self.nodes[site]} opens after all.",
            Focus([site], [edge], [client]),
        )

    def on_served(self, event: Served) -> None:
        clients, name = [link.client for link in event.links], self.nodes[event.site]
        spared = [client for client in clients if client in self.owed]
        for link in event.links:
            self._serve(link)
        sentence = (
            f"{opening(named('client', self.demands, clients))} {agree(clients, 'takes', 'take')} "
            f"site {name}, {agree(clients, 'its', 'their')} cheapest open one. "
            f"{agree(clients, 'Its price has', 'Each price has')} paid for the edge."
        )
        shares = [share for j in clients if (share := self.amount(("mu", event.site, j)))]
        rest = f"The rest has gone into the site: {summed(shares)}." * bool(shares)
        relief = f"So {listing('client', self.demands, spared)} {agree(spared, 'owes', 'owe')} "
        relief += "no penalty after all."
        focus = Focus([event.site], [link.edge for link in event.links])
        self.step("serve", in_two_lines(sentence, rest, relief * bool(spared)), focus)

    def on_senton(self, event: SentOn) -> None:
        client, hops, nearest = event.client, event.hops, event.nearest
        name, price = self.demands[client], show(self.amount(("xi", client)))
        lead = f"Client {name} has reached no open site."
        if hops:
            lead = (
                f"Client {name}'s witness {self.nodes[hops[0].site]} is closed. Open site "
                f"{self.nodes[hops[2].site]} is three hops away, each at most its price {price}: "
                f"{summed([hop.weight for hop in hops])}."
            )
        penalty = f"its penalty, {show(self.penalties[client])}"
        outcome = f"It pays {penalty}."
        if nearest:
            site = f"cheapest open site, {self.nodes[nearest.site]}"
            outcome = f"Its {site}, costs {show(nearest.weight)}, so it pays {penalty}."
            if event.takes_it:
                outcome = f"It takes its {site}, for {show(nearest.weight)}."
                self._serve(nearest)
        if not event.takes_it:
            self._settle(client, False)
        self.marks += ["hops"] * bool(hops)
        edges = [hop.edge for hop in hops]
        focus = Focus(edges=edges, demands=[client], regions=[client], measured=edges)
        self.step("send" if event.takes_it else "pay", f"{lead} {outcome}", focus)

    def conclude(self, result: Result, verdict: Verdict) -> None:
        self.idle = [site for site in self.opened if not self._degree[site]]
        for site in self.idle:
            self.set_node_role(site, "dropped")
        super().conclude(result, verdict)

    def afterword(self, result: Result) -> str:
        sites = opening(named("site", self.nodes, self.idle))
        fate = agree(self.idle, "serves nobody, so it stays", "serve nobody, so they stay")
        return f"{sites} {fate} closed." * bool(self.idle)

    def _rise(self, rise: Rise | None) -> str:
        if not rise:
            return f"The price is {'still ' * (len(self.steps) > 1)}{show(self.time)}."
        self.time += rise.amount
        self.marks.append("increase")
        for client, links in self.rising.items():
            self.set_xi(client, self.time)
            self.regions[client] = self.regions[client]._replace(end=self.time)
            self.set_shares("mu", {(link.site, client): self.time - link.weight for link in links})
        count = len(self.rising)
        prices = f"The other {count} prices rise" if count > 1 else "The last price rises"
        prices = "All prices rise" if count == len(self.demands) > 1 else prices
        return f"{prices} by {show(rise.amount)}, to {show(self.time)}."

    def _reaching(self, links: Sequence[Link], kind: str, one: str, many: str) -> str:
        clients = _clients_of(links)
        sites = list(dict.fromkeys(link.site for link in links))
        who = opening(named("client", self.demands, clients))
        where = named(f"{kind}site", self.nodes, sites)
        if len(clients) > 1 and len(sites) > 1:
            where = f"{kind}sites by {named('edge', self.edges, [link.edge for link in links])}"
        verb, outcome = agree(clients, "reaches", "reach"), agree(clients, one, many)
        return f"{who} {verb} {where}, and {outcome}." * bool(links)

    def _stop(self, clients: Sequence[int]) -> list[int]:
        """Stop the clients, and return the sites that are left full with no rising client."""
        sites = dict.fromkeys(link.site for client in clients for link in self.rising.pop(client))
        for client in clients:
            self.set(("stopped", self.instance.client_nodes[client]), "stopped")
        waiting = (site for site in sites if not self.state.get(("node role", site)))
        full = [site for site in waiting if self._is_full(site)]
        wanted = {link.site for links in self.rising.values() for link in links} if full else set()
        passed_over = [site for site in full if site not in wanted]
        self.passed_over |= dict.fromkeys(passed_over)
        return passed_over

    def _is_full(self, site: int) -> bool:
        return 0 < self.amount(("node paid", site)) == self.instance.nodes[site].weight

    def _why_not_tentative(self, sites: Sequence[int]) -> str:
        who, verb = opening(named("site", self.nodes, sites)), agree(sites, "is", "are")
        reason = f"the clients that paid into {agree(sites, 'it', 'them')} stopped elsewhere"
        return f"{who} {verb} full too, but not tentatively open: {reason}." * bool(sites)

    def _open(self, site: int) -> None:
        self.opened.append(site)
        self.set_node_role(site, "bought")
        self.marks.append("choice")

    def _serve(self, link: Link) -> None:
        self.set_role(link.edge, "chosen")
        self._settle(link.client, True)

    def _settle(self, client: int, is_served: bool) -> None:
        self.set(("stopped", self.instance.client_nodes[client]), 0)
        self.set(("met", client), "met" if is_served else 0)
        self.set_owed(client, not is_served)


class UnprunedFacilityNarrator(UnprunedNarrator, FacilityNarrator):
    # Every witness opens, so no client has to go further than its price has reached.
    PSEUDOCODE: ClassVar = revised(
        FacilityNarrator.PSEUDOCODE,
        open=Line("Opening", 0, "open every tentative site"),
        conflict=None,
        rescue=None,
        serve=Line("Serving", 0, "each takes its cheapest open site[[,]]"),
        send=None,
    )
    LEFT_OUT = "the test for conflicts"

    def on_weighed(self, event: Weighed) -> None:
        passed_over = self._why_not_tentative([] if self.opened else list(self.passed_over))
        self._open(event.site)
        sentence = f"Site {self.nodes[event.site]} opens, with no test for conflicts."
        self.step("open", in_two_lines(sentence, passed_over), Focus([event.site]))


def _clients_of(links: Iterable[Link]) -> list[int]:
    return list(dict.fromkeys(link.client for link in links))
