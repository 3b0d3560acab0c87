"""The checker's own view of a forest, found by peeling leaves rather than by search."""

from typing import NamedTuple

from cover.model.instance import Instance

LAST = -1


class Peeling(NamedTuple):
    """`order` has every node after all that hang from it, and leaves out each component's last."""

    order: list[int]
    support: list[int]  # the node that each node hung from, or LAST
    stalk: list[int]  # the edge that it hung by


def peel_leaves(instance: Instance) -> Peeling | None:
    """None if the graph has a cycle."""
    size, ends = len(instance.nodes), instance.ends
    degree, support, stalk = [0] * size, [LAST] * size, [0] * size
    # The sum of a node's remaining edges is its only edge once it is a leaf.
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
