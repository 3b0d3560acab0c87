import json
import random
from dataclasses import replace

import jsonschema
import pytest

import cover
from cover import InputError, Instance
from cover.base.paths import ASSETS
from cover.formats.document import View
from cover.formats.edge_text import read_edge_text
from tests.support import TESTS, awkward_instance, finite_runs, opened, renamed

SCHEMA = jsonschema.Draft202012Validator(json.loads((ASSETS / "snapshot.schema.json").read_text()))


def unplaced(instance):
    return replace(instance, nodes=[node._replace(x=None, y=None) for node in instance.nodes])


@pytest.mark.parametrize("problem", ["eds", "multicut"])
@pytest.mark.slow
def test_snapshots_and_links_restore_the_same_picture(problem, tmp_path):
    rng, path = random.Random(1), tmp_path / "moment.json"
    for plain, _ in finite_runs(problem, 50, largest=12):
        run = cover.trace(instance := renamed(plain, rng))
        step, view = rng.randrange(len(run.steps)), rng.choice([None, View(1.5, -2.0, 0.7)])
        run.export(path, step, view=view)
        SCHEMA.validate(json.loads(path.read_text(encoding="utf-8")))
        snapshot = cover.load_snapshot(path)
        assert snapshot == cover.load_snapshot(run.link(step, view=view))
        assert (unplaced(snapshot.instance), snapshot.step, snapshot.view) == (instance, step, view)
        assert cover.trace(snapshot.instance).board == run.board


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b 1\nb", "Line 2 should be like"),
        ("a b x", r"a–b \(line 1\) is 'x'"),
        ("a b\nb a", "Line 2 repeats an edge"),
        ("a b\n\ndemand a z", r"\(line 3\) names the unknown node 'z'"),
        ('"a b', "Line 1 has a quote"),
    ],
)
def test_the_editors_text_names_a_bad_line(text, message):
    with pytest.raises(InputError, match=message):
        read_edge_text(text, Instance([], []))


def test_the_schema_accepts_the_examples_and_refuses_a_bad_number():
    for path in (ASSETS / "examples").glob("*.json"):
        SCHEMA.validate(document := json.loads(path.read_text(encoding="utf-8")))
    document["edges"][0]["weight"] = "-1/2"
    assert not SCHEMA.is_valid(document)


def test_what_version_1_wrote_still_opens():
    folder = TESTS / "samples" / "v1"
    assert cover.load(folder / "instance.json") == awkward_instance()
    snapshot = cover.load_snapshot(folder / "snapshot.json")
    assert snapshot == cover.load_snapshot((folder / "link.txt").read_text().strip())
    assert (unplaced(snapshot.instance), snapshot.view) == (awkward_instance(), (10, 20, 1.5))
    step = cover.trace(snapshot.instance).steps[snapshot.step]
    assert (snapshot.step, step.kind) == (5, "witness")


def test_what_version_2_wrote_still_opens():
    folder = TESTS / "samples" / "v2"
    saved = [json.loads(line) for line in (folder / "links.jsonl").read_text().splitlines()]
    for moment in saved:
        snapshot = cover.load_snapshot(moment["link"])
        step = cover.trace(snapshot.instance, algorithm=snapshot.algorithm).steps[snapshot.step]
        assert [snapshot.algorithm, step.kind, str(step.dual_value), str(step.cost)] == moment[
            "shows"
        ]
    assert cover.load_snapshot(folder / "snapshot.json") == cover.load_snapshot(saved[0]["link"])


def test_a_snapshot_keeps_the_users_positions_and_only_notes_covers_own():
    tree = awkward_instance()
    drawn = tree.with_positions((7.5 * at, at * at) for at in range(len(tree.nodes)))
    for instance, layout in ((tree, "automatic"), (drawn, None)):
        data = cover.trace(instance).to_bytes("json")
        assert json.loads(data).get("layout") == layout
        assert all("x" in node for node in json.loads(data)["nodes"])
        assert opened(data).snapshot.instance == instance


def test_a_snapshot_unpacks_as_it_did_and_names_its_algorithm():
    snapshot = cover.load_snapshot(TESTS / "samples" / "v1" / "snapshot.json")
    _, step, view = snapshot
    assert (step, view, snapshot[1], snapshot.algorithm) == (5, (10, 20, 1.5), 5, "paper")
    document = '{"format": "cover-instance", "version": %d, "nodes": [], "algorithm": "mine"}'
    assert opened(document % 1).snapshot.algorithm is None
    with pytest.raises(InputError, match="'mine'; it must be 'paper' or 'two-pass'"):
        opened(document % 2)


def test_a_newer_version_is_refused():
    with pytest.raises(InputError, match="newer Cover, in format version 3"):
        opened('{"format": "cover-instance", "version": 3, "graph": {}}')
    with pytest.raises(InputError, match="newer Cover"):
        cover.load("http://localhost/?s=2.abc")


def test_a_damaged_link_gets_a_message():
    link = cover.trace(awkward_instance()).link()
    for damaged in (link[:-9], link[:60] + link[61:], link.replace("1.", "", 1), f"{link[:40]}é"):
        with pytest.raises(InputError, match="damaged"):
            cover.load(damaged)


@pytest.mark.slow
def test_a_link_that_would_be_too_long_offers_the_file():
    with pytest.raises(cover.LimitError, match="snapshot file instead"):
        cover.trace(cover.generate("random", 900)).link()
