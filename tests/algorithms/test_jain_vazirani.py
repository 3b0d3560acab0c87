"""Facility location: results, traces, bounds and pictures."""

import json
import re
from collections import Counter
from fractions import Fraction
from itertools import product

import pytest

import cover
from cover.checker import judge_of
from cover.sources import gaps
from tests.algorithms.prompts import kind_of
from tests.facilities import (
    KINDS,
    PROBLEM,
    costs_of,
    finite_facilities,
    least_cost,
    random_facilities,
)
from tests.support import INF, classic_cases, outcomes_against, parsed

each_kind = pytest.mark.parametrize("kind", KINDS)


def is_metric(instance):
    sites, edges = costs_of(instance)
    usable = [site for site, weight in sites.items() if weight != INF]
    if any(own.get(site, INF) == INF for site in usable for own in edges.values()):
        return False
    squares = product(usable, usable, edges.values(), edges.values())
    return all(j[a] <= k[a] + k[b] + j[b] for a, b, j, k in squares)


def assert_chain_of_bounds(instance, optimum):
    result, (sites, edges) = cover.solve(instance), costs_of(instance)
    for site, weight in sites.items():
        shares = (xi - own.get(site, INF) for xi, own in zip(result.dual.xi, edges.values()))
        assert sum(share for share in shares if share > 0) <= weight
    assert sum(result.dual.xi) == result.lower_bound <= optimum <= result.cost
    claim = cover.check(instance, result).confirmed[-1]
    assert ("at most 3 times" in claim) == is_metric(instance) >= instance.plane
    assert not is_metric(instance) or result.cost <= 3 * result.lower_bound
    return result


@pytest.mark.slow
@each_kind
def test_thousands_of_instances_against_brute_force(kind):
    instances = (random_facilities(seed, kind) for seed in range(2000))
    seen = outcomes_against(least_cost, instances, assert_chain_of_bounds)
    assert min(seen[key] for key in ("infeasible", True, False)) > 5


def test_the_reference_cases():
    cases = classic_cases(PROBLEM)
    assert len(cases) == 30
    for instance, optimum in cases:
        assert_chain_of_bounds(instance, optimum)
        assert cover.solve(instance, algorithm="exact").cost == optimum


@each_kind
def test_the_lp_lies_between_the_prices_and_the_optimum(kind):
    for instance in finite_facilities(kind, 40):
        found = cover.bounds(instance)
        assert cover.solve(instance).lower_bound <= found.natural_lp.value == found.strong_lp.value
        assert found.strong_lp.value <= found.optimum.value == least_cost(instance)


def test_the_gap_family_and_the_tight_example_have_their_values():
    found = cover.bounds(gaps.all_pairs(6))
    assert (found.strong_lp.value, found.optimum.value) == (30, 36)
    tight = cover.load("facility-tight")
    assert (cover.solve(tight).cost, least_cost(tight)) == (481, 187)


def test_a_payment_of_nothing_is_no_conflict_and_a_tie_keeps_the_edge():
    result = cover.solve(parsed("site A 2: x=1 y=3 z=50\nsite B 4: x=3 y=1 z=1"))
    assert (result.nodes[:2], result.cost, result.lower_bound) == (["A", "B"], 9, 9)
    assert len(cover.solve(parsed("site A 2: x=1 y=9\nsite B 4: x=1 y=2\nclient y 9")).edges) == 2


def test_a_client_with_no_edge_needs_a_penalty():
    for work in (cover.solve, cover.bounds):
        with pytest.raises(cover.InfeasibleError, match=r"client y .* has no edge to a site"):
            work(parsed("site A 2: x=1\nclient y"))
    assert cover.solve(parsed("site A 2: x=1\nclient y 5")).cost == 8


@pytest.mark.slow
def test_the_trace_keeps_the_dual_feasible_and_ends_at_the_result():
    marks = Counter()
    for instance in (each for kind in KINDS for each in finite_facilities(kind, 300)):
        run, judge = cover.trace(instance), judge_of(instance)
        for number, step in enumerate(run.steps):
            state = run.state_at(number)
            xi = [state.get(("xi", j), 0) for j in range(len(instance.clients))]
            mu = {(instance.nodes[k[1]].id, k[2]): n for k, n in state.items() if k[0] == "mu"}
            assert judge.dual_value(cover.Dual(xi, mu)) == step.dual_value
            assert re.fullmatch(r"[A-Z\d].*\.", step.sentence) and len(step.sentence) <= 220
            assert not re.search(r"  | [,.:]|\binf\b|None|Fraction|[{}]", step.sentence)
            marks.update([step.kind, *step.marks])
            for site in step.focus.nodes if step.kind == "fill" else ():
                assert state.get(("node paid", site), 0) == instance.nodes[site].weight
            if hops := getattr(step.event, "hops", None):
                assert max(hop.weight for hop in hops) <= xi[step.event.client]
                assert (hops[0].site, hops[1].client) == (hops[1].site, hops[2].client)
                assert state["node role", hops[2].site] == "bought"
        assert (step.cost, cover.Dual(xi, mu)) == (run.result.cost, run.result.dual)
    assert marks.keys() >= {*run.stories[0].narrator.PSEUDOCODE, "hops", "tie"}


PROMPTS = {
    "what fills first": r"The prices rise\. What fills first\?",
    "height": r"How high are the rising prices when .+ is full\?",
    "site opens": r"Site .+ is the next tentative one\. Does it open\?",
    "client pays": r"Client .+'s witness is closed\. What does it pay in the end\?",
}


@pytest.mark.slow
def test_any_instance_can_be_drawn_and_its_questions_are_borne_out():
    asked = Counter()
    planes = [cover.generate("plane", 12, seed, problem=PROBLEM) for seed in range(8)]
    for instance in [*planes, *(each for kind in KINDS for each in finite_facilities(kind, 20))]:
        run = cover.trace(instance)
        json.dumps(run.board, allow_nan=False)
        assert not re.search(r"\b(nan|inf|None)\b", run.to_bytes("svg").decode())
        for number, step in enumerate(run.steps):
            state, before = run.state_at(number), run.steps[number - 1]
            for question in run.board["steps"][number]["questions"]:
                asked[kind := kind_of(question, PROMPTS)] += 1
                if "number" in question:
                    prices = [n for key, n in state.items() if key[0] == "xi"]
                    value = max(prices) if kind == "height" else step.cost - before.cost
                    assert Fraction(*map(int, question["number"])) == value
                elif kind == "site opens":
                    assert question["options"][0]["right"] == (step.kind == "open")
                for option in (o for o in question.get("options", ()) if "node" in o):
                    paid = state.get(("node paid", option["node"]), 0)
                    assert option["right"] == (paid == instance.nodes[option["node"]].weight)
    assert asked.keys() == PROMPTS.keys()


def test_only_a_price_that_takes_part_has_a_filled_disc_and_it_is_translucent():
    run = cover.trace("facility-tour")
    for step, tinted in ((4, 1), (5, 2), (-1, 0)):
        assert run.to_bytes("svg", step, figure=True).decode().count("fill-opacity") == tinted
    assert run.to_bytes("tex", 5, figure=True).decode().count("fill opacity") == 2


@pytest.mark.parametrize(("nodes", "is_whole"), [(10, True), (25, False)])
def test_a_large_table_shows_an_edge_only_once_it_matters(nodes, is_whole):
    run = cover.trace(cover.generate("complete", nodes, 1, problem=PROBLEM))
    assert all(run.board["plain"][nodes:]) == any(run.board["plain"][nodes:]) == is_whole
    assert "bought" in run.to_bytes("svg").decode() or is_whole
