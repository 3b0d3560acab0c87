"""The shapes of seeded graphs. Each is in one piece, with nodes that count from 0."""

import math
import random
from collections.abc import Callable
from itertools import combinations

from cover.base import limits

Links = list[tuple[int, int]]
Shape = Callable[[int, random.Random], Links]


def _uniform(size: int, rng: random.Random) -> Links:
    """Uniform over all labelled trees, by way of a Prüfer sequence."""
    import networkx as nx  # A fifth of a second that most commands need not wait for.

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
    """Scattered points, each joined to the one or two nearest before it, so few edges cross."""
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
    """Two in five nodes on node 0's side. Each other has up to three neighbours, from nearby."""
    left = max(1, round(0.4 * size))
    right, links = size - left, set()
    for other in range(right):
        # These two move along the left side, and keep the graph in one piece.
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
    """A fifth are sites, but at least three if as many clients are left."""
    sites = max(round(size / 5), min(3, size // 2))
    limits.EDGES.enforce(sites * (size - sites), "The graph")
    return [(site, client) for site in range(sites) for client in range(sites, size)]


def scattered(size: int, rng: random.Random, sites: int) -> list[tuple[float, float]]:
    """Whole coordinates from left to right, on a field about 100 wide, or wider for over 40.

    Each point is the best of a few tries, so that none is very near another. The sites come
    first, and the clients after them.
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
# In the plane the edges are implied, and take the place of these.
KINDS = TREES | GRAPHS | {PLANE: _bipartite}
