"""The greedy algorithm: results, traces, questions, pictures and sheets."""

import json
import re
from collections import Counter
from fractions import Fraction

import pytest

import cover
from cover.exercises import sheets
from cover.exercises.choosing import Wish, chosen_exercises
from cover.render.looks.shapes import Text
from cover.render.player.chart import chart_spec
from tests.algorithms.prompts import kind_of
from tests.node_covers import (
    NODE_PROBLEMS,
    cover_cost,
    finite_covers,
    harmonic,
    least_cost,
    most_met,
    naive_greedy,
    needs_of,
    random_cover,
)
from tests.support import INF, parsed

each_problem = pytest.mark.parametrize("problem", NODE_PROBLEMS)


def solved(instance):
    return cover.solve(instance, algorithm="greedy")


def traced(instance):
    return cover.trace(instance, algorithm="greedy")


def assert_agrees_with_naive_greedy(instance):
    result, (bought, prices, s) = solved(instance), naive_greedy(instance)
    assert set(result.nodes) == set(bought)
    assert result.dual.xi == [price / s for price in prices]
    assert sum(result.dual.xi) == result.lower_bound
    return result, s


@each_problem
def test_thousands_of_instances_against_brute_force_and_a_naive_greedy(problem):
    seen = Counter()
    for instance in (random_cover(seed, problem) for seed in range(2000)):
        if (optimum := least_cost(instance)) == INF:
            seen["infeasible"] += 1
            with pytest.raises(cover.InfeasibleError):
                solved(instance)
            continue
        result, s = assert_agrees_with_naive_greedy(instance)
        assert result.lower_bound <= optimum <= result.cost
        assert cover_cost(instance, result.nodes, needs_of(instance)) == result.cost
        assert result.cost <= harmonic(most_met(instance)) * result.lower_bound
        seen.update({"not optimal": result.cost > optimum, "overfilled": s > 1})
    assert min(seen[key] for key in ("infeasible", "not optimal", "overfilled")) > 20


@pytest.mark.parametrize(
    ("shape", "problem"), [("sparse", "vertex-cover"), ("bipartite", "set-cover")]
)
def test_larger_instances_against_a_naive_greedy(shape, problem):
    for seed in range(6):
        penalties = (1, 6) if seed % 2 else None
        assert_agrees_with_naive_greedy(
            cover.generate(shape, 60, seed, problem=problem, penalties=penalties)
        )


@pytest.mark.parametrize(
    ("text", "nodes", "cost"),
    [
        ("set B 2: x y\nset A 1: x\nset C 1: y", ["B"], 2),
        ("set A 1: x\nset B 2: x y\nset C 1: y", ["A", "C"], 2),
        ("set A 3: x\nelement x 3", ["A"], 3),
        ("set A 4: x y\nelement x 1", ["A"], 4),
        ("set A 0: x\nset B 0: x\nset C inf: x y\nelement y 7", ["A"], 7),
        (f"set A {3 * 10**40 + 1}: x y z\nset B {10**40}: x", ["A", "B"], 4 * 10**40 + 1),
    ],
)
def test_ties_penalties_and_extreme_weights(text, nodes, cost):
    result = solved(parsed(text))
    assert (result.nodes, result.cost) == (nodes, cost)


def test_a_demand_without_a_finite_offer_is_named():
    with pytest.raises(cover.InfeasibleError, match=r"element y .* each of its sets weighs ∞"):
        solved(parsed("set A 2: x\nset B inf: x y"))


@each_problem
def test_the_trace_overfills_then_fits_and_ends_at_the_result(problem):
    marks = Counter()
    for instance in finite_covers(problem, 300):
        run, (bought, prices, s) = traced(instance), naive_greedy(instance)
        kinds = [step.kind for step in run.steps]
        order = [instance.nodes[step.focus.nodes[0]].id for step in run.steps if step.kind == "buy"]
        assert order == bought and ("shrink" in kinds) == (s > 1)
        for number, xi in ((kinds.index("measure"), prices), (-1, run.result.dual.xi)):
            state = run.state_at(number)
            assert [state.get(("xi", j), 0) for j in range(len(xi))] == xi
        last = run.steps[-1]
        assert (last.cost, last.dual_value) == (run.result.cost, run.result.lower_bound)
        for step in run.steps:
            assert re.fullmatch(r"[A-Z\d].*\.", step.sentence) and len(step.sentence) <= 220
            assert not re.search(r"  | [,.:]|\binf\b|None|Fraction|[{}]", step.sentence)
            marks.update([step.kind, *step.marks])
    assert marks.keys() >= {*run.stories[0].narrator.PSEUDOCODE, "spared", "tie"}


PROMPTS = {
    "offer": r"Which offer does greedy take next\? Pick it in the picture or here\.",
    "price": r"Greedy buys .+\. What price does each of its new \w+ get\?",
    "fullest": r"Which \w+ collects the largest multiple of its weight\?",
    "divisor": r"All prices will be divided by s\. What is the least s that makes them feasible\?",
    "bound": r"The prices add up to .+ What lower bound do they prove, once they are divided\?",
}


