import re
from collections import Counter
from fractions import Fraction
from functools import partial

import pytest

import cover
from cover.algorithms.eds_tree.reduce import ShrinkingTree
from cover.checker import judge_of
from cover.model.forest import NONE
from cover.model.rooted_graph import RootedGraph
from tests.support import INF, finite_runs, reference_cases

each_algorithm = pytest.mark.parametrize(
    ("problem", "extra_edges", "algorithm"),
    [
        ("eds", 0, "paper"),
        ("eds", 4, "paper"),
        ("multicut", 0, "paper"),
        ("multicut", 0, "two-pass"),
    ],
)


def traces(problem, seeds, algorithm="paper", **shape):
    return finite_runs(problem, seeds, partial(cover.trace, algorithm=algorithm), **shape)


def states(run):
    state = {}
    for step in run.steps:
        for key, before, after in step.changes:
            assert state.get(key, 0) == before
            state[key] = after
        yield step, state


def values(state, kind):
    return {key[1:]: value for key, value in state.items() if key[0] == kind and value != 0}


def dual_in(instance, state, kind="strong"):
    xi = [state.get(("xi", j), 0) for j in range(len(instance.penalties))]
    return cover.Dual(
        xi, {(instance.nodes[v].id, j): mu for (v, j), mu in values(state, "mu").items()}, kind
    )


@each_algorithm
def test_replaying_the_changes_gives_the_result(problem, extra_edges, algorithm):
    for instance, run in traces(
        problem, 120 if extra_edges else 600, algorithm, extra_edges=extra_edges
    ):
        *_, (last, state) = states(run)
        assert run.result == cover.solve(instance, algorithm=algorithm)
        roles = values(state, "role")
        chosen = [instance.edges[e][:2] for (e,), role in sorted(roles.items()) if role == "chosen"]
        assert chosen == run.result.edges
        assert set(roles.values()) <= {"chosen", "dropped"}
        assert (last.cost, last.dual_value) == (run.result.cost, run.result.lower_bound)
        assert (
            sum(instance.penalties[j] for (j,) in values(state, "owed")) == run.verdict.penalty_cost
        )
        if run.result.dual:
            assert dual_in(instance, state, run.result.dual.kind) == run.result.dual


@pytest.mark.slow
def test_the_multicut_dual_is_feasible_after_every_step():
    given = [(i, cover.trace(i)) for i, _ in reference_cases() if i.problem == "multicut"]
    marks = Counter()
    for instance, run in [*given, *finite_runs("multicut", 2000, cover.trace)]:
        judge = judge_of(instance)
        for step, state in states(run):
            marks.update(step.marks)
            if step.chapter:
                assert judge.dual_value(dual_in(instance, state, "two-pass")) == step.dual_value
            elif step.kind in ("increase", "relax"):
                assert judge.dual_value(dual_in(instance, state)) == step.dual_value
                assert_nu_is_minimal(instance, state)
            else:
                assert not {key[0] for key, _, _ in step.changes} & {"xi", "mu", "nu"}
    assert marks["relax"] > 50
    assert marks["chain"]


@pytest.mark.slow
def test_the_two_pass_dual_is_feasible_after_every_step():
    kinds = Counter()
    for instance, run in traces("multicut", 2000, "two-pass"):
        judge, graph = judge_of(instance), RootedGraph(instance)
        for step, state in states(run):
            kinds[step.kind] += 1
            assert judge.dual_value(dual_in(instance, state, "two-pass")) == step.dual_value
            for (edge,), status in values(state, "status").items():
                room = instance.edges[edge].weight + state.get(("edge lent", edge), 0)
                upper = min(instance.ends[edge], key=graph.depth.__getitem__)
                is_full = state.get(("node paid", upper), 0) == instance.nodes[upper].weight
                assert (state.get(("edge paid", edge), 0), status == "bottleneck") == (
                    room,
                    is_full,
                )
    assert kinds.keys() == run.stories[0].narrator.PSEUDOCODE.keys()


def assert_nu_is_minimal(instance, state):
    loads = Counter()
    for (edge, j), nu in values(state, "nu").items():
        assert nu == state["xi", j] - sum(state.get(("mu", v, j), 0) for v in instance.ends[edge])
        loads[edge,] += nu
    assert loads == values(state, "edge paid")


def test_bottlenecks_are_paid_for_with_both_ends():
    seen = 0
    for problem in ("eds", "multicut"):
        for instance, run in finite_runs(problem, 200, cover.trace):
            for step, state in states(run):
                for edge in (
                    e for (e,), status in values(state, "status").items() if status == "bottleneck"
                ):
                    seen += step.kind == "increase"
                    assert state.get(("edge paid", edge), 0) == instance.edges[edge].weight
                    for v in instance.ends[edge]:
                        assert state.get(("node paid", v), 0) == instance.nodes[v].weight
    assert seen > 200


def test_the_gauges_end_at_the_solvers_remaining_weights():
    for instance, run in finite_runs("eds", 300, cover.trace):
        tree, state = ShrinkingTree(RootedGraph(instance), None), run.state_at(-1)
        tree.reduce()
        for v, node in enumerate(instance.nodes):
            assert node.weight - state.get(("node paid", v), 0) == tree.node_weight[v]
            if (edge := tree.graph.parent_edge[v]) != NONE:
                paid = state.get(("edge paid", edge), 0)
                assert instance.edges[edge].weight - paid == tree.edge_weight[v]
        assert all(
            xi <= instance.penalties[e] and xi != INF for (e,), xi in values(state, "xi").items()
        )


@each_algorithm
def test_sentences_are_whole(problem, extra_edges, algorithm):
    for _, run in traces(problem, 100, algorithm, extra_edges=extra_edges):
        for step in run.steps:
            assert re.fullmatch(r"[A-Zξ].*\.", step.sentence)
            assert not re.search(r"  | [,.:]|\bnan\b|\binf\b|None|Fraction|[{}]", step.sentence)
            assert run.pseudocode[step.line].phase == step.phase


def test_a_sentence_carries_the_real_numbers():
    (relaxing,) = (s for s in cover.trace(cover.load("multicut-relax")).steps if s.kind == "relax")
    assert "ξ(d–a) rises by 1, to 1" in relaxing.sentence
    assert "demand d–c takes back 1 and pays at node d" in relaxing.sentence


@each_algorithm
@pytest.mark.slow
def test_every_question_has_a_right_answer_that_the_run_bears_out(problem, extra_edges, algorithm):
    asked = 0
    for _, run in traces(problem, 100, algorithm, extra_edges=extra_edges):
        steps = run.steps
        for number, (step, state) in enumerate(states(run)):
            for question in run.board["steps"][number]["questions"]:
                asked += 1
                right = [option for option in question["options"] if option["right"]]
                if "number" not in question:
                    assert right
                    assert all(
                        state["status", o["edge"]] == "bottleneck" for o in right if "edge" in o
                    )
                    continue
                answer = Fraction(*map(int, question["number"]))
                if step.kind == "verdict":
                    assert 0 < answer <= run.result.cost
                else:
                    risen = steps[number + step.kind.startswith("case")].dual_value
                    assert answer == risen - steps[number - 1].dual_value
    assert asked > 100
