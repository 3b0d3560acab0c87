"""Exercise sheets: the choice of trees, the tables, and the two files."""

import io
import json
import re
from dataclasses import replace
from itertools import permutations

import pytest
import zxingcpp
from PIL import Image
from pypdf import PdfReader

import cover
from cover.cli import main
from cover.exercises import choosing, sheets
from cover.exercises.choosing import Wish, chosen_exercises, events_by_algorithm
from cover.exports.painted import png_bytes
from cover.model.problems import PROBLEMS
from cover.render.looks.shapes import Text
from tests.support import INF, TESTS, TREE_RUNS, brute_force, cost_of, subsets

PRICING_RUNS = [("vertex-cover", "pricing"), ("set-cover", "pricing")]
EVENTS = [(p, a, event) for p, a in TREE_RUNS + PRICING_RUNS for event in events_by_algorithm(p)[a]]
# What the run's own sentences then say.
TOLD = {
    "case-a": "Case A:",
    "case-b": "Case B:",
    "parent-edge": "F has bought its parent",
    "penalty": "penalty is paid|penalty, which is now paid|witness.*penalty|penalty.*witness"
    "|It pays that penalty",
    "spared": "no penalty after all",
    "relax": "relax",
    "companion": "as a companion",
    "skip": "is skipped",
    "drop": "dropped|drops",
    "blocked": "stays 0",
    "spare": "is not cut",
}


@pytest.mark.parametrize(("problem", "algorithm", "event"), EVENTS)
def test_every_run_shows_the_named_event(problem, algorithm, event):
    (exercise,) = chosen_exercises(Wish(problem, 1, 3, algorithm, shows=event))
    assert re.search(TOLD[event], " ".join(step.sentence for step in exercise.run.steps))


@pytest.mark.parametrize(("problem", "algorithm"), TREE_RUNS)
def test_the_trees_differ_are_alike_in_length_and_have_one_answer(problem, algorithm):
    runs = [e.run for e in chosen_exercises(Wish(problem, 12, 5, algorithm, 7))]
    assert len({(*run.instance.nodes, *run.instance.edges) for run in runs}) == 12
    assert max(len(run.steps) for run in runs) - min(len(run.steps) for run in runs) <= 2
    for run in runs:
        tree = run.instance
        assert len(tree.nodes) == 7
        assert all(number == INF or number in range(13) for number in tree.numbers())
        assert not re.search(r"\d[./]\d", " ".join(step.sentence for step in run.steps[:-1]))
        for demands in permutations(tree.demands):
            other = replace(tree, nodes=tree.nodes[::-1], edges=tree.edges[::-1], demands=demands)
            result = cover.solve(other, algorithm=algorithm)
            assert set(result.edges) == set(run.result.edges)
            assert result.lower_bound == run.result.lower_bound
        if problem == "eds":
            least = brute_force(tree)
            assert sum(cost_of(tree, edges) == least for edges in subsets(tree.edges)) == 1


@pytest.mark.parametrize(("problem", "algorithm"), TREE_RUNS)
def test_the_tables_add_up_to_the_result_and_fit_the_page(problem, algorithm):
    for exercise in chosen_exercises(Wish(problem, 4, 2, algorithm, 12)):
        up, down = exercise.tables
        at = next(at for at, title in enumerate(up.columns) if "ξ" in title)
        result = exercise.run.result
        assert sum(int(row[at]) for row in up.rows if row[at] != "skipped") == result.lower_bound
        assert all(f"{u}–{v}" in str(down.rows) for u, v in result.edges)
        page = sheets.Sheet(exercise, 1, "").blank([len(up.rows) + 2, len(down.rows) + 2])
        for text in (shape for shape in page.shapes if isinstance(shape, Text)):
            assert 30 < text.at[0] < page.width - 30 and 30 < text.at[1] < page.height - 30
            assert text.size >= 6.5


@pytest.mark.parametrize(("problem", "algorithm"), PRICING_RUNS)
def test_a_pricing_sheet_gives_its_order_has_no_tie_and_adds_up(problem, algorithm):
    for exercise in chosen_exercises(Wish(problem, 6, 2, algorithm, 12)):
        (prices, pruning), result = exercise.tables, exercise.run.result
        assert sum(int(row[1]) for row in prices.rows) == result.lower_bound
        assert sorted(row[0] for row in pruning.rows if row[2] == "stays") == result.nodes
        rooms = {node.id: node.weight for node in exercise.run.instance.nodes}
        for _, price, left, _ in prices.rows:
            for name, room in re.findall(r"(\w+): (\d+)", left):
                rooms[name] -= int(price)
                assert rooms[name] == int(room)
        assert not any("," in row[3] for row in prices.rows)
        page = sheets.Sheet(exercise, 1, "").key("https://uni.example/")
        words = " ".join(shape.text for shape in page.shapes if isinstance(shape, Text))
        order = re.findall(r"[\w–]+", re.sub(r"\(.*?\)", "", words.split("in order:")[1]))
        names = exercise.run.instance.demand_names
        assert order[: len(names)] == names


