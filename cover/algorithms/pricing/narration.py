"""The narration of pricing, in the words of the instance's problem."""

from collections import defaultdict
from typing import ClassVar

from cover.algorithms.pricing.events import Priced, Weighed
from cover.model.instance import Instance
from cover.model.numbers import INF, show
from cover.model.problems import SET_COVER, VERTEX_COVER
from cover.model.problems.problem import Problem
from cover.model.result import Result
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.unpruned import UnprunedNarrator, revised
from cover.story.words import LONGEST_SENTENCE, agree, in_two_lines, listing, named, opening, summed


def frequency(instance: Instance) -> int:
    """Return f, the largest number of nodes that could meet one demand."""
    return max([1, *map(len, instance.rules.meeting_nodes(instance))])


def _pseudocode(problem: Problem, payees: str, factor: str) -> dict[str, Line]:
    demand, item = problem.demand_noun, problem.item_noun
    return {
        "start": Line("Start", 0, f"For each {demand} not yet covered:"),
        "increase": Line("Pricing", 1, f"raise ξ until {payees} is full[[,]]"),
        "penalty": Line("Pricing", 2, "[[or until ξ reaches the penalty π]]"),
        "buy": Line("Pricing", 1, f"buy each {item} that is now full"),
        "prune": Line("Pruning", 0, "last first, drop what is not worth it"),
        "verdict": Line("Verdict", 0, f"return the cover: cost ≤ {factor}·Σξ"),
    }


class PricingNarrator(Narrator):
    # The phrases for the nodes that collect a price, when there are one, two, or more such nodes.
    PAYEES: ClassVar[tuple[str, str, str]]

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.item, self.demand = instance.rules.item_noun, instance.rules.demand_noun
        self.served: dict[int, list[int]] = defaultdict(list)
        for demand, nodes in enumerate(instance.rules.meeting_nodes(instance)):
            for node in nodes:
                self.served[node].append(demand)
        self.next_demand = 0

    def begin(self) -> None:
        walking = "No price rises above its penalty π." * self.instance.has_penalties
        self.step("start", in_two_lines(self.OPENING, walking))

    def on_priced(self, event: Priced) -> None:
        demand, filled = event.demand, event.filled
        skipped, self.next_demand = range(self.next_demand, demand), demand + 1
        self.set_xi(demand, event.price)
        self.set_shares("mu", {(node, demand): event.price for node in event.rooms})
        self.marks += ["increase"] * bool(event.price) + ["skip"] * bool(skipped)
        if not filled:
            self.set_owed(demand, True)
            self.marks.append("penalty")
        sentence = self._rise(event) if filled else self._walking_away(event)
        if skipped:
            passed = opening(named(self.demand, self.demands, skipped))
            passed += f" {agree(skipped, 'is', 'are')} covered already. {sentence}"
            sentence = passed if len(passed) < LONGEST_SENTENCE else sentence
        self.step("increase" if filled else "penalty", sentence, Focus(filled, demands=[demand]))
        if filled:
            self._buy(event)

    def on_weighed(self, event: Weighed) -> None:
        node, demands = event.node, event.demands
        if event.dropped:
            self.set_node_role(node, "dropped")
            self.marks.append("drop")
            for demand in demands:
                self._set_covered(demand, False)
        owed, loss = sum(self.penalties[demand] for demand in demands), "uncover nothing"
        if demands:
            price = "which must be covered" if owed == INF else f"at a penalty of {show(owed)}"
            blamed = [j for j in demands if owed != INF or self.penalties[j] == INF]
            loss = f"uncover {named(self.demand, self.demands, blamed)}, {price}"
        self.step(
            "prune",
            f"Dropping {self.item} {self.nodes[node]} would save "
            f"{show(self.instance.nodes[node].weight)} and {loss}, so it "
            f"{'is dropped' if event.dropped else 'stays'}.",
            Focus([node], demands=demands),
        )

    def _rise(self, event: Priced) -> str:
        name, price, filled = self.demands[event.demand], show(event.price), event.filled
        lead, full = f"{self.demand.capitalize()} {name}", named(self.item, self.nodes, filled)
        if not event.price:
            weighs = agree(filled, "weighs", "weigh")
            return f"{lead} is not covered, but its price stays 0: {full} {weighs} nothing."
        return (
            f"{lead} is not covered, so its price ξ rises to {price}. {self._collecting(event)} "
            f"{price}, which fills {full}."
        )

    def _walking_away(self, event: Priced) -> str:
        lead, price = f"{self.demand.capitalize()} {self.demands[event.demand]}", show(event.price)
        if not event.rooms:
            return f"{lead} is in no {self.item}, so its price rises to its penalty, {price}."
        return (
            f"{lead} raises its price ξ to {price}, its penalty, before any {self.item} is full. "
            "It pays that penalty, unless a later purchase covers it."
        )

    def _collecting(self, event: Priced) -> str:
        return self.PAYEES[min(len(event.rooms), 3) - 1].format(len(event.rooms))

    def _buy(self, event: Priced) -> None:
        filled = event.filled
        reached = dict.fromkeys(demand for node in filled for demand in self.served[node])
        fresh = sorted(demand for demand in reached if not self.state.get(("met", demand)))
        spared = [demand for demand in fresh if demand in self.owed]
        for node in filled:
            self.set_node_role(node, "bought")
        for demand in fresh:
            self._set_covered(demand, True)
        self.marks += ["choice"] + ["tie"] * (len(filled) > 1) + ["spared"] * bool(spared)
        shares = (self.amount(("mu", filled[0], demand)) for demand in self.served[filled[0]])
        paid = f"The prices have paid its whole weight: {summed(list(filter(None, shares)))}."
        sentence = (
            f"{opening(named(self.item, self.nodes, filled))} "
            f"{agree(filled, 'is full, so it is', 'are full, so they are')} bought. That covers "
            f"{named(self.demand, self.demands, fresh)}."
        )
        relief = f"So {listing(self.demand, self.demands, spared)} "
        relief += f"{agree(spared, 'owes', 'owe')} no penalty after all."
        extras = relief * bool(spared), paid * bool(len(filled) == 1 and event.price)
        self.step("buy", in_two_lines(sentence, *extras), Focus(filled))

    def _set_covered(self, demand: int, is_covered: bool) -> None:
        self.set(("met", demand), "met" if is_covered else 0)
        self.set_owed(demand, not is_covered)


