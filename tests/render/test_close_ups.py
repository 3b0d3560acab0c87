"""The close-ups say what is true."""

from collections import Counter
from functools import partial
from itertools import product

import pytest

import cover
from cover.story.ledger import Ledger
from tests.support import TREE_RUNS, finite_runs, generated_run


def close_ups(run):
    ledger = Ledger()
    makers = [story.close_ups(run.graph, ledger) for story in run.stories]
    for step in run.steps:
        ledger.apply(step.changes)
        yield step, makers[step.chapter].close_up(step)


def runs(problem, algorithm, **shape):
    return (
        run
        for _, run in finite_runs(problem, 300, partial(cover.trace, algorithm=algorithm), **shape)
    )


def filled(row):
    return sum(part.amount for part in row.parts if part.style != "room")


def whole(row):
    return sum(part.amount for part in row.parts)


@pytest.mark.parametrize("algorithm", ["paper", "two-pass"])
def test_every_edge_reaches_the_price_and_a_bottleneck_has_no_room(algorithm):
    notes = Counter()
    for run in runs("multicut", algorithm):
        for number, (step, close_up) in enumerate(close_ups(run)):
            if step.kind not in ("increase", "relax"):
                continue
            assert len(close_up.blocks) == 1 + (step.kind == "relax")
            for block, demand in zip(close_up.blocks, step.focus.demands):
                assert block.line == run.state_at(number).get(("xi", demand), 0)
                for row in block.rows:
                    notes[row.note.split(" ")[0]] += 1
                    assert filled(row) >= block.line
                    assert filled(row) == block.line or "tight" not in row.note
                    assert whole(row) == block.line or "bottleneck" not in row.note
            assert any(row.is_decisive for block in close_up.blocks for row in block.rows)
    assert min(notes["◆"], notes["reached"]) > 50


def test_a_star_has_its_line_at_the_cheapest_row():
    for run in runs("eds", "paper"):
        for step, close_up in close_ups(run):
            if step.kind.startswith("case"):
                (block,) = close_up.blocks
                (winner,) = (row for row in block.rows if row.is_decisive)
                assert whole(winner) == block.line == min(map(whole, block.rows))


@pytest.mark.parametrize(("problem", "algorithm"), TREE_RUNS)
def test_the_verdicts_rows_add_up_to_the_cost(problem, algorithm):
    for run in runs(problem, algorithm, largest=6):
        *_, (_, close_up) = close_ups(run)
        (block,) = close_up.blocks
        assert all(part.amount >= 0 for row in block.rows for part in row.parts)
        assert block.left_out or sum(map(whole, block.rows)) == run.result.cost


def test_two_pass_pays_for_everything_with_each_price_at_most_twice():
    twice = 0
    for run in runs("multicut", "two-pass", largest=14):
        *_, (_, close_up) = close_ups(run)
        spent = Counter()
        for row in close_up.blocks[0].rows:
            # Pruning may trade an edge for a penalty that the demand's own price did not reach.
            assert filled(row) == whole(row) or row.place[0] == "demand"
            for part in row.parts[:-1]:
                spent[part.payer] += part.amount
        assert all(total <= 2 * run.result.dual.xi[j] for j, total in spent.items())
        twice += any(total > run.result.dual.xi[j] for j, total in spent.items())
    assert twice > 5


def test_the_tours_verdict_says_who_paid():
    *_, (_, close_up) = close_ups(cover.trace(cover.load("multicut-tour")))
    assert [words for _, words in close_up.key] == [
        "b–f: 7 ≤ 2 × 4",
        "e–g: 7 ≤ 2 × 7",
        "a–h: 2 ≤ 2 × 2",
    ]


def test_a_long_path_starts_with_the_row_that_stops_the_rise():
    edges = [cover.Edge(at, at + 1, 1 if at == 17 else 5) for at in range(30)]
    path = cover.Instance([*map(cover.Node, range(31))], edges, [cover.Demand(0, 30)], "multicut")
    for algorithm in ("paper", "two-pass"):
        told = close_ups(cover.trace(path, algorithm=algorithm))
        (block,) = next(close_up for step, close_up in told if step.kind == "increase").blocks
        assert (block.rows[0].name, len(block.rows) + block.left_out) == ("17–18", 30)


def test_the_view_holds_the_hanging_edge_that_avoiding_would_buy():
    chain = cover.generate("path", 40, 1, node_weights=(0, 0))
    run, checked = cover.trace(chain), 0
    for step, shown in zip(run.steps, run.board["steps"]):
        if step.kind == "case B":
            for edge in step.event.reduction.hanging:
                checked += 1
                for shot in (shown, *(q["shot"] for q in shown["questions"] if q["hasCloseUp"])):
                    assert {40 + edge, *chain.ends[edge]} <= set(shot["action"])
    assert checked > 3


def test_a_question_with_several_right_answers_says_that_it_is_a_tie():
    ties = Counter()
    for (problem, algorithm), size in product(TREE_RUNS, (15, 20, 25)):
        run = generated_run("balanced", size, problem, algorithm)
        for question in (q for step in run.board["steps"] for q in step["questions"]):
            if question["prompt"].startswith(("Which demand", "Which node")):
                is_tie = sum(option["right"] for option in question["options"]) > 1
                assert question["explanation"].startswith("It is a tie") == is_tie
                ties[problem, algorithm] += is_tie
    assert all(ties[run] for run in TREE_RUNS)
