"""Steiner forest, by growing moats.

Start with solver.py, which states the dual and prunes the forest. The moats grow in growth.py,
which uses component.py. reporting.py turns the growth into events when a run is traced.
"""

from cover.algorithms.moats.close_ups import MoatsCloseUpMaker, UnprunedMoatsCloseUpMaker
from cover.algorithms.moats.narration import MoatsNarrator, UnprunedMoatsNarrator
from cover.algorithms.moats.questions import MoatsQuiz
from cover.algorithms.moats.solver import solve_moats
from cover.algorithms.moats.worksheet import UNPRUNED_WORKSHEET, WORKSHEET
from cover.algorithms.record import Algorithm
from cover.algorithms.unpruned import unpruned
from cover.model.problems import STEINER_FOREST
from cover.story.record import Story

_CONSTRAINTS = {
    "node": "Node {name}:  the moats pay {shares} ≤ w = {weight}",
    "edge": "Edge {name}:  the moats pay {shares} ≤ w = {weight}",
    "demand": "",
}
_TAGS = {"wakes": "had stopped"}

ALGORITHM = Algorithm(
    key="moats",
    choice="moats",
    title="Moats",
    problem=STEINER_FOREST,
    solve=solve_moats,
    story=Story(MoatsNarrator, MoatsQuiz, MoatsCloseUpMaker, _CONSTRAINTS, _TAGS, WORKSHEET, False),
)
UNPRUNED = unpruned(
    ALGORITHM,
    solve_moats,
    UnprunedMoatsNarrator,
    close_ups=UnprunedMoatsCloseUpMaker,
    worksheet=UNPRUNED_WORKSHEET,
)
