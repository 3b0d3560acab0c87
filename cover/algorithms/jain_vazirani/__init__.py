"""Facility location, by Jain and Vazirani's algorithm.

Start with solver.py, which outlines the three phases. The first phase is in rising.py.
"""

from cover.algorithms.jain_vazirani.close_ups import (
    FacilityCloseUpMaker,
    UnprunedFacilityCloseUpMaker,
)
from cover.algorithms.jain_vazirani.narration import FacilityNarrator, UnprunedFacilityNarrator
from cover.algorithms.jain_vazirani.questions import FacilityQuiz, UnprunedFacilityQuiz
from cover.algorithms.jain_vazirani.solver import solve_jain_vazirani
from cover.algorithms.jain_vazirani.worksheet import UNPRUNED_WORKSHEET, WORKSHEET
from cover.algorithms.record import Algorithm
from cover.algorithms.unpruned import unpruned
from cover.model.problems import FACILITY_LOCATION
from cover.story.record import Story

_CONSTRAINTS = {
    "node": "Site {name}:  Σμ = {shares} ≤ w = {weight}",
    "edge": "Edge {name}:  w = {weight}",
    "demand": "ξ({demand}) = {xi}[[ ≤ π = {penalty}]]",
}
_TAGS = {"both": "has paid into both", "n": "length of a hop"}

ALGORITHM = Algorithm(
    key="jain-vazirani",
    choice="jain-vazirani",
    title="Jain–Vazirani",
    problem=FACILITY_LOCATION,
    solve=solve_jain_vazirani,
    story=Story(
        FacilityNarrator, FacilityQuiz, FacilityCloseUpMaker, _CONSTRAINTS, _TAGS, WORKSHEET, False
    ),
)
UNPRUNED = unpruned(
    ALGORITHM,
    solve_jain_vazirani,
    UnprunedFacilityNarrator,
    quiz=UnprunedFacilityQuiz,
    close_ups=UnprunedFacilityCloseUpMaker,
    worksheet=UNPRUNED_WORKSHEET,
)
