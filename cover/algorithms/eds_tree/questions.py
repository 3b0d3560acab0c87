"""Which case comes next, how far Σξ rises, and which edge becomes a bottleneck."""

from cover.algorithms.eds_tree.events import Reduced
from cover.algorithms.eds_tree.narration import CASE_NAMES, star_of
from cover.model.numbers import show
from cover.story.quiz import Question, Quiz, how_far
from cover.story.steps import State, Step
from cover.story.words import summed

_WHY_NOT_CASE = {
    "A": "Case A needs a deepest leaf edge with π > 0, two or more levels below the root.",
    "B": "Case B needs π = 0 on all the deepest leaf edges, two or more levels below the root.",
    "base": "The base case needs the tree to have shrunk to the root's star.",
}


class EdsTreeQuiz(Quiz):
    def questions(self, step: Step, after: State) -> list[Question]:
        event = step.event
        if isinstance(event, Reduced) and step.kind.startswith("case"):
            rise = [self._star_rise(event)] if event.reduction.amount else []
            return [self._which_case(event), *rise]
        if isinstance(event, Reduced) and step.kind == "increase":
            return self.which_bottleneck(step, [spoke.edge for spoke in star_of(event)], after)
        return []

    def _which_case(self, event: Reduced) -> Question:
        case, centre = event.reduction.case, self.nodes[event.reduction.centre]
        reasons = {
            "A": f"The deepest leaf edges under {centre} have penalties of {summed(event.caps)}.",
            "B": f"All the deepest leaf edges have π = 0, and {centre} is two levels above some.",
            "base": f"Only the star at the root {centre} is left.",
        }
        return {
            "prompt": "Look at the deepest edges that are not set aside. Which case applies next?",
            "blind": True,
            "explanation": f"{CASE_NAMES[case]}. {reasons[case]}",
            "options": [
                {"text": text, "right": key == case, "why_not": _WHY_NOT_CASE[key]}
                for key, text in CASE_NAMES.items()
            ],
        }

    def _star_rise(self, event: Reduced) -> Question:
        case, centre = event.reduction.case, self.nodes[event.reduction.centre]
        cheapest = self.edges[event.reduction.cheapest]
        avoiding = (
            "settling its child edges by penalties or from below"
            if case == "B"
            else "the penalties below it"
        )
        return how_far(
            f"{CASE_NAMES[case]} at node {centre}. How far can Σξ rise here?",
            event.reduction.amount,
            f"It is the smaller of {show(event.buy_cost)}, the unpaid weight of "
            f"{cheapest} and its ends, and {summed(event.caps)}, for {avoiding}.",
        )
