from dataclasses import replace
from fractions import Fraction

import pytest

import cover
from cover.lp import rational
from tests.support import brute_force, cost_of, finite_runs, named_case


def test_the_chain_of_bounds_holds_on_small_graphs():
    with_cycles = 0
    for instance, result in finite_runs("eds", 220, largest=7, extra_edges=4):
        found = cover.bounds(instance)
        natural, strong, optimum = (bound.value for bound in vars(found).values())
        assert optimum == brute_force(instance)
        assert natural <= strong <= optimum <= result.cost == cost_of(instance, result.edges)
        if result.route == "LP rounding":
            with_cycles += 1
            harmonic = sum(Fraction(1, k) for k in range(1, len(result.core) + 1)) or 1
            assert result.lower_bound == strong
            assert result.cost <= 4 * harmonic * strong
    assert with_cycles > 100


def test_the_corrected_threshold_avoids_buying_every_set():
    assert cover.solve(named_case("general-eds-threshold")).cost == 2


def test_a_dual_that_cannot_be_guessed_is_rounded_down_to_a_feasible_one(monkeypatch):
    instance = named_case("general-eds-threshold")
    exact = cover.solve(instance).lower_bound
    monkeypatch.setattr(rational, "exact_optimum", lambda program, solution: None)
    assert exact * Fraction(999, 1000) < cover.solve(instance).lower_bound < exact


def test_a_time_out_is_an_error_not_a_result():
    with pytest.raises(cover.SolverError, match="time limit"):
        cover.solve(named_case("general-eds-threshold"), time_limit=1e-9)


def test_one_huge_weight_does_not_drown_the_others():
    instance = cover.load("eds-with-cycles")
    huge, barred = (
        replace(instance, nodes=[instance.nodes[0]._replace(weight=weight), *instance.nodes[1:]])
        for weight in (10**40, "inf")
    )
    assert cover.solve(huge).lower_bound == cover.solve(barred).lower_bound > 0
