"""The narration of two-pass."""

from collections import defaultdict
from typing import ClassVar

from cover.algorithms.two_pass.events import LeftUncut, Priced, Ruled, Toll, Weighed
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.unpruned import UnprunedNarrator, revised
from cover.story.words import agree, counted, in_two_lines, named, summed


def tightest(event: Priced) -> Toll:
    """Return the edge of the path that has the least room, counting its upper end's room."""
    return min(event.tolls, key=lambda toll: toll.room)


class TwoPassNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "Going up, deepest top node first:"),
        "lend": Line("Up", 1, "an edge gets its lower end's room"),
        "increase": Line("Up", 1, "ξ ← the least room on its path[[, or π]]"),
        "blocked": Line("Up", 2, "which is 0 if it has a bottleneck"),
        "cut": Line("Down", 0, "Going down: cut what filled in time,"),
        "spare": Line("Down", 1, "and no other edge"),
        "penalty": Line("Down", 1, "[[pay for the demands left uncut]]"),
        "prune": Line("Pruning", 0, "drop each edge that is not worth it"),
        "verdict": Line("Verdict", 0, "return the cut: cost ≤ 2·Σξ"),
    }
    OPENING = (
        "Cut every demand's path[[, or pay its penalty]]. Going up, each demand offers a price ξ, "
        "which every edge of its path collects from its own room and its upper end's. Going down, "
        "the full edges give the cut."
    )

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.node_room = [node.weight for node in instance.nodes]
        self.has_node_weights = any(self.node_room)
        self.opened: set[int] = set()
        self.full_below: dict[int, list[int]] = defaultdict(list)

    def begin(self) -> None:
        opening = self.opening
        if not self.has_node_weights:
            opening = opening.replace(" from its own room and its upper end's", "")
        self.step("start", opening)

    def on_priced(self, event: Priced) -> None:
        demand, price = event.demand, event.price
        self._lend(event)
        self.set_xi(demand, price)
        own = {toll.edge: price - event.shares.get(toll.upper, 0) for toll in event.tolls}
        self.set_shares("mu", {(node, demand): share for node, share in event.shares.items()})
        self.set_shares("nu", {(edge, demand): share for edge, share in own.items() if share})
        self._update_statuses(event, own)
        limit = [tightest(event).edge] if price < self.penalties[demand] else []
        focus = Focus(edges=limit, demands=[demand], node_tags=[(event.top, "top")])
        self.marks += ["increase"] * bool(price)
        self.step("increase" if price or not limit else "blocked", self._pricing(event), focus)

    def on_ruled(self, event: Ruled) -> None:
        edge, upper = self.edges[event.edge], self.nodes[event.upper]
        above = [] if event.cut_above is None else [event.cut_above]
        if event.is_cut:
            self.set_role(event.edge, "chosen")
            self.marks.append("choice")
        if not self.has_node_weights:
            sentence = self._edge_ruling(event)
        elif not event.is_cut:
            sentence = f"Edge {edge} is not cut: {self._objection(event)}"
        elif event.upper_is_bought:
            sentence = (
                f"Edge {edge} is cut: it was full by the end of {upper}'s turn, and the cut edge "
                f"{self.edges[above[0]]} has bought {upper} already."
            )
        elif above:
            sentence = (
                f"Edge {edge} is cut: it and node {upper} were full by the end of "
                f"{self.nodes[event.reach]}'s turn, so no demand that "
                f"{self.edges[above[0]]} cuts has paid for them."
            )
        else:
            sentence = (
                f"Edge {edge} is cut: it and its upper end {upper} are full, and no edge above it "
                "is cut."
            )
        focus = Focus([event.upper], [event.edge, *above])
        self.step("cut" if event.is_cut else "spare", sentence, focus)

    def on_leftuncut(self, event: LeftUncut) -> None:
        demands = event.demands
        for demand in demands:
            self.set_owed(demand, True)
        self.marks.append("penalty")
        self.step(
            "penalty",
            f"The cut misses {named('demand', self.demands, demands)}. "
            f"{agree(demands, 'Its price', 'Each price')} reached the penalty, which is now paid: "
            f"{summed([self.penalties[demand] for demand in demands])}.",
            Focus(demands=demands),
        )

    def on_weighed(self, event: Weighed) -> None:
        if event.dropped:
            self.set_role(event.edge, "dropped")
            self.marks += ["drop", "prune"]
            for demand in event.demands:
                self.set_owed(demand, True)
        loss = "leave no demand uncut"
        if event.demands:
            loss = f"leave {named('demand', self.demands, event.demands)} uncut"
        if event.demands and self.instance.has_penalties:
            loss += f", at a penalty of {show(sum(self.penalties[j] for j in event.demands))}"
        self.step(
            "prune",
            f"Dropping edge {self.edges[event.edge]} would save {show(event.saving)} and {loss}, "
            f"so it {'is dropped' if event.dropped else 'stays'}.",
            Focus(event.freed_nodes, [event.edge], event.demands),
        )

    def _lend(self, event: Priced) -> None:
        """Add a step for the room that the path's new edges get from their lower ends.

        An edge gets that room when its lower end's turn ends, but the story mentions the room only
        when a demand first uses the edge.
        """
        fresh = [toll for toll in event.tolls if toll.edge not in self.opened]
        self.opened.update(toll.edge for toll in fresh)
        if not (loans := [toll for toll in fresh if self.node_room[toll.lower]]):
            return
        for toll in loans:
            self.set(("edge lent", toll.edge), self.node_room[toll.lower])
        first = min(loans, key=lambda toll: toll.room)
        room = summed([self.instance.edges[first.edge].weight, self.node_room[first.lower]])
        others = f", and likewise {counted(len(loans) - 1, 'more edge')}" * (len(loans) > 1)
        self.marks.append("lend")
        self.step(
            "lend",
            f"Demand {self.demands[event.demand]} is next. Cutting an edge buys its lower end too, "
            f"so that end lends it the room left after its turn: {self.edges[first.edge]} now has "
            f"{room}{others}.",
            Focus(edges=[first.edge], demands=[event.demand], node_tags=[(event.top, "top")]),
        )

    def _update_statuses(self, event: Priced, own: dict[int, Number]) -> None:
        for node, share in event.shares.items():
            self.node_room[node] -= share
        affected = []
        for toll in event.tolls:
            if toll.edge_room == own[toll.edge] and ("status", toll.edge) not in self.state:
                self.full_below[toll.upper].append(toll.edge)
                affected.append((toll.edge, toll.upper))
        for node in (node for node in event.shares if not self.node_room[node]):
            affected += [(edge, node) for edge in self.full_below[node]]
        statuses = {e: "full" if self.node_room[upper] else "bottleneck" for e, upper in affected}
        for edge, status in statuses.items():
            self.set(("status", edge), status)
        self.marks += sorted(set(statuses.values()))

    def _pricing(self, event: Priced) -> str:
        top, price = self.nodes[event.top], show(event.price)
        lead = f"In {top}'s turn, ξ({self.demands[event.demand]})"
        if event.price == self.penalties[event.demand]:
            return (
                f"{lead} stops at {price}, its penalty: no demand offers more than walking away "
                "would cost."
            )
        toll = tightest(event)
        edge, upper = self.edges[toll.edge], self.nodes[toll.upper]
        if not event.price:
            return f"{lead} stays 0: edge {edge} on its path is a bottleneck already."
        if not self.has_node_weights:
            return (
                f"{lead} rises to {price}, the least room on its path. Every edge of the path "
                f"collects {price}, which fills {edge}: it is now a bottleneck."
            )
        sentence = (
            f"{lead} rises to {price}, the least room on its path: {show(toll.edge_room)} in edge "
            f"{edge} and {show(toll.node_room)} in its upper end {upper}. Every edge collects "
            f"{price}, and {edge} is now a bottleneck."
        )
        legs = sum(toll.upper == event.top for toll in event.tolls)
        is_shared = legs == 2 and event.top in event.shares
        return in_two_lines(sentence, f"Node {top} pays once for both legs." * is_shared)

    def _edge_ruling(self, event: Ruled) -> str:
        """Return the sentence for a ruling in an instance that has no node weights."""
        edge, reach = self.edges[event.edge], self.nodes[event.reach]
        if event.cut_above is None:
            return f"Edge {edge} is cut: it is full, and no edge above it is cut."
        above = self.edges[event.cut_above]
        if event.is_cut:
            return (
                f"Edge {edge} is cut: it was full by the end of {reach}'s turn, so no demand that "
                f"{above} cuts has paid for it."
            )
        return (
            f"Edge {edge} is not cut: it was not yet full when {reach}'s turn ended. The later "
            f"payers all cross {above}, which is cut already."
        )

    def _objection(self, event: Ruled) -> str:
        upper, room = self.nodes[event.upper], self.node_room[event.upper]
        if event.cut_above is None or (room and not event.upper_is_bought):
            return f"it is full, but its upper end {upper} has {show(room)} of room left."
        late = "it was not yet" if event.upper_is_bought else f"it and node {upper} were not both"
        return (
            f"{late} full when "
            f"{self.nodes[event.reach]}'s turn ended. The later payers all cross "
            f"{self.edges[event.cut_above]}, which is cut already."
        )


class UnprunedTwoPassNarrator(UnprunedNarrator, TwoPassNarrator):
    PSEUDOCODE: ClassVar = revised(TwoPassNarrator.PSEUDOCODE, prune=None)
    KEEPS_FACTOR = True
