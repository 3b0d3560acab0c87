"""How far a price rises, which edge becomes a bottleneck, and whether a witness stays."""

from cover.algorithms.multicut_paper.events import Moved, Reviewed
from cover.algorithms.multicut_paper.words import MulticutWords
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.quiz import Question, Quiz, how_far, stays_or_goes
from cover.story.steps import Focus, State, Step
from cover.story.words import named


class MulticutQuiz(Quiz):
    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.words = MulticutWords(self.nodes, self.edges, self.demands)

    def questions(self, step: Step, after: State) -> list[Question]:
        event = step.event
        if isinstance(event, Moved):
            path = [edge for edge in event.path.edges if self.words.is_edge(edge)]
            return [self._path_rise(event), *self.which_bottleneck(step, path, after)]
        if isinstance(event, Reviewed) and self.words.is_edge(event.witness):
            demand = self.demands[event.demand]
            prompt = (
                f"Back to demand {demand}. Does its witness {self.edges[event.witness]} stay in "
                "this round?"
            )
            return [stays_or_goes(prompt, event.keeper == event.witness, step.sentence)]
        return []

    def focus(self, step: Step) -> Focus:
        if isinstance(event := step.event, Reviewed):
            witness = [event.witness] * self.words.is_edge(event.witness)
            return Focus(edges=witness, demands=[event.demand])
        return step.focus._replace(nodes=(), edges=(), flows=())

    def _path_rise(self, event: Moved) -> Question:
        demand, direction = self.demands[event.demand], event.direction
        relaxing = ""
        if relaxed := direction.relaxed_nodes:
            relaxing = f", relaxing {named('node', self.nodes, relaxed)}"
        return how_far(
            f"ξ({demand}) is about to rise{self.words.payers(direction, ', paid at ')}{relaxing}. "
            "By how much, before a weight fills, a share runs out or an edge turns tight or slack?",
            event.length,
            f"It rises by {show(event.length)}. {' '.join(self.words.stops(event.stops))}",
        )
