"""The quiz of two-pass: which demand is next, what its price is, who pays, and what is cut."""

from cover.algorithms.two_pass.events import Priced, Ruled, Weighed
from cover.model.numbers import show
from cover.story.quiz import Question, Quiz, either, option, stays_or_goes
from cover.story.steps import Focus, Step


class TwoPassQuiz(Quiz):
    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        event = step.event
        if isinstance(event, Priced):
            turn = self.which_demand(event.demand)
            return turn + ([] if step.kind == "lend" else self._price(step, event))
        if isinstance(event, Ruled):
            prompt = f"Going down, we come to the full edge {self.edges[event.edge]}. Is it cut?"
            options = either("It is cut", "It is not cut", event.is_cut)
            return [Question(prompt, step.sentence, Focus(edges=[event.edge]), options)]
        if isinstance(event, Weighed):
            prompt = f"Pruning: does edge {self.edges[event.edge]} stay in the cut?"
            options = stays_or_goes(not event.dropped)
            return [Question(prompt, step.sentence, Focus(edges=[event.edge]), options)]
        return self.how_much_spent() if step.kind == "verdict" else []

    def lack(self, edge: int) -> str:
        name, amount = self.edges[edge], self.ledger.amount
        if self.ledger.look("status", edge) == "bottleneck":
            return f"Edge {name} was a bottleneck before this rise."
        room = self.instance.edges[edge].weight + amount("edge lent", edge)
        if room := room - amount("edge paid", edge):
            return f"Edge {name} will have {show(room)} of room left."
        return f"Edge {name} will be full, but its upper end will have room left."

    def _price(self, step: Step, event: Priced) -> list[Question]:
        focus, path = Focus(demands=[event.demand]), [toll.edge for toll in event.tolls]
        prompt = f"How high does ξ({self.demands[event.demand]}) go?"
        height = Question(prompt, step.sentence, focus, number=event.price)
        if event.price and self.close_ups.has_node_weights:
            return [height, self._who_pays(event)]
        return [height, *self.which_bottleneck(step, path, focus)]

    def _who_pays(self, event: Priced) -> Question:
        """Ask whether an edge of the path, or that edge's upper end, pays the price.

        An edge that is not a bottleneck is preferred. At a bottleneck the answer is too easy,
        because the edge and its upper end both give all their room.
        """
        toll = min(event.tolls, key=lambda t: (t.room == event.price, t.upper not in event.shares))
        edge, upper = self.edges[toll.edge], self.nodes[toll.upper]
        share = event.shares.get(toll.upper, 0)
        own = event.price - share
        explanation = (
            f"The edge has {show(toll.edge_room)} of room and pays {show(own)}; {upper} pays "
            f"{show(share)}."
        )
        if own < min(event.price, toll.edge_room):
            explanation += (
                f" The top node {upper} pays that for the other leg, and it counts here too."
            )
        options = [
            option("The edge alone", not share),
            option(f"Node {upper} alone", not own),
            option(f"The edge and node {upper}", bool(own and share)),
        ]
        prompt = f"Edge {edge} must collect {show(event.price)}. Who pays?"
        return Question(
            prompt, explanation, Focus(edges=[toll.edge], demands=[event.demand]), options
        )