@each_problem
def test_any_instance_can_be_drawn_and_its_questions_are_borne_out(problem):
    asked = Counter()
    for instance in finite_covers(problem, 40):
        run, (_, prices, s), needs = traced(instance), naive_greedy(instance), needs_of(instance)
        json.dumps(run.board, allow_nan=False)
        new = set(range(len(needs)))
        for step, shown in zip(run.steps, run.board["steps"]):
            price = prices[step.event.demands[0]] if step.kind in ("buy", "penalty") else None
            for question in shown["questions"]:
                asked[kind := kind_of(question, PROMPTS)] += 1
                if "number" in question:
                    answers = {"price": price, "divisor": s, "bound": sum(prices) / s}
                    assert Fraction(*map(int, question["number"])) == answers[kind]
                    continue
                assert {option["right"] for option in question["options"]} == {True, False}
                for option in question["options"]:
                    if "demand" in option:
                        assert option["right"] == (needs[option["demand"]][1] == price)
                        continue
                    node = instance.nodes[option["node"]]
                    own = {j for j, (near, _) in enumerate(needs) if node.id in near}
                    if kind == "offer":
                        assert option["right"] == (node.weight == price * len(own & new))
                    else:
                        assert option["right"] == (sum(prices[j] for j in own) == s * node.weight)
            new -= set(step.event.demands if price is not None else ())
    assert asked.keys() == PROMPTS.keys()


def marks_of(run, name, number):
    element, picture = run.instance.position(name), run.storyboard.picture
    return [picture.table.marks[mark] for mark in picture.lasting_marks_at(number)[element]]


def test_an_overfill_shows_on_the_node_and_in_the_legend_until_the_prices_shrink():
    run = traced("greedy-tour")
    entries = run.board["legend"]["entries"]
    for number, overfilled, laps in ((5, [], 9 / 16), (7, ["B", "E"], 24 / 16), (8, [], 1)):
        meanings = {name: {m.meaning for m in marks_of(run, name, number)} for name in "ABCDE"}
        assert [name for name, own in meanings.items() if "overfilled" in own] == overfilled
        listed = [entries[at]["words"] for at in run.board["steps"][number]["legend"]]
        assert ("overfilled" in listed) == bool(overfilled)
        arcs = [m.primitive for m in marks_of(run, "E", number) if hasattr(m.primitive, "span")]
        assert sum(arc.span[1] - arc.span[0] for arc in arcs) == pytest.approx(laps, abs=0.002)
        assert len({arc.radius for arc in arcs}) == 1 + bool(overfilled)


def test_the_bars_keep_their_scale_while_they_shrink_to_the_line():
    (before,), (after,) = (
        s["closeUp"]["blocks"] for s in traced("greedy-tour").board["steps"][7:9]
    )
    assert before["span"] == after["span"] > 1.5 and before["line"] == after["line"] == (
        1,
        "weight",
    )
    for block, s in ((before, 1), (after, 1.5)):
        filled = [sum(part[0] for part in row["parts"] if part[1]) for row in block["rows"]]
        assert filled == pytest.approx([r / s for r in (0.5, 1.4, 1, 1, 1.5)], abs=0.001)


def test_nothing_calls_the_undivided_sum_a_bound():
    run = traced("greedy-tour")
    assert chart_spec(run)["data"][0]["name"] == "sum of prices Σξ"
    assert "≤" not in run.board["chapters"][0]["constraints"]["node"]
    for step in run.board["steps"][:8]:
        assert not re.search("bound|dual", f"{step['sentence']} {step['closeUp']}")


def test_only_the_verdict_of_greedy_names_the_other_algorithm():
    by_pricing = cover.trace("greedy-tour", algorithm="pricing")
    pricing = ("Pricing", str(by_pricing.result.cost), str(by_pricing.result.lower_bound))
    assert traced("greedy-tour").board["verdict"]["rivals"] == [pricing, ("Greedy", "39", "26")]
    assert by_pricing.board["verdict"]["rivals"] == []


def test_long_fractions_are_rounded_in_the_sentences():
    sizes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]
    sets = [f"set S{k} {k + 1}: {' '.join(f'e{k}x{at}' for at in range(k))}" for k in sizes]
    sets.append(f"set T 13: {' '.join(f'e{k}x0' for k in sizes)}".replace("13:", "13.5:"))
    run = traced(parsed("\n".join(sets)))
    assert run.result.lower_bound.denominator > 10**9
    assert "≈" in run.steps[-1].sentence and max(len(step.sentence) for step in run.steps) <= 220


@each_problem
@pytest.mark.parametrize("shows", [None, "spared"])
def test_a_sheet_has_whole_prices_an_overfill_and_no_tie(problem, shows):
    wish = Wish(problem, 2, 1, "greedy", shows=shows, is_textbook=not shows)
    for exercise in chosen_exercises(wish):
        (buying, fitting), run = exercise.tables, exercise.run
        bought, prices, s = naive_greedy(run.instance)
        assert [row[0] for row in buying.rows if "π" not in row[0]] == bought
        assert sum(int(price) * len(new.split(", ")) for _, new, price in buying.rows) == sum(
            prices
        )
        assert max(Fraction(row[2]) for row in fitting.rows) == s > 1
        assert (sum(prices) > run.result.cost) == bool(shows)
        assert not any("tie" in step.marks for step in run.steps)
        page = sheets.Sheet(exercise, 1, "").key("https://uni.example/")
        words = " ".join(shape.text for shape in page.shapes if isinstance(shape, Text))
        assert ("enalt" in words) == bool(shows)
