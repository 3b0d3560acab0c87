"""The narration of moat growing."""

from collections import defaultdict
from collections.abc import Sequence
from typing import ClassVar

from cover.algorithms.moats.events import Bought, Died, Group, Growing, Grown, Spared, Weighed
from cover.algorithms.moats.words import group_name
from cover.algorithms.race_story import racer_name
from cover.checker import Verdict
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.model.result import Result, bought_items
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line, Region, focus_on
from cover.story.unpruned import UnprunedNarrator, revised
from cover.story.words import agree, in_two_lines, listing, named, opening


class MoatsNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "While a component separates a [[live ]]demand:"),
        "grow": Line("Growing", 1, "grow all such moats at one rate"),
        "buy": Line("Growing", 1, "buy an edge that is full"),
        "node": Line("Growing", 1, "buy a weighted node that is full"),
        "die": Line("Growing", 1, "[[a demand dies when ξ = π]]"),
        "prune": Line("Pruning", 0, "last first, drop what is not needed"),
        "spare": Line("Pruning", 1, "[[a connected demand pays no penalty]]"),
        "verdict": Line("Verdict", 0, "return the forest"),
    }
    OPENING = (
        "Connect each demand's two ends. A component that separates a demand grows a moat, which "
        "pays into everything on its rim. All grow at one rate, and what is full is bought."
    )

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.terminals = {end for ends in instance.demand_ends for end in ends}
        self.unseen_shares: dict[int, list[Growing]] = defaultdict(list)
        self.bought_at: dict[int, list[int]] = defaultdict(list)
        self.is_pruning = False

    def begin(self) -> None:
        dying = "A demand dies at its penalty π." * self.instance.has_penalties
        self.step("start", in_two_lines(self.OPENING, dying))

    def on_grown(self, event: Grown) -> None:
        self.time += event.width
        for moat in event.moats:
            self._widen(moat, event.width)
        count, winner = len(event.moats), event.race[0]
        ties = sum(racer.time_needed == event.width for racer in event.race) - 1
        self.marks += ["increase"] + ["tie"] * bool(ties)
        growing = {1: "The one active moat grows", 2: "Both active moats grow"}
        name = racer_name(self, winner.place)
        outcome = "is reached" if winner.place[0] == "demand" else "is full"
        payers = len(winner.payers)
        paying = "one moat pays" if payers == 1 else f"{payers} moats pay"
        sentence = (
            f"{growing.get(count, f'All {count} active moats grow')} by {show(event.width)}, until "
            f"{name} {outcome}: it had {show(winner.room)} of room, and {paying} into it."
        )
        together = "Others fill at the same moment, and are taken one at a time." * bool(ties)
        self.step("grow", in_two_lines(sentence, together), focus_on(winner.place))

    def on_bought(self, event: Bought) -> None:
        kind, at = event.place
        if kind == "edge":
            self._show_shares(at)
            self._hold(at, "chosen")
        else:
            self.set_node_role(at, "bought")
        stopped = [group for group in event.payers if group.demand is None]
        is_awake = event.group.demand is not None
        self._set_stopped(event.group, not is_awake)
        self.marks += ["choice"] + ["stop"] * (not is_awake) + ["wake"] * bool(is_awake and stopped)
        self.marks += ["shared"] * (kind == "node" and len(event.payers) > 1)
        lead = f"{opening(racer_name(self, event.place))} is bought"
        tags = [(group.nodes[0], "wakes") for group in stopped[:3] if is_awake]
        focus = focus_on(event.place)._replace(demands=event.joined, node_tags=tags)
        sentence = in_two_lines(f"{lead}{self._joining(event)}", *self._aftermath(event, stopped))
        self.step("buy" if kind == "edge" else "node", sentence, focus)

    def on_died(self, event: Died) -> None:
        self.set_owed(event.demand, True)
        self.marks.append("penalty")
        fates = []
        for group in event.groups:
            self._set_stopped(group, group.demand is None)
            fate = "stops"
            if group.demand is not None:
                fate = f"grows on for {self.demands[group.demand]}"
            fates.append(f"{group_name(self.nodes, group.nodes)} {fate}")
        sentence = (
            f"Demand {self.demands[event.demand]} dies: its moats have grown by "
            f"{show(self.penalties[event.demand])} in all, which is its penalty."
        )
        fate = f"Component {', and '.join(fates)}."
        self.step("die", in_two_lines(sentence, fate), Focus(demands=[event.demand]))

    def on_weighed(self, event: Weighed) -> None:
        if not self.is_pruning:
            self.is_pruning = True
            self._set_stopped(Group(sorted(self.terminals), None), False)
        (kind, at), demand = event.place, event.demand
        name = opening(racer_name(self, event.place))
        if demand is None:
            (self._hold if kind == "edge" else self.set_node_role)(at, "dropped")
            self.marks.append("drop")
            whom = "no live demand" if self.owed else "no demand"
            saved = show(self.instance.parts(kind)[at].weight)
            sentence = f"{name} is dropped: {whom} needs it to stay connected. That saves {saved}."
        else:
            sentence = f"{name} stays: without it, demand {self.demands[demand]} would be apart."
        demands = [] if demand is None else [demand]
        self.step("prune", sentence, focus_on(event.place)._replace(demands=demands))

    def on_spared(self, event: Spared) -> None:
        for demand in event.demands:
            self.set_owed(demand, False)
        self.marks.append("spared")
        self.step(
            "spare",
            f"{opening(named('demand', self.demands, event.demands))} died, but the forest "
            f"connects {agree(event.demands, 'it', 'them')} all the same. So no penalty is owed "
            f"for {agree(event.demands, 'it', 'them')}.",
            Focus(demands=event.demands),
        )

    def _widen(self, moat: Growing, width: Number) -> None:
        demand = moat.group.demand
        assert demand is not None
        if moat.number == len(self.regions):
            self.regions.append(self._region(moat, demand, self.time - width))
            for edge, _ in moat.rim_edges if self.instance.plane else ():
                self.unseen_shares[edge].append(moat)
        self.regions[moat.number] = self.regions[moat.number]._replace(end=self.time)
        self.set(("region", moat.number), self.amount(("region", moat.number)) + width)
        self.set_xi(demand, self.amount(("xi", demand)) + width)
        self._pay("mu", moat.rim_nodes, demand, width)
        # Points in the plane have too many edges to follow one by one, and the discs already show
        # the payments. So there an edge gets its shares only when it is bought.
        if not self.instance.plane:
            self._pay("nu", [edge for edge, _ in moat.rim_edges], demand, width)

    def _region(self, moat: Growing, demand: int, start: Number) -> Region:
        name = group_name(self.instance.names, moat.group.nodes)
        inside = [edge for node in moat.reaches for edge in self.bought_at[node]]
        rim = moat.rim_edges, moat.rim_nodes
        return Region(name, demand, start, start, moat.reaches, *rim, inside)

    def _pay(self, symbol: str, places: Sequence[int], demand: int, amount: Number) -> None:
        shares = {(at, demand): self.amount((symbol, at, demand)) + amount for at in places}
        self.set_shares(symbol, shares)

    def _show_shares(self, edge: int) -> None:
        for moat in self.unseen_shares.pop(edge, ()):
            region = self.regions[moat.number]
            self._pay("nu", [edge], region.demand, region.end - region.start)

    def _hold(self, edge: int, role: str) -> None:
        """Set the edge's role and update the cost.

        Unlike `set_role`, this leaves the edge's ends alone, because a node with a weight is bought
        and dropped in steps of its own.
        """
        self.set(("role", edge), role)
        self.cost += self.instance.edges[edge].weight * (1 if role == "chosen" else -1)
        # No moat grows along an edge of weight 0, but the picture must still draw later moats
        # around that edge.
        if not self.instance.edges[edge].weight:
            for end in self.instance.ends[edge]:
                self.bought_at[end].append(edge)

    def _set_stopped(self, group: Group, is_stopped: bool) -> None:
        for node in self.terminals.intersection(group.nodes):
            self.set(("stopped", node), "stopped" if is_stopped else 0)

    def _joining(self, event: Bought) -> str:
        kind, at = event.place
        names = [group_name(self.nodes, group.nodes) for group in event.payers]
        if event.touches is not None:
            far = self.nodes[event.touches]
            return f". Its far end {far} has a weight, so {names[0]} must fill that to go further."
        # The component of an unbought terminal stands for that terminal alone, so the sentence must
        # not say that the terminal joins it.
        if kind == "node":
            names = [name for name, group in zip(names, event.payers) if group.nodes != [at]]
        if len(names) > 1:
            return f", and joins {listing('component', names, range(len(names)))}."
        if not names:
            return ". Its moat now pays into its edges."
        if kind == "node":
            return f", and joins {names[0]}."
        (fresh,) = set(self.instance.ends[at]).difference(event.payers[0].nodes)
        return f", and node {self.nodes[fresh]} joins {names[0]}."

    def _aftermath(self, event: Bought, stopped: list[Group]) -> list[str]:
        if len(event.payers) == 1:
            return []
        joined = f"That connects {named('demand', self.demands, event.joined)}."
        if event.group.demand is None:
            live = "live " * self.instance.has_penalties
            fate = f"The new component separates no {live}demand, so it stops."
        else:
            fate = f"The new component separates {self.demands[event.group.demand]}, so it grows"
            asleep = group_name(self.nodes, stopped[0].nodes) if stopped else ""
            fate += f": {asleep} had stopped, and wakes." if stopped else " on."
        return [joined * bool(event.joined), fate]


