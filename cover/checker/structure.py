"""The checker's own view of a forest, found by peeling leaves rather than by search."""

from typing import NamedTuple

from cover.model.instance import Instance


class Peeling(NamedTuple):
    """`order` has every node after all that hang from it, and leaves out each component's last."""

    order: list[int]
    support: list[int]  # the node that each node hung from
    stalk: list[int]  # the edge that it hung by


def peel_leaves(instance: Instance) -> Peeling | None:
    """None if the graph has a cycle."""
    size = len(instance.nodes)
    degree, support, stalk = [0] * size, [0] * size, [0] * size
    # The XOR of a node's remaining neighbours is its only neighbour once it is a leaf.
    for edge, (u, v) in enumerate(instance.ends):
        degree[u] += 1
        degree[v] += 1
        support[u] ^= v
        support[v] ^= u
        stalk[u] ^= edge
        stalk[v] ^= edge
    order = []
    for leaf in range(size):
        while degree[leaf] == 1:
            order.append(leaf)
            inner = support[leaf]
            degree[leaf] = 0
            degree[inner] -= 1
            support[inner] ^= leaf
            stalk[inner] ^= stalk[leaf]
            leaf = inner
    return Peeling(order, support, stalk) if len(order) == len(instance.ends) else None
