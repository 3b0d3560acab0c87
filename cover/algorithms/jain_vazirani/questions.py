"""The quiz of facility location: what fills first, which sites open, and what a client pays."""

from cover.algorithms.jain_vazirani.close_ups import rise_of
from cover.algorithms.jain_vazirani.events import SentOn, Weighed
from cover.algorithms.race_story import racer_name, which_is_first
from cover.story.quiz import Question, Quiz, either
from cover.story.steps import Focus, focus_on


class FacilityQuiz(Quiz):
    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        event = step.event
        if rise := rise_of(step):
            winner = rise.race[0].place
            prompt = f"How high are the rising prices when {racer_name(self, winner)} is full?"
            height = Question(prompt, step.sentence, focus_on(winner), number=step.time)
            return [*which_is_first(self, rise.race, "The prices rise."), height]
        if isinstance(event, Weighed) and self.steps[number - 1].phase == step.phase:
            prompt = f"Site {self.nodes[event.site]} is the next tentative one. Does it open?"
            options = either("It opens", "It stays closed", not event.conflicts)
            return [Question(prompt, step.sentence, Focus([event.site]), options)]
        if isinstance(event, SentOn) and event.hops:
            name = self.demands[event.client]
            prompt = f"Client {name}'s witness is closed. What does it pay in the end?"
            owed = self.close_ups.penalties[event.client]
            cost = event.nearest.weight if event.nearest and event.takes_it else owed
            return [Question(prompt, step.sentence, Focus(demands=[event.client]), number=cost)]
        return []


class UnprunedFacilityQuiz(FacilityQuiz):
    def questions(self, number: int) -> list[Question]:
        """Every tentative site opens, so there is nothing to ask about that."""
        return [] if isinstance(self.steps[number].event, Weighed) else super().questions(number)
