from dataclasses import replace
from fractions import Fraction
from functools import partial

import pytest

import cover
from cover import CheckError, Demand, Dual, Edge, Instance, Node, Result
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


# r – m – x and m – y, with m weighing 4. The first demand's top is m; the second passes m.
FORK = Instance(
    [Node("r", 1), Node("m", 4), Node("x", 1), Node("y", 1)],
    [Edge("r", "m", 1), Edge("m", "x", 2), Edge("m", "y", 3)],
    [Demand("x", "y", 9), Demand("r", "m")],
    "multicut",
)


def fork_result(xi, mu, kind="two-pass"):
    return Result([("r", "m"), ("m", "x")], 9, sum(xi), dual=Dual(xi, mu, kind))


def test_a_two_pass_dual_is_judged_by_its_own_conditions_and_its_root():
    good = fork_result([7, 2], {("m", 0): 4, ("r", 1): 1})
    assert cover.check(FORK, good).optimal
    with pytest.raises(CheckError, match="pays 3 at edge m–x, which weighs 2"):
        cover.check(FORK, replace(good, dual=replace(good.dual, kind="strong")))
    with pytest.raises(CheckError, match="not feasible"):
        cover.check(replace(FORK, root="x"), good)


@pytest.mark.parametrize(
    ("result", "complaint"),
    [
        (fork_result([10, 0], {("m", 0): 4}), "outside the range 0 to 9"),
        (fork_result([8, 0], {("m", 0): 5}), "pays 5 at node m, which weighs 4"),
        (fork_result([8, 0], {("m", 0): 4}), "pays 4 at edge m–x with its lower end, .* 3"),
        # A share at the lower end pays for nothing.
        (fork_result([8, 0], {("m", 0): 4, ("x", 0): 1}), "pays 4 at edge m–x"),
        # What m paid as a top node is not there again for the edge above it.
        (fork_result([7, 3], {("m", 0): 4, ("r", 1): 1}), "pays 6 at edge r–m .* weighs 5"),
        (fork_result([4, 0], {("m", 0): 4}), "more than twice"),
        (fork_result([7, 2], {}, "other"), "kind 'other' proves nothing"),
    ],
)
def test_a_broken_two_pass_dual_is_refused(result, complaint):
    with pytest.raises(CheckError, match=complaint):
        cover.check(FORK, result)


def test_no_two_pass_dual_above_the_optimum_is_accepted():
    refused = 0
    for instance, result in finite_runs(
        "multicut", 400, partial(cover.solve, algorithm="two-pass")
    ):
        for j in range(len(instance.demands)) if result.cost == result.lower_bound else ():
            xi = [x + Fraction(k == j, 7) for k, x in enumerate(result.dual.xi)]
            with pytest.raises(CheckError):
                cover.check(instance, replace(result, dual=replace(result.dual, xi=xi)))
            refused += 1
    assert refused > 1000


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
    with pytest.raises(CheckError, match="proves nothing about edge dominating set"):
        cover.check(instance, replace(good, dual=replace(good.dual, kind="two-pass")))
    with pytest.raises(CheckError, match=r"more than 9\.8 times"):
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
