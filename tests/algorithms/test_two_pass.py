from collections import Counter
from dataclasses import replace
from functools import partial

import networkx as nx
import pytest

import cover
from cover import Demand, Edge, Instance, Node
from cover.algorithms.two_pass import exchange
from tests.support import INF, brute_force, cost_of, finite_runs, random_instance, reference_cases

solve = partial(cover.solve, algorithm="two-pass")


def with_one_leg_each(instance):
    """Each demand runs from its source up to the top of its path."""
    graph, demands = cover.to_networkx(instance), []
    for source, target, penalty in instance.demands:
        piece = nx.node_connected_component(graph, source)
        root = instance.root if instance.root in piece else min(piece)
        if target in piece:
            top = nx.lowest_common_ancestor(nx.bfs_tree(graph, root), source, target)
            demands.append(Demand(target if source == top else source, top, penalty))
    return replace(instance, demands=demands)


@pytest.mark.parametrize("shape", [lambda instance: instance, with_one_leg_each])
@pytest.mark.slow
def test_small_forests_against_brute_force(shape):
    seen = Counter()
    for seed in range(2500):
        instance = shape(random_instance(seed, "multicut", largest=8))
        optimum = brute_force(instance)
        if optimum == INF:
            with pytest.raises(cover.InfeasibleError):
                solve(instance)
            continue
        result = solve(instance)
        assert sum(result.dual.xi) == result.lower_bound <= optimum <= result.cost
        assert cost_of(instance, result.edges) == result.cost <= 2 * result.lower_bound
        seen[result.cost == result.lower_bound] += 1
    assert seen[True] > 2000
    assert seen[False] == 0 if shape is with_one_leg_each else seen[False] > 20


def test_the_reference_trees():
    for instance, expected in reference_cases():
        if instance.problem == "multicut":
            result, improved = solve(instance), solve(instance, improve=True)
            assert result.lower_bound <= expected["optimum"] <= improved.cost <= result.cost


def test_the_raw_cut_is_within_the_bound_before_any_pruning():
    pruned = 0
    for _, run in finite_runs("multicut", 1500, partial(cover.trace, algorithm="two-pass")):
        raw = [step for step in run.steps if step.phase not in ("Pruning", "Verdict")][-1]
        assert run.result.cost <= raw.cost <= 2 * raw.dual_value
        pruned += run.result.cost < raw.cost
    assert pruned > 30


@pytest.mark.parametrize("algorithm", ["paper", "two-pass"])
@pytest.mark.slow
def test_improving_keeps_the_dual_and_never_costs_more(algorithm):
    gains = 0
    for instance, result in finite_runs(
        "multicut", 1200, partial(cover.solve, algorithm=algorithm)
    ):
        improved = cover.solve(instance, algorithm=algorithm, improve=True)
        assert improved.dual == result.dual
        assert cost_of(instance, improved.edges) == improved.cost <= result.cost
        assert improved.route.endswith(", improved") == (improved.cost < result.cost)
        gains += improved.cost < result.cost
    assert gains > 10


def test_improving_comes_near_the_optimum_and_stops_at_its_budget(monkeypatch):
    trees = [cover.generate("recursive", 200, s, problem="multicut", demands=200) for s in range(6)]
    optimum = sum(cover.bounds(tree).optimum.value for tree in trees)
    plain = sum(solve(tree).cost for tree in trees)
    assert sum(solve(tree, improve=True).cost for tree in trees) <= 1.01 * optimum < plain
    monkeypatch.setattr(exchange, "BASE_WORK", -1)
    monkeypatch.setattr(exchange, "WORK_A_PATH_EDGE", 0)
    assert sum(solve(tree, improve=True).cost for tree in trees) == plain


def test_demands_within_a_node_or_across_components():
    nodes, edges = [Node("a"), Node("b"), Node("c")], [Edge("a", "b")]
    run = cover.trace(
        Instance(nodes, edges, [Demand("a", "a", 4), Demand("a", "c")], "multicut"),
        algorithm="two-pass",
    )
    assert (run.result.cost, run.result.dual.xi, run.steps[-1].cost) == (4, [4, 0], 4)
    with pytest.raises(cover.InfeasibleError, match="from itself"):
        solve(Instance(nodes, edges, [Demand("a", "a")], "multicut"))
    assert solve(Instance([], [], problem="multicut"), improve=True).cost == 0


def test_a_deep_path_needs_no_recursion():
    path = cover.generate("path", 20_000, node_weights=(1, 1), edge_weights=(1, 1))
    ends = Demand(path.nodes[0].id, path.nodes[-1].id)
    assert solve(replace(path, demands=[ends], problem="multicut"), improve=True).cost == 3


def test_a_choice_that_does_not_fit_is_explained():
    with pytest.raises(cover.InputError, match=r"two-pass solves multicut, but .* edge dominating"):
        solve(cover.load("eds-tour"))
    with pytest.raises(cover.InputError, match=r"no algorithm 'fast'. Choose from paper, two-pass"):
        cover.solve(cover.load("multicut-tour"), algorithm="fast")
    with pytest.raises(cover.InputError, match="no way to improve"):
        cover.solve(cover.load("eds-with-cycles"), improve=True)
    assert cover.solve(cover.load("eds-tour"), improve=True) == cover.solve(cover.load("eds-tour"))