class UnprunedMoatsNarrator(UnprunedNarrator, MoatsNarrator):
    PSEUDOCODE: ClassVar = revised(
        MoatsNarrator.PSEUDOCODE,
        prune=None,
        spare=Line("Penalties", 0, MoatsNarrator.PSEUDOCODE["spare"].text),
        verdict=Line("Verdict", 0, "return what is bought, unpruned"),
    )
    FADED_PHASES = "Penalties", "Verdict"

    def conclude(self, result: Result, verdict: Verdict) -> None:
        """With node weights, a purchase may be of no use without another that was never made."""
        self._set_stopped(Group(sorted(self.terminals), None), False)
        edges = set(bought_items(self.instance, result))
        ends = {end for edge in edges for end in self.instance.ends[edge]}
        self.loose_edges = [e for e in self._places("role", "chosen") if e not in edges]
        self.lone_nodes = [v for v in self._places("node role", "bought") if v not in ends]
        for edge in self.loose_edges:
            self._hold(edge, "dropped")
        for node in self.lone_nodes:
            self.set_node_role(node, "dropped")
        super().conclude(result, verdict)

    def afterword(self, result: Result) -> str:
        unpaid = ["edges to unbought nodes"] * bool(self.loose_edges)
        unpaid += ["nodes without edges"] * bool(self.lone_nodes)
        return f"The cost omits {' and '.join(unpaid)}." * bool(unpaid)

    def _places(self, name: str, role: str) -> list[int]:
        return [key[1] for key, value in self.state.items() if (key[0], value) == (name, role)]
