"""Moats, beside networkx's Steiner tree and against a tenth of the size."""

from dataclasses import replace
from functools import partial
from random import Random

import networkx as nx

import cover
from cover import Demand, Edge, Instance, Node
from tests.benchmarks.measuring import Row, best_in_turn, ms
from tests.benchmarks.playing import FRAME_RATE, app_with, chromium

PROBLEM = "steiner-forest"


def _grid(size):
    return cover.generate("grid", size, 1, edge_weights=(1, 30), terminals=size // 20)


def _path(size):
    path = cover.generate("path", size, 1, problem=PROBLEM, edge_weights=(1, 30), demands=0)
    return replace(path, demands=[Demand(path.nodes[0].id, path.nodes[-1].id)])


def _star(size, centre=0):
    """The centre's component stops and wakes for every pair."""
    edges = [Edge(0, leaf, 2 * leaf) for leaf in range(1, size)]
    pairs = [Demand(leaf, leaf + 1) for leaf in range(1, size - 1, 2)]
    return Instance([Node(0, centre), *map(Node, range(1, size))], edges, pairs, PROBLEM)


def _small_pairs(size):
    grid, rng = _grid(size), Random(1)
    pairs = [Demand(*edge[:2], rng.randint(1, 60)) for edge in rng.sample(grid.edges, size // 2)]
    return replace(grid, demands=pairs)


SHAPES = {
    "grid with terminals": _grid,
    "long path": _path,
    "star of terminals": lambda size: cover.generate(
        "star", size, 1, edge_weights=(1, 30), terminals=size // 2
    ),
    "star that stops and wakes": _star,
    "star with a heavy centre": lambda size: _star(size, size**2),
    "many small pairs with penalties": _small_pairs,
    "grid with node weights": lambda size: cover.generate(
        "grid", size, 1, problem=PROBLEM, node_weights=(0, 30), demands=size // 20
    ),
}


def _mehlhorn(grid):
    graph, terminals = cover.to_networkx(grid), [*{end for d in grid.demands for end in d[:2]}]
    return partial(nx.approximation.steiner_tree, graph, terminals, method="mehlhorn")


def _growth_row(name, work_of):
    small, large = best_in_turn(*map(work_of, (3_000, 30_000)))
    growth = f"time {large / small:.1f}×"
    return Row(f"{name}, 30,000 nodes", ms(large), f"3,000 nodes: {ms(small)}", growth)


def _from_networkx(graph, demands):
    return cover.solve(cover.from_networkx(graph, PROBLEM, demands))


def moats():
    """Both start from a networkx grid, whose nodes are pairs, as a user does."""
    grid, rng = nx.grid_2d_graph(100, 100), Random(1)
    nx.set_edge_attributes(grid, {edge: rng.randint(1, 9) for edge in grid.edges}, "weight")
    for count in (10, 100, 500, 5000):
        first, *others = terminals = rng.sample(list(grid), count)
        moats = partial(_from_networkx, grid, [(first, other) for other in others])
        mehlhorn = partial(nx.approximation.steiner_tree, grid, terminals, method="mehlhorn")
        ours, theirs = best_in_turn(moats, mehlhorn)
        yield Row(
            f"moats from a networkx graph, 100×100 grid, {count:,} terminals",
            f"{ms(ours)}, cost {moats().cost}",
            f"networkx's Mehlhorn {ms(theirs)}, cost {mehlhorn().size('weight'):g}",
            f"{ours / theirs:.2f}×",
        )
    yield _growth_row("networkx's Mehlhorn, grid", lambda size: _mehlhorn(_grid(size)))
    for name, shape in SHAPES.items():
        yield _growth_row(f"moats, {name}", lambda size, of=shape: partial(cover.solve, of(size)))


def playing_moats():
    """From the start, and from the last of the growth, where the most regions are drawn."""
    cases = {
        "grid of 300 nodes": cover.generate("grid", 300, 1, edge_weights=(1, 30), terminals=30),
        "tree of 300 nodes": cover.generate("recursive", 300, 1, problem=PROBLEM, demands=30),
        "140 points": cover.generate("plane", 140, 1, terminals=30),
    }
    with chromium() as browser:
        for name, instance in cases.items():
            steps = cover.trace(instance).steps
            late = max(0, [step.time for step in steps].index(steps[-1].time) - 8)
            with app_with(browser, instance) as page:
                rates = []
                for keys in ([], ["ArrowRight"] * late, ["ArrowRight"] * late + ["w"]):
                    for key in ("Home", *keys, "Space"):
                        page.keyboard.press(key)
                    rates.append(f"{page.evaluate(FRAME_RATE):.1f}")
            yield Row(
                f"playing moats, {name}: early, late, and late with all in view",
                f"{', '.join(rates)} frames a second",
                "",
                "",
            )
