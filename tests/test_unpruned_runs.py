"""A run without its clean-up keeps its identity in files, commands, pages, lessons and sheets."""

import json
from dataclasses import replace

import pytest

import cover
from cover.algorithms.table import ALGORITHMS
from cover.backend.answering import Request, on_the_spot
from cover.backend.pages import Pages
from cover.backend.playing import playable
from cover.base.progress import quiet
from cover.cli import main
from cover.exercises.choosing import Wish, chosen_exercises
from cover.exercises.sheets import Sheet
from cover.formats.address import Address
from cover.formats.document import Snapshot
from cover.publishing.contents import Contents
from cover.publishing.precomputed import precomputed
from cover.sources.gallery import gallery
from cover.sources.lessons import current_lessons, read_lessons
from cover.sources.tasks import Catalogue
from tests.algorithms.test_unpruned import shared_clients, useless_leaves
from tests.formats.test_snapshots import SCHEMA
from tests.support import TESTS

SAMPLES = TESTS / "samples" / "v2"


def test_a_saved_link_or_snapshot_shows_the_same_moment():
    links = map(json.loads, (SAMPLES / "unpruned-links.jsonl").read_text("utf-8").splitlines())
    file = SAMPLES / "unpruned-snapshot.json"
    for source, moment in [*(each.values() for each in links), (file, ["verdict", "11", "41"])]:
        snapshot = cover.load_snapshot(source)
        run = cover.trace(snapshot, algorithm=snapshot.algorithm)
        step = run.steps[snapshot.step]
        assert [step.kind, str(step.dual_value), str(step.cost)] == moment
        assert not run.result.pruned
        SCHEMA.validate(json.loads(run.to_bytes("json")))
        assert cover.load_snapshot(run.link(1)).algorithm == snapshot.algorithm


def test_the_commands_take_the_flag_and_a_snapshot_remembers_it(tmp_path, capsys):
    saved = str(tmp_path / "saved.json")
    assert main(["export", "set-cover-textbook", "--no-prune", "-o", saved]) == 0
    for words, cost in [
        (["set-cover-textbook", "--no-prune"], "41"),
        ([saved], "41"),
        ([saved, "--no-prune"], "41"),
        ([saved, "--algorithm", "pricing"], "11"),
    ]:
        assert main(["solve", *words, "--json"]) == 0
        result = json.loads(capsys.readouterr().out)
        assert (result["cost"], result.get("pruned", True)) == (cost, cost == "11")
    for words in (["trace", "eds-tour"], ["exercise", "--problem", "eds", "-o", str(tmp_path)]):
        assert main([*words, "--no-prune"]) == 2
        assert "has no clean-up" in capsys.readouterr().err


@pytest.mark.parametrize(
    "instance", [useless_leaves(), shared_clients(), cover.load("multicut-repair-fails")]
)
def test_a_result_that_claims_a_factor_is_held_to_it(instance, tmp_path, capsys):
    cover.save(instance, file := str(tmp_path / "instance.json"))
    main(["solve", file, "--no-prune", "--json"])
    honest = json.loads(capsys.readouterr().out)
    for changes, status, words in [
        ({}, 0, "No factor is guaranteed"),
        ({"pruned": True}, 1, "is more than"),
        ({"pruned": "false"}, 2, "must be true or false"),
        ({"cost": "1"}, 1, "The cost is given as 1"),
        ({"lower_bound": honest["cost"]}, 1, "the dual is worth only"),
    ]:
        (result := tmp_path / "result.json").write_text(json.dumps(honest | changes))
        assert main(["verify", file, str(result)]) == status
        assert words in "".join(capsys.readouterr())


@pytest.mark.parametrize(
    ("name", "algorithm"),
    [("set-cover-textbook", None), ("multicut-tour", "two-pass"), ("eds-with-cycles", None)],
)
def test_a_factor_that_needs_no_clean_up_cannot_be_disclaimed(name, algorithm):
    result = cover.solve(name, algorithm=algorithm, prune=False)
    assert "The cost is at most" in cover.check(name, result).confirmed[-1]
    with pytest.raises(cover.CheckError, match="is more than"):
        cover.check(name, replace(result, lower_bound=0))


