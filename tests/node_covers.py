"""Instances of vertex cover and set cover, and oracles that share nothing with the package."""

import random
from fractions import Fraction
from itertools import combinations

from cover import Client, Edge, Instance, Node
from tests.support import INF, subsets

NODE_PROBLEMS = ["vertex-cover", "set-cover"]


def random_cover(seed, problem):
    """Full of zeros, ties, fractions, penalties and infinities. Some have no finite solution."""
    rng = random.Random(seed)
    size, top, thirds = rng.randint(1, 7), rng.choice([1, 2, 3, 9, 30]), rng.choice([1, 1, 1, 3])
    infinite, compulsory, density = (rng.choice(c) for c in ([0, 0, 0.15], [0, 0.5, 1], [0.3, 0.6]))

    def number(endless):
        return INF if rng.random() < endless else Fraction(rng.randint(0, top), thirds)

    nodes = [Node(v, number(infinite)) for v in range(size)]
    if problem == "vertex-cover":
        pairs = [rng.sample(p, 2) for p in combinations(range(size), 2) if rng.random() < density]
        rng.shuffle(pairs)
        edges = [Edge(*pair, number(0), number(compulsory)) for pair in pairs]
        return Instance(nodes, edges, problem=problem)
    clients = [Client(f"e{at}", number(compulsory)) for at in range(rng.randint(1, 8))]
    pairs = [(v, client.node) for v in range(size) for client in clients if rng.random() < density]
    nodes += [Node(client.node) for client in clients]
    for shuffled in (nodes, pairs):
        rng.shuffle(shuffled)
    edges = [Edge(*rng.sample(pair, 2), number(0)) for pair in pairs]
    return Instance(nodes, edges, problem=problem, clients=clients)


def needs_of(instance):
    """(the nodes that meet it, its penalty) for each demand."""
    if instance.problem == "vertex-cover":
        return [(set(edge[:2]), edge.penalty) for edge in instance.edges]
    return [
        ({end for edge in instance.edges if node in edge[:2] for end in edge[:2]} - {node}, penalty)
        for node, penalty in instance.clients
    ]


def cover_cost(instance, nodes, needs):
    bought = sum(node.weight for node in instance.nodes if node.id in nodes)
    return bought + sum(penalty for near, penalty in needs if near.isdisjoint(nodes))


def least_cost(instance):
    needs = needs_of(instance)
    useful = list(set().union(*(near for near, _ in needs)))
    return min(cover_cost(instance, nodes, needs) for nodes in subsets(useful))


def finite_covers(problem, seeds):
    instances = (random_cover(seed, problem) for seed in range(seeds))
    return (instance for instance in instances if least_cost(instance) != INF)


def harmonic(d):
    return sum(Fraction(1, k) for k in range(1, d + 1))


def most_met(instance):
    """d: the largest number of demands that one node meets, or 1."""
    needs = needs_of(instance)
    return max([1, *(sum(node.id in near for near, _ in needs) for node in instance.nodes)])


def naive_greedy(instance):
    """The bought nodes in order, the undivided prices, and s. Every round looks at every offer."""
    needs, bought, prices = needs_of(instance), [], {}
    while new := [j for j in range(len(needs)) if j not in prices]:
        offers = [
            (v.weight, [j for j in new if v.id in needs[j][0]], [v.id]) for v in instance.nodes
        ]
        offers += [(needs[j][1], [j], []) for j in new]
        finite = [(Fraction(w) / len(js), js, ids) for w, js, ids in offers if js and w != INF]
        price, demands, ids = min(finite, key=lambda offer: offer[0])
        bought += ids
        prices |= dict.fromkeys(demands, price)
    ratios = [
        sum(prices[j] for j, (near, _) in enumerate(needs) if node.id in near)
        / Fraction(node.weight)
        for node in instance.nodes
        if 0 < node.weight < INF
    ]
    return bought, [prices[j] for j in range(len(needs))], max([Fraction(1), *ratios])
