"""The problems, one record each. General code asks a record, and never compares names."""

from typing import Literal, NamedTuple

from cover.base.errors import InputError
from cover.model.demand_kinds import EVERY_EDGE, PAIRS, DemandKind
from cover.model.purchases import EDGES, Purchase


class Problem(NamedTuple):
    """A kind of demand and a kind of purchase, with their words."""

    key: str
    title: str
    demands: DemandKind
    buys: Purchase
    # What meets one: a chosen edge at either of its ends, or on the path between them.
    met_by: Literal["neighbour", "path"]
    needs_forest: bool
    # Whether its duals say which demand paid what. Each demand then has a colour.
    has_payers: bool
    # "Every {demand_noun} is {met}", "Pick {item_noun}s so that every {goal}",
    # "{candidates} weighs ∞".
    demand_noun: str
    item_noun: str
    met: str
    goal: str
    candidates: str


DOMINATION = Problem(
    key="eds",
    title="Edge dominating set",
    demands=EVERY_EDGE,
    buys=EDGES,
    met_by="neighbour",
    needs_forest=False,
    has_payers=False,
    demand_noun="edge",
    item_noun="edge",
    met="dominated",
    goal="edge touches one",
    candidates="every edge that could dominate it",
)
MULTICUT = Problem(
    key="multicut",
    title="Multicut",
    demands=PAIRS,
    buys=EDGES,
    met_by="path",
    needs_forest=True,
    has_payers=True,
    demand_noun="demand",
    item_noun="edge",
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
