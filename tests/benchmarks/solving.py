"""The solvers, the checker and the tracer, each beside its baseline."""

import json
from collections import defaultdict
from functools import partial
from itertools import product
from statistics import mean

import cover
from cover import Demand, Edge, Instance, Node
from cover.lp.highs import run_highs
from cover.lp.models import natural_program
from cover.model.rooted_graph import RootedGraph
from cover.render.player.storyboard import Storyboard
from tests.benchmarks.measuring import Row, best_seconds, ms, peak_bytes, random_tree

HIGHS_SECONDS = 120
PENALTIES = {False: "no penalties", True: "penalties"}


def against_highs():
    for problem, nodes in (("eds", 10_000), ("multicut", 3_000)):
        for with_penalties, label in PENALTIES.items():
            instance = random_tree(problem, nodes, with_penalties)
            ours, highs = _race(instance)
            quality = cover.solve(instance).cost / (highs.lower / highs.scale)
            against = "optimum" if highs.finished else "HiGHS's bound at its time limit"
            ratio = highs.seconds / ours
            yield Row(
                f"solve {problem}, {nodes:,} nodes, {label}",
                f"{ms(ours)}; cost/{against} {quality:.3f}",
                f"HiGHS {ms(highs.seconds)}",
                f"{ratio:.0f}× faster",
            )


def _race(instance, **choices):
    """The best time of each side. They take turns, since a shared machine's speed drifts."""
    program = natural_program(instance.rules.covering(instance, presolve=False))
    ours, theirs = [], []
    while len(theirs) < 4 and sum(solution.seconds for solution in theirs) < 10:
        theirs.append(run_highs(program, HIGHS_SECONDS, integer=True))
        ours.append(best_seconds(lambda: cover.solve(instance, **choices)))
    return min(ours), min(theirs, key=lambda solution: solution.seconds)


def improving():
    for with_penalties, label in PENALTIES.items():
        qualities, speeds = defaultdict(list), []
        for seed in range(1, 6):
            instance = random_tree("multicut", 3_000, with_penalties, seed=seed)
            ours, highs = _race(instance, algorithm="two-pass", improve=True)
            speeds.append(highs.seconds / ours)
            for choices in product(("paper", "two-pass"), (False, True)):
                cost = cover.solve(instance, algorithm=choices[0], improve=choices[1]).cost
                qualities[choices].append(cost / (highs.lower / highs.scale))
        quality = {choices: mean(ratios) for choices, ratios in qualities.items()}
        yield Row(
            f"two-pass with `improve`, 3,000 nodes, {label}",
            f"cost/optimum {quality['two-pass', True]:.3f}",
            f"unimproved {quality['two-pass', False]:.3f}; Fukunaga's "
            f"{quality['paper', False]:.3f}, improved {quality['paper', True]:.3f}",
            f"{min(speeds):.0f} to {max(speeds):.0f}× faster than HiGHS",
        )


def worst_shapes():
    for name, shape, size in (("heavy path", _heavy_path, 1_000), ("star", _crowded_star, 2_000)):
        pair = shape(size), shape(10 * size)
        for algorithm in ("paper", "two-pass"):
            solve = partial(cover.solve, algorithm=algorithm)
            repeats = 9 if algorithm == "two-pass" else 3
            small, large = (best_seconds(partial(solve, instance), repeats) for instance in pair)
            yield Row(
                f"multicut, {algorithm}, {name} of {10 * size:,}",
                ms(large) + "; two-pass took over" * bool(solve(pair[1]).takeover),
                f"{size:,}: {ms(small)}",
                f"time {large / small:.1f}×",
            )


def _heavy_path(size):
    """One demand from end to end. The edges fill one by one, and each is a move."""
    nodes = [Node(node, 10**7) for node in range(size)]
    edges = [Edge(node - 1, node, node) for node in range(1, size)]
    return Instance(nodes, edges, [Demand(0, size - 1)], "multicut")


