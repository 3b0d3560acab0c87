"""The checker decides by itself what meets a demand, so it cannot share a solver's mistake."""

import pytest

import cover
from cover.algorithms.table import traced_choices
from cover.model.covering import Covering
from cover.model.forest import Forest
from cover.model.problems import PROBLEMS
from cover.model.purchases import Purchase
from cover.model.weighted_graph import WeightedGraph

SOLVERS_ASK_THE_PROBLEM = "covering", "demand_edges", "meeting_nodes", "pairs_to_join"
SOLVERS_ALSO_USE = [
    (Forest, "__init__"),
    (Covering, "__init__"),
    (Purchase, "cost"),
    (WeightedGraph, "incident_edges"),
]


@pytest.mark.parametrize(
    ("problem", "algorithm"),
    [(problem, choice) for problem in PROBLEMS.values() for choice in traced_choices(problem)],
    ids=lambda value: getattr(value, "key", value),
)
def test_a_result_is_confirmed_without_the_solvers_code(problem, algorithm, monkeypatch):
    shapes = ["random"] if problem.needs_forest else ["random", "complete"]
    instances = [cover.generate(s, 7, 1, problem=problem.key, penalties=(2, 20)) for s in shapes]
    results = [cover.solve(instance, algorithm=algorithm) for instance in instances]
    for owner, name in SOLVERS_ALSO_USE + [(type(problem), n) for n in SOLVERS_ASK_THE_PROBLEM]:
        monkeypatch.setattr(owner, name, None)
    for instance, result in zip(instances, results):
        verdict = cover.check(instance, result)
        assert verdict.edge_cost + verdict.node_cost + verdict.penalty_cost == result.cost
