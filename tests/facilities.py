"""Instances of facility location, and oracles that share nothing with the package."""

import random
from fractions import Fraction

from cover import Client, Edge, Instance, Node
from tests.support import INF, subsets

PROBLEM = "facility-location"
KINDS = ["in the plane", "complete", "with edges missing"]


def random_facilities(seed, kind):
    """Full of zeros, ties, fractions, penalties and infinities. Some have no finite solution."""
    rng = random.Random(f"{kind} {seed}")
    top, thirds = rng.choice([2, 4, 9, 30]), rng.choice([1, 1, 1, 3])
    infinite, compulsory = rng.choice([0, 0, 0.1]), rng.choice([0.3, 1, 1])

    def number(endless, most=top):
        return INF if rng.random() < endless else Fraction(rng.randint(0, most), thirds)

    def place():
        return {"x": rng.randint(0, top), "y": rng.randint(0, top)} if kind == KINDS[0] else {}

    sites = [Node(f"S{at}", number(infinite), **place()) for at in range(rng.randint(1, 5))]
    clients = [Client(at, number(compulsory, 2 * top)) for at in range(rng.randint(1, 8))]
    pairs = [(site.id, client.node) for site in sites for client in clients]
    pairs = [pair for pair in pairs if kind != KINDS[2] or rng.random() < 0.6]
    nodes = sites + [Node(client.node, **place()) for client in clients]
    for shuffled in (nodes, pairs):
        rng.shuffle(shuffled)
    edges = [Edge(*rng.sample(pair, 2), number(infinite)) for pair in pairs]
    return Instance(nodes, edges, problem=PROBLEM, clients=clients, plane=kind == KINDS[0])


def costs_of(instance):
    """Each site's weight, and each client's edges by their sites."""
    edges = {client.node: {} for client in instance.clients}
    for u, v, weight, _ in instance.edges:
        edges[u if u in edges else v][v if u in edges else u] = weight
    return {node.id: node.weight for node in instance.nodes if node.id not in edges}, edges


def least_cost(instance):
    sites, edges = costs_of(instance)
    return min(
        sum(sites[site] for site in opened)
        + sum(
            min([penalty, *(edges[client].get(site, INF) for site in opened)])
            for client, penalty in instance.clients
        )
        for opened in subsets(list(sites))
    )


def finite_facilities(kind, seeds):
    instances = (random_facilities(seed, kind) for seed in range(seeds))
    return (instance for instance in instances if least_cost(instance) != INF)
