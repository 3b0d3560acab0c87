from functools import partial

import networkx as nx
import pytest

import cover
from cover.algorithms.exact import solver
from cover.lp.integer import IntegerSolution
from tests.support import brute_force, cost_of, finite_runs, named_case

solve = partial(cover.solve, algorithm="exact")


@pytest.mark.parametrize(("problem", "extra_edges"), [("multicut", 0), ("eds", 4), ("eds", 0)])
def test_small_graphs_against_brute_force(problem, extra_edges):
    for instance, result in finite_runs(problem, 150, solve, largest=7, extra_edges=extra_edges):
        assert result.cost == cost_of(instance, result.edges) == brute_force(instance)
        assert "optimal according to HiGHS" in result.route or cover.check(instance, result).optimal


@pytest.mark.slow
def test_the_grid_and_the_gap_instance():
    grid = cover.from_networkx(nx.grid_2d_graph(6, 6))
    assert len(solve(grid).edges) == 12 < cover.solve(grid).cost
    assert solve(named_case("multicut-gap-above-two")).cost == 59


def test_free_edges_that_serve_nothing_are_left_out():
    star = cover.load("star-gap")
    assert len(star.rules.covering(star).without_idle(list(range(len(star.edges))))) == 1


def test_an_answer_that_is_late_or_beaten_is_an_error(monkeypatch):
    with pytest.raises(cover.SolverError, match=r"time limit .* between \d+ and \d+"):
        solve(named_case("multicut-gap-above-two"), time_limit=1e-9)
    monkeypatch.setattr(solver, "solve_integer", lambda *_: IntegerSolution(True, [0, 3], 0))
    with pytest.raises(cover.SolverError, match="calls a cost of 28 optimal"):
        solve(cover.load("multicut-tour"))


def test_it_has_no_steps():
    with pytest.raises(cover.InputError, match="no steps"):
        cover.trace(cover.load("multicut-tour"), algorithm="exact")
