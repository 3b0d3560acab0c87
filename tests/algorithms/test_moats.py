"""Steiner forest: results, traces, bounds and pictures."""

import io
import json
import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import partial

import networkx as nx
import pytest
from PIL import Image

import cover
from cover import Demand, Edge, Instance, Node
from cover.exports.catalogue import Order
from cover.model.numbers import brief
from cover.render.looks.shapes import Disc
from cover.sources import gaps
from tests.algorithms.prompts import kind_of
from tests.connections import (
    ROWS,
    cheapest_forest,
    finite_forests,
    forest_cost,
    loads_of,
    random_forest_instance,
)
from tests.support import INF, classic_cases, outcomes_against, parsed

PROBLEM = "steiner-forest"
each_row = pytest.mark.parametrize("row", ROWS)


def weights_of(instance):
    return {node.id: node.weight for node in instance.nodes} | {
        edge[:2]: edge.weight for edge in instance.edges
    }


def assert_chain_of_bounds(instance, optimum, factor):
    result, weights = cover.solve(instance), weights_of(instance)
    assert all(load <= weights[at] for at, load in loads_of(instance, result.dual.moats).items())
    assert sum(moat.width for moat in result.dual.moats) == result.lower_bound <= optimum
    assert optimum <= result.cost == forest_cost(instance, result.edges)
    assert factor == INF or result.cost <= factor * result.lower_bound
    return result


@pytest.mark.slow
@each_row
def test_thousands_of_instances_against_brute_force(row):
    instances = (random_forest_instance(seed, row) for seed in range(2000))
    seen = outcomes_against(
        cheapest_forest, instances, partial(assert_chain_of_bounds, factor=ROWS[row])
    )
    assert min(seen["infeasible"], seen[False]) > 100
    assert (seen[True] > 3) == (row != "one demand")


def test_the_reference_cases():
    cases = classic_cases(PROBLEM)
    assert len(cases) == 60
    for instance, optimum in cases:
        factor = INF if any(node.weight for node in instance.nodes) else 3
        assert_chain_of_bounds(instance, optimum, factor)
        assert cover.solve(instance, algorithm="exact").cost == optimum


def test_the_textbooks_instance():
    instance = cover.load("steiner-forest-textbook")
    result = cover.solve(instance)
    assert (result.cost, result.lower_bound, cheapest_forest(instance)) == (54, 37, 45)


def test_one_demand_is_a_shortest_path_and_all_terminals_a_spanning_tree():
    for seed in range(30):
        tree = cover.generate("sparse", 60, seed, edge_weights=(0, 30), terminals=60)
        graph = cover.to_networkx(tree)
        assert cover.solve(tree).cost == nx.minimum_spanning_tree(graph).size("weight")
        result = cover.solve(cover.from_networkx(graph, PROBLEM, [("a", "z")]))
        length = nx.shortest_path_length(graph, "a", "z", "weight")
        assert result.cost == result.lower_bound == length


@pytest.mark.slow
@each_row
def test_the_lps_lie_between_the_moats_and_the_optimum(row):
    for instance in finite_forests(row, 40):
        found, optimum = cover.bounds(instance), cheapest_forest(instance)
        assert max(cover.solve(instance).lower_bound, found.natural_lp.value) <= (
            found.strong_lp.value
        )
        assert found.strong_lp.value <= found.optimum.value == optimum


@pytest.mark.parametrize("n", [3, 6])
def test_a_cycle_of_terminals_has_its_gap(n):
    found = cover.bounds(gaps.ring(n))
    assert (found.strong_lp.value, found.optimum.value) == (Fraction(n, 2), n - 1)


@pytest.mark.parametrize(
    ("text", "claim"),
    [
        ("a b 2\nb c 2\nnode b 1\ndemand a c", "at most the lower bound"),
        ("a b 2\nb c 2\nc a 2\nterminals a b c", "at most twice"),
        ("a b 2\nb c 2\nc a 2\ndemand a b\ndemand a c 50", "at most 3 times"),
        ("a b 2\nb c 2\nc a 2\nnode a 1\nterminals a b c", "no factor"),
    ],
)
def test_the_verdict_claims_the_instances_own_guarantee(text, claim):
    instance = parsed(text, problem=PROBLEM)
    assert claim in cover.check(instance, cover.solve(instance)).confirmed[-1]


def test_a_demand_without_a_path_needs_a_penalty():
    for work in (cover.solve, cover.bounds):
        with pytest.raises(cover.InfeasibleError, match=r"demand a–d .* no path joins its ends"):
            work(parsed("a b 1\nc d 1\ndemand a d", problem=PROBLEM))
    assert cover.solve(parsed("a b 1\nc d 1\ndemand a d 7", problem=PROBLEM)).cost == 7


def test_flows_have_a_limit():
    large = cover.generate("grid", 2500, 1, terminals=100)
    with pytest.raises(cover.LimitError, match="limit"):
        cover.solve(large, algorithm="exact")


