"""Lay out a graph with cycles so that distances in the picture follow distances in the graph.

The hops between two nodes are the number of edges on a shortest path between them. The stress of a
picture is the sum of (distance / hops - 1)² over pairs of nodes. For example, two neighbours that
are drawn 2 apart add 1 to the stress.

Each connected component is laid out by itself. From several random starts, stochastic gradient
descent lowers the stress (Zheng, Pawar and Goodman, 2019). `untangling.py` then removes crossings,
and the best picture is rotated to be wider than it is tall.

During the search, a point is a complex number and an edge's ideal length is 1. The random seeds are
fixed, so a graph always gets the same picture.
"""

import cmath
import math
import random
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, count, islice

from cover.model.rooted_graph import RootedGraph
from cover.render.layout.crowd import FARTHEST_ASKED, Crowd
from cover.render.layout.curves import TOUCHING
from cover.render.layout.geometry import hull, nearest_on
from cover.render.layout.labels import MOST_SEARCHED
from cover.render.layout.untangling import Ends, Pair, Tangle, best_untangled
from cover.render.looks.style import Point

_EDGE_LENGTH, _NARROWEST_PASSAGE = 150, 8
_AROUND_COMPONENT = 60
_ROUNDS = 30
_MOST_STARTS, _PAIRS_OVER_ALL_STARTS = 12, 2400
# In a large graph, the stress counts only each node's pairs with its nearest nodes and with a few
# pivots, which are nodes chosen at random.
_MOST_PAIRS, _FEWEST_PIVOTS, _NEAREST = 12_000, 8, 12
_LARGE, _LARGE_GRAPH_GAP = 300, 0.3


def needs_stress_layout(graph: RootedGraph) -> bool:
    """Return whether the graph has too many cycles to be drawn like a tree.

    A small graph needs only one cycle. A large graph that is nearly a forest is clearer as a tree.
    """
    size, cycles = len(graph.parent), len(graph.closing_edges)
    return cycles > (0 if size <= _LARGE else size / 10)


def stress_positions(graph: RootedGraph) -> list[Point]:
    """Return each node's position. Components are laid out separately and then packed in rows."""
    components = [sorted(chain.from_iterable(levels)) for levels in graph.levels]
    places = {node: (c, at) for c, nodes in enumerate(components) for at, node in enumerate(nodes)}
    links: list[list[tuple[int, int]]] = [[] for _ in components]
    for u, v in graph.instance.ends:
        links[places[u][0]].append((places[u][1], places[v][1]))
    pictures = [
        _positions(len(nodes), tuple(ends), min(1, max(len(nodes), 100) / len(places)))
        for nodes, ends in zip(components, links)
    ]
    rows = _in_rows(pictures)
    return [rows[c][at] for _, (c, at) in sorted(places.items())]


def _in_rows(pictures: list[list[Point]]) -> list[list[Point]]:
    """Pack the pictures in rows, tallest first, into an area that is wide like a stage."""
    boxes = [hull(points).grown(_AROUND_COMPONENT) for points in pictures]
    widest = math.sqrt(3 * sum(math.prod(box.size) for box in boxes))
    placed, x, top, bottom = {}, 0.0, 0.0, 0.0
    for at in sorted(range(len(boxes)), key=lambda at: -boxes[at].size[1]):
        if x + boxes[at].size[0] > widest:
            x, top = 0, bottom
        placed[at] = [
            (px - boxes[at].left + x, py - boxes[at].top + top) for px, py in pictures[at]
        ]
        x, bottom = x + boxes[at].size[0], max(bottom, top + boxes[at].size[1])
    return pictures if len(pictures) == 1 else [placed[at] for at in range(len(boxes))]


def spread_for_straight_edges(points: list[Point], graph: RootedGraph) -> float:
    """Return the factor by which to scale the points so that no edge touches another node.

    The factor is capped, since a node may lie almost on an edge. A graph that is too large to
    search gets 0, which sets no lower bound.
    """
    if len(points) + len(graph.instance.edges) > MOST_SEARCHED:
        return 0
    crowd, reach = Crowd(points), FARTHEST_ASKED
    lines = ([points[u], points[v]] for u, v in graph.instance.ends)
    gaps = (
        math.dist(nearest_on(line, p), p) for line in lines for p in crowd.nodes_near(line, reach)
    )
    return (TOUCHING + 2) / max(_NARROWEST_PASSAGE, min(gaps, default=reach))


