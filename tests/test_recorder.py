"""A user's own algorithm: the manual's recipes, students' mistakes, and the exports."""

import csv
import io
import json
import random
import re
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest

import cover
from cover.base import limits
from cover.checker.recorded import RecordingJudge
from cover.exports.catalogue import FORMATS
from tests.node_covers import finite_covers
from tests.support import INF, ROOT, parsed, subsets
from tests.test_docs import blocks


@pytest.fixture(scope="module")
def recipes(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("recipes"))
        exec("\n".join(blocks(ROOT / "docs/recording.md", "python")), names := {})
    return names


def weighted(graph, seed):
    rng = random.Random(seed)
    for data in (*graph.nodes.values(), *graph.edges.values()):
        data["weight"] = rng.randint(0, 6)
    return graph


def recorder(buys="nodes", text="a b 2\nb c 3\nc d inf\nnode a 4\nnode b 6\nnode c 9\nnode d inf"):
    return cover.Recorder(parsed(text), buys)


def test_the_first_example_gives_the_prices_of_pricing(recipes):
    for instance in finite_covers("vertex-cover", 300):
        recording, prices = cover.Recorder(instance, buys="nodes"), []
        for u, v, _, penalty in instance.edges:
            prices.append(is_raised := not {u, v} & recording.bought)
            if is_raised:
                recording.buy(*recording.raise_duals([{u, v}], penalties=[penalty]))
        xi = iter(recording.finish().result.dual.xi)
        assert [next(xi) if was else 0 for was in prices] == cover.solve(instance).dual.xi


def test_a_graph_without_weights_is_unweighted_and_keeps_its_own_names():
    recording = cover.Recorder(nx.grid_2d_graph(2, 2), buys="nodes")
    assert recording.raise_duals([[(0, 1), (0, 0)]]) == [(0, 0), (0, 1)]
    assert recording.finish().result.lower_bound == 1
    assert cover.Recorder(parsed("a b 5"), "nodes").room("a") == 1
    assert cover.Recorder("multicut-tour", "edges").room(("b", "a")) == 4


def test_the_shortest_path_is_networkxs(recipes):
    for seed in range(40):
        graph = weighted(nx.grid_2d_graph(4, 4), seed)
        run = recipes["shortest_path"](graph, (0, 0), (3, 2))
        assert run.result.cost == nx.shortest_path_length(graph, (0, 0), (3, 2), "weight")
        assert run.verdict.optimal and nx.has_path(nx.Graph(run.result.edges), "(0, 0)", "(3, 2)")


def test_the_feedback_vertex_set_against_brute_force(recipes):
    for seed in range(40):
        graph = weighted(nx.gnm_random_graph(7, 11, seed), seed)
        costs = {
            frozenset(nodes): sum(graph.nodes[node]["weight"] for node in nodes)
            for nodes in subsets(list(graph))
            if not nx.cycle_basis(nx.restricted_view(graph, nodes, []))
        }
        result = recipes["feedback_vertex_set"](graph).result
        assert result.lower_bound <= min(costs.values())
        assert result.cost == costs[frozenset(result.nodes)]


def test_the_multicut_against_brute_force(recipes):
    for seed in range(60):
        tree, rng = weighted(nx.random_labeled_tree(9, seed=seed), seed), random.Random(seed)
        pairs = [rng.sample(range(9), 2) for _ in range(5)]
        paths = [{*map(frozenset, nx.utils.pairwise(nx.shortest_path(tree, *p)))} for p in pairs]
        costs = {
            cut: sum(tree.edges[tuple(edge)]["weight"] for edge in cut)
            for cut in map(frozenset, subsets(list(map(frozenset, tree.edges))))
            if all(path & cut for path in paths)
        }
        result = recipes["multicut"](tree, 0, pairs).result
        assert result.lower_bound <= min(costs.values())
        assert result.cost == costs[frozenset(map(frozenset, result.edges))]
        assert result.cost <= 2 * result.lower_bound


