"""The search over sets of nodes finds the optimum of a small Steiner forest."""

from fractions import Fraction
from itertools import combinations
from math import inf
from random import Random

import cover
from cover.model.covering import Connection
from cover.model.purchases import EDGES
from cover.practice.small_forests import cheapest_forest


def test_the_forest_is_as_cheap_as_any_set_of_edges():
    costs = set()
    for seed in range(150):
        rng = Random(seed)
        nodes = range(rng.randint(2, 7))
        pairs = list(combinations(nodes, 2))
        numbers = [0, 1, 1, 2, 3, 5, Fraction(1, 3), Fraction(5, 2), inf]
        instance = cover.Instance(
            [cover.Node(v, rng.choice(numbers) if seed % 2 else 0) for v in nodes],
            [(*ends, rng.choice(numbers), inf) for ends in rng.sample(pairs, min(len(pairs), 8))],
            [(*rng.choices(nodes, k=2), rng.choice([inf, inf, 0, 2, 7.5])) for _ in range(3)],
            "steiner-forest",
        )
        edges = range(len(instance.edges))
        covering = Connection(instance, EDGES, edges, instance.penalties)
        best = min(covering.cost(set_) for size in nodes for set_ in combinations(edges, size))
        assert covering.cost(cheapest_forest(instance)) == best, seed
        costs.add(best)
    assert {0, inf} < costs


def test_a_challenge_gets_the_optimum_of_highs_without_calling_it(tmp_path, monkeypatch):
    (task := tmp_path / "task.toml").write_text(
        'kind = "instance"\ntitle = "Moats"\nproblem = "steiner-forest"\ngoal = 2\nmost_nodes = 12'
    )
    instances = [
        cover.generate("grid", 12, seed, problem="steiner-forest", node_weights=(0, 9))
        for seed in range(8)
    ]
    ratios = [
        Fraction(cover.solve(each).cost, cover.solve(each, algorithm="exact").cost)
        for each in instances
    ]
    monkeypatch.setattr("cover.lp.highs.engine", None)
    assert [cover.mark(task, each).value for each in instances] == ratios
    assert max(ratios) > 1
