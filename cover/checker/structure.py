"""Root a forest by *peeling* it, which means removing one leaf after another.

The solvers root a forest by breadth-first search. The checker uses a different method, so that the
two cannot share a mistake.
"""

from typing import NamedTuple

from cover.model.instance import Instance

LAST = -1


class Peeling(NamedTuple):
    """A rooted forest. The root of each component is the node that is left after peeling.

    `order` lists all nodes except the roots, with every node after its descendants.
    """

    order: list[int]
    support: list[int]  # each node's parent, or LAST for a root
    stalk: list[int]  # the edge from each node to its parent


def peel_leaves(instance: Instance) -> Peeling | None:
    """Peel the graph down to its roots. Return None if the graph has a cycle."""
    size, ends = len(instance.nodes), instance.ends
    degree, support, stalk = [0] * size, [LAST] * size, [0] * size
    # `stalk` holds the sum of the numbers of a node's remaining edges. Once the node is a leaf,
    # that sum is the number of its only edge.
    for edge, (u, v) in enumerate(ends):
        degree[u] += 1
        degree[v] += 1
        stalk[u] += edge
        stalk[v] += edge
    order = []
    for leaf in reversed(range(size)):
        while degree[leaf] == 1:
            order.append(leaf)
            degree[leaf] = 0
            edge = stalk[leaf]
            u, v = ends[edge]
            inner = support[leaf] = v if u == leaf else u
            degree[inner] -= 1
            stalk[inner] -= edge
            leaf = inner
    return Peeling(order, support, stalk) if len(order) == len(ends) else None


def rerooted(peeling: Peeling, root: int) -> Peeling:
    """Return the same forest rooted at `root`, with each other component at its first node."""
    order, support, stalk = peeling.order, list(peeling.support), list(peeling.stalk)
    turned: dict[int, None] = {}
    for top in _tops(peeling, root):
        node, below, edge = top, LAST, 0
        while node != LAST:
            turned[node] = None
            above, next_edge = support[node], stalk[node]
            support[node], stalk[node] = below, edge
            node, below, edge = above, node, next_edge
    rest = [node for node in order if node not in turned]
    return Peeling(
        rest + [node for node in reversed(turned) if support[node] != LAST], support, stalk
    )


def _tops(peeling: Peeling, root: int) -> list[int]:
    """Return the new root of each component."""
    last = list(range(len(peeling.support)))
    for node in reversed(peeling.order):
        last[node] = last[peeling.support[node]]
    first = {last[node]: node for node in reversed(range(len(last)))}
    return list({**first, last[root]: root}.values())
