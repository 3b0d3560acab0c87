"""Instances of Steiner forest, and oracles that share nothing with the package."""

import random
from fractions import Fraction
from itertools import combinations

import networkx as nx

from cover import Demand, Edge, Instance, Node
from tests.support import INF

# The rows of the table of guarantees, with their factors.
ROWS = {"one demand": 1, "edge weights": 2, "penalties": 3, "node weights": INF}


def random_forest_instance(seed, row, largest=7):
    """Full of zeros, ties, fractions and infinities. Some have no finite solution."""
    rng = random.Random(f"{row} {seed}")
    size, top, thirds = rng.randint(2, largest), rng.choice([2, 3, 9, 30]), rng.choice([1, 1, 1, 3])
    infinite, density = rng.choice([0, 0, 0.08]), rng.choice([2.5, 3.5]) / size
    weighed = rng.choice([0.4, 1]) * (row in ("node weights", "one demand"))
    finite = rng.choice([0.3, 1] if row == "penalties" else [0, 0.5]) * (ROWS[row] > 2)

    def weight():
        return INF if rng.random() < infinite else Fraction(rng.randint(0, top), thirds)

    def demand():
        penalty = rng.randint(0, 2 * top) if rng.random() < finite else INF
        return Demand(rng.randrange(size), rng.randrange(size), penalty)

    pairs = [rng.sample(pair, 2) for pair in combinations(range(size), 2) if rng.random() < density]
    return Instance(
        [Node(v, weight() if rng.random() < weighed else 0) for v in range(size)],
        [Edge(*pair, weight()) for pair in pairs[: 2 * largest - 4]],
        [demand() for _ in range(1 if row == "one demand" else rng.randint(2, size))],
        "steiner-forest",
    )


def forest_cost(instance, edges):
    pieces, chosen = nx.utils.UnionFind(), {frozenset(edge[:2]) for edge in edges}
    for edge in chosen:
        pieces.union(*edge)
    return (
        sum(edge.weight for edge in instance.edges if frozenset(edge[:2]) in chosen)
        + sum(node.weight for node in instance.nodes if any(node.id in edge for edge in chosen))
        + sum(penalty for u, v, penalty in instance.demands if pieces[u] != pieces[v])
    )


def cheapest_forest(instance):
    """Tries every set of edges without a cycle."""
    weights = {node.id: node.weight for node in instance.nodes}

    def best(at, piece, ends):
        if at == len(instance.edges):
            owed = sum(penalty for u, v, penalty in instance.demands if piece[u] != piece[v])
            return owed + sum(weights[end] for end in ends)
        (u, v, weight, _), without = instance.edges[at], best(at + 1, piece, ends)
        if piece[u] == piece[v]:
            return without
        joined = {node: piece[u] if own == piece[v] else own for node, own in piece.items()}
        return min(without, weight + best(at + 1, joined, ends | {u, v}))

    return best(0, {node: node for node in weights}, frozenset())


def loads_of(instance, moats):
    """What each node and edge collects, from the moats' members. Asserts that each separates."""
    loads, held, touched = {}, [], []
    for moat in moats:
        held.append(set(moat.nodes).union(*(held[part] for part in moat.parts)))
        touched.append(set(moat.rim_nodes).union(*(touched[part] for part in moat.parts)))
        inside, near = held[-1], held[-1] | touched[-1]
        u, v, _ = instance.demands[moat.demand]
        assert u != v and ((u in near and v not in inside) or (v in near and u not in inside))
        edges = [e[:2] for e in instance.edges if inside & {*e[:2]} and not near >= {*e[:2]}]
        for place in (*(near - inside), *edges):
            loads[place] = loads.get(place, 0) + moat.width
    return loads


def finite_forests(row, seeds):
    instances = (random_forest_instance(seed, row) for seed in range(seeds))
    return (each for each in instances if cheapest_forest(each) != INF)
