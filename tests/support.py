"""Instances for tests, and oracles that share nothing with the package's algorithms."""

import json
import math
import random
import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

import cover
from cover import Demand, Edge, Instance, Node
from cover.formats.recognition import File, Options, open_file

INF = math.inf
TESTS = Path(__file__).resolve().parent
ROOT = TESTS.parent
AWKWARD_NAMES = ["</script><b>", "=1+1", "50%_&", "北京", "$x^2$ \\relax{", '"it\'s"']
_NAMES = [*AWKWARD_NAMES, "Ελλάδα", "القاهرة", "🌳", "01", 1, "null", "node", "a b", "#"]


def opened(content, name="file.txt", **options):
    data = content.encode() if isinstance(content, str) else content
    return open_file(File(name, data), Options(**options))


def parsed(content, name="file.txt", **options):
    return opened(content, name, **options).snapshot.instance


def reference_cases():
    """(instance, expected values) for every case in tests/cases."""
    texts = [path.read_text() for path in sorted((TESTS / "cases/named").glob("*.json"))]
    for text in texts + (TESTS / "cases/random.jsonl").read_text().splitlines():
        expected = {name: Fraction(value) for name, value in json.loads(text)["expected"].items()}
        yield parsed(text), expected


def classic_cases(problem):
    """(instance, optimum) for each of the problem's cases in classics.jsonl."""
    lines = (TESTS / "cases/classics.jsonl").read_text().splitlines()
    cases = ((line, json.loads(line)) for line in lines)
    return [
        (parsed(line), Fraction(case["expected"]["optimum"]))
        for line, case in cases
        if case["problem"] == problem
    ]


def outcomes_against(least_cost, instances, checked_result):
    """Counts the "infeasible" ones, and the others by whether they cost more than the optimum."""
    seen = Counter()
    for instance in instances:
        if (optimum := least_cost(instance)) == INF:
            seen["infeasible"] += 1
            with pytest.raises(cover.InfeasibleError):
                cover.solve(instance)
        else:
            seen[checked_result(instance, optimum).cost > optimum] += 1
    return seen


def named_case(name):
    return cover.load(TESTS / "cases/named" / f"{name}.json")


def lecture_case(name):
    return cover.load(TESTS / "cases/lecture" / f"{name}.json")


def awkward_instance():
    a, b, c, d, e, f = AWKWARD_NAMES
    return Instance(
        [Node(name, "1/3") for name in AWKWARD_NAMES],
        [Edge(a, b, 2), Edge(a, c, "0.1"), Edge(c, d, 3), Edge(c, e, "inf"), Edge(b, f, 1)],
        [Demand(b, d), Demand(e, f, 5)],
        "multicut",
        title=a,
    )


def renamed(instance, rng):
    names = rng.sample(_NAMES, len(instance.nodes))
    return Instance(
        [node._replace(id=names[node.id]) for node in instance.nodes],
        [Edge(names[u], names[v], *numbers) for u, v, *numbers in instance.edges],
        [Demand(names[u], names[v], penalty) for u, v, penalty in instance.demands],
        instance.problem,
        names[instance.root],
    )


def random_instance(seed, problem, largest=14, extra_edges=0):
    """A forest full of zeros, ties, fractions and infinities, with any root."""
    rng = random.Random(seed)
    size, top, span = rng.randint(2, largest), rng.choice([1, 2, 3, 9, 30]), rng.choice([1, 2, 99])
    infinite, thirds = rng.choice([0, 0, 0.1]), rng.choice([1, 1, 1, 3])
    free_edges, compulsory, gaps = (rng.choice(c) for c in ([0, 0.5, 1], [0, 0.5, 1], [0, 0, 0.1]))

    def weight(zero):
        if rng.random() < infinite:
            return INF
        return 0 if rng.random() < zero else Fraction(rng.randint(0, top), thirds)

    def penalty():
        return INF if rng.random() < compulsory else rng.randint(0, 2 * top)

    pairs = {
        (rng.randint(max(0, v - span), v - 1), v) for v in range(1, size) if rng.random() >= gaps
    }
    pairs |= {tuple(sorted(rng.sample(range(size), 2))) for _ in range(extra_edges)}
    count = rng.randint(1, 2 * size) if problem == "multicut" else 0
    return Instance(
        [Node(v, weight(0.1)) for v in range(size)],
        [Edge(*rng.sample(pair, 2), weight(free_edges), penalty()) for pair in sorted(pairs)],
        [Demand(*rng.sample(range(size), 2), penalty()) for _ in range(count)],
        problem,
        rng.randrange(size),
    )


def finite_runs(problem, seeds, work=cover.solve, **shape):
    """(instance, outcome) for each seed whose instance has a finite solution."""
    for seed in range(seeds):
        instance = random_instance(seed, problem, **shape)
        try:
            yield instance, work(instance)
        except cover.InfeasibleError:
            assert any(penalty == INF for penalty in instance.penalties)


# Each way to run a tree: (problem, algorithm).
TREE_RUNS = [("eds", "paper"), ("multicut", "paper"), ("multicut", "two-pass")]


def generated_run(kind, nodes, problem, algorithm):
    """Every other size has penalties."""
    penalties = (2, 20) if nodes in (10, 60) else None
    instance = cover.generate(kind, nodes, nodes, problem=problem, penalties=penalties)
    return cover.trace(instance, algorithm=algorithm)


def names_in_sentences(run):
    """The node names in each sentence, found by a twin run whose names are no English words."""
    latin, cyrillic = "abcdefghijklmnopqrstuvwxyz", "абвгдежзийклмнопрстуфхцчшщ"
    nodes = [
        n._replace(label=n.id.translate(str.maketrans(latin, cyrillic))) for n in run.instance.nodes
    ]
    twin = cover.trace(replace(run.instance, nodes=nodes), algorithm=run.choice)
    back = str.maketrans(cyrillic, latin)
    assert [step.sentence.translate(back) for step in twin.steps] == [s.sentence for s in run.steps]
    return [
        {name.translate(back) for name in re.findall(f"[{cyrillic}]+", step.sentence)}
        for step in twin.steps
    ]


def demand_sets(instance):
    """(the edges that meet it, its penalty) for each demand that is not met already."""
    edges = [frozenset(edge[:2]) for edge in instance.edges]
    if instance.problem == "eds":
        return [
            ({f for f in edges if f & e}, edge.penalty) for e, edge in zip(edges, instance.edges)
        ]
    graph = cover.to_networkx(instance)
    return [
        (set(map(frozenset, nx.utils.pairwise(nx.shortest_path(graph, s, t)))), penalty)
        for s, t, penalty in instance.demands
        if nx.has_path(graph, s, t)
    ]


def cost_of(instance, edges, sets=None):
    chosen = {frozenset(edge[:2]) for edge in edges}
    ends = set().union(*chosen)
    return (
        sum(edge.weight for edge in instance.edges if frozenset(edge[:2]) in chosen)
        + sum(node.weight for node in instance.nodes if node.id in ends)
        + sum(p for covers, p in sets or demand_sets(instance) if not covers & chosen)
    )


def subsets(items):
    return (part for size in range(len(items) + 1) for part in combinations(items, size))


def brute_force(instance, sets=None):
    sets = sets or demand_sets(instance)
    return min(cost_of(instance, edges, sets) for edges in subsets(instance.edges))
