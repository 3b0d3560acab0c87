"""The narration of the greedy algorithm, in the words of the instance's problem."""

from collections import defaultdict
from fractions import Fraction
from typing import ClassVar

from cover.algorithms.greedy.events import Fitted, Offer, Taken
from cover.checker import Verdict
from cover.model.instance import Instance
from cover.model.numbers import Number, brief, ratio, show
from cover.model.problems import SET_COVER, VERTEX_COVER
from cover.model.problems.problem import Problem
from cover.model.result import Result, ratio_text
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.words import agree, counted, in_two_lines, listing, named, opening

_LONGEST_FIGURE = 13


def figure(number: Number) -> str:
    """Write the exact value, or a rounded value if the exact one would not fit in a sentence."""
    text = show(number)
    return text if len(text) <= _LONGEST_FIGURE else brief(number)


def equals(number: Number) -> str:
    """Write "= 3/2", or "≈ 1.47" if `figure` rounds the value."""
    text = figure(number)
    return f"≈ {text[1:]}" if text.startswith("≈") else f"= {text}"


def division(offer: Offer) -> str:
    return f"{figure(offer.weight)} ÷ {offer.count} {equals(offer.price)}"


def _pseudocode(problem: Problem) -> dict[str, Line]:
    demand, item = problem.demand_noun, problem.item_noun
    return {
        "start": Line("Start", 0, f"While some {demand} has no price:"),
        "buy": Line("Buying", 1, f"buy the {item} of least w ÷ new {demand}s"),
        "penalty": Line("Buying", 2, "[[or take a penalty π that is less]]"),
        "charge": Line("Buying", 1, f"its new {demand}s get that price ξ"),
        "measure": Line("Fitting", 0, "s ← largest (collected ÷ w), at least 1"),
        "shrink": Line("Fitting", 0, "divide every price ξ by s"),
        "verdict": Line("Verdict", 0, "return the cover: cost ≤ s·Σξ"),
    }


