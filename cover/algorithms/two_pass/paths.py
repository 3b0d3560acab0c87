"""The tree and the demands' paths, in the form that both passes use.

An edge is identified by its lower end, so `edge_weight[v]` is the weight of the edge above v.
"""

from collections.abc import Sequence
from typing import NamedTuple

from cover.model.forest import NONE
from cover.model.numbers import Number
from cover.model.rooted_graph import RootedGraph


class Tree(NamedTuple):
    parent: Sequence[int]
    depth: Sequence[int]
    node_weight: list[Number]
    edge_weight: list[Number]


class DemandPath(NamedTuple):
    demand: int
    top: int
    edges: list[int]
    penalty: Number


def tree_of(graph: RootedGraph) -> Tree:
    nodes, edges = graph.instance.nodes, graph.instance.edges
    above = [0 if edge == NONE else edges[edge].weight for edge in graph.parent_edge]
    return Tree(graph.parent, graph.depth, [node.weight for node in nodes], above)


def paths_of(graph: RootedGraph) -> list[DemandPath]:
    """Return the demands' paths in the order of their turns.

    A demand whose ends lie in different components needs no cut, and is left out.
    """
    paths, depth, penalties = [], graph.depth, graph.instance.penalties
    for demand, nodes in enumerate(graph.demand_paths()):
        if nodes:
            top = nodes.pop((len(nodes) - 1 + depth[nodes[0]] - depth[nodes[-1]]) // 2)
            paths.append(DemandPath(demand, top, nodes, penalties[demand]))
    return in_turn_order(paths, depth)


def in_turn_order(paths: list[DemandPath], depth: Sequence[int]) -> list[DemandPath]:
    """Sort the paths, deepest top node first, keeping those with the same top node together."""
    return sorted(paths, key=lambda path: (-depth[path.top], path.top))