def _crowded_star(demands):
    """Half of the demands fill the centre, and the others find them all in their way."""
    leaves = range(1, 2 * demands + 1)
    pairs = [Demand(leaf, leaf + 1, 2) for leaf in leaves[::2]]
    edges = [Edge(0, leaf) for leaf in leaves]
    return Instance([Node(0, demands // 2), *map(Node, leaves)], edges, pairs, "multicut")


def eds_growth():
    for kind in ("path", "star", "balanced"):
        for with_penalties, label in PENALTIES.items():
            pair = [random_tree("eds", nodes, with_penalties, kind) for nodes in (10_000, 100_000)]
            small, large = (best_seconds(lambda i=i: cover.solve(i)) for i in pair)
            little, much = (peak_bytes(lambda i=i: cover.solve(i)) for i in pair)
            yield Row(
                f"eds, {kind}, {label}, 100,000 nodes",
                f"{ms(large)}, {much / 1e6:.0f} MB",
                f"10,000 nodes: {ms(small)}, {little / 1e6:.1f} MB",
                f"time {large / small:.1f}×, memory {much / little:.1f}×",
            )


def multicut_growth():
    for with_penalties, label in PENALTIES.items():
        pair = [random_tree("multicut", nodes, with_penalties) for nodes in (3_000, 30_000)]
        small, large = (best_seconds(lambda i=i: cover.solve(i), 3) for i in pair)
        short, long = (sum(len(path) - 1 for path in RootedGraph(i).demand_paths()) for i in pair)
        yield Row(
            f"multicut, {label}, 30,000 nodes",
            ms(large),
            f"3,000 nodes: {ms(small)}",
            f"time {large / small:.1f}×, paths {long / short:.1f}×",
        )


def checker_growth():
    for problem, nodes in (("eds", 10_000), ("multicut", 3_000)):
        pair = [random_tree(problem, size, True) for size in (nodes, 10 * nodes)]
        solved = [(instance, cover.solve(instance)) for instance in pair]
        small, large = (best_seconds(lambda both=both: cover.check(*both)) for both in solved)
        yield Row(
            f"check {problem}, penalties, {10 * nodes:,} nodes",
            ms(large),
            f"{nodes:,} nodes: {ms(small)}",
            f"time {large / small:.1f}×",
        )


def tracing():
    for problem, nodes in (("eds", 10_000), ("multicut", 3_000)):
        for with_penalties, label in PENALTIES.items():
            instance = random_tree(problem, nodes, with_penalties)
            plain = best_seconds(lambda i=instance: cover.solve(i))
            traced = best_seconds(lambda i=instance: cover.trace(i))
            told = best_seconds(lambda i=instance: cover.trace(i).steps)
            yield Row(
                f"trace {problem}, {nodes:,} nodes, {label}",
                ms(traced),
                f"untraced {ms(plain)}",
                f"{traced / plain:.1f}×",
            )
            yield Row("… and reading all its steps", ms(told), "", f"{told / plain:.1f}×")
        small, large = (
            _bytes_a_change(random_tree(problem, n, True)) for n in (nodes // 10, nodes)
        )
        yield Row(
            f"trace size, {problem}, {nodes:,} nodes",
            f"{large:.0f} bytes a change",
            f"{nodes // 10:,} nodes: {small:.0f}",
            f"{large / small:.2f}×",
        )


def drawing():
    for nodes in (30, 2_000, 10_000):
        run = cover.trace(random_tree("eds", nodes, True))
        told = best_seconds(lambda run=run: cover.trace(run.instance).steps, 3)
        drawn = best_seconds(lambda run=run: Storyboard(run).board, 3)
        size = f"{len(json.dumps(run.board, separators=(',', ':'))) / 1e6:.1f} MB"
        yield Row(
            f"storyboard, eds, {nodes:,} nodes",
            f"{ms(drawn)}, {size}",
            f"its steps {ms(told)}",
            f"{drawn / told:.0f}×",
        )


def _bytes_a_change(instance):
    changes = sum(len(step.changes) for step in cover.trace(instance).steps)
    return peak_bytes(lambda: cover.trace(instance).steps) / changes
