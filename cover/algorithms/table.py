"""The one list of the algorithms."""

from cover.algorithms import eds_general, eds_tree, multicut_paper
from cover.algorithms.record import Algorithm
from cover.model.forest import Forest

ALGORITHMS = (
    eds_tree.ALGORITHM,
    eds_general.ALGORITHM,
    multicut_paper.ALGORITHM,
)


def algorithm_for(forest: Forest) -> Algorithm:
    return next(a for a in ALGORITHMS if a.problem is forest.instance.rules and a.suits(forest))