@pytest.mark.parametrize(
    ("example", "wish", "in_force"),
    [
        ("eds-with-cycles", "paper-unpruned", "paper-unpruned"),
        ("eds-tour", "paper-unpruned", "paper"),
        ("steiner-forest-tour", "pricing-unpruned", "moats"),
    ],
)
def test_a_page_prunes_after_all_if_the_wish_does_not_suit_its_graph(example, wish, in_force):
    pages, address = Pages(gallery(), on_the_spot), Address(example=example, algorithm=wish)
    screen = pages.screen(Request("Play", address))
    assert screen.content.snapshot.algorithm == in_force
    assert (wish in screen.reply["unsuited"]) == (example == "eds-tour")
    line = pages.screen(Request("Draw", address)).content.answer()
    assert not line["isError"]
    assert ("without the clean-up" in line["text"]) == (wish == in_force)


def test_a_site_precomputes_unpruned_runs_only_for_a_graph_that_was_published_so():
    pruned = gallery()["multicut-relax"]
    unpruned = pruned._replace(snapshot=Snapshot(pruned.instance, algorithm="paper-unpruned"))
    lessons = [each._replace(pages=each.pages[:1]) for each in current_lessons()[0][:1]]
    contents = Contents({"a": pruned, "b": unpruned}, lessons, Catalogue({}, []))
    answers = precomputed(contents, False, quiet)
    keys = [json.loads(answer.keys[0]) for answer in answers]
    assert [key[1:3] for key in keys if key[0] == "Play"] == [
        ["example:a", "paper"],
        ["example:a", "two-pass"],
        ["example:b", "paper-unpruned"],
        ["example:b", "two-pass-unpruned"],
    ]


def lesson_with(folder, *pages):
    head = '[[pages]]\ntitle = "A page"\ntext = "Look."\n'
    text = 'title = "Ours"\ngradual = true\n' + "".join(f"{head}{keys}\n" for keys in pages)
    (folder / "ours.toml").write_text(text)
    return read_lessons(folder)


def test_a_gradual_lesson_hides_the_later_rules_of_an_unpruned_run(tmp_path):
    keys = 'instance = "set-cover-textbook"\nprune = false'
    (lesson,), faults = lesson_with(tmp_path, keys, f'{keys}\nrules = ["buy"]')
    assert faults == []
    for page, is_taught in zip(lesson.pages, (False, True)):
        played = playable(page.snapshot.instance, page.snapshot.algorithm, "", page.untaught)
        board = json.loads(played.payload)["board"]
        assert board["steps"][-1]["cost"] == "41"
        assert ("buy each set" in str(board["chapters"])) == is_taught


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ('instance = "eds-tour"\nprune = false', "has no clean-up"),
        ('instance = "set-cover-tour"\nprune = "false"', "true or false"),
    ],
)
def test_a_lesson_is_told_what_is_wrong_with_its_prune(tmp_path, keys, message):
    _, (fault,) = lesson_with(tmp_path, keys)
    assert "Page 1" in str(fault) and message in str(fault)


@pytest.mark.parametrize(
    "algorithm",
    [a for a in ALGORITHMS if a.left_out and a.story.worksheet],
    ids=lambda a: f"{a.problem.key} {a.choice}",
)
def test_a_sheet_asks_for_no_clean_up_and_its_key_links_to_the_same_run(algorithm):
    (exercise,) = chosen_exercises(Wish(algorithm.problem.key, 1, 0, algorithm.choice, 6))
    shapes = Sheet(exercise, 1, "").key("https://example.org/").shapes
    subject, *texts = [shape.text for shape in shapes if hasattr(shape, "text")][2:]
    assert subject.endswith(f"algorithm, without {algorithm.left_out}")
    assert not any(word in " ".join(texts).lower() for word in ("prun", "delet", "conflict"))
    (link,) = filter(None, (getattr(shape, "link", "") for shape in shapes))
    assert cover.load_snapshot(link).algorithm == algorithm.choice
