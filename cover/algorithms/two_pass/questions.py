"""How high a price goes, which edge stops it, whether an edge is cut, and whether it stays."""

from cover.algorithms.two_pass.events import Priced, Ruled, Weighed
from cover.model.numbers import show
from cover.story.quiz import Question, Quiz, either, how_far, stays_or_goes
from cover.story.steps import Focus, State, Step, amount_in


class TwoPassQuiz(Quiz):
    def questions(self, step: Step, after: State) -> list[Question]:
        event = step.event
        if isinstance(event, Priced) and step.kind != "lend":
            prompt = (
                f"It is {self.nodes[event.top]}'s turn. How high does "
                f"ξ({self.demands[event.demand]}) go?"
            )
            path = [toll.edge for toll in event.tolls]
            stoppers = self.which_bottleneck(step, path, after) if event.price else []
            return [how_far(prompt, event.price, step.sentence), *stoppers]
        if isinstance(event, Ruled):
            prompt = f"Going down: edge {self.edges[event.edge]} is full. Is it cut?"
            return [either(prompt, "It is cut", "It is not cut", event.is_cut, step.sentence)]
        if isinstance(event, Weighed):
            prompt = f"Pruning: does edge {self.edges[event.edge]} stay in the cut?"
            return [stays_or_goes(prompt, not event.dropped, step.sentence)]
        return []

    def focus(self, step: Step) -> Focus:
        if isinstance(step.event, Priced):
            return step.focus._replace(edges=())
        return step.focus._replace(demands=())

    def lack(self, edge: int, after: State) -> str:
        name = self.edges[edge]
        if after.get(("status", edge)) == "bottleneck":
            return f"Edge {name} was a bottleneck before this rise."
        room = self.instance.edges[edge].weight + amount_in(after, "edge lent", edge)
        if room := room - amount_in(after, "edge paid", edge):
            return f"Edge {name} will have {show(room)} of room left."
        return f"Edge {name} will be full, but its upper end will have room left."
