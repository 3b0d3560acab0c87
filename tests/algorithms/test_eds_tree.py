import pytest

import cover
from cover import Edge, Instance, Node
from tests.support import INF, brute_force, cost_of, finite_runs, random_instance, reference_cases


def test_reference_trees_are_solved_optimally():
    trees = [
        (i, e) for i, e in reference_cases() if i.problem == "eds" and len(i.edges) < len(i.nodes)
    ]
    assert len(trees) > 100
    for instance, expected in trees:
        result = cover.solve(instance)
        assert result.cost == result.lower_bound == expected["optimum"]


def test_small_forests_match_brute_force():
    for seed in range(1200):
        instance = random_instance(seed, "eds", largest=8)
        optimum = brute_force(instance)
        if optimum == INF:
            with pytest.raises(cover.InfeasibleError):
                cover.solve(instance)
        else:
            assert cost_of(instance, cover.solve(instance).edges) == optimum, seed


@pytest.mark.slow
def test_thousands_of_forests_pass_the_checker():
    runs = list(finite_runs("eds", 6000, largest=30))
    assert len(runs) > 5000
    assert all(cover.check(instance, result).optimal for instance, result in runs)


def test_larger_forests_match_highs():
    for instance, result in finite_runs("eds", 40, largest=80):
        assert result.cost == cover.bounds(instance).optimum.value


def test_a_deep_path_needs_no_recursion():
    path = cover.generate("path", 30_001, node_weights=(0, 0), edge_weights=(1, 1))
    assert cover.solve(path).cost == 10_000


@pytest.mark.parametrize("nodes", [[], [Node("a", 5)]])
def test_no_edges_cost_nothing(nodes):
    assert cover.solve(Instance(nodes, [])).cost == 0


def test_no_finite_solution_names_the_edge():
    instance = Instance(
        [Node("a"), Node("b", INF), Node("c")], [Edge("a", "b", 1, 2), Edge("b", "c")]
    )
    with pytest.raises(cover.InfeasibleError, match="edge b–c has an infinite penalty"):
        cover.solve(instance)
