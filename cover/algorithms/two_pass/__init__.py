"""Multicut in a forest, in a pass up and a pass down, with a proved factor of 2.

This package is the model for the other algorithms. Start with solver.py, which is the outline, and
then read rooms.py, which has the two passes. exchange.py improves a finished cut.
"""

from cover.algorithms.record import Algorithm
from cover.algorithms.two_pass.close_ups import TwoPassCloseUpMaker
from cover.algorithms.two_pass.exchange import improve_cut
from cover.algorithms.two_pass.narration import TwoPassNarrator, UnprunedTwoPassNarrator
from cover.algorithms.two_pass.questions import TwoPassQuiz
from cover.algorithms.two_pass.solver import solve_two_pass
from cover.algorithms.two_pass.worksheet import UNPRUNED_WORKSHEET, WORKSHEET
from cover.algorithms.unpruned import unpruned
from cover.model.problems import MULTICUT
from cover.story.record import SHARED_WEIGHTS, Story

_CONSTRAINTS = {
    **SHARED_WEIGHTS,
    "edge": "Edge {name}:  Σν = {shares} ≤ w + room lent by its lower end = {weight} + {lent}",
    "demand": "{demand}:  ξ = {xi} ≤ ν + μ(upper end) = {nu} + {upper}",
}
_TAGS = {"top": "top node: its turn"}
ALGORITHM = Algorithm(
    key="two-pass",
    choice="two-pass",
    title="Two-pass",
    problem=MULTICUT,
    solve=solve_two_pass,
    story=Story(TwoPassNarrator, TwoPassQuiz, TwoPassCloseUpMaker, _CONSTRAINTS, _TAGS, WORKSHEET),
    improve=improve_cut,
)
UNPRUNED = unpruned(
    ALGORITHM, solve_two_pass, UnprunedTwoPassNarrator, worksheet=UNPRUNED_WORKSHEET
)
