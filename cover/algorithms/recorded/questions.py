"""The quiz of a recording: what fills first, how far the prices rise, and what one set paid."""

from cover.algorithms.race_story import which_is_first
from cover.algorithms.recorded.events import Raised
from cover.story.quiz import Question, Quiz
from cover.story.steps import Focus
from cover.story.words import agree, named


class RecordingQuiz(Quiz):
    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        if not isinstance(event := step.event, Raised):
            return self.how_much_spent() if step.kind == "verdict" else []
        sets, focus = step.focus.demands, Focus(demands=step.focus.demands)
        prices = f"{agree(sets, 'price', 'prices')} of {named('set', self.demands, sets)}"
        first = which_is_first(self, event.race, f"The {prices} {agree(sets, 'rises', 'rise')}.")
        prompt = f"By how much {agree(sets, 'does', 'do')} the {prices} rise?"
        amount = Question(prompt, step.sentence, focus, number=event.amount)
        return [*(question._replace(focus=focus) for question in first), amount]