def test_sets_rise_together_stop_at_their_penalties_and_rise_again():
    recording = recorder()
    assert recording.raise_duals([["a"], ["b"]], penalties=[1, None]) == ["b"]
    assert recording.raise_duals([["a"]]) == []
    assert recording.raise_duals([["a", "c"], ["c", "a"], ["a"]], names=[None, None, "A"]) == ["a"]
    assert recording.raise_duals([["c"]] * 3) == ["c"]
    recording.buy("b", "c", "a", "a")
    recording.drop("a")
    assert (list(recording.bought), recording.room("d")) == (["b", "c"], INF)
    run = recording.finish()
    assert run.result.dual.xi == [1, 6, 2, 1, 7]
    assert run.steps[-1].dual_value == run.result.lower_bound == 17
    assert run.verdict.confirmed[0].endswith("These sets are not met or paid for: A.")


def test_an_edge_goes_in_either_order_and_thirds_stay_exact():
    recording = recorder("edges")
    assert recording.raise_duals([[("b", "a"), {"c", "b"}]] * 3) == [("a", "b")]
    recording.buy(["b", "a"])
    assert ("b", "a") in recording.bought and {("b", "a")} & recording.bought
    assert not recording.bought - {("b", "a")} and "a" not in recording.bought
    run = recording.finish()
    assert (run.steps[1].event.amount, run.result.cost) == (Fraction(2, 3), 2)


def test_mistakes_stand_in_the_verdict():
    recording = recorder()
    recording.raise_duals([["a", "b"]])
    recording.buy("c")
    run = recording.finish()
    assert run.verdict.confirmed[:2] == (
        "This is no solution. These sets are not met: {a, b}.",
        "Bought before it was full: node c.",
    )
    assert (run.result.cost, run.verdict.optimal) == (INF, False)
    assert "no price has paid 9" in run.steps[2].sentence
    assert run.steps[-1].sentence.startswith("This is no solution: set {a, b}")
    recording.buy("a")
    assert (
        recording.finish().verdict.confirmed[-1]
        == "The cost is at most 3.25 times the lower bound."
    )
    assert run.result.cost == INF and len(run.steps) == 4


@pytest.mark.parametrize(
    ("buys", "act", "cause"),
    [
        ("nodes", lambda r: r.raise_duals([{"a", "q"}]), "has no node 'q'"),
        ("nodes", lambda r: r.raise_duals([set()]), "An empty set"),
        ("nodes", lambda r: r.raise_duals([]), "no set to raise"),
        ("nodes", lambda r: r.raise_duals({"ab", "c"}), r"a list of sets, like \[\{u, v\}\]"),
        ("nodes", lambda r: r.raise_duals([["a"], ["d"]]), r"\{d\} would rise without end"),
        ("nodes", lambda r: r.raise_duals([["a"]], penalties=3), "one for each set"),
        ("nodes", lambda r: r.raise_duals([["a"]], names=["x", "y"]), "1, and not 2"),
        ("nodes", lambda r: r.raise_duals([["a"]], penalties=[-1]), "penalty of set"),
        ("nodes", lambda r: r.raise_duals([["a"], ["a"]], penalties=[1, 2]), "another name"),
        ("nodes", lambda r: r.buy(["a", "b"]), r"put \* before it"),
        ("nodes", lambda r: r.buy("a", "d"), "'d' weighs ∞"),
        ("nodes", lambda r: r.drop("a"), "'a' is not bought"),
        ("nodes", lambda r: r.say(" "), "is empty"),
        ("edges", lambda r: r.buy("a", "b"), "An edge is a pair"),
        ("edges", lambda r: r.room(("a", "c")), r"has no edge \('a', 'c'\)"),
    ],
)
def test_a_wrong_call_fails_at_once_and_changes_nothing(buys, act, cause):
    recording = recorder(buys)
    with pytest.raises(cover.InputError, match=cause):
        act(recording)
    run = recording.finish()
    assert (len(run.steps), run.result.cost, run.result.dual.xi) == (2, 0, [])


