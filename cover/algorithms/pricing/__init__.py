"""Vertex cover and set cover, by the textbooks' pricing method.

Start with solver.py, which holds the whole algorithm. Both problems use the same solver, and differ
only in the words of their stories.
"""

from dataclasses import replace

from cover.algorithms.pricing.close_ups import PricingCloseUpMaker
from cover.algorithms.pricing.narration import (
    PricingNarrator,
    SetCoverNarrator,
    UnprunedSetCoverNarrator,
    UnprunedVertexCoverNarrator,
    VertexCoverNarrator,
)
from cover.algorithms.pricing.questions import PricingQuiz
from cover.algorithms.pricing.solver import solve_pricing
from cover.algorithms.pricing.worksheet import worksheets
from cover.algorithms.record import Algorithm
from cover.algorithms.unpruned import unpruned
from cover.model.problems import SET_COVER, VERTEX_COVER
from cover.model.problems.problem import Problem
from cover.story.record import Story
from cover.story.unpruned import UnprunedNarrator


def _pricing(
    problem: Problem,
    narrator: type[PricingNarrator],
    unpruned_narrator: type[UnprunedNarrator],
    task: str,
) -> tuple[Algorithm, Algorithm]:
    constraints = {
        "node": problem.item_noun.capitalize() + " {name}:  Σξ = {shares} ≤ w = {weight}",
        "edge": "",
        "demand": "ξ({demand}) = {xi}[[ ≤ π = {penalty}]]",
    }
    sheet, unpruned_sheet = worksheets(task, problem.item_noun, problem.usual_shape)
    story = Story(narrator, PricingQuiz, PricingCloseUpMaker, constraints, {}, sheet, False)
    pruned = Algorithm("pricing", "pricing", "Pricing", problem, solve_pricing, story)
    variant = unpruned(pruned, solve_pricing, unpruned_narrator, worksheet=unpruned_sheet)
    # The course shows the pruned verdict before it has introduced any other algorithm.
    return replace(pruned, story=story._replace(shows_rivals=False)), variant


ALGORITHMS, UNPRUNED = zip(
    _pricing(
        VERTEX_COVER,
        VertexCoverNarrator,
        UnprunedVertexCoverNarrator,
        "Each edge needs a bought end[[, or pays its penalty π]].",
    ),
    _pricing(
        SET_COVER,
        SetCoverNarrator,
        UnprunedSetCoverNarrator,
        "Each element needs a bought set[[, or pays its penalty π]].",
    ),
)
