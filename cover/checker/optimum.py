"""The optimum of edge dominating set in a forest, by a linear-time dynamic program."""

from cover.checker.structure import LAST, Peeling
from cover.model.instance import Instance
from cover.model.numbers import INF, Number


def eds_optimum(instance: Instance, peeling: Peeling) -> Number:
    """Each list holds, for a node, the least cost of what has been peeled off it so far."""
    weights = [node.weight for node in instance.nodes]
    size = len(weights)
    untouched: list[Number] = [0] * size  # no chosen edge meets the node
    granted: list[Number] = [0] * size  # the node counts as touched, for free
    earned: list[Number] = [INF] * size  # a peeled edge touches it; its own weight is left out
    order, support, stalk = peeling
    edges = instance.edges
    for leaf in order:
        inner, edge = support[leaf], edges[stalk[leaf]]
        touched, alone = earned[leaf] + weights[leaf], untouched[leaf]
        taking = edge.weight + weights[leaf] + granted[leaf]
        # Conditional expressions, because min() would double the time of this loop.
        best = touched if touched < alone else alone
        best = taking if taking < best else best
        alone += edge.penalty
        untouched[inner] += touched if touched < alone else alone
        as_before, through_leaf = earned[inner] + best, granted[inner] + taking
        earned[inner] = as_before if as_before < through_leaf else through_leaf
        granted[inner] += best
    lasts = [node for node, inner in enumerate(support) if inner == LAST]
    return sum(min(untouched[node], earned[node] + weights[node]) for node in lasts)