@pytest.mark.parametrize(
    "act", [lambda r: r.raise_duals([["a"]]), lambda r: r.raise_duals([["a"]], penalties=[0])]
)
def test_a_loop_without_end_is_stopped(act, monkeypatch):
    monkeypatch.setattr(limits, "TRACE_STEPS", limits.Limit(50, "steps"))
    recording = recorder()
    with pytest.raises(cover.LimitError, match="Does a loop never end"):
        for _ in range(51):
            act(recording)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"dual": cover.Dual([5], {}), "lower_bound": 5}, "pays 5 at node a"),
        ({"lower_bound": 5}, "worth only 4"),
        ({"cost": 3}, "given as 3, but it is 4"),
    ],
)
def test_the_judge_trusts_nothing_of_the_recorders(changes, cause):
    recording = recorder()
    recording.buy(*recording.raise_duals([["a", "b"]]))
    run = recording.finish()
    with pytest.raises(cover.CheckError, match=cause):
        RecordingJudge(run.instance).verdict(replace(run.result, **changes), [])


def random_recording(seed):
    rng, buys = random.Random(seed), ["nodes", "edges"][seed % 2]
    graph = weighted(nx.gnm_random_graph(6, 8, seed), seed)
    recording, items = cover.Recorder(graph, buys), list(getattr(graph, buys))
    for _ in range(rng.randint(0, 6)):
        sets = [rng.sample(items, rng.randint(1, 4)) for _ in range(rng.randint(1, 3))]
        penalties = [len(own) if len(own) % 2 else None for own in sets]
        recording.buy(*recording.raise_duals(sets, penalties=penalties)[: rng.randint(0, 2)])
        recording.buy(*rng.sample(items, rng.random() < 0.2))
        recording.drop(*list(recording.bought)[: rng.random() < 0.2])
    return recording.finish()


@pytest.mark.slow
def test_whatever_is_recorded_can_be_played():
    kinds = set()
    for run in map(random_recording, range(150)):
        json.dumps(run.board, allow_nan=False)
        assert not re.search(r"\b(nan|inf|None)\b", run.to_bytes("svg").decode())
        assert run.steps[-1].dual_value == run.result.lower_bound
        assert run.result.cost in (INF, run.steps[-1].cost)
        for step in run.steps:
            assert re.fullmatch(r"[A-Z\d].*\.", step.sentence) and len(step.sentence) <= 220
            assert not re.search(r"  | [,.:]|\binf\b|None|Fraction", step.sentence)
            kinds.add((step.kind, run.result.cost == INF))
    assert len(kinds) == 10


@pytest.mark.slow
def test_every_export_but_those_that_would_solve_again(tmp_path):
    recording = recorder("edges")
    recording.say("=1+1 </script> is my sentence")
    recording.buy(*recording.raise_duals([[("a", "b"), ("b", "c")]], names=["</script>"]))
    run = recording.finish()
    made = {key: run.to_bytes(key) for key in FORMATS.keys() - {"json"}}
    assert b"+ x_e0 + x_e1 >= 1" in made["lp"].replace(b"x_e_", b"x_e")
    assert b"</script> is my" not in made["html"] and b"is my sentence" in made["html"]
    assert list(csv.reader(io.StringIO(made["csv"].decode())))[2][-1].startswith("'=1+1")
    assert len(parsed(made["graphml"], "run.graphml").edges) == 3
    assert run._repr_html_() and run.to_plotly().data and run.to_pyvis().nodes
    for refused in (run.link, lambda: run.to_bytes("json"), lambda: cover.solve(run.instance)):
        with pytest.raises(cover.InputError, match="Only your own code"):
            refused()
