"""The quiz of the greedy algorithm: the next offer and its price, and how the prices are fitted."""

from cover.algorithms.greedy.close_ups import GreedyCloseUpMaker, in_listed_order
from cover.algorithms.greedy.events import Fitted, Offer, Taken
from cover.algorithms.greedy.narration import division, equals, figure
from cover.model.numbers import Number
from cover.story.close_up import foremost
from cover.story.quiz import MOST_OPTIONS, Option, Question, Quiz, option
from cover.story.steps import Focus, Step
from cover.story.words import opening


class GreedyQuiz(Quiz):
    close_ups: GreedyCloseUpMaker

    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        event = step.event
        if isinstance(event, Taken) and step.kind != "charge":
            return [*self._which_offer(event), *self._what_price(event)]
        if not isinstance(event, Fitted) or event.fullest is None:
            return []
        if step.kind == "shrink":
            return self._what_bound(step, self.steps[number - 1].dual_value, event.divisor)
        prompt = "All prices will be divided by s. What is the least s that makes them feasible?"
        divisor = Question(prompt, step.sentence, Focus([event.fullest]), number=event.divisor)
        return [*self._which_is_fullest(event.fullest, event.divisor), divisor]

    def _which_offer(self, event: Taken) -> list[Question]:
        tied = event.tied
        if len(tied) == len(event.offers):
            return []
        options = []
        for offer in sorted(event.offers, key=in_listed_order):
            (kind, at), text = offer.place, opening(self._name(offer))
            options.append(option(text, offer in tied, f"{text} offers {division(offer)}."))
            options[-1][kind] = at
        explanation = f"No offer is lower than that of {self._name(tied[0])}."
        if len(tied) > 1:
            explanation = (
                f"It is a tie: {self._name(tied[0])} and {self._name(tied[1])} offer the same. "
                f"This run takes {self._name(tied[0])}."
            )
        prompt = "Which offer does greedy take next? Pick it in the picture or here."
        return [Question(prompt, explanation, Focus(), options)]

    def _what_price(self, event: Taken) -> list[Question]:
        offer, noun = event.offers[0], self.instance.rules.demand_noun
        kind, at = offer.place
        if kind != "node":
            return []
        prompt = f"Greedy buys {self._name(offer)}. What price does each of its new {noun}s get?"
        explanation = f"The new {noun}s share the weight equally: {division(offer)}."
        return [Question(prompt, explanation, Focus([at]), number=offer.price)]

    def _which_is_fullest(self, fullest: int, divisor: Number) -> list[Question]:
        item, maker = self.instance.rules.item_noun, self.close_ups
        options: list[Option] = []
        for node in sorted(
            foremost(maker.weighted_nodes, lambda v: -maker.fullness(v), MOST_OPTIONS)
        ):
            text, fullness = f"{opening(item)} {self.nodes[node]}", maker.fullness(node)
            why_not = f"{text} collects {figure(fullness)} times its weight."
            options.append({**option(text, fullness == divisor, why_not), "node": node})
        if all(offered["right"] for offered in options):
            return []
        prompt = f"Which {item} collects the largest multiple of its weight?"
        explanation = f"No {item} collects a larger multiple than {item} {self.nodes[fullest]}."
        return [Question(prompt, explanation, Focus(), options)]

    def _what_bound(self, step: Step, total: Number, divisor: Number) -> list[Question]:
        prompt = (
            f"The prices add up to {figure(total)}, and s {equals(divisor)}. What lower bound do "
            "they prove, once they are divided?"
        )
        return [Question(prompt, step.sentence, Focus(), number=step.dual_value)]

    def _name(self, offer: Offer) -> str:
        kind, at = offer.place
        if kind == "node":
            return f"{self.instance.rules.item_noun} {self.nodes[at]}"
        return f"the penalty of {self.demands[at]}"
