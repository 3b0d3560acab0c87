"""Vertex cover and set cover, by the textbooks' pricing method.

Start with solver.py, which holds the whole algorithm. Both problems use the same solver, and differ
only in the words of their stories.
"""

from cover.algorithms.pricing.close_ups import PricingCloseUpMaker
from cover.algorithms.pricing.narration import (
    PricingNarrator,
    SetCoverNarrator,
    VertexCoverNarrator,
)
from cover.algorithms.pricing.questions import PricingQuiz
from cover.algorithms.pricing.solver import solve_pricing
from cover.algorithms.pricing.worksheet import worksheet
from cover.algorithms.record import Algorithm
from cover.model.problems import SET_COVER, VERTEX_COVER
from cover.model.problems.problem import Problem
from cover.story.record import Story


def _pricing(problem: Problem, narrator: type[PricingNarrator], task: str) -> Algorithm:
    constraints = {
        "node": problem.item_noun.capitalize() + " {name}:  Σξ = {shares} ≤ w = {weight}",
        "edge": "",
        "demand": "ξ({demand}) = {xi}[[ ≤ π = {penalty}]]",
    }
    sheet = worksheet(task, problem.item_noun, problem.usual_shape)
    story = Story(narrator, PricingQuiz, PricingCloseUpMaker, constraints, {}, sheet, False)
    return Algorithm("pricing", "pricing", "Pricing", problem, solve_pricing, story)


ALGORITHMS = (
    _pricing(
        VERTEX_COVER,
        VertexCoverNarrator,
        "Each edge needs a bought end[[, or pays its penalty π]].",
    ),
    _pricing(
        SET_COVER,
        SetCoverNarrator,
        "Each element needs a bought set[[, or pays its penalty π]].",
    ),
)
