"""The quiz of pricing: the next demand, what stops its price and where, and what is dropped."""

from cover.algorithms.pricing.events import Priced, Weighed
from cover.model.numbers import INF, show
from cover.story.close_up import foremost
from cover.story.quiz import MOST_OPTIONS, Option, Question, Quiz, option, stays_or_goes
from cover.story.steps import Focus, Step
from cover.story.words import agree, named, opening


class PricingQuiz(Quiz):
    def questions(self, number: int) -> list[Question]:
        step, item = self.steps[number], self.instance.rules.item_noun
        event = step.event
        if isinstance(event, Weighed):
            prompt = f"Pruning: does {item} {self.nodes[event.node]} stay in the cover?"
            options = stays_or_goes(not event.dropped)
            return [Question(prompt, step.sentence, Focus([event.node]), options)]
        if isinstance(event, Priced) and step.kind != "buy":
            prompt = f"How high does ξ({self.demands[event.demand]}) go?"
            focus = Focus(demands=[event.demand])
            height = Question(prompt, step.sentence, focus, number=event.price)
            return [*self._which_is_next(step, event), *self._what_stops(event), height]
        return self.how_much_spent() if step.kind == "verdict" else []

    def _which_is_next(self, step: Step, event: Priced) -> list[Question]:
        """Ask which demand is next, but only if the step skips a demand that is already covered."""
        if "skip" not in step.marks or not self.is_in_view:
            return []
        demand, noun = event.demand, self.instance.rules.demand_noun
        first = demand - 1
        while first > max(0, demand - MOST_OPTIONS + 2) and not self._was_priced(first - 1):
            first -= 1
        options = [
            option(self.demands[j], j == demand, self._why_not_next(j, demand))
            for j in range(first, min(demand + 2, len(self.demands)))
        ]
        prompt = f"The next {noun}s come in this order. Which of them raises its price now?"
        explanation = f"{opening(noun)} {self.demands[demand]} is the first that is not covered."
        return [Question(prompt, explanation, None, options)]

    def _was_priced(self, demand: int) -> bool:
        return bool(self.ledger.amount("xi", demand) or self.ledger.look("owed", demand))

    def _why_not_next(self, other: int, demand: int) -> str:
        why = "is covered already" if other < demand else "comes later in the order"
        return f"{opening(self.instance.rules.demand_noun)} {self.demands[other]} {why}."

    def _what_stops(self, event: Priced) -> list[Question]:
        item, name = self.instance.rules.item_noun, self.demands[event.demand]
        penalty, filled = self.close_ups.penalties[event.demand], event.filled
        options: list[Option] = []
        for node in foremost(event.rooms, event.rooms.__getitem__, MOST_OPTIONS - 1):
            text, room = f"{opening(item)} {self.nodes[node]}", event.rooms[node]
            why_not = f"{text} has {show(room)} of room, and something else stops the price sooner."
            options.append({**option(text, room == event.price, why_not), "node": node})
        options.sort(key=lambda offered: offered["node"])
        if penalty != INF:
            why_not = f"Its penalty is {show(penalty)}, and a {item} is full before that."
            options.append(option("Its penalty", penalty == event.price, why_not))
        if all(offered["right"] for offered in options):
            return []
        explanation = f"Its penalty is less than the room in any {item} that could cover it."
        if filled:
            has = agree(filled, "has", "have")
            explanation = f"{opening(named(item, self.nodes, filled))} {has} the least room."
        prompt = f"ξ({name}) rises. What stops it? Pick it in the picture or here."
        return [Question(prompt, explanation, Focus(demands=[event.demand]), options)]
