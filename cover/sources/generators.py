"""Seeded random trees, weights and demands."""

import math
import random
from collections.abc import Callable
from dataclasses import replace

from cover.base import limits
from cover.base.errors import InputError
from cover.model.instance import Demand, Edge, Instance, Node
from cover.model.numbers import INF, Number
from cover.model.problems import DEFAULT_PROBLEM, problem_named
from cover.model.rooted_graph import RootedGraph

Range = tuple[int, int]
_Links = list[tuple[int, int]]


def _uniform(size: int, rng: random.Random) -> _Links:
    """Uniform over all labelled trees, by way of a Prüfer sequence."""
    import networkx as nx  # A fifth of a second that most commands need not wait for.

    tree = nx.from_prufer_sequence([rng.randrange(size) for _ in range(size - 2)])
    number = {0: 0}
    return [(number[u], number.setdefault(v, len(number))) for u, v in nx.bfs_edges(tree, 0)]


def _spider(size: int, rng: random.Random) -> _Links:
    legs = max(3, math.isqrt(size))
    return [(max(0, node - legs), node) for node in range(1, size)]


def _caterpillar(size: int, rng: random.Random) -> _Links:
    spine = math.ceil(size / 3)
    return [(node - 1 if node < spine else rng.randrange(spine), node) for node in range(1, size)]


def _preferential(size: int, rng: random.Random) -> _Links:
    links, ends = [(0, 1)], [0, 1]
    for node in range(2, size):
        links.append((rng.choice(ends), node))
        ends += links[-1]
    return links


def _by_parent(
    parent: Callable[[int, random.Random], int],
) -> Callable[[int, random.Random], _Links]:
    return lambda size, rng: [(parent(node, rng), node) for node in range(1, size)]


KINDS: dict[str, Callable[[int, random.Random], _Links]] = {
    "random": _uniform,
    "path": _by_parent(lambda node, rng: node - 1),
    "star": _by_parent(lambda node, rng: 0),
    "spider": _spider,
    "caterpillar": _caterpillar,
    "balanced": _by_parent(lambda node, rng: (node - 1) // 2),
    "preferential": _preferential,
    "recursive": _by_parent(lambda node, rng: rng.randrange(node)),
}


def generate(
    kind: str = "random",
    nodes: int = 10,
    seed: int = 0,
    *,
    problem: str = DEFAULT_PROBLEM,
    node_weights: Range = (0, 9),
    edge_weights: Range = (1, 9),
    penalties: Range | None = None,
    demands: int | None = None,
    leaves_only: bool = False,
) -> Instance:
    """The same arguments give the same tree. Ranges include both ends; no penalties means ∞.

    A multicut instance gets a demand for every three nodes unless `demands` says otherwise.
    """
    if kind not in KINDS:
        raise InputError(f"There is no tree of the kind {kind!r}. Choose from {', '.join(KINDS)}.")
    if nodes < 1:
        raise InputError(f"A tree needs at least one node, not {nodes}.")
    limits.NODES.enforce(nodes, "The tree")
    rng, asked = random.Random(seed), problem_named(problem).demands
    links = KINDS[kind](nodes, rng) if nodes > 1 else []
    names = [letter_name(number) for number in range(nodes)]
    node_weight = _drawer(rng, node_weights, "node weights")
    edge_weight = _drawer(rng, edge_weights, "edge weights")
    penalty = _drawer(rng, penalties if asked.listed_in == "edges" else None, "penalties")
    tree = Instance(
        [Node(name, node_weight()) for name in names],
        [Edge(names[u], names[v], edge_weight(), penalty()) for u, v in links],
        problem=problem,
        title=f"{kind.capitalize()} tree, seed {seed}",
    )
    if demands is None:
        demands = asked.usual_count(nodes)
    return with_random_demands(tree, demands, seed, penalties, leaves_only) if demands else tree


def with_random_demands(
    instance: Instance,
    count: int,
    seed: int,
    penalties: Range | None = None,
    leaves_only: bool = False,
) -> Instance:
    """Add demands between different pairs of nodes; pairs repeat only when they run out."""
    if count < 0:
        raise InputError(f"The number of demands cannot be negative, as {count} is.")
    limits.DEMANDS.enforce(len(instance.demands) + count, "The instance")
    graph = RootedGraph(instance)
    ends = [
        node.id
        for node, children, depth in zip(instance.nodes, graph.children, graph.depth)
        if not leaves_only or len(children) + bool(depth) == 1
    ]
    if count and len(ends) < 2:
        raise InputError(f"A demand needs two {'leaves' if leaves_only else 'nodes'}.")
    rng = random.Random(f"demands {seed}")
    penalty = _drawer(rng, penalties, "penalties")
    pair_count = math.comb(len(ends), 2)
    pairs = rng.sample(range(pair_count), min(count, pair_count))
    pairs += [rng.randrange(pair_count) for _ in range(count - len(pairs))]
    added = []
    for pair in pairs:
        later = (1 + math.isqrt(1 + 8 * pair)) // 2
        added.append(Demand(ends[pair - math.comb(later, 2)], ends[later], penalty()))
    return replace(instance, demands=[*instance.demands, *added])


def letter_name(number: int) -> str:
    """a, b, …, z, aa, ab, …"""
    rest, last = divmod(number, 26)
    return (letter_name(rest - 1) if rest else "") + chr(ord("a") + last)


def _drawer(rng: random.Random, span: Range | None, subject: str) -> Callable[[], Number]:
    if span is None:
        return lambda: INF
    low, high = span
    if not 0 <= low <= high:
        raise InputError(f"The {subject} run from {low} to {high}; they need 0 ≤ low ≤ high.")
    return lambda: rng.randint(low, high)
