"""A first look shows what the whole run does, and What if leaves the picture in its place."""

import json
import random

import pytest

import cover
from cover.algorithms.table import traced_choices
from cover.backend.answering import FirstLook, Request
from cover.backend.playing import playable
from cover.model.problems import PROBLEMS
from cover.render.layout.stages import STAGES


def board_of(*given, **options):
    return json.loads(playable(*given, **options).payload)["board"]


def on_screen(board, number, layout):
    """With marks and cells in place of their numbers."""
    lists, values = dict(enumerate(board["plain"])), {}
    for step in board["steps"][: number + 1]:
        lists.update(step.get("markLists", ()))
        values |= {str(board["cells"][cell]): text for cell, text in step["values"]}
    step = board["steps"][number]
    placed = [*lists.items(), *step["extras"]]
    own = {key: step[key] for key in step.keys() - {"extras", "markLists", "questions", "asking"}}
    marks = [(element, [board["marks"][mark] for mark in marks]) for element, marks in placed]
    timeline = [(each["phase"], each["event"]) for each in board["steps"]]
    return marks, values, own, timeline, board["layouts"][layout], board["verdict"]


@pytest.mark.slow
@pytest.mark.parametrize("name", cover.examples())
def test_a_first_look_is_the_whole_runs_picture_at_every_step(name):
    instance = cover.load(name)
    for choice in traced_choices(instance.rules):
        for changes in ("", "p0:17"):
            whole = board_of(instance, choice, changes)
            for number in range(len(whole["steps"])):
                stage = number % len(STAGES)
                first = board_of(instance, choice, changes, first_look=FirstLook(number, stage))
                assert first["firstLook"] == number
                assert on_screen(first, number, 0) == on_screen(whole, number, stage)


def test_a_look_that_names_no_step_is_a_look():
    looks = [Request.of("Play", {"address": {}, "look": sent}).first_look for sent in ({}, None)]
    assert looks == [FirstLook(), None]


def test_a_large_tree_gets_a_small_first_look_and_its_replay_stays_whole():
    instance = cover.generate("recursive", 300, 1, penalties=(0, 30))
    first = playable(instance, None, first_look=FirstLook(10**6))
    whole = playable(instance, None)
    last = len(cover.trace(instance).steps) - 1
    assert (first.only_step, whole.only_step) == (10**6, None)
    assert len(first.payload) < len(whole.payload) / 2
    assert json.loads(whole.payload)["board"] == json.loads(json.dumps(cover.trace(instance).board))
    shown = [on_screen(json.loads(each.payload)["board"], last, 0) for each in (first, whole)]
    assert shown[0] == shown[1]


@pytest.mark.slow
@pytest.mark.parametrize("problem", PROBLEMS)
def test_under_what_if_the_nodes_stay_and_every_mark_has_its_place(problem):
    rules, rng, stayed = PROBLEMS[problem], random.Random(1), 0
    demands = 5 * bool(rules.usual_pair_count(14))
    instance = cover.generate(
        rules.usual_shape, 14, 2, problem=problem, demands=demands, penalties=(2, 20)
    )
    before = board_of(instance, None)["layouts"][0]["frames"]
    for _ in range(12):
        changes = ",".join(f"{kind}{rng.randrange(4)}:{rng.randrange(30)}" for kind in "npp")
        board = board_of(instance, None, changes)
        frames = board["layouts"][0]["frames"]
        stayed += all(a["centre"] == b["centre"] for a, b in zip(frames[:14], before))
        for step in board["steps"]:
            for element, marks in step["markLists"] + step["extras"]:
                anchors = {board["marks"][mark]["on"] for mark in marks}
                assert anchors - {"path", "ends", "rail"} <= frames[element].keys()
    assert stayed > 6


def test_a_label_that_outgrows_its_room_gets_a_new_layout():
    instance = cover.generate("star", 12, 1)
    huge = ",".join(f"e{edge}:123456789" for edge in range(11))
    before, slight, grown = (
        [
            frame["centre"]
            for frame in board_of(instance, None, changes)["layouts"][0]["frames"][:12]
        ]
        for changes in ("", "e0:7", huge)
    )
    assert before == slight != grown