class VertexCoverNarrator(PricingNarrator):
    PSEUDOCODE: ClassVar = _pseudocode(VERTEX_COVER, "one of its ends", "2")
    OPENING = (
        "Buy nodes so that every edge has a bought end. In turn, each uncovered edge offers a "
        "price ξ, which both of its ends collect. A node is bought once the prices ξ fill its "
        "weight."
    )
    PAYEES = ("Both ends collect",) * 3


class SetCoverNarrator(PricingNarrator):
    PSEUDOCODE: ClassVar = _pseudocode(SET_COVER, "one of its sets", "f")
    OPENING = (
        "Buy sets that hold every element. In turn, each uncovered element offers a price ξ, which "
        "each of its sets collects. A set is bought once the prices ξ fill its weight."
    )
    PAYEES = "Its one set collects", "Both of its sets collect", "Each of its {} sets collects"

    def afterword(self, result: Result) -> str:
        return f"No element is in more than f = {frequency(self.instance)} of the sets."


class UnprunedVertexCoverNarrator(UnprunedNarrator, VertexCoverNarrator):
    PSEUDOCODE: ClassVar = revised(VertexCoverNarrator.PSEUDOCODE, prune=None)
    KEEPS_FACTOR = True


class UnprunedSetCoverNarrator(UnprunedNarrator, SetCoverNarrator):
    PSEUDOCODE: ClassVar = revised(SetCoverNarrator.PSEUDOCODE, prune=None)
    KEEPS_FACTOR = True
