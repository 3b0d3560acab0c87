import json
from dataclasses import replace

import pytest

import cover
from cover import Demand, Edge, Instance, Node
from cover.algorithms.multicut_paper import budget, increase
from cover.algorithms.multicut_paper.deletion import deletion_phase
from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.multicut_paper.repair import cut_legs
from cover.model.rooted_graph import RootedGraph
from cover.sources.graph_shapes import TREES
from tests.support import (
    INF,
    TESTS,
    brute_force,
    cost_of,
    finite_runs,
    named_case,
    random_instance,
    reference_cases,
    subsets,
)


def test_reference_trees_are_within_twice_their_dual():
    trees = [case for case in reference_cases() if case[0].problem == "multicut"]
    assert len(trees) > 100
    for instance, expected in trees:
        result = cover.solve(instance)
        assert result.lower_bound <= expected["optimum" if result.takeover else "strong_lp"]
        assert expected["optimum"] <= result.cost <= 2 * result.lower_bound


def test_small_forests_bracket_the_brute_force_optimum():
    for seed in range(800):
        instance = random_instance(seed, "multicut", largest=8)
        optimum = brute_force(instance)
        if optimum == INF:
            with pytest.raises(cover.InfeasibleError):
                cover.solve(instance)
        else:
            result = cover.solve(instance)
            assert result.lower_bound <= optimum <= result.cost == cost_of(instance, result.edges)


@pytest.mark.slow
def test_thousands_of_forests_need_no_takeover():
    runs = list(finite_runs("multicut", 5000, largest=25))
    assert len(runs) > 4000
    for _, result in runs:
        assert not result.takeover
        assert result.cost <= 2 * sum(result.dual.xi)


def test_the_dual_pays_at_nodes_beyond_what_the_natural_lp_allows():
    instance = named_case("multicut-relax")
    assert cover.solve(instance).lower_bound == 10 > cover.bounds(instance).natural_lp.value


def test_the_cut_is_minimal():
    for instance, result in finite_runs("multicut", 200, largest=10):
        compulsory = replace(instance, demands=[(*demand[:2], 1) for demand in instance.demands])
        free = replace(
            compulsory.with_unit_weights(), edges=[e._replace(weight=0) for e in instance.edges]
        )
        for edge in result.edges:
            rest = [other for other in result.edges if other != edge]
            assert cost_of(free, rest) > cost_of(free, result.edges)


def test_the_repair_cuts_legs_optimally():
    compared = 0
    for instance, _ in finite_runs("multicut", 250, largest=7):
        tree = GadgetTree(RootedGraph(replace(instance, demands=instance.demands[:3])))
        legs = [max(tree.legs(demand), key=len) for demand in tree.order]

        def cost(cut, tree=tree, legs=legs):
            ends = {end for edge in cut for end in tree.ends(edge)}
            paid = sum(tree.edge_weight[e] for e in cut) + sum(tree.node_weight[v] for v in ends)
            return paid if all(set(leg) & set(cut) for leg in legs) else INF

        best = min(map(cost, subsets(sorted({edge for leg in legs for edge in leg}))))
        assert cost(cut_legs(tree, legs)) == best
        compared += 0 < best < INF
    assert compared > 100


@pytest.mark.parametrize("name", ["multicut-repair-fails", "multicut-gap-above-two"])
def test_two_pass_takes_over_from_a_failed_repair(name):
    run, alone = (cover.trace(named_case(name), algorithm=a) for a in ("paper", "two-pass"))
    assert replace(run.result, takeover="") == alone.result
    assert "more than twice" in run.result.takeover
    takeover = run.steps[-len(alone.steps) - 1]
    assert (takeover.kind, takeover.cost > 2 * takeover.dual_value) == ("takeover", True)
    assert takeover.sentence.startswith(run.result.takeover)
    for back in range(-len(alone.steps), 0, 7):
        assert run.state_at(back) == alone.state_at(back)
        assert run.pseudocode[run.steps[back].line] == alone.pseudocode[alone.steps[back].line]


