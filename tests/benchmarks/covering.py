"""Vertex cover and set cover, beside networkx and against a tenth of the size."""

from functools import partial
from random import Random

import networkx as nx

import cover
from tests.benchmarks.measuring import Row, best_seconds, ms

EDGES = 100_000


def _random(size):
    return size // 4, list(nx.gnm_random_graph(size // 4, size, 1).edges)


SHAPES = {
    "random graph": _random,
    "path": lambda size: (size + 1, [(v, v + 1) for v in range(size)]),
    "matching": lambda size: (2 * size, [(2 * v, 2 * v + 1) for v in range(size)]),
    "star with a heavy centre": lambda size: (size + 1, [(0, v + 1) for v in range(size)]),
}


def _lists(shape, size):
    count, edges = SHAPES[shape](size)
    rng = Random(1)
    weights = [rng.randint(1, 30) for _ in range(count)]
    weights[0] *= 100 * size if "heavy" in shape else 1
    return weights, edges


def _graph(weights, edges):
    graph = nx.Graph()
    graph.add_nodes_from((v, {"weight": weight}) for v, weight in enumerate(weights))
    graph.add_edges_from(edges)
    return graph


def _by_cover(graph):
    return cover.solve(cover.from_networkx(graph, "vertex-cover"))


def pricing():
    """Both start from a networkx graph, as a user does."""
    for shape in SHAPES:
        graph, tenth = (_graph(*_lists(shape, size)) for size in (EDGES, EDGES // 10))
        works = [partial(_by_cover, graph), partial(_by_cover, tenth)]
        works.append(partial(nx.approximation.min_weighted_vertex_cover, graph, "weight"))
        # In turn, since a shared machine's speed drifts.
        rounds = [[best_seconds(work, 1) for work in works] for _ in range(7)]
        large, small, theirs = map(min, zip(*rounds))
        yield Row(
            f"vertex cover from a networkx graph, {shape}, {EDGES:,} edges",
            ms(large),
            f"networkx {ms(theirs)}; a tenth of the size {ms(small)}",
            f"{large / theirs:.1f}× networkx; growth {large / small:.1f}×",
        )
    pair = [cover.generate("bipartite", n, problem="set-cover") for n in (7_000, 70_000)]
    small, large = (best_seconds(partial(cover.solve, instance)) for instance in pair)
    yield Row(
        f"set cover, {len(pair[1].edges):,} edges",
        ms(large),
        f"a tenth of the size {ms(small)}",
        f"growth {large / small:.1f}×",
    )
