"""The shapes of the generated graphs.

A shape is a function that returns the edges of a connected graph on the nodes 0 to size − 1.
"""

import math
import random
from collections.abc import Callable
from itertools import combinations

from cover.base import limits

Links = list[tuple[int, int]]
Shape = Callable[[int, random.Random], Links]


def _uniform(size: int, rng: random.Random) -> Links:
    """Choose a tree uniformly from all labelled trees, by drawing its Prüfer sequence."""
    import networkx as nx  # The import takes 0.2 seconds, and most commands do not need it.

    tree = nx.from_prufer_sequence([rng.randrange(size) for _ in range(size - 2)])
    number = {0: 0}
    return [(number[u], number.setdefault(v, len(number))) for u, v in nx.bfs_edges(tree, 0)]


def _spider(size: int, rng: random.Random) -> Links:
    legs = max(3, math.isqrt(size))
    return [(max(0, node - legs), node) for node in range(1, size)]


def _caterpillar(size: int, rng: random.Random) -> Links:
    spine = math.ceil(size / 3)
    return [(node - 1 if node < spine else rng.randrange(spine), node) for node in range(1, size)]


def _preferential(size: int, rng: random.Random) -> Links:
    links, ends = [(0, 1)], [0, 1]
    for node in range(2, size):
        links.append((rng.choice(ends), node))
        ends += links[-1]
    return links


def _by_parent(
    parent: Callable[[int, random.Random], int],
) -> Shape:
    return lambda size, rng: [(parent(node, rng), node) for node in range(1, size)]


def _sparse(size: int, rng: random.Random) -> Links:
    """Scatter points, and join each point to one or two near earlier points, so few edges cross."""
    side = math.ceil(math.sqrt(size))
    points = [(at % side + rng.random(), at // side + rng.random()) for at in range(size)]
    links = []
    for node in range(1, size):
        near = {node - 1, node - side - 1, node - side, node - side + 1}
        gaps = {math.dist(points[node], points[v]): v for v in near if 0 <= v < node}
        nearest = sorted(gaps)[: rng.choice((1, 2, 2))]
        links += [(gaps[gap], node) for gap in nearest if gap == nearest[0] or gap < 2]
    return sorted(links)


def _bipartite(size: int, rng: random.Random) -> Links:
    """Put two fifths of the nodes on the left, and join each other node to up to three of them.

    Node 0 is on the left. The neighbours of a node on the right have numbers close to each other.
    """
    left = max(1, round(0.4 * size))
    right, links = size - left, set()
    for other in range(right):
        # Each node's `end` is the next node's `start`, which keeps the graph connected.
        start, end = (at * (left - 1) // right for at in (other, other + 1))
        nearby = range(max(0, start - 3), min(left, end + 4))
        neighbours = {start, end, *rng.choices(nearby, k=rng.choice((1, 2, 2)) - (start < end))}
        links |= {(node, left + other) for node in neighbours}
    return sorted(links)


def _cycle(size: int, rng: random.Random) -> Links:
    return [(node - 1, node) for node in range(1, size)] + [(size - 1, 0)] * (size > 2)


def _grid(size: int, rng: random.Random) -> Links:
    side = math.ceil(math.sqrt(size))
    across = [(node - 1, node) for node in range(size) if node % side]
    return sorted(across + [(node - side, node) for node in range(side, size)])


def _complete(size: int, rng: random.Random) -> Links:
    limits.EDGES.enforce(math.comb(size, 2), "The complete graph")
    return list(combinations(range(size), 2))


def all_sites_and_clients(size: int, rng: random.Random) -> Links:
    """Join every site to every client.

    A fifth of the nodes are sites. A small graph gets three sites, or half its nodes if that is
    fewer.
    """
    sites = max(round(size / 5), min(3, size // 2))
    limits.EDGES.enforce(sites * (size - sites), "The graph")
    return [(site, client) for site in range(sites) for client in range(sites, size)]


def scattered(size: int, rng: random.Random, sites: int) -> list[tuple[float, float]]:
    """Return random points with whole coordinates, on a field twice as wide as it is high.

    The field is 100 wide, or wider for 40 points or more. Each point is the best of a few tries, so
    that no two points are very close. The first `sites` points are the sites, and the others are
    the clients. Both groups are sorted from left to right.
    """
    width = max(100, round(16 * math.sqrt(size)))
    points: list[tuple[float, float]] = []
    for _ in range(size):
        tries = [(rng.randint(0, width), rng.randint(0, width // 2)) for _ in range(12)]
        gaps = [min([9.0, *(math.dist(at, other) for other in points)]) for at in tries]
        points.append(tries[gaps.index(max(gaps))])
    return sorted(points[:sites]) + sorted(points[sites:])


TREES: dict[str, Shape] = {
    "random": _uniform,
    "path": _by_parent(lambda node, rng: node - 1),
    "star": _by_parent(lambda node, rng: 0),
    "spider": _spider,
    "caterpillar": _caterpillar,
    "balanced": _by_parent(lambda node, rng: (node - 1) // 2),
    "preferential": _preferential,
    "recursive": _by_parent(lambda node, rng: rng.randrange(node)),
}
GRAPHS: dict[str, Shape] = {
    "sparse": _sparse,
    "bipartite": _bipartite,
    "cycle": _cycle,
    "grid": _grid,
    "complete": _complete,
}
PLANE = "plane"
# The shape for the plane is only a placeholder, because the points imply their own edges.
KINDS = TREES | GRAPHS | {PLANE: _bipartite}
