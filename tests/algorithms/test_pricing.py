"""Vertex cover and set cover: results, traces, bounds and pictures."""

import json
import re
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

import cover
from cover import Client, Edge, Instance, Node
from cover.checker import judge_of
from cover.sources import gaps
from tests.algorithms.prompts import kind_of
from tests.node_covers import (
    NODE_PROBLEMS,
    cover_cost,
    finite_covers,
    least_cost,
    needs_of,
    random_cover,
)
from tests.support import classic_cases, outcomes_against, parsed

each_problem = pytest.mark.parametrize("problem", NODE_PROBLEMS)


def assert_chain_of_bounds(instance, optimum):
    result, needs = cover.solve(instance), needs_of(instance)
    f = max([1, *(len(near) for near, _ in needs)])
    assert sum(result.dual.xi) == result.lower_bound <= optimum <= result.cost
    assert cover_cost(instance, result.nodes, needs) == result.cost <= f * result.lower_bound
    return result


@each_problem
def test_thousands_of_instances_against_brute_force(problem):
    instances = (random_cover(seed, problem) for seed in range(2500))
    seen = outcomes_against(least_cost, instances, assert_chain_of_bounds)
    assert min(seen[key] for key in ("infeasible", True, False)) > 20


@each_problem
def test_the_reference_cases(problem):
    cases = classic_cases(problem)
    assert len(cases) == 30
    for instance, optimum in cases:
        assert_chain_of_bounds(instance, optimum)
        assert cover.solve(instance, algorithm="exact").cost == optimum


@each_problem
def test_the_lp_lies_between_the_prices_and_the_optimum(problem):
    for instance in finite_covers(problem, 120):
        found, optimum = cover.bounds(instance), least_cost(instance)
        assert cover.solve(instance).lower_bound <= found.natural_lp.value == found.strong_lp.value
        assert found.natural_lp.value <= found.optimum.value == optimum
        assert cover.solve(instance, algorithm="exact").cost == optimum


@pytest.mark.parametrize("n", [3, 5, 7])
def test_the_gap_families_have_their_values(n):
    for instance, f in ((gaps.complete_graph(n), 2), (gaps.all_triples(n), 3)):
        found = cover.bounds(instance)
        assert (found.natural_lp.value, found.optimum.value) == (Fraction(n, f), n - f + 1)


def test_without_ties_the_purchases_are_those_of_networkx():
    for seed in range(20):
        graph = nx.gnm_random_graph(30, 60, seed)
        nx.set_node_attributes(graph, {v: 2 ** (7 * v % 31) for v in graph}, "weight")
        run = cover.trace(cover.from_networkx(graph, "vertex-cover"))
        bought = {key[1] for key in run.state_at(-1) if key[0] == "node role"}
        assert bought == nx.approximation.min_weighted_vertex_cover(graph, "weight")


def test_pruning_goes_last_first_and_a_tie_drops():
    chain = "set A 1: x y\nset B 1: x y\nset C 4: z\nelement z 4"
    result = cover.solve(parsed(chain))
    assert (result.nodes, result.cost, result.dual.xi) == (["A"], 5, [1, 0, 4])


@each_problem
def test_the_trace_keeps_the_dual_feasible_and_ends_at_the_result(problem):
    marks = Counter()
    for instance in finite_covers(problem, 400):
        run, judge, needs = cover.trace(instance), judge_of(instance), needs_of(instance)
        for number, step in enumerate(run.steps):
            state = run.state_at(number)
            xi = [state.get(("xi", j), 0) for j in range(len(needs))]
            assert judge.dual_value(cover.Dual(xi, {})) == step.dual_value
            bought = [
                node.id
                for v, node in enumerate(instance.nodes)
                if state.get(("node role", v)) == "bought"
            ]
            met = [not near.isdisjoint(bought) for near, _ in needs]
            assert [("met", j) in state for j in range(len(needs))] == met
            assert re.fullmatch(r"[A-Z\d].*\.", step.sentence) and len(step.sentence) <= 220
            assert not re.search(r"  | [,.:]|\binf\b|None|Fraction|[{}]", step.sentence)
            marks.update([step.kind, *step.marks])
        assert (bought, step.cost) == (run.result.nodes, run.result.cost)
    assert marks.keys() >= {*run.stories[0].narrator.PSEUDOCODE, "spared", "tie", "skip", "drop"}


