"""The problems that Cover solves, each a class in a module of its own.

Start with `problem.py`, which says what general code may ask of a problem. `vertex_cover.py` is
the shortest example.
"""

from cover.base.errors import InputError
from cover.model.problems.domination import Domination
from cover.model.problems.facility_location import FacilityLocation
from cover.model.problems.multicut import Multicut
from cover.model.problems.problem import Problem
from cover.model.problems.set_cover import SetCover
from cover.model.problems.steiner_forest import SteinerForest
from cover.model.problems.vertex_cover import VertexCover

DOMINATION = Domination()
MULTICUT = Multicut()
VERTEX_COVER = VertexCover()
SET_COVER = SetCover()
STEINER_FOREST = SteinerForest()
FACILITY_LOCATION = FacilityLocation()

_ALL = DOMINATION, MULTICUT, VERTEX_COVER, SET_COVER, STEINER_FOREST, FACILITY_LOCATION
PROBLEMS: dict[str, Problem] = {problem.key: problem for problem in _ALL}
DEFAULT_PROBLEM = DOMINATION.key
# The problem of an instance that is given pairs of nodes and names no problem.
PAIRS_PROBLEM = MULTICUT.key


def problem_named(key: object) -> Problem:
    if not isinstance(key, str) or key not in PROBLEMS:
        *others, last = map(repr, PROBLEMS)
        raise InputError(f"The problem is {key!r}; it must be {', '.join(others)} or {last}.")
    return PROBLEMS[key]