@pytest.mark.slow
def test_the_key_has_the_answer_and_its_replay_and_the_sheet_has_neither(tmp_path):
    words = "exercise --problem multicut --algorithm two-pass --count 3 --seed 4 --nodes 6 --link"
    for folder in "ab":
        assert main([*words.split(), "https://uni.example/c/", "-o", str(tmp_path / folder)]) == 0
    for name in ("exercises.pdf", "key.pdf"):
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes()
    blanks, keys = (PdfReader(tmp_path / "a" / n).pages for n in ("exercises.pdf", "key.pdf"))
    assert len(blanks) == len(keys) == 3
    exercises = chosen_exercises(Wish("multicut", 3, 4, "two-pass", 6))

    def scanned(number):
        scene = sheets.Sheet(exercises[number - 1], number, "").key("https://uni.example/c/")
        return [
            code.text for code in zxingcpp.read_barcodes(Image.open(io.BytesIO(png_bytes(scene))))
        ]

    for number, (blank, key) in enumerate(zip(blanks, keys), 1):
        (link,) = (note.get_object()["/A"]["/URI"] for note in key["/Annots"])
        assert link.startswith("https://uni.example/c/?s=")
        linked = cover.load_snapshot(link)
        assert scanned(number) == [link]
        assert (linked.algorithm, len(linked.instance.nodes)) == ("two-pass", 6)
        result = cover.solve(linked, algorithm=linked.algorithm)
        asked, told = (" ".join(page.extract_text().split()) for page in (blank, key))
        assert f"Exercise {number}" in asked and not blank["/Annots"]
        assert "Working" in asked and "largest saving first" in asked
        assert all(name in asked for name in linked.instance.demand_names)
        assert asked.endswith("Lower bound Σξ")
        assert told.endswith(f" {result.cost} {result.lower_bound}")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--shows relax", "no event 'relax' for edge dominating set. Choose from case-a"),
        ("--algorithm two-pass", "solves multicut"),
        ("--count 0", "a count from 1"),
        ("--count 9999", "200 exercise sheets"),
        ("--nodes 3", "5 nodes or more"),
        ("--nodes 40", "12 nodes on an exercise sheet"),
        ("--link uni.example", "must start with http"),
        (f"--count 1 --link https://a.example/{'x' * 3000}", "too long for the key's QR code"),
        ("--nodes 5 --shows penalty", "Only 0 of 10 suitable graphs that show penalty"),
    ],
)
def test_a_wish_that_cannot_be_met_is_explained(words, cause, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(choosing, "_TRIES", 50)
    assert main(["exercise", *words.split(), "-o", str(tmp_path / "out")]) == 2
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("problem", "algorithm"), [(key, a) for key in PROBLEMS for a in events_by_algorithm(key)]
)
@pytest.mark.slow
def test_a_textbook_sheet_has_no_penalty_and_no_weight_that_the_textbook_lacks(problem, algorithm):
    for exercise in chosen_exercises(Wish(problem, 2, 1, algorithm, is_textbook=True)):
        instance, sheet = exercise.run.instance, sheets.Sheet(exercise, 1, "")
        assert not instance.has_penalties
        assert any(node.weight for node in instance.nodes) == (not instance.demands)
        for table in exercise.tables:  # A column is left out only if it would be empty.
            left_out = [at for at, title in enumerate(table.columns) if title.startswith("[[")]
            assert {row[at] for row in table.rows for at in left_out} <= {"–"}
        shapes = [*sheet.blank([3, 3]).shapes, *sheet.key("http://127.0.0.1/").shapes]
        words = " ".join(shape.text for shape in shapes if isinstance(shape, Text))
        assert not re.search(r"enalt|π|\[\[|\|", words)


@pytest.mark.slow
def test_a_textbook_sheet_of_facility_location_is_metric_has_a_conflict_and_a_table(tmp_path):
    site = "https://example.org/course/"
    flags = ["--problem", "facility-location", "--count", "2", "--textbook", "--link", site]
    assert main(["exercise", *flags, "-o", str(tmp_path)]) == 0
    blanks, keys = (PdfReader(tmp_path / f"{name}.pdf").pages for name in ("exercises", "key"))
    for blank, key in zip(blanks, keys, strict=True):
        link = key["/Annots"][0].get_object()["/A"]["/URI"]
        run = cover.trace(cover.load(link))
        assert link.startswith(site)
        assert "The cost is at most 3 times the lower bound." in run.verdict.confirmed
        assert any(step.kind == "conflict" for step in run.steps)
        for node in run.instance.nodes[: -len(run.instance.clients)]:
            costs = [edge.weight for edge in run.instance.edges if edge.source == node.id]
            assert " ".join(map(str, [node.id, node.weight, *costs])) in blank.extract_text()


@pytest.mark.slow
def test_a_seed_gives_the_sheets_that_it_gave_before_there_were_textbook_ones():
    for saved in map(
        json.loads, (TESTS / "samples/v2/sheets.jsonl").read_text("utf-8").splitlines()
    ):
        (exercise,) = chosen_exercises(Wish(saved["problem"], 1, 7, saved["algorithm"]))
        shapes = sheets.Sheet(exercise, 1, "").key("http://127.0.0.1/").shapes
        assert sorted(shape.text for shape in shapes if isinstance(shape, Text)) == saved["texts"]
