"""Multicut in a forest, by the primal-dual algorithm of Fukunaga's paper.

Start with solver.py, which outlines the phases, and dual.py, which defines the terms. The phases
are in increase.py, deletion.py and repair.py. The package two_pass solves the same problem more
simply, and takes over when this algorithm gives up.
"""

from cover.algorithms import two_pass
from cover.algorithms.multicut_paper.close_ups import (
    MulticutCloseUpMaker,
    UnprunedMulticutCloseUpMaker,
)
from cover.algorithms.multicut_paper.narration import MulticutNarrator, UnprunedMulticutNarrator
from cover.algorithms.multicut_paper.questions import MulticutQuiz
from cover.algorithms.multicut_paper.solver import solve_multicut
from cover.algorithms.multicut_paper.worksheet import UNPRUNED_WORKSHEET, WORKSHEET
from cover.algorithms.record import PAPER_CHOICE, Algorithm
from cover.algorithms.two_pass.exchange import improve_cut
from cover.algorithms.unpruned import unpruned
from cover.model.problems import MULTICUT
from cover.story.record import SHARED_WEIGHTS, Story

_CONSTRAINTS = {
    **SHARED_WEIGHTS,
    "demand": "{demand}:  ξ = {xi} ≤ ν + μ + μ = {nu} + {upper} + {lower}",
}
_TAGS = {"top": "top node", "H": "edge pays", "U": "node pays", "R": "node is relaxed"}
ALGORITHM = Algorithm(
    key="multicut",
    choice=PAPER_CHOICE,
    title="Fukunaga's",
    problem=MULTICUT,
    solve=solve_multicut,
    story=Story(
        MulticutNarrator, MulticutQuiz, MulticutCloseUpMaker, _CONSTRAINTS, _TAGS, WORKSHEET
    ),
    improve=improve_cut,
    fallback=two_pass.ALGORITHM,
)
UNPRUNED = unpruned(
    ALGORITHM,
    solve_multicut,
    UnprunedMulticutNarrator,
    close_ups=UnprunedMulticutCloseUpMaker,
    worksheet=UNPRUNED_WORKSHEET,
)
