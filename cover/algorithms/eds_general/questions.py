"""Whether an edge survives the clean-up."""

from cover.algorithms.eds_general.events import Trimmed
from cover.story.quiz import Question, Quiz, stays_or_goes
from cover.story.steps import State, Step


class EdsGeneralQuiz(Quiz):
    def questions(self, step: Step, after: State) -> list[Question]:
        if not isinstance(event := step.event, Trimmed):
            return []
        prompt = f"Clean-up: does edge {self.edges[event.edge]} stay?"
        return [stays_or_goes(prompt, not event.dropped, step.sentence)]
