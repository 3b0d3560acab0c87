"""The list of all algorithms, and the functions that choose an algorithm for an instance.

A *choice* is a name that the user can give as `algorithm=`. The first algorithm that the list has
for a problem gives that problem's default choice.
"""

from cover.algorithms import (
    eds_general,
    eds_tree,
    exact,
    jain_vazirani,
    moats,
    multicut_paper,
    pricing,
    two_pass,
)
from cover.algorithms.record import EXACT_CHOICE, PAPER_CHOICE, Algorithm
from cover.base.errors import InputError
from cover.model.problems.problem import Problem
from cover.model.rooted_graph import RootedGraph

ALGORITHMS = [
    eds_tree.ALGORITHM,
    eds_general.ALGORITHM,
    multicut_paper.ALGORITHM,
    two_pass.ALGORITHM,
    *pricing.ALGORITHMS,
    moats.ALGORITHM,
    jain_vazirani.ALGORITHM,
    exact.bounded_by(jain_vazirani.ALGORITHM),
    exact.bounded_by(moats.ALGORITHM),
    *map(exact.bounded_by, pricing.ALGORITHMS),
    exact.bounded_by(two_pass.ALGORITHM),
    exact.bounded_by(eds_general.ALGORITHM),
]


def all_choices() -> list[str]:
    """Return every name that `algorithm=` takes."""
    return list(dict.fromkeys(algorithm.choice for algorithm in ALGORITHMS))


def all_traced_choices() -> list[str]:
    """Return the names of the algorithms that can be watched."""
    return list(dict.fromkeys(algorithm.choice for algorithm in ALGORITHMS if algorithm.story))


def traced_choices(problem: Problem) -> dict[str, str]:
    """Return the name and title of each of the problem's algorithms that can be watched."""
    return {a.choice: a.title for a in ALGORITHMS if a.problem == problem and a.story}


def usual_choice(problem: Problem) -> str:
    return next(iter(traced_choices(problem)))


def suited_to(graph: RootedGraph) -> list[Algorithm]:
    return [a for a in ALGORITHMS if a.problem == graph.instance.rules and a.suits(graph)]


def traced_for(graph: RootedGraph) -> list[Algorithm]:
    return [algorithm for algorithm in suited_to(graph) if algorithm.story]


def algorithm_for(graph: RootedGraph, choice: str | None) -> Algorithm:
    # Programs written for earlier releases pass "paper" for any problem, so it means the default.
    choice = usual_choice(graph.instance.rules) if choice in (None, PAPER_CHOICE) else choice
    if choice not in (known := all_choices()):
        raise InputError(f"There is no algorithm {choice!r}. Choose from {', '.join(known)}.")
    suited = suited_to(graph)
    for algorithm in suited:
        if algorithm.choice == choice or (choice == EXACT_CHOICE and algorithm.is_exact):
            return algorithm
    solved = " and ".join(dict.fromkeys(a.problem.title for a in ALGORITHMS if a.choice == choice))
    raise InputError(
        f"The algorithm {choice} solves {solved.lower()}, but this instance's problem is "
        f"{graph.instance.rules.title.lower()}. Change the problem, or use {suited[0].choice}."
    )