def test_a_run_past_its_budget_is_left_to_two_pass(monkeypatch):
    tour = cover.load("multicut-tour")
    saved = (TESTS / "samples/v1/links.jsonl").read_text().splitlines()[1]
    monkeypatch.setattr(budget, "BASE_WORK", 20)
    monkeypatch.setattr(budget, "WORK_A_PATH_EDGE", 0)
    run = cover.trace(tour)
    assert run.result == cover.solve(tour)
    assert replace(run.result, takeover="") == cover.solve(tour, algorithm="two-pass")
    assert [step.kind for step in run.steps[:3]] == ["start", "takeover", "start"]
    assert "budget of 20 units" in run.steps[1].sentence
    assert cover.load_snapshot(json.loads(saved)["link"]).step == 1


def test_a_stuck_share_can_move_again_once_its_edge_has_room():
    class Forgetful(dict):
        def __setitem__(self, node, count):
            pass

    weights, parents = [7, 1, 5, 9, 6, 8, 10, 0, 8, 0, 0], [0, 0, 1, 3, 4, 3, 6, 5, 8, 9]
    edges = zip(parents, range(1, 11), [0, 3, 1, 1, 1, 2, 0, 4, 3, 3])
    pairs = [
        (2, 6),
        (10, 5, 3),
        (5, 6, 4),
        (6, 9, 2),
        (3, 6, 1),
        (2, 1, 9),
        (10, 2, 6),
        (5, 1),
        (0, 10),
    ]
    instance = Instance(
        [Node(*node) for node in enumerate(weights)],
        [Edge(*edge) for edge in edges],
        [Demand(*pair) for pair in pairs],
        "multicut",
    )
    remembering, forgetting = (DualState(GadgetTree(RootedGraph(instance))) for _ in range(2))
    forgetting.stuck = Forgetful()
    assert increase.increase_phase(remembering, None) == increase.increase_phase(forgetting, None)
    assert (remembering.xi, remembering.shares) == (forgetting.xi, forgetting.shares)


def work_on(instance):
    dual = DualState(GadgetTree(RootedGraph(instance)))
    deletion_phase(dual, increase.increase_phase(dual, None), None)
    return dual.budget.allowed - dual.budget.left


@pytest.mark.parametrize("kind", TREES)
def test_a_lecture_uses_a_sliver_of_the_budget(kind):
    crowded = cover.generate(kind, 40, 1, problem="multicut", node_weights=(0, 99), demands=40)
    assert 0 < work_on(crowded) < budget.BASE_WORK / 100


def test_the_work_on_a_star_grows_with_its_demands_and_no_faster():
    def star(count):
        leaves = range(1, 2 * count + 1)
        demands = [Demand(leaf, leaf + 1, 5) for leaf in leaves[::2]]
        edges = [Edge(0, leaf) for leaf in leaves]
        return Instance([Node(0, 3 * count), *map(Node, leaves)], edges, demands, "multicut")

    assert work_on(star(1000)) <= 11 * work_on(star(100))


def test_a_deep_path_needs_no_recursion():
    path = cover.generate("path", 20_000, node_weights=(1, 1), edge_weights=(1, 1))
    ends = Demand(path.nodes[0].id, path.nodes[-1].id)
    assert cover.solve(replace(path, demands=[ends], problem="multicut")).cost == 3


def test_demands_within_a_node_or_across_components():
    nodes, edges = [Node("a"), Node("b"), Node("c")], [Edge("a", "b")]
    result = cover.solve(
        Instance(nodes, edges, [Demand("a", "a", 4), Demand("a", "c")], "multicut")
    )
    assert (result.cost, result.dual.xi) == (4, [4, 0])
    with pytest.raises(cover.InfeasibleError, match=r"demand a–a .* from itself"):
        cover.solve(Instance(nodes, edges, [Demand("a", "a")], "multicut"))


def test_a_cycle_is_named():
    triangle = Instance([*map(Node, "abcd")], [Edge(*ends) for ends in ("ad", "ab", "bc", "ca")])
    with pytest.raises(cover.CycleError, match="b – a – c – b"):
        cover.solve(replace(triangle, problem="multicut"))
