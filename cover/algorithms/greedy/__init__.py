"""Vertex cover and set cover, by the greedy algorithm and dual fitting.

Start with solver.py, which holds the algorithm. offers.py finds the best offer quickly. Both
problems use the same solver, and differ only in the words of their stories.
"""

from cover.algorithms.greedy.close_ups import GreedyCloseUpMaker
from cover.algorithms.greedy.narration import GreedyNarrator, SetCoverNarrator, VertexCoverNarrator
from cover.algorithms.greedy.questions import GreedyQuiz
from cover.algorithms.greedy.solver import solve_greedy
from cover.algorithms.greedy.worksheet import worksheet
from cover.algorithms.record import Algorithm
from cover.model.problems import SET_COVER, VERTEX_COVER
from cover.model.problems.problem import Problem
from cover.story.record import Story


def _greedy(problem: Problem, narrator: type[GreedyNarrator]) -> Algorithm:
    constraints = {
        # There is no ≤ here, because the prices may overfill the weight.
        "node": problem.item_noun.capitalize() + " {name} weighs {weight}, and collects {shares}",
        "edge": "",
        "demand": "ξ({demand}) = {xi}[[ ≤ π = {penalty}]]",
    }
    story = Story(
        narrator,
        GreedyQuiz,
        GreedyCloseUpMaker,
        constraints,
        {},
        worksheet(problem),
        lists_shares=False,
        total_name="sum of prices",
    )
    return Algorithm("greedy", "greedy", "Greedy", problem, solve_greedy, story)


ALGORITHMS = _greedy(VERTEX_COVER, VertexCoverNarrator), _greedy(SET_COVER, SetCoverNarrator)
