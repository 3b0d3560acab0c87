"""Vertex cover and set cover, beside a peer and against a tenth of the size."""

from functools import partial
from math import isqrt
from random import Random

import networkx as nx

import cover
from tests.benchmarks.measuring import Row, best_in_turn, best_seconds, ms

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


def _vertex_cover(weights, edges):
    nodes = [cover.Node(*node) for node in enumerate(weights)]
    return cover.Instance(nodes, [cover.Edge(*edge) for edge in edges], problem="vertex-cover")


def _set_cover(sets):
    """Each set is a pair of a weight and the numbers of its elements."""
    elements = sorted({element for _, own in sets for element in own})
    nodes = [cover.Node(f"S{at}", weight) for at, (weight, _) in enumerate(sets)]
    edges = [cover.Edge(f"S{at}", element) for at, (_, own) in enumerate(sets) for element in own]
    nodes += map(cover.Node, elements)
    return cover.Instance(nodes, edges, problem="set-cover", clients=elements)


def _harmonic_star(size):
    """Every leaf is bought, each at a price of its own, and the centre is overfilled the most."""
    weights = [10**12 + size, *(10**12 // k for k in range(size, 0, -1))]
    return _vertex_cover(weights, [(0, v + 1) for v in range(size)])


def _harmonic_sets(size):
    count = size // 2
    singles = [(10**12 // (count - j), [j]) for j in range(count)]
    return _set_cover([*singles, (10**12 + count, range(count))])


def _prime_sets(size):
    """The sets' sizes are primes, and one set collects all prices: the longest denominators."""
    sets, used = [], 0
    for count in (k for k in range(2, size) if all(k % p for p in range(2, isqrt(k) + 1))):
        if used + count > size // 4:
            break
        sets.append((1000 * count + 1, range(used, used + count)))
        used += count
    sets += [(2000 + j, [j]) for j in range(used, size // 2)]
    return _set_cover([*sets, (2000 * size // 2, range(size // 2))])


def _big_sets(size):
    rng, count = Random(1), isqrt(size)
    sets = [(rng.randint(1, 1000), rng.sample(range(10 * count), count)) for _ in range(count)]
    return _set_cover(sets)


def _with_penalties(size):
    rng, instance = Random(1), _vertex_cover(*_lists("random graph", size))
    edges = [edge._replace(penalty=rng.randint(1, 8)) for edge in instance.edges]
    return instance.with_parts("edge", edges)


def _equal_weights(size):
    count, edges = _random(size)
    return _vertex_cover([1] * count, edges)


GREEDY_SHAPES = {
    **{shape: lambda size, shape=shape: _vertex_cover(*_lists(shape, size)) for shape in SHAPES},
    "star with a light centre": lambda size: _vertex_cover(
        [1] * (size + 1), [(0, v + 1) for v in range(size)]
    ),
    "harmonic star": _harmonic_star,
    "random graph with equal weights": _equal_weights,
    "random graph with penalties": _with_penalties,
    "harmonic sets": _harmonic_sets,
    "sets of prime sizes": _prime_sets,
    "big sets": _big_sets,
}


def greedy():
    """Both algorithms start from an instance, and the times include the checker."""
    for shape, make in GREEDY_SHAPES.items():
        instance, tenth = make(EDGES), make(EDGES // 10)
        large, small, by_pricing = best_in_turn(
            partial(cover.solve, instance, algorithm="greedy"),
            partial(cover.solve, tenth, algorithm="greedy"),
            partial(cover.solve, instance),
        )
        yield Row(
            f"greedy, {shape}, {len(instance.edges):,} edges",
            ms(large),
            f"pricing {ms(by_pricing)}; a tenth of the size {ms(small)}",
            f"{large / by_pricing:.1f}× pricing; growth {large / small:.1f}×",
        )
