"""Runs and saved moments are as version 1 gave them. Its files in samples/v1 never change."""

import json
from fractions import Fraction

import pytest

import cover
from tests.support import TESTS, parsed


def sample(name):
    lines = (TESTS / "samples" / "v1" / name).read_text(encoding="utf-8").splitlines()
    return pytest.mark.parametrize("saved", [json.loads(line) for line in lines])


def outline(run):
    result, dual = run.result, run.result.dual
    return {
        "edges": [list(edge) for edge in result.edges],
        "cost": str(result.cost),
        "lower_bound": str(result.lower_bound),
        "route": result.route,
        "xi": dual and [str(xi) for xi in dual.xi],
        "mu": dual and sorted([str(v), j, str(mu)] for (v, j), mu in dual.mu.items()),
        "kinds": [step.kind for step in run.steps],
    }


def moment(run, number):
    state = {}
    for step in run.steps[: number + 1]:
        state |= {key: after for key, _, after in step.changes if key[0] in ("xi", "mu", "nu")}
    return {
        "kind": step.kind,
        "dual_value": str(step.dual_value),
        "cost": str(step.cost),
        "duals": sorted([*key, str(Fraction(value))] for key, value in state.items() if value),
    }


@sample("runs.jsonl")
def test_a_run_has_the_same_result_and_the_same_steps(saved):
    source = saved["source"]
    instance = cover.load(source) if isinstance(source, str) else parsed(json.dumps(source))
    assert outline(cover.trace(instance)) == saved["run"]


@sample("links.jsonl")
def test_a_link_shows_the_same_moment(saved):
    snapshot = cover.load_snapshot(saved["link"])
    assert moment(cover.trace(snapshot.instance), snapshot.step) == saved["moment"]


@sample("integer-program-links.jsonl")
def test_a_link_into_the_integer_program_opens_at_the_takeover_or_the_verdict(saved):
    snapshot = cover.load_snapshot(saved["link"])
    run = cover.trace(snapshot.instance, algorithm=snapshot.algorithm)
    if saved["steps_left"] > 1:
        assert moment(run, snapshot.step) == saved["moment"]
    else:
        assert run.steps[snapshot.step].kind == ("takeover" if saved["steps_left"] else "verdict")


@pytest.mark.parametrize("name", ["pricing-links.jsonl", "textbook-links.jsonl"])
def test_a_link_to_a_textbook_problem_shows_the_same_moment(name):
    for saved in map(json.loads, (TESTS / "samples/v2" / name).read_text("utf-8").splitlines()):
        snapshot = cover.load_snapshot(saved["link"])
        step = cover.trace(snapshot, algorithm=snapshot.algorithm).steps[snapshot.step]
        assert [step.kind, str(step.dual_value), str(step.cost)] == saved["moment"]
