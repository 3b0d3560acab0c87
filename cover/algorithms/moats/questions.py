"""What fills first and when, whether a component grows on, what is dropped, and the crossings."""

from cover.algorithms.moats.close_ups import MoatsCloseUpMaker
from cover.algorithms.moats.events import Bought, Grown, Racer, Weighed
from cover.algorithms.moats.narration import focus_on
from cover.algorithms.moats.words import group_name, racer_name
from cover.model.numbers import ratio, show
from cover.story.quiz import Option, Question, Quiz, either, option, stays_or_goes
from cover.story.steps import Focus, Step
from cover.story.words import opening, times

_MOST_RACERS = 4


class MoatsQuiz(Quiz):
    close_ups: MoatsCloseUpMaker

    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        event = step.event
        if isinstance(event, Grown):
            return self._race(step, event)
        if isinstance(event, Bought) and len(event.payers) > 1:
            name = opening(racer_name(self, event.place))
            prompt = f"{name} is bought, and joins components. Does the new one grow a moat?"
            options = either("It grows", "It stops", event.group.demand is not None)
            return [Question(prompt, step.sentence, focus_on(event.place), options)]
        if isinstance(event, Weighed):
            prompt = f"Pruning: does {racer_name(self, event.place)} stay in the forest?"
            options = stays_or_goes(event.demand is not None)
            return [Question(prompt, step.sentence, focus_on(event.place), options)]
        return self._crossings() if step.kind == "verdict" else []

    def _race(self, step: Step, event: Grown) -> list[Question]:
        racers = sorted(event.race[:_MOST_RACERS], key=lambda racer: racer.place)
        options = [self._option(racer, event) for racer in racers]
        winner = racer_name(self, event.race[0].place)
        prompt = f"By how much does each active moat grow, until {winner} is full?"
        width = Question(prompt, step.sentence, focus_on(event.race[0].place), number=event.width)
        if all(offered["right"] for offered in options):
            return [width]
        explanation = f"Nothing needs less time than {winner}."
        return [Question("The moats grow. What fills first?", explanation, Focus(), options), width]

    def _option(self, racer: Racer, event: Grown) -> Option:
        (kind, at), needs = racer.place, ratio(racer.room, len(racer.payers))
        name = opening(racer_name(self, racer.place))
        why_not = f"{name} needs {show(racer.room)} ÷ {len(racer.payers)} = {show(needs)}."
        offered = option(name, needs == event.width, why_not)
        offered[kind] = at
        return offered

    def _crossings(self) -> list[Question]:
        for number, count in self.close_ups.crossings().most_common(1):
            moat = self.close_ups.moats[number]
            name = group_name(self.nodes, moat.group.nodes)
            prompt = f"The run is over. How often does the forest cross the moat of {name}?"
            explanation = f"It crosses that moat's rim {times(count) if count else 'not at all'}."
            return [Question(prompt, explanation, Focus(moat.group.nodes[:8]), number=count)]
        return []
