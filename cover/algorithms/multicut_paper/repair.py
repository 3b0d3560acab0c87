"""The repair phase: give each demand one leg, and cut those legs at the least cost."""

from collections import Counter
from fractions import Fraction

from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.two_pass.paths import DemandPath, Tree, in_turn_order
from cover.algorithms.two_pass.rooms import cut_paths
from cover.model.numbers import INF, Number, common_denominator


def witnessed_legs(tree: GadgetTree, witnesses: dict[int, int]) -> list[list[int]]:
    """Return, for each demand, the leg that holds the earliest witness on its path."""
    age = {edge: rank for rank, edge in enumerate(witnesses.values())}
    return [
        min(tree.legs(demand), key=lambda leg: min((age.get(e, INF) for e in leg), default=INF))
        for demand in tree.order
    ]


def cut_legs(tree: GadgetTree, legs: list[list[int]]) -> list[int]:
    """Return a cheapest set of edges that cuts every leg.

    Two-pass finds this set, because it is exact when every path has only one leg.
    """
    edge_above = {tree.lower[edge]: edge for leg in legs for edge in leg}
    paths = [
        DemandPath(at, tree.ends(leg[0])[0], [tree.lower[edge] for edge in leg], INF)
        for at, leg in enumerate(legs)
    ]
    cut = cut_paths(_without_ties(tree, edge_above), in_turn_order(paths, tree.depth))
    assert cut is not None, "The witnesses are a finite cut of these legs."
    return [edge_above[lower] for lower in cut]


def _without_ties(tree: GadgetTree, edge_above: dict[int, int]) -> Tree:
    """Return the tree with its weights slightly raised, so that the cheapest cut is unique.

    Each weight is raised by more than all the weights below it are raised together. So among the
    cuts that were tied, the lowest in the tree wins. Saved snapshots of a repair show that cut, so
    this tie-break must not change.
    """
    below: Counter[int] = Counter()
    for lower in sorted(edge_above, key=tree.depth.__getitem__, reverse=True):
        below[tree.parent[lower]] += 4 * below[lower] + 3
    grain = common_denominator(tree.instance.numbers())
    hair = Fraction(1, grain * (2 * sum(below.values()) + len(below) + 1))
    node_weight = list(tree.node_weight)
    edge_weight: list[Number] = [0] * len(node_weight)
    for node in {*below, *edge_above}:
        node_weight[node] += (below[node] + 1) * hair
    for lower, edge in edge_above.items():
        edge_weight[lower] = tree.edge_weight[edge] + 2 * (below[lower] + 1) * hair
    return Tree(tree.parent, tree.depth, node_weight, edge_weight)
