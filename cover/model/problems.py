"""The problems, one record each. General code asks a record, and never compares names."""

from typing import Literal, NamedTuple

from cover.base.errors import InputError


class Problem(NamedTuple):
    key: str
    title: str
    # The instance's list that holds the things to be covered.
    demands_in: Literal["edges", "demands"]
    # What meets one: a chosen edge at either of its ends, or on the path between them.
    met_by: Literal["neighbour", "path"]
    needs_forest: bool
    # "Every {demand_noun} is {met}", "so that every {goal}", "{candidates} weighs ∞".
    demand_noun: str
    met: str
    goal: str
    candidates: str

    @property
    def has_pairs(self) -> bool:
        """Whether the user lists the demands, as pairs of nodes."""
        return self.demands_in == "demands"


DOMINATION = Problem(
    key="eds",
    title="Edge dominating set",
    demands_in="edges",
    met_by="neighbour",
    needs_forest=False,
    demand_noun="edge",
    met="dominated",
    goal="edge touches one",
    candidates="every edge that could dominate it",
)
MULTICUT = Problem(
    key="multicut",
    title="Multicut",
    demands_in="demands",
    met_by="path",
    needs_forest=True,
    demand_noun="demand",
    met="cut",
    goal="demand's path is cut",
    candidates="every edge on its path",
)
PROBLEMS = {problem.key: problem for problem in (DOMINATION, MULTICUT)}
DEFAULT_PROBLEM = DOMINATION.key
# The problem that an instance takes on when it is given pairs and names no other.
PAIRS_PROBLEM = MULTICUT.key


def problem_named(key: object) -> Problem:
    if not isinstance(key, str) or key not in PROBLEMS:
        raise InputError(f"The problem is {key!r}; it must be {' or '.join(map(repr, PROBLEMS))}.")
    return PROBLEMS[key]
