"""Find the cheapest Steiner forest of a small graph, by trying all sets of nodes.

HiGHS needs several seconds for a complete graph on 12 nodes whose weights are nearly equal, and
that is just what students draw. The search here takes the same short time for any weights.

A forest splits the nodes into *parts*, which are its trees and its unused nodes. Each part costs
its minimum spanning tree, the weights of its nodes if it has an edge, and the penalty of each
demand that begins in the part and ends outside it. A set of nodes is written as a bit mask.
"""

from collections.abc import Iterator
from functools import cache

from cover.model.instance import Instance
from cover.model.numbers import INF, Number, common_denominator

# Each further node triples the time.
MOST_NODES = 14


def cheapest_forest(instance: Instance) -> list[int]:
    """Return the edges of an optimal solution, or no edges if no solution has a finite cost."""
    scale = common_denominator(instance.numbers())
    weights = [_whole(edge.weight, scale) for edge in instance.edges]
    costs = _part_costs(instance, _spanning_costs(instance, weights), scale)

    @cache
    def split(nodes: int) -> tuple[Number, tuple[int, ...]]:
        """Return the least cost of splitting these nodes into parts, and those parts."""
        if not nodes:
            return 0, ()
        best: tuple[Number, tuple[int, ...]] = INF, ()
        for part in _subsets_with_first(nodes):
            if costs[part] < best[0]:
                cost, parts = split(nodes ^ part)
                if cost + costs[part] < best[0]:
                    best = cost + costs[part], (*parts, part)
        return best

    parts = split(len(costs) - 1)[1]
    return [edge for part in parts for edge in _spanning_tree(instance, part)]


def _whole(number: Number, scale: int) -> Number:
    return INF if number == INF else int(number * scale)


def _spanning_costs(instance: Instance, weights: list[Number]) -> list[Number]:
    """Return the weight of each set's minimum spanning tree, which is a smaller tree and a leaf."""
    nodes = range(len(instance.nodes))
    between = {frozenset(ends): weight for ends, weight in zip(instance.ends, weights)}
    lightest: list[list[Number]] = [[INF] for _ in nodes]  # from each node into each set
    for node, row in enumerate(lightest):
        for other in nodes:
            weight = between.get(frozenset((node, other)), INF)
            row += [old if old < weight else weight for old in row]
    costs: list[Number] = [0] * (1 << len(nodes))
    leaves = [(1 << node, lightest[node]) for node in nodes]
    for part in range(len(costs)):
        if part.bit_count() > 1:
            costs[part] = min([costs[part ^ b] + row[part ^ b] for b, row in leaves if part & b])
    return costs


def _part_costs(instance: Instance, trees: list[Number], scale: int) -> list[Number]:
    demands = list(zip(instance.demand_ends, instance.penalties))
    optional = [(1 << u, 1 << v, _whole(p, scale)) for (u, v), p in demands if p != INF]
    node_costs: list[Number] = [0]
    required = [0]  # the nodes to which each set must be joined
    for at, node in enumerate(instance.nodes):
        partners = {u + v - at for (u, v), penalty in demands if penalty == INF and at in (u, v)}
        weight, mask = _whole(node.weight, scale), sum(1 << partner for partner in partners)
        node_costs += [cost + weight for cost in node_costs]
        required += [others | mask for others in required]
    return [
        INF
        if required[part] & ~part
        else tree
        + (node_costs[part] if part.bit_count() > 1 else 0)
        + sum(penalty for u, v, penalty in optional if part & u and not part & v)
        for part, tree in enumerate(trees)
    ]


def _subsets_with_first(nodes: int) -> Iterator[int]:
    first = nodes & -nodes
    others = subset = nodes ^ first
    yield first
    while subset:
        yield first | subset
        subset = (subset - 1) & others


def _spanning_tree(instance: Instance, part: int) -> Iterator[int]:
    """Yield the edges of the part's minimum spanning tree, by Prim's algorithm."""
    masks = [1 << u | 1 << v for u, v in instance.ends]
    inside = [edge for edge, mask in enumerate(masks) if mask & part == mask]
    inside.sort(key=lambda edge: instance.edges[edge].weight)
    reached = part & -part
    while reached != part:
        yield (edge := next(e for e in inside if (masks[e] & reached).bit_count() == 1))
        reached |= masks[edge]
