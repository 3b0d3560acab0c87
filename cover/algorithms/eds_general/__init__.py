"""Edge dominating set in a graph with cycles, by rounding the strong LP of Fukunaga's paper.

Start with solver.py, which calls stars.py to choose the edges and cleanup.py to prune them.
"""

from cover.algorithms.eds_general.close_ups import EdsGeneralCloseUpMaker
from cover.algorithms.eds_general.narration import EdsGeneralNarrator, UnprunedEdsNarrator
from cover.algorithms.eds_general.questions import EdsGeneralQuiz
from cover.algorithms.eds_general.solver import solve_eds_general
from cover.algorithms.record import PAPER_CHOICE, Algorithm
from cover.algorithms.unpruned import unpruned
from cover.model.problems import DOMINATION
from cover.story.record import SHARED_WEIGHTS, Story

_CONSTRAINTS = {**SHARED_WEIGHTS, "demand": "ξ = {xi}[[ ≤ π = {penalty}]]"}
_TAGS = {"y": "use in the LP"}
ALGORITHM = Algorithm(
    key="eds-general",
    choice=PAPER_CHOICE,
    title="Fukunaga's",
    problem=DOMINATION,
    solve=solve_eds_general,
    story=Story(EdsGeneralNarrator, EdsGeneralQuiz, EdsGeneralCloseUpMaker, _CONSTRAINTS, _TAGS),
    suits=lambda graph: bool(graph.closing_edges),
    uses_floats=True,
)
UNPRUNED = unpruned(ALGORITHM, solve_eds_general, UnprunedEdsNarrator)
