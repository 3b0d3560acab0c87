"""Positions for a graph with cycles."""

from cover.model.forest import Forest
from cover.render.looks import Point

MOST_NODES = 300


def spring_positions(forest: Forest) -> list[Point]:
    """A spring layout, evened out by stress majorisation: distances follow those in the graph."""
    import networkx as nx
    import numpy as np

    graph: nx.Graph[int] = nx.empty_graph(len(forest.parent))
    graph.add_edges_from(forest.instance.ends)
    points = np.array(list(nx.spring_layout(graph, seed=1).values()))
    hops = nx.floyd_warshall_numpy(graph)
    hops = np.minimum(hops, hops[np.isfinite(hops)].max() + 1)
    pull = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    inverse = np.linalg.pinv(np.diag(pull.sum(axis=1)) - pull)
    for _ in range(80):
        push = pull * hops / np.maximum(np.linalg.norm(points[:, None] - points, axis=2), 1e-9)
        points = inverse @ (np.diag(push.sum(axis=1)) - push) @ points
    longest_axis_first = np.linalg.svd(points, full_matrices=False)[2]
    return [(float(x) * 150, float(y) * 115) for x, y in points @ longest_axis_first.T]
