"""The quiz of the tree reductions: the next case and star, the amount, and what undoing adds."""

from itertools import takewhile

from cover.algorithms.eds_tree.events import Reduced, Undone
from cover.algorithms.eds_tree.narration import CASE_NAMES, star_of
from cover.model.forest import NONE
from cover.model.numbers import show
from cover.story.quiz import MOST_OPTIONS, Question, Quiz, option
from cover.story.steps import Focus, Step
from cover.story.words import listing, summed

_RULES = {
    "touched": "Add nothing: F meets the centre",
    "parent edge": "Add the parent edge",
    "cheapest": "Add the cheapest edge",
    "avoid": "Avoid the centre",
}
_WHY_NOT_CASE = {
    "A": "Case A needs a deepest leaf edge with π > 0, two or more levels below the root.",
    "B": "Case B needs π = 0 on all the deepest leaf edges, two or more levels below the root.",
    "base": "The base case needs the tree to have shrunk to the root's star.",
}


class EdsTreeQuiz(Quiz):
    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        event = step.event
        if isinstance(event, Undone):
            return [self._undoing(step, event)]
        if not isinstance(event, Reduced):
            return []
        star = [spoke.edge for spoke in star_of(event)]
        focus = Focus([event.reduction.centre], star)
        if step.kind.startswith("case"):
            rise = [self._star_rise(event, focus)] if event.reduction.amount else []
            return [self._which_case(event), *self._which_star(number, event), *rise]
        return self.which_bottleneck(step, star, focus) if step.kind == "increase" else []

    def _which_case(self, event: Reduced) -> Question:
        case = event.reduction.case
        reasons = {
            "A": "One of the deepest leaf edges has a penalty.",
            "B": "All the deepest leaf edges have π = 0.",
            "base": "Only the star at the root is left.",
        }
        return Question(
            "Look at the deepest edges that are left. Which case applies next?",
            f"{CASE_NAMES[case]}. {reasons[case]}",
            None,
            [option(text, key == case, _WHY_NOT_CASE[key]) for key, text in CASE_NAMES.items()],
        )

    def _which_star(self, number: int, event: Reduced) -> list[Question]:
        """Ask which node is the next centre. Any centre of the same case and depth is right."""
        case, centre, graph = event.reduction.case, event.reduction.centre, self.graph
        if case == "base" or not self.is_in_view:
            return []
        coming = (s.event.reduction for s in self.steps[number:] if isinstance(s.event, Reduced))
        level = case, graph.depth[centre]
        alike = takewhile(lambda r: (r.case, graph.depth[r.centre]) == level, coming)
        right = {reduction.centre for reduction in alike}
        inner = [
            node
            for node, children in enumerate(graph.children)
            if node != centre and any(not self.ledger.look("node aside", v) for v in children)
        ]
        inner.sort(key=lambda node: abs(graph.depth[node] - level[1]))
        offered = sorted([centre, *inner[: MOST_OPTIONS - 1]])
        rule = {
            "A": "the parent of a deepest leaf whose edge has a penalty",
            "B": "the grandparent of a deepest leaf",
        }[case]
        options = [option(self.nodes[node], node in right) for node in offered]
        explanation = f"It is {self.nodes[centre]}, {rule}."
        if len(tied := [node for node in offered if node in right]) > 1:
            explanation = (
                f"It is a tie between {listing('node', self.nodes, tied)}: each is {rule}. "
                f"This run takes {self.nodes[centre]}."
            )
        return [Question("Which node is that star's centre?", explanation, None, options)]

    def _star_rise(self, event: Reduced, focus: Focus) -> Question:
        centre, cheapest = self.nodes[event.reduction.centre], self.edges[event.reduction.cheapest]
        return Question(
            f"How much must every solution pay at the star of {centre}?",
            f"The smaller of {show(event.buy_cost)}, to buy {cheapest} with its ends, and "
            f"{summed(event.caps)}, to avoid the centre.",
            focus,
            number=event.reduction.amount,
        )

    def _undoing(self, step: Step, event: Undone) -> Question:
        reduction = event.reduction
        above = self.graph.parent_edge[reduction.centre]
        right = {event.rule}
        if event.rule != "avoid":  # One edge can be both the parent edge and the cheapest.
            right |= {"parent edge"} if above in event.added else set()
            right |= {"cheapest"} if reduction.cheapest in event.added else set()
        options = [
            option(text, rule in right)
            for rule, text in _RULES.items()
            if rule != "parent edge" or above != NONE
        ]
        prompt = (
            f"Going down, we undo the reduction of {show(reduction.amount)} at "
            f"{self.nodes[reduction.centre]}. What do we do there?"
        )
        return Question(prompt, step.sentence, Focus([reduction.centre]), options)
