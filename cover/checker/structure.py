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


def rerooted(peeling: Peeling, root: int) -> Peeling:
    """The same forest, hanging from the root; other components hang from their first node."""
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
    last = list(range(len(peeling.support)))
    for node in reversed(peeling.order):
        last[node] = last[peeling.support[node]]
    first = {last[node]: node for node in reversed(range(len(last)))}
    return list({**first, last[root]: root}.values())