@pytest.mark.slow
def test_the_dual_is_feasible_after_every_step_and_ends_at_the_result():
    marks = Counter()
    for instance in (each for row in ROWS for each in finite_forests(row, 150)):
        run, weights = cover.trace(instance), weights_of(instance)
        assert run.result == cover.solve(instance)
        for number, step in enumerate(run.steps):
            state, loads, xi = run.state_at(number), Counter(), Counter()
            for at, region in enumerate(run.regions):
                xi[region.demand] += (width := state.get(("region", at), 0))
                loads.update({instance.edges[edge][:2]: width for edge, _ in region.rim_edges})
                loads.update({instance.nodes[node].id: width for node in region.rim_nodes})
            assert all(load <= weights[place] for place, load in loads.items())
            for demand, penalty in enumerate(instance.penalties):
                assert state.get(("xi", demand), 0) == xi[demand] <= penalty
            assert step.dual_value == xi.total()
            if step.kind in ("buy", "node"):
                kind, at = step.event.place
                part = instance.parts(kind)[at]
                assert loads[part[:2] if kind == "edge" else part.id] == part.weight
            assert re.fullmatch(r"[A-Z\d].*\.", step.sentence) and len(step.sentence) <= 220
            assert not re.search(r"  | [,.:]|\binf\b|None|Fraction|\{\}", step.sentence)
            marks.update([step.kind, *step.marks])
        # The run also pays into a second edge to a rim node, which the proof has no need of.
        counted = Counter(loads_of(instance, run.result.dual.moats))
        assert loads >= counted if any(n.weight for n in instance.nodes) else loads == counted
        assert (step.cost, step.dual_value) == (run.result.cost, run.result.lower_bound)
    assert marks.keys() >= {*run.stories[0].narrator.PSEUDOCODE, "wake", "stop", "shared", "drop"}


PROMPTS = {
    "what fills first": r"The moats grow\. What fills first\?",
    "width": r"By how much does each active moat grow, until .+ is full\?",
    "edge joins": r"Edge .+ is bought, and joins components\. Does the new one grow a moat\?",
    "node joins": r"Node .+ is bought, and joins components\. Does the new one grow a moat\?",
    "pruning": r"Pruning: does .+ stay in the forest\?",
}


@pytest.mark.slow
def test_any_instance_can_be_drawn_and_its_questions_are_borne_out():
    asked = Counter()
    planes = [cover.generate("plane", 7, seed, penalties=(10, 90)) for seed in range(10)]
    for instance in [*planes, *(each for row in ROWS for each in finite_forests(row, 20))]:
        run = cover.trace(instance)
        json.dumps(run.board, allow_nan=False)
        assert not re.search(r"\b(nan|inf|None)\b", run.to_bytes("svg").decode())
        for number, step in enumerate(run.board["steps"][:-1]):
            for question in step["questions"]:
                asked[kind_of(question, PROMPTS)] += 1
                if "number" in question:
                    width = run.steps[number].time - run.steps[number - 1].time
                    assert Fraction(*map(int, question["number"])) == width
                    continue
                assert any(option["right"] for option in question["options"])
                for option in (o for o in question["options"] if "edge" in o):
                    paid = run.state_at(number).get(("edge paid", option["edge"]), 0)
                    is_full = paid == instance.edges[option["edge"]].weight
                    assert instance.plane or option["right"] == is_full
    assert asked.keys() == PROMPTS.keys()


def test_the_bill_counts_how_often_the_forest_crosses_each_moat():
    for instance in finite_forests("penalties", 60):
        run = cover.trace(instance)
        (block,) = run.board["steps"][-1]["closeUp"]["blocks"]
        if run.result.lower_bound:
            edges = forest_cost(replace(instance, demands=[]), run.result.edges)
            assert edges <= 2 * run.result.lower_bound
            assert block["rows"][-1]["note"].endswith(f"= {brief(edges)}")


def test_a_stopped_component_wakes_in_words_and_in_the_picture():
    run = cover.trace("steiner-forest-tour")
    stopped = [
        {run.instance.names[key[1]] for key in run.state_at(number) if key[0] == "stopped"}
        for number in range(5)
    ]
    assert stopped == [set(), set(), {"c", "d"}, {"c", "d"}, set()]
    assert run.steps[4].sentence.endswith("{c, d} had stopped, and wakes.")


def test_in_the_plane_moats_are_true_discs_on_one_scale():
    nodes = [Node("a", x=0, y=0), Node("b", x=30, y=40), Node("c", x=90, y=0)]
    run = cover.trace(Instance(nodes, [], [Demand("a", "b")], PROBLEM, plane=True))
    shapes = Order(run, 1, figure=True).scene().shapes
    first, second = sorted((s for s in shapes if isinstance(s, Disc)), key=lambda d: -d.radius)[2:4]
    across, down = (abs(p - q) for p, q in zip(first.centre, second.centre))
    assert (across, down) == pytest.approx((1.2 * first.radius, 1.6 * first.radius), rel=0.01)


@pytest.mark.slow
def test_moats_grow_smoothly_in_a_gif():
    run = cover.trace(
        Instance([Node("a"), Node("b")], [Edge("a", "b", 8)], [Demand("a", "b")], PROBLEM)
    )
    animation, paper = Image.open(io.BytesIO(run.to_bytes("gif"))), []
    for frame in range(1, 9):
        animation.seek(frame)
        paper.append(max(animation.convert("RGB").getcolors())[0])
    assert paper == sorted(set(paper), reverse=True)
    assert animation.n_frames == len(run.steps) + 7
