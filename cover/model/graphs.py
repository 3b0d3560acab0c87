"""Remove edges from a graph, to make it simple or to leave a minimum spanning forest."""

from collections.abc import Iterable
from typing import Any

from cover.model.instance import Instance
from cover.model.numbers import exact
from cover.model.weighted_graph import Edge


def simplify(edges: Iterable[Edge]) -> tuple[list[Edge], list[str]]:
    """Drop loops and keep the cheapest of parallel edges, with a note on each kind of change."""
    kept: dict[frozenset[str], Edge] = {}
    loops, parallels = [], []
    for edge in edges:
        name = f"{edge.source}–{edge.target}"
        ends = frozenset((str(edge.source), str(edge.target)))
        if len(ends) == 1:
            loops.append(name)
        elif (first := kept.setdefault(ends, edge)) is not edge:
            parallels.append(name)
            weights = [exact(twin.weight, f"the weight of edge {name}") for twin in (first, edge)]
            if weights[1] < weights[0]:
                kept[ends] = edge
    changes = (
        ("Merged {} parallel edge{}, keeping the cheapest", parallels),
        ("Dropped {} loop{}", loops),
    )
    return list(kept.values()), [
        f"{words.format(len(names), 's' * (len(names) > 1))}: "
        f"{', '.join(names[:5])}{' and more' * (len(names) > 5)}."
        for words, names in changes
        if names
    ]


def spanning_tree(instance: Instance) -> Instance:
    """Return a copy of the instance that has only the edges of a minimum spanning forest.

    Use this function to pose a multicut on a graph with cycles. A solution for the copy is in
    general not a solution for the original graph.

    Parameters
    ----------
    instance : Instance
        The instance. Only its edge weights decide which edges stay. Among edges of equal weight,
        the earlier edge is preferred.

    Returns
    -------
    Instance
        The copy, with the same nodes, demands and problem.

    Examples
    --------
    >>> import cover
    >>> nodes = [cover.Node("a"), cover.Node("b"), cover.Node("c")]
    >>> edges = [cover.Edge("a", "b", 1), cover.Edge("b", "c", 5), cover.Edge("a", "c", 2)]
    >>> tree = cover.spanning_tree(cover.Instance(nodes, edges))
    >>> [(edge.source, edge.target) for edge in tree.edges]
    [('a', 'b'), ('a', 'c')]
    """
    from networkx.utils import UnionFind

    pieces: Any = UnionFind()
    kept = []
    for edge in sorted(range(len(instance.edges)), key=lambda edge: instance.edges[edge].weight):
        u, v = instance.ends[edge]
        if pieces[u] != pieces[v]:
            pieces.union(u, v)
            kept.append(edge)
    return instance.with_parts("edge", [instance.edges[edge] for edge in sorted(kept)])