class GreedyNarrator(Narrator):
    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.item, self.demand = instance.rules.item_noun, instance.rules.demand_noun
        self.candidates = instance.rules.meeting_nodes(instance)
        self.served: dict[int, list[int]] = defaultdict(list)
        for demand, nodes in enumerate(self.candidates):
            for node in nodes:
                self.served[node].append(demand)

    def on_taken(self, event: Taken) -> None:
        kind, at = event.offers[0].place
        self.marks += ["tie"] * (len(event.tied) > 1)
        if kind == "node":
            self._buy(at, event)
            self._charge(at, event)
        else:
            self._take_penalty(at)

    def on_fitted(self, event: Fitted) -> None:
        divisor, node = event
        if node is None:
            self.step(
                "measure",
                f"No {self.item} collects more than its weight. So the prices are feasible as they "
                "are, and s = 1.",
            )
            return
        name, weight = f"{self.item} {self.nodes[node]}", self.instance.nodes[node].weight
        self.step(
            "measure",
            f"The prices are not feasible yet. The most overfilled {self.item} is "
            f"{self.nodes[node]}: it collects {figure(self.amount(('node paid', node)))} and "
            f"weighs {figure(weight)}. Their ratio is s {equals(divisor)}.",
            Focus([node]),
        )
        before = self.dual_value
        prices = enumerate(self.amount(("xi", demand)) for demand in range(len(self.candidates)))
        self._set_prices({demand: ratio(price, divisor) for demand, price in prices})
        self.step(
            "shrink",
            f"Every price is divided by s {equals(divisor)}. Now {name} is exactly full, and no "
            f"{self.item} is overfilled. So the prices are feasible, and Σξ falls from "
            f"{figure(before)} to {figure(self.dual_value)}.",
            Focus([node]),
        )

    def standing(self, result: Result, verdict: Verdict) -> str:
        if verdict.optimal:
            return super().standing(result, verdict)
        return (
            f"The divided prices prove that no solution costs less than "
            f"{figure(result.lower_bound)}, so this one is within {ratio_text(result)} times the "
            "optimum."
        )

    def afterword(self, result: Result) -> str:
        most = max(map(len, self.served.values()), default=0)
        if most < 2:
            return ""
        terms = [str(Fraction(1, k)) for k in (1, 2, 3, most)[: min(most, 4)]]
        terms[2:3] = ["…"] if most > 4 else terms[2:3]
        limit = f"No {self.item} covers more than {most} {self.demand}s"
        return f"{limit}, so s ≤ {' + '.join(terms)}."

    def _buy(self, node: int, event: Taken) -> None:
        spared = [demand for demand in self.served[node] if demand in self.owed]
        self.set_node_role(node, "bought")
        for demand in self.served[node]:
            self.set(("met", demand), "met")
            self.set_owed(demand, False)
        self.marks += ["choice"] + ["spared"] * bool(spared)
        offer = event.offers[0]
        sentence = (
            f"{opening(self.item)} {self.nodes[node]} weighs {figure(offer.weight)} and covers "
            f"{counted(offer.count, f'new {self.demand}')}. Its offer, {division(offer)}, is the "
            "lowest, so it is bought."
        )
        relief = ""
        if spared:
            relief = f"It also covers {listing(self.demand, self.demands, spared)}, which "
            relief += f"{agree(spared, 'owes', 'owe')} no penalty after all."
        self.step("buy", in_two_lines(sentence, relief, self._tie(event)), Focus([node]))

    def _tie(self, event: Taken) -> str:
        if len(event.tied) == 1:
            return ""
        kind, rival = event.tied[1].place
        if kind == "node":
            return f"{opening(self.item)} {self.nodes[rival]} offers the same, but is listed later."
        return f"The penalty of {self.demands[rival]} is the same, but a {self.item} wins a tie."

    def _charge(self, node: int, event: Taken) -> None:
        demands, price = event.demands, event.offers[0].price
        overfilled = self._set_prices(dict.fromkeys(demands, price))
        self.marks += ["increase"] * bool(price)
        sentence = (
            f"{opening(named(self.demand, self.demands, demands))} "
            f"{agree(demands, 'gets', 'each get')} the price ξ {equals(price)}, which pays for "
            f"{self.item} {self.nodes[node]}."
        )
        focus = Focus(overfilled, demands=demands)
        self.step("charge", in_two_lines(sentence, self._overfilling(overfilled)), focus)

    def _take_penalty(self, demand: int) -> None:
        overfilled = self._set_prices({demand: self.penalties[demand]})
        self.set_owed(demand, True)
        self.marks.append("penalty")
        sentence = (
            f"The penalty of {self.demand} {self.demands[demand]}, "
            f"{figure(self.penalties[demand])}, is the lowest offer, and becomes its price ξ. The "
            f"{self.demand} pays that penalty, unless a later purchase covers it."
        )
        focus = Focus(overfilled, demands=[demand])
        self.step("penalty", in_two_lines(sentence, self._overfilling(overfilled)), focus)

    def _set_prices(self, prices: dict[int, Number]) -> list[int]:
        """Set the prices, and return the overfilled nodes among those that collect them."""
        for demand, price in prices.items():
            self.set_xi(demand, price)
        shares = {(node, j): price for j, price in prices.items() for node in self.candidates[j]}
        self.set_shares("mu", shares)
        nodes = self.instance.nodes
        return sorted({v for v, _ in shares if self.amount(("node paid", v)) > nodes[v].weight})

    def _overfilling(self, nodes: list[int]) -> str:
        if not nodes:
            return ""
        subject = opening(named(self.item, self.nodes, nodes))
        if len(nodes) > 1:
            return f"{subject} are overfilled: they collect more than they weigh."
        paid, weight = self.amount(("node paid", nodes[0])), self.instance.nodes[nodes[0]].weight
        return f"{subject} is overfilled: it collects {figure(paid)}, but weighs {figure(weight)}."


def _opening(problem: Problem) -> str:
    demand, item = problem.demand_noun, problem.item_noun
    return (
        f"Buy {item}s so that every {demand} is covered. Each {item} makes an offer: its weight "
        f"divided by the number of new {demand}s that it covers.[[ A penalty π is an offer too.]] "
        "Greedy always takes the lowest offer."
    )


class VertexCoverNarrator(GreedyNarrator):
    PSEUDOCODE: ClassVar = _pseudocode(VERTEX_COVER)
    OPENING = _opening(VERTEX_COVER)


class SetCoverNarrator(GreedyNarrator):
    PSEUDOCODE: ClassVar = _pseudocode(SET_COVER)
    OPENING = _opening(SET_COVER)
