"""A seventh problem, edge cover, with its algorithm and its judge. Cover itself lacks all three.

Every node needs a chosen edge, or pays its penalty. This file is also the shortest example of what
a new problem takes: `installed` adds one row to each table, and changes nothing else.
"""

from contextlib import contextmanager
from fractions import Fraction
from typing import ClassVar, NamedTuple
from unittest.mock import patch

from cover.algorithms import exact
from cover.algorithms.record import Algorithm
from cover.algorithms.table import ALGORITHMS
from cover.base.errors import InputError
from cover.checker import JUDGES
from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.model.numbers import INF, show
from cover.model.problems import PROBLEMS
from cover.model.problems.demand_kinds import ClientProblem
from cover.model.problems.problem import FROM_THE_TEXTBOOK
from cover.model.purchases import EDGES
from cover.model.result import Dual, Result, solution_fields
from cover.render.looks.problem_looks import PROBLEM_LOOKS, ProblemLook
from cover.story.close_up_maker import CloseUpMaker
from cover.story.narrator import Narrator
from cover.story.quiz import Question, Quiz
from cover.story.record import Story
from cover.story.steps import Focus, Line


class EdgeCover(ClientProblem):
    key = "edge-cover"
    title = "Edge cover"
    group = FROM_THE_TEXTBOOK
    buys = EDGES._replace(weighed=("edge",))
    demand_noun = "node"
    item_noun = "edge"
    met = "covered"
    goal = "node has a picked edge"
    hopeless = "each of its edges weighs ∞"
    isolated = "it has no edge. Add one"
    order = "The nodes raise their prices in this order."

    def admit(self, graph):
        if len(graph.clients) < len(graph.nodes) or any(node.weight for node in graph.nodes):
            raise InputError("In edge cover, every node is a client and has no weight.")


class Raised(NamedTuple):
    demand: int
    price: object
    edges: list
    bought: int | None


def solve_by_pricing(graph, time_limit, observe):
    """Each uncovered node offers half of its cheapest edge and buys it, or pays its penalty."""
    instance, bought, xi = graph.instance, set(), []
    halves = [edge.weight * Fraction(1, 2) for edge in instance.edges]
    for demand, (edges, penalty) in enumerate(zip(instance.client_edges(), instance.penalties)):
        if not bought.isdisjoint(edges):
            xi.append(0)
            continue
        xi.append(price := min([penalty, *(halves[edge] for edge in edges)]))
        if price == INF:
            raise instance.rules.no_finite_solution(instance, demand)
        cheapest = next((edge for edge in edges if halves[edge] == price), None)
        bought |= {cheapest} - {None}
        if observe:
            observe(Raised(demand, price, edges, cheapest))
    cost = instance.rules.covering(instance).cost(bought)
    fields = solution_fields(instance, bought)
    return Result(cost=cost, lower_bound=sum(xi), dual=Dual(xi, {}), **fields)


class EdgeCoverNarrator(Narrator):
    OPENING = "Every node needs an edge."
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "For each node not yet covered:"),
        "increase": Line("Pricing", 1, "raise ξ to half of an edge, and buy that edge"),
        "verdict": Line("Verdict", 0, "return the cover: cost ≤ 2·Σξ"),
    }

    def on_raised(self, event):
        self.set_xi(event.demand, event.price)
        self.set_shares("nu", {(edge, event.demand): event.price for edge in event.edges})
        self.set_owed(event.demand, event.bought is None)
        if event.bought is not None:
            self.set_role(event.bought, "chosen")
            for demand in map(self.instance.client_nodes.index, self.instance.ends[event.bought]):
                self.set_owed(demand, False)
                self.set(("met", demand), "met")
        sentence = f"Node {self.demands[event.demand]} raises its price to {show(event.price)}."
        self.step("increase", sentence, Focus(edges=event.edges, demands=[event.demand]))


class EdgeCoverCloseUps(CloseUpMaker):
    def during(self, step):
        return self.prices("The edges that collect the price", step.event.edges)


class EdgeCoverQuiz(Quiz):
    def questions(self, number):
        event = self.steps[number].event
        why = "It is half of the cheapest edge."
        return [Question("What is the next price?", why, None, number=event.price)] if event else []


class EdgeCoverJudge(Judge):
    peeling = None

    def _edges_at(self, demand):
        node = self.instance.client_nodes[demand]
        return [edge for edge, ends in enumerate(self.instance.ends) if node in ends]

    def unmet(self, chosen):
        demands = range(len(self.instance.clients))
        return [demand for demand in demands if chosen.isdisjoint(self._edges_at(demand))]

    def dual_value(self, dual):
        reading = DualReading(self, dual)
        reading.confirm_prices(self._edges_at)
        return reading.value

    def confirm(self, result):
        return self.confirm_factor(result, 2, "twice")


@contextmanager
def installed():
    problem = EdgeCover()
    constraints = {"node": "", "edge": "Σξ = {shares} ≤ w = {weight}", "demand": "ξ = {xi}"}
    story = Story(EdgeCoverNarrator, EdgeCoverQuiz, EdgeCoverCloseUps, constraints, {})
    pricing = Algorithm("edge pricing", "edge-pricing", "Pricing", problem, solve_by_pricing, story)
    with (
        patch.dict(PROBLEMS, {problem.key: problem}),
        patch.dict(JUDGES, {problem.key: EdgeCoverJudge}),
        patch.dict(PROBLEM_LOOKS, {problem.key: ProblemLook("node")}),
    ):
        ALGORITHMS.extend([pricing, exact.bounded_by(pricing)])
        try:
            yield
        finally:
            del ALGORITHMS[-2:]
