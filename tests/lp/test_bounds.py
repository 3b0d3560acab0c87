import random
from collections import defaultdict
from fractions import Fraction
from functools import partial

import highspy
import pytest

import cover
from cover.lp import bounds as relaxations
from cover.lp.highs import run_highs
from cover.lp.models import strong_program
from cover.lp.rational import exact_optimum
from cover.model.rooted_graph import RootedGraph
from cover.sources import gaps
from tests.support import awkward_instance, brute_force, finite_runs, named_case, reference_cases


@pytest.mark.slow
def test_every_reference_case_matches():
    for instance, expected in reference_cases():
        found = cover.bounds(instance)
        assert {name: bound.value for name, bound in vars(found).items()} == expected
        assert found.natural_lp.status == found.strong_lp.status == "exact"


@pytest.mark.parametrize("n", [3, 6, 9])
def test_the_papers_two_families(n):
    def values(instance):
        return [bound.value for bound in vars(cover.bounds(instance)).values()]

    assert values(gaps.star(n)) == [Fraction(1, n), 1, 1]
    assert values(gaps.subdivided_star(n)) == [Fraction(n, 4), Fraction(n, 2), n - 1]


def test_any_family_of_edge_sets():
    for instance, _ in finite_runs("eds", 40, largest=6, extra_edges=3):
        rng, pairs = random.Random(len(instance.edges)), [edge[:2] for edge in instance.edges]
        family = [
            (rng.sample(pairs, rng.randint(0, len(pairs))), rng.randint(0, 20)) for _ in "abcd"
        ]
        found = cover.bounds(instance, family)
        sets = [(set(map(frozenset, edges)), penalty) for edges, penalty in family]
        assert found.natural_lp.value <= found.strong_lp.value <= found.optimum.value
        assert found.optimum.value == brute_force(instance, sets)


def test_a_bad_family_is_named():
    star = gaps.star(3)
    with pytest.raises(cover.InputError, match="Set 1 holds 1–2, which is not an edge"):
        cover.bounds(star, [([(0, 1)], 1), ([(1, 2)], 1)])
    with pytest.raises(cover.InfeasibleError, match="set 0"):
        cover.bounds(star, [([], "inf")])


def test_a_time_out_is_never_called_an_optimum():
    found = cover.bounds(named_case("general-eds-threshold"), time_limit=1e-9)
    for bound in (found.strong_lp, found.optimum):
        assert (bound.status, bound.value) == ("time limit", None)
        assert "time limit" in str(bound)
    assert found.optimum.lower <= 2 <= found.optimum.upper


def test_a_proved_optimum_is_reported_whatever_the_time_limit():
    tree = cover.generate("recursive", 200, penalties=(0, 30))
    found, optimum = cover.bounds(tree, time_limit=1e-9), cover.solve(tree).cost
    assert (found.optimum.status, found.optimum.value) == ("exact", optimum)
    assert (found.strong_lp.value, found.strong_lp.upper) == (None, optimum)


def test_building_a_program_counts_towards_its_time_limit():
    instance = named_case("general-eds-threshold")
    covering = instance.rules.covering(instance)
    whole = strong_program(covering)
    assert len(strong_program(covering, 0).rows) < len(whole.rows) / 2
    assert run_highs(whole, 10).finished
    whole.started -= 10
    assert not run_highs(whole, 10).finished


def test_a_solution_that_is_off_is_not_confirmed():
    instance = named_case("eds-lp-gap")
    program = strong_program(instance.rules.covering(instance))
    solution = run_highs(program, 10)
    assert exact_optimum(program, solution).value == Fraction(5, 2)
    halved = {name: [x / 2 for x in getattr(solution, name)] for name in ("values", "duals")}
    doubled = {name: [x * 2 for x in getattr(solution, name)] for name in ("values", "duals")}
    for wrong in (halved, doubled, {"duals": halved["duals"]}):
        assert exact_optimum(program, solution._replace(**wrong)) is None


def test_an_unconfirmed_value_says_so(monkeypatch):
    monkeypatch.setattr(relaxations, "exact_optimum", lambda program, solution: None)
    found = cover.bounds(named_case("spider-gap"))
    assert {bound.status for bound in vars(found).values()} == {"numeric"}
    assert "floating point" in str(found.strong_lp)


def test_the_best_dual_is_worth_the_cost_exactly_when_there_is_no_gap():
    for instance, expected in reference_cases():
        if instance.problem == "eds":
            assert relaxations.best_dual(instance, 10)[1] == expected["strong_lp"]


@pytest.mark.parametrize(
    ("instance", "scale"), [(cover.load("eds-tour"), 1), (awkward_instance(), 3)]
)
def test_the_lp_file_is_the_strong_lp(instance, scale, tmp_path):
    cover.trace(instance).export(path := tmp_path / "model.lp")
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.readModel(str(path))
    solver.run()
    expected = scale * cover.bounds(instance).strong_lp.value
    assert solver.getObjectiveValue() == pytest.approx(float(expected))


def best_two_pass_dual(instance):
    """The program as the Relaxations page writes it out."""
    graph, highs = RootedGraph(instance), highspy.Highs()
    highs.silent()
    at_node, at_edge, prices = defaultdict(list), defaultdict(list), []
    for path, demand in zip(graph.demand_paths(), instance.demands):
        if not path:
            continue
        prices.append(xi := highs.addVariable(0, float(demand.penalty)))
        mu, top = (
            {node: highs.addVariable() for node in path},
            min(path, key=graph.depth.__getitem__),
        )
        for node in path:
            at_node[node].append(mu[node])
            at_edge[node].append(mu[node] if node == top else highs.addVariable())
            if node != top:
                highs.addConstr(xi <= at_edge[node][-1] + mu[graph.parent[node]])
    for node, shares in at_node.items():
        weight = float(instance.nodes[node].weight)
        highs.addConstr(sum(shares) <= weight)
        if graph.depth[node]:
            above = instance.edges[graph.parent_edge[node]].weight
            highs.addConstr(sum(at_edge[node]) <= weight + float(above))
    if prices:
        highs.maximize(sum(prices))
    return highs.getObjectiveValue()


def test_two_passs_lp_bounds_its_prices_and_has_the_dual_that_is_shown():
    gap = named_case("multicut-one-leg-gap")
    assert (cover.bounds(gap).strong_lp.value, relaxations.rooted_bound(gap, 10).value) == (2.5, 3)
    for instance, result in finite_runs("multicut", 80, partial(cover.solve, algorithm="two-pass")):
        found, rooted = cover.bounds(instance), relaxations.rooted_bound(instance, 10).value
        assert max(found.strong_lp.value, result.lower_bound) <= rooted <= found.optimum.value
        assert best_two_pass_dual(instance) == pytest.approx(float(rooted), abs=1e-6)
