"""What a run says applies to its instance."""

import re

import pytest

import cover
from cover.algorithms.table import traced_choices
from cover.backend.drawing import drawing_answer
from cover.backend.reports.formulations import FORMULATIONS
from cover.backend.reports.programs import typeset_programs
from cover.model.problems import PROBLEMS
from cover.render.player.game import game_rules
from tests.support import ROOT, lecture_case

RUNS = [
    (key, choice, shape)
    for key, problem in PROBLEMS.items()
    for choice in traced_choices(problem)
    # The method for dominating set on a tree makes penalties of 0 itself, as it reduces the tree.
    for shape in ["sparse" if key == "eds" else problem.usual_shape]
]
PENALTIES = re.compile(r"enalt|π|\\pi|\blive\b|\bowe|or paid for|z\(")


def all_words(run):
    board, game = run.board, game_rules(run, run.board)
    for step in board["steps"]:
        yield from (step["sentence"], str(step["closeUp"]), str(step["questions"]))
    yield from map(str, (board["chapters"], board["verdict"], game["goal"], game["sums"]))
    yield drawing_answer(run.instance, run.choice)["text"]
    yield str(
        typeset_programs(
            FORMULATIONS[run.instance.problem].programs, run.instance.has_penalties, True
        )
    )


@pytest.mark.parametrize(("problem", "algorithm", "shape"), RUNS)
def test_penalties_are_mentioned_only_where_there_are_some(problem, algorithm, shape):
    for seed, penalties in [(0, (2, 20)), *((seed, None) for seed in range(4))]:
        instance = cover.generate(shape, 9, seed, problem=problem, penalties=penalties)
        words = list(all_words(cover.trace(instance, algorithm=algorithm)))
        mentions = [text for text in words if PENALTIES.search(text)]
        assert bool(mentions) == bool(penalties), mentions
        assert not any(re.search(r"\[\[[ ,a-z]", text) for text in words)


@pytest.mark.parametrize(
    ("name", "lead"),
    [
        ("steiner-forest-textbook", "The cost is 54. "),
        ("facility-conflict", "The cost is 115: 101 for edges and 14 for sites. "),
    ],
)
def test_the_verdict_splits_the_cost_only_into_parts_that_the_instance_has(name, lead):
    assert cover.trace(cover.load(name)).steps[-1].sentence.startswith(lead)


def test_a_full_site_that_never_opens_is_explained():
    steps = cover.trace(lecture_case("sites-fill-together")).steps
    told = [at for at, step in enumerate(steps) if "South is full too, but not" in step.sentence]
    assert told == [7, 8]


def test_each_conflict_names_its_own_open_site():
    sentence = cover.trace(lecture_case("twelve-clients")).steps[17].sentence
    assert "open site A: client c5 has" in sentence
    assert "also conflicts with open site B, through client c1." in sentence


def test_a_client_does_not_start_to_pay_into_a_full_site():
    steps = cover.trace(cover.load(ROOT / "assets/lessons/trees/full-site-waits.json")).steps
    assert steps[1].sentence.endswith("reaches sites A and B, and starts to pay.")
    assert steps[3].sentence.endswith("reaches full site B, and has nothing to pay.")
