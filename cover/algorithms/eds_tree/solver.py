"""Prize-collecting edge dominating set in a forest, solved exactly in linear time.

The task is to choose a set F of edges. F pays the weight w of each of its edges, and of each node
that they touch. It also pays the penalty π of each edge that neither is in F nor touches F.

A star is a node, called the centre, together with its edges. The pass up the tree reduces one star
at a time: it finds an amount that every solution must pay there, and takes that amount off the cost
of each edge of the star. So the sum of the amounts, written Σξ, is a lower bound.

The pass down undoes the reductions, last first, and adds edges to F. Invariant: undoing a reduction
raises the cost of F by exactly that reduction's amount. So F ends up costing Σξ, and is optimal.

This is section 4 of Fukunaga's paper, as corrected in docs/algorithms/eds.md.
"""

from cover.algorithms.eds_tree.choose import choose_edges
from cover.algorithms.eds_tree.reduce import ShrinkingTree
from cover.algorithms.solving import Observer
from cover.model.result import Result, edge_ids
from cover.model.rooted_graph import RootedGraph

ROUTE = "tree reductions"


def solve_eds_tree(graph: RootedGraph, time_limit: float, observe: Observer) -> Result:
    reductions = ShrinkingTree(graph, observe).reduce()
    chosen = choose_edges(graph, reductions, observe)
    total = sum([reduction.amount for reduction in reductions])
    return Result(edge_ids(graph.instance, chosen), total, total, ROUTE)
