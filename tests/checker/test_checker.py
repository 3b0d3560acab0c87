from dataclasses import replace
from fractions import Fraction

import pytest

import cover
from cover import CheckError, Dual, Result
from cover.checker.optimum import eds_optimum
from cover.checker.structure import peel_leaves
from tests.support import INF, brute_force, cost_of, finite_runs, random_instance

CUT = cover.load("multicut-relax")
GOOD_DUAL = Dual([9, 1], {("a", 0): 2, ("b", 0): 7, ("c", 0): 7, ("d", 0): 2, ("b", 1): 1})
GOOD_CUT = Result([("b", "a")], 10, 10, dual=GOOD_DUAL)


def with_dual(**changes):
    return {"dual": replace(GOOD_DUAL, **changes)}


def test_a_result_written_by_hand_passes():
    verdict = cover.check(CUT, GOOD_CUT)
    assert (verdict.edge_cost, verdict.node_cost, verdict.optimal) == (0, 10, True)


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"edges": [("a", "c")], "cost": 9}, "Demand d–a is not cut"),
        ({"edges": [("a", "d")]}, "a–d, which is not an edge"),
        ({"edges": [("a", "z")]}, "unknown node 'z'"),
        ({"edges": [("a", "b"), ("b", "a")]}, "twice"),
        ({"cost": 9}, "given as 9, but it is 10"),
        ({"lower_bound": 11}, "worth only 10"),
        ({"lower_bound": 4}, "more than twice"),
        ({"dual": None}, "no dual"),
        (with_dual(xi=[9]), "1 values of ξ for 2 demands"),
        (with_dual(xi=[9, 1 + Fraction(1, 10**30)]), "not feasible.* at edge"),
        (with_dual(xi=[9, 1.0]), "holds a float"),
        (with_dual(xi=[11, -1]), "outside the range"),
        (with_dual(xi=[9, INF]), "outside the range"),
        (with_dual(mu={**GOOD_DUAL.mu, ("b", 1): 2}), "pays 9 at node b, which weighs 8"),
        (with_dual(mu={**GOOD_DUAL.mu, ("c", 1): -1}), "must be finite and ≥ 0"),
        (with_dual(mu={**GOOD_DUAL.mu, ("d", 7): 1}), "belongs to no demand"),
    ],
)
def test_a_broken_multicut_is_refused(changes, complaint):
    with pytest.raises(CheckError, match=complaint):
        cover.check(CUT, replace(GOOD_CUT, **changes))


def test_xi_may_not_pass_the_penalty_or_price_a_demand_that_is_apart():
    cheap = replace(CUT, demands=[CUT.demands[0]._replace(penalty=8), CUT.demands[1]])
    with pytest.raises(CheckError, match="outside the range 0 to 8"):
        cover.check(cheap, GOOD_CUT)
    with pytest.raises(CheckError, match="outside the range 0 to 0"):
        cover.check(replace(CUT, edges=[CUT.edges[0], CUT.edges[2]]), GOOD_CUT)


@pytest.mark.parametrize(
    ("result", "complaint"),
    [
        (Result([("a", "b")], 1, 1), "Edge c–d is not dominated"),
        (Result([("b", "c"), ("c", "d")], 5, 3), "not optimal: 3 is possible"),
        (Result([("b", "c")], 3, 4), "above the optimum"),
    ],
)
def test_a_broken_dominating_set_is_refused(result, complaint):
    with pytest.raises(CheckError, match=complaint):
        cover.check(cover.load("eds-lp-gap"), result)


def test_a_broken_result_on_a_graph_with_cycles_is_refused():
    instance = cover.load("eds-with-cycles")
    good = cover.solve(instance)
    with pytest.raises(CheckError, match="not feasible"):
        cover.check(
            instance,
            replace(good, dual=Dual([good.dual.xi[0] + 1, *good.dual.xi[1:]], good.dual.mu)),
        )
    with pytest.raises(CheckError, match=r"more than 4·H"):
        cover.check(instance, replace(good, lower_bound=1))


def test_the_dynamic_program_matches_brute_force():
    for seed in range(5000, 5500):
        instance = random_instance(seed, "eds", largest=8)
        assert eds_optimum(instance, peel_leaves(instance)) == brute_force(instance)


def test_any_change_that_raises_the_cost_of_a_dominating_set_is_caught():
    caught = 0
    for instance, result in finite_runs("eds", 150, largest=9):
        for edge in instance.edges:
            edges = list(set(result.edges) ^ {edge[:2]})
            if (cost := cost_of(instance, edges)) != result.cost:
                caught += 1
                with pytest.raises(CheckError):
                    cover.check(instance, replace(result, edges=edges, cost=cost))
    assert caught > 300
