"""The quiz of the paper's multicut.

It asks which demand is next, who pays for a rise, how far the price rises, why the price is stuck,
and whether a witness stays.
"""

from collections.abc import Sequence

from cover.algorithms.multicut_paper.events import Began, Moved, Reviewed, Skipped, Witnessed
from cover.algorithms.multicut_paper.words import MulticutWords
from cover.model.numbers import INF, show
from cover.story.close_up_maker import CloseUpMaker
from cover.story.quiz import Question, Quiz, option, stays_or_goes
from cover.story.steps import Focus, Step


class MulticutQuiz(Quiz):
    def __init__(self, close_ups: CloseUpMaker, steps: Sequence[Step]) -> None:
        super().__init__(close_ups, steps)
        self.words = MulticutWords(self.nodes, self.edges, self.demands)

    def questions(self, number: int) -> list[Question]:
        step = self.steps[number]
        event = step.event
        if isinstance(event, Began | Skipped):
            asked = self.which_demand(event.demand)
            return asked if step.kind == "begin" else []
        if isinstance(event, Moved):
            return self._move(step, event)
        if isinstance(event, Witnessed):
            self._note_witness(event.edge)
            return self._why_stuck(step, event)
        if isinstance(event, Reviewed) and self.words.is_edge(event.witness):
            prompt = (
                f"Back to demand {self.demands[event.demand]}. Does its witness "
                f"{self.edges[event.witness]} stay in this round?"
            )
            focus = Focus(edges=[event.witness], demands=[event.demand])
            options = stays_or_goes(event.keeper == event.witness)
            return [Question(prompt, step.sentence, focus, options)]
        return self.how_much_spent() if step.kind == "verdict" else []

    def _note_witness(self, edge: int) -> None:
        for demand in self.waiting:
            path = self.graph.path(*self.instance.demand_ends[demand])
            if edge in self.graph.edges_along(path):
                self.waiting[demand] = f"The witness {self.edges[edge]} cuts it, so it is skipped."

    def _move(self, step: Step, event: Moved) -> list[Question]:
        focus = Focus(demands=[event.demand])
        length = Question(
            f"How far does ξ({self.demands[event.demand]}) rise before who pays must change?",
            f"It rises by {show(event.length)}. {' '.join(self.words.stops(event.stops))}",
            focus,
            number=event.length,
        )
        path = list(filter(self.words.is_edge, event.path.edges))
        return [*self._who_pays(event), length, *self.which_bottleneck(step, path, focus)]

    def _who_pays(self, event: Moved) -> list[Question]:
        """Ask who pays at one edge, but only in a move in which some node pays.

        The question is usually about an edge that a node pays for. Sometimes it is about an edge
        that pays for itself, so that the answer is not always a node.
        """
        direction = event.direction
        own = list(filter(self.words.is_edge, direction.edges))
        if own and direction.free_nodes and not direction.relaxed_nodes and own[0] % 2:
            return [self._payer(event, own[0], None)]
        for node in (*direction.relaxed_nodes, *direction.free_nodes):
            for edge in filter(self.words.is_edge, direction.full_edges):
                if node in self.instance.ends[edge]:
                    return [self._payer(event, edge, node)]
        return []

    def _payer(self, event: Moved, edge: int, node: int | None) -> Question:
        direction, name = event.direction, "" if node is None else self.nodes[node]
        paying = {*direction.relaxed_nodes, *direction.free_nodes}
        explanation = f"The edge is full, and node {name} has room. The upper end is asked first."
        if node is None:
            explanation = "The edge has room, and neither end pays for another edge."
        elif node in direction.relaxed_nodes:
            explanation = f"The edge and both ends are full, but an older share can leave {name}."
        elif node != self.close_ups.ends(edge)[0]:
            explanation = (
                f"The edge is full, so an end must pay: {name} has room, and the upper end is "
                "full or not needed."
            )
        options = [
            option("The edge itself", node is None),
            *(
                option(f"Node {self.nodes[end]}", end in paying)
                for end in self.close_ups.ends(edge)
            ),
        ]
        prompt = (
            f"ξ({self.demands[event.demand]}) is about to rise. Who pays for that at edge "
            f"{self.edges[edge]}?"
        )
        return Question(prompt, explanation, Focus(edges=[edge], demands=[event.demand]), options)

    def _why_stuck(self, step: Step, event: Witnessed) -> list[Question]:
        demand, ledger = event.demand, self.ledger
        if len(self.demands) == 1 and self.close_ups.penalties[demand] == INF:
            return []
        are_shared = [
            any(
                payer != demand
                for place in (("edge", edge), *(("node", end) for end in self.instance.ends[edge]))
                for payer, _ in ledger.shares(*place)
            )
            for edge in filter(self.words.is_edge, event.candidates)
        ]
        options = [
            option(
                "It has reached its penalty",
                ledger.amount("xi", demand) == self.close_ups.penalties[demand],
            ),
            option("It alone has filled an edge and both ends", not all(are_shared)),
            option("Older payments are in its way, and cannot move", any(are_shared)),
        ][not self.instance.has_penalties :]
        prompt = f"ξ({self.demands[demand]}) can rise no further. Why not?"
        return [Question(prompt, step.sentence, Focus(demands=[demand]), options)]