@lru_cache(maxsize=32)
def _positions(size: int, ends: Ends, effort: float) -> list[Point]:
    """Lay out a connected graph. `effort` is the graph's share of the search budget, up to 1."""
    if not ends:
        return [(0, 0)]
    rng = random.Random(1)
    pairs = _pairs(size, ends, rng)
    starts = max(1, min(_MOST_STARTS, int(effort * _PAIRS_OVER_ALL_STARTS / len(pairs))))
    tangles = [Tangle(_descended(size, pairs, rng), ends, pairs, effort) for _ in range(starts)]
    points = _upright(best_untangled(tangles, rng), ends)
    if size * size > _MOST_PAIRS:
        points = _apart(points, _LARGE_GRAPH_GAP)
    return [(round(p.real * _EDGE_LENGTH, 1), round(p.imag * _EDGE_LENGTH, 1)) for p in points]


def _pairs(size: int, ends: Ends, rng: random.Random) -> list[Pair]:
    neighbours: list[list[int]] = [[] for _ in range(size)]
    for u, v in ends:
        neighbours[u].append(v)
        neighbours[v].append(u)
    pivots = rng.sample(range(size), min(size, max(_FEWEST_PIVOTS, _MOST_PAIRS // size)))
    reached = {pivot: dict(_by_hops(neighbours, pivot)) for pivot in pivots}
    hops = {(min(edge), max(edge)): 1 for edge in ends}
    for u in range(size):
        others = dict(islice(_by_hops(neighbours, u), _NEAREST))
        others |= {pivot: found[u] for pivot, found in reached.items()}
        hops |= {(min(u, v), max(u, v)): far for v, far in others.items() if far}
    return [(u, v, far) for (u, v), far in hops.items()]


def _by_hops(neighbours: list[list[int]], source: int) -> Iterator[tuple[int, int]]:
    hops, order = {source: 0}, [source]
    yield source, 0
    for node in order:
        for other in neighbours[node]:
            if other not in hops:
                hops[other] = hops[node] + 1
                order.append(other)
                yield other, hops[other]


def _descended(size: int, pairs: list[Pair], rng: random.Random) -> list[complex]:
    """Return points of low stress, found by gradient descent from a random start.

    In every round, the two nodes of each pair move towards their ideal distance. They move all the
    way in the first round, and less in later rounds.
    """
    points = [complex(rng.random(), rng.random()) for _ in range(size)]
    pairs = rng.sample(pairs, len(pairs))
    first, last = max(hops for _, _, hops in pairs) ** 2, 0.01
    for done in range(_ROUNDS):
        rate = first * (last / first) ** (done / (_ROUNDS - 1))
        pairs.reverse()
        for u, v, hops in pairs:
            gap, share = points[u] - points[v], rate / (hops * hops)
            move = gap * (1 - hops / (abs(gap) or 1)) * (0.5 if share > 1 else share / 2)
            points[u] -= move
            points[v] += move
    return points


def _apart(points: list[complex], gap: float) -> list[complex]:
    """Move nodes apart until each has its own cell in a grid of squares of side `gap`.

    In a large graph, nodes with the same neighbours tend to land on the same spot. A node whose
    cell is taken moves to the first free cell on a spiral around that cell.
    """
    spirals: dict[complex, Iterator[complex]] = {}
    taken: set[complex] = set()

    def cell_of(point: complex) -> complex:
        return complex(round(point.real), round(point.imag))

    def spiral(middle: complex) -> Iterator[complex]:
        return (cell_of(middle + cmath.rect(math.sqrt(at) / 2, 2.4 * at)) for at in count())

    moved = []
    for point in points:
        own = cell_of(point / gap)
        cell = next(cell for cell in spirals.setdefault(own, spiral(own)) if cell not in taken)
        taken.add(cell)
        moved.append(point if cell == own else cell * gap)
    return moved


def _upright(points: list[complex], ends: Ends) -> list[complex]:
    """Rotate and flip the picture to be wider than tall, with the first node at the top left.

    If many edges are parallel or at right angles, as in a grid, align those edges with the axes.
    """
    middle = sum(points) / len(points)
    points = [point - middle for point in points]
    elongation = sum(point**2 for point in points)
    is_round = abs(elongation) < 0.05 * sum(abs(point) ** 2 for point in points)
    angle = cmath.phase(points[0] * 1j) if is_round else cmath.phase(elongation) / 2
    # Raised to the fourth power, directions that are at right angles to each other agree.
    agreement = sum(cmath.rect(1, 4 * cmath.phase(points[u] - points[v])) for u, v in ends)
    if abs(agreement) > 0.3 * len(ends):
        quarter, axis = cmath.pi / 2, cmath.phase(agreement) / 4
        angle = axis + quarter * round((angle - axis) / quarter)
    points = [point * cmath.rect(1, -angle) for point in points]
    across, down = (-1 if part > 0 else 1 for part in (points[0].real, points[0].imag))
    return [complex(across * point.real, down * point.imag) for point in points]
