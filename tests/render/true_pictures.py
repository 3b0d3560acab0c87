"""Small trees and graphs, and what would make a picture of one untrue."""

import math
import random
from itertools import pairwise

import networkx as nx

import cover
from cover.sources.graph_shapes import TREES

CLASSICS = {
    "petersen": nx.petersen_graph(),
    "grid": nx.grid_2d_graph(4, 5),
    "k33": nx.complete_bipartite_graph(3, 3),
    "k7": nx.complete_graph(7),
    "karate": nx.karate_club_graph(),
}


def weighted(graph, seed=1):
    rng, graph = random.Random(seed), nx.convert_node_labels_to_integers(graph)
    return cover.Instance(
        [cover.Node(str(node), rng.randint(0, 9)) for node in graph],
        [cover.Edge(str(u), str(v), rng.randint(1, 12)) for u, v in graph.edges],
    )


def small_graph(seed):
    rng = random.Random(seed)
    size = rng.randint(4, 25)
    return weighted(nx.gnm_random_graph(size, rng.randint(size, min(50, 3 * size)), seed), seed)


def small_tree(seed, largest=25):
    rng = random.Random(seed)
    size = rng.randint(4, largest)
    return cover.generate(
        rng.choice(list(TREES)),
        size,
        seed,
        penalties=rng.choice([None, (2, 20)]),
        **({"problem": "multicut", "demands": rng.randint(1, 12)} if seed % 3 else {}),
    )


def on_squared_paper(instance, seed):
    """Given positions, at which many straight edges would run through nodes."""
    side = math.isqrt(len(instance.nodes)) + 1
    spots = [(130 * x, 110 * y) for x in range(side) for y in range(side)]
    return instance.with_positions(random.Random(seed).sample(spots, len(instance.nodes)))


def strangers_touched(line, centres, reach):
    """The centres within reach of the line, other than those at its ends."""
    steps = [(complex(*a), complex(*b)) for a, b in pairwise(line)]
    points = [
        a + (b - a) * at / count
        for a, b in steps
        for count in [1 + int(abs(b - a) / 4)]
        for at in range(count)
    ]
    ends = steps[0][0], steps[-1][1]
    strangers = [c for c in (complex(*c) for c in centres) if min(abs(c - e) for e in ends) > 1]
    return [c for c in strangers if any(abs(point - c) < reach for point in points)]
