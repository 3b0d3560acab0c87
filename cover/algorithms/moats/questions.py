"""The quiz of moat growing.

It asks what fills first and when, whether a new component grows, what pruning drops, and how often
the forest crosses a moat.
"""

from cover.algorithms.moats.close_ups import MoatsCloseUpMaker
from cover.algorithms.moats.events import Bought, Grown, Weighed
from cover.algorithms.moats.words import group_name
from cover.algorithms.race_story import racer_name, which_is_first
from cover.story.quiz import Question, Quiz, either, stays_or_goes
from cover.story.steps import Focus, Step, focus_on
from cover.story.words import opening, times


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
        winner = event.race[0].place
        prompt = (
            f"By how much does each active moat grow, until {racer_name(self, winner)} is full?"
        )
        width = Question(prompt, step.sentence, focus_on(winner), number=event.width)
        return [*which_is_first(self, event.race, "The moats grow."), width]

    def _crossings(self) -> list[Question]:
        for number, count in self.close_ups.crossings().most_common(1):
            moat = self.close_ups.moats[number]
            name = group_name(self.nodes, moat.group.nodes)
            prompt = f"The run is over. How often does the forest cross the moat of {name}?"
            explanation = f"It crosses that moat's rim {times(count) if count else 'not at all'}."
            return [Question(prompt, explanation, Focus(moat.group.nodes[:8]), number=count)]
        return []
