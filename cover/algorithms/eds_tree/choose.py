"""The pass down the tree, which undoes the reductions, last first, and chooses the edges."""

from cover.algorithms.eds_tree.events import Reduction, Undone
from cover.algorithms.solving import Observer
from cover.model.rooted_graph import RootedGraph


def choose_edges(graph: RootedGraph, reductions: list[Reduction], observe: Observer) -> list[int]:
    ends = graph.instance.ends
    touched = [False] * len(graph.parent)
    chosen: list[int] = []
    for reduction in reversed(reductions):
        centre = reduction.centre
        if touched[centre]:
            rule, added = "touched", []
        elif reduction.reaches_parent and touched[graph.parent[centre]]:
            rule, added = "parent edge", [graph.parent_edge[centre]]
        elif reduction.removes_star:
            rule, added = "cheapest", [reduction.cheapest]
        else:
            rule, added = "avoid", reduction.hanging
        for edge in added:
            u, v = ends[edge]
            touched[u] = touched[v] = True
        chosen += added
        if observe:
            observe(Undone(reduction, rule, added))
    return chosen
