"""The optimum of edge dominating set in a forest, by a linear-time dynamic program."""

from cover.checker.structure import LAST, Peeling
from cover.model.instance import Instance
from cover.model.numbers import INF, Number


def eds_optimum(instance: Instance, peeling: Peeling) -> Number:
    """Return the least cost of an edge dominating set, working from the leaves to the roots.

    A node is *touched* if a chosen edge ends at it. For each node, three lists hold the least cost
    of the subtrees that have been merged into the node so far, each list under its own assumption.
    None of the three costs includes the node's own weight.
    """
    weights = [node.weight for node in instance.nodes]
    size = len(weights)
    untouched: list[Number] = [0] * size  # No chosen edge touches the node.
    granted: list[Number] = [0] * size  # The node is assumed to be touched by some other edge.
    earned: list[Number] = [INF] * size  # A chosen edge to a child touches the node.
    order, support, stalk = peeling
    edges = instance.edges
    for leaf in order:
        inner, edge = support[leaf], edges[stalk[leaf]]
        touched, alone = earned[leaf] + weights[leaf], untouched[leaf]
        taking = edge.weight + weights[leaf] + granted[leaf]
        # We use conditional expressions, because min() would double the time of this loop.
        best = touched if touched < alone else alone
        best = taking if taking < best else best
        alone += edge.penalty
        untouched[inner] += touched if touched < alone else alone
        as_before, through_leaf = earned[inner] + best, granted[inner] + taking
        earned[inner] = as_before if as_before < through_leaf else through_leaf
        granted[inner] += best
    lasts = [node for node, inner in enumerate(support) if inner == LAST]
    return sum(min(untouched[node], earned[node] + weights[node]) for node in lasts)
