"""The quiz of LP rounding, which asks whether an edge survives the clean-up."""

from cover.algorithms.eds_general.events import Trimmed
from cover.story.quiz import Question, Quiz, stays_or_goes
from cover.story.steps import Focus


class EdsGeneralQuiz(Quiz):
    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        if not isinstance(event := step.event, Trimmed):
            return []
        prompt = f"Clean-up: does edge {self.edges[event.edge]} stay?"
        options = stays_or_goes(not event.dropped)
        return [Question(prompt, step.sentence, Focus(edges=[event.edge]), options)]