PROMPTS = {
    "which is next": r"The next \w+ come in this order\. Which of them raises its price now\?",
    "what stops an edge": r"ξ\(\d+–\d+\) rises\. What stops it\? Pick it in the picture or here\.",
    "what stops an element": r"ξ\(e\d+\) rises\. What stops it\? Pick it in the picture or here\.",
    "height": r"How high does ξ\(.+\) go\?",
    "pruning": r"Pruning: does .+ stay in the cover\?",
}


@each_problem
def test_any_instance_can_be_drawn_and_its_questions_are_borne_out(problem):
    asked = Counter()
    for instance in finite_covers(problem, 80):
        run = cover.trace(instance)
        json.dumps(run.board, allow_nan=False)
        assert not re.search(r"\b(nan|inf|None)\b", run.to_bytes("svg").decode())
        for number, step in enumerate(run.board["steps"][:-1]):
            state = run.state_at(number)
            for question in step["questions"]:
                asked[kind_of(question, PROMPTS)] += 1
                if "number" in question:
                    rise = run.steps[number].dual_value - run.steps[number - 1].dual_value
                    assert Fraction(*map(int, question["number"])) == rise
                    continue
                assert any(option["right"] for option in question["options"])
                for option in (o for o in question["options"] if "node" in o):
                    paid = state.get(("node paid", option["node"]), 0)
                    assert option["right"] == (paid == instance.nodes[option["node"]].weight)
    what_stops = "what stops an edge" if problem == "vertex-cover" else "what stops an element"
    assert asked.keys() == {"which is next", what_stops, "height", "pruning"}


def test_the_bill_shows_each_price_against_f_times_itself():
    close_up = cover.trace("set-cover-tight").board["steps"][-1]["closeUp"]
    assert [row["name"] for row in close_up["blocks"][0]["rows"]] == ["set A", "set B", "set C"]
    assert close_up["key"] == [("demand0", "w: 60 ≤ 3 × 20")]


def test_an_element_in_no_set_needs_a_penalty():
    with pytest.raises(cover.InfeasibleError, match=r"element y .* it is in no set"):
        cover.solve(parsed("elements x y\nset A 2: x"))
    with pytest.raises(cover.InfeasibleError, match=r"element y .* it is in no set"):
        cover.bounds(parsed("elements x y\nset A 2: x"))
    assert cover.solve(parsed("set A 2: x\nelement y 5")).cost == 7


@pytest.mark.parametrize(
    ("edge", "clients", "cause"),
    [
        ("Ax", ["x", "B"], "The element B has a weight"),
        ("AB", ["x"], "Edge A–B joins two sets"),
        ("xy", ["x", Client("y", 3)], "Edge x–y joins two elements"),
        ("Ax", [], "No node is listed"),
        ("Ax", ["x", "x"], "x is listed twice"),
        ("Ax", ["z"], "unknown node 'z'"),
        ("Ax", [("x", -1)], "penalty of x is -1"),
    ],
)
def test_faulty_clients_are_named(edge, clients, cause):
    nodes = [Node("A", 1), Node("B", 1), Node("x"), Node("y")]
    with pytest.raises(cover.InputError, match=cause):
        Instance(nodes, [Edge(*edge)], problem="set-cover", clients=clients)


def test_a_cover_that_is_free_says_so():
    free = Instance([Node("a"), Node("b")], [Edge("a", "b")], problem="vertex-cover")
    assert "Every node weighs 0" in cover.trace(free).verdict.confirmed[-1]


def test_each_problem_takes_its_own_algorithm_and_no_other():
    assert cover.solve("set-cover-tour", algorithm="paper") == cover.solve("set-cover-tour")
    with pytest.raises(cover.InputError, match="solves vertex cover and set cover"):
        cover.solve("eds-tour", algorithm="pricing")
    with pytest.raises(cover.InputError, match=r"solves multicut.*use pricing"):
        cover.solve("vertex-cover-tour", algorithm="two-pass")


@pytest.mark.parametrize("algorithm", ["paper", "two-pass", "exact"])
def test_a_result_lists_the_ends_of_its_edges(algorithm):
    result = cover.solve("multicut-tour", algorithm=algorithm)
    assert result.nodes == sorted({end for edge in result.edges for end in edge}) != []
