"""The bundled examples and lessons."""

import os
from collections import Counter

import pytest

import cover
from cover.sources.gallery import gallery
from cover.sources.lessons import current_lessons, read_lessons


def happenings(snapshot):
    instance = snapshot.instance
    run, found = cover.trace(instance, algorithm=snapshot.algorithm), cover.bounds(instance)
    ends = Counter(end for edge in run.result.edges for end in edge)
    properties = {
        "shared node": any(ends[node.id] > 1 and node.weight for node in instance.nodes),
        "steiner node": set(ends) > {end for demand in instance.demands for end in demand[:2]},
        "optimal": run.verdict.optimal,
        "beatable": run.result.cost > found.optimum.value,
        "ratio near 2": run.result.cost > 1.9 * found.optimum.value,
        "natural gap": found.optimum.value > 3 * found.natural_lp.value,
        "strong gap": found.optimum.value > found.strong_lp.value,
    }
    marks = {mark for step in run.steps for mark in (step.kind, *step.marks)}
    return marks | {name for name, holds in properties.items() if holds}


@pytest.mark.parametrize("name", cover.examples())
def test_each_example_shows_what_it_is_named_for(name):
    example = gallery()[name]
    assert example.shows
    assert set(example.shows) <= happenings(example.snapshot)
    assert len(example.instance.nodes) <= 13


def test_a_lecturer_adds_a_lesson_and_a_broken_one_spoils_no_other(tmp_path):
    page = '[[pages]]\ntitle = "T"\ntext = """One\nline.\n\nTwo."""\ninstance = "{}"\n'
    cover.trace(cover.load("eds-tour")).export(tmp_path / "mine.json", 5)
    (tmp_path / "a.toml").write_text(
        'title = "Mine"\n' + page.format("mine.json"), "utf-8-sig", newline="\r\n"
    )
    (tmp_path / "b.toml").write_text('title = "Lost"\n' + page.format("absent.json"))
    (tmp_path / "c.toml").write_text("title = Unquoted\n")
    (tmp_path / "d.toml").write_text('title = "ξ"\n', "cp1253")
    (lesson,), faults = read_lessons(tmp_path)
    assert (lesson.pages[0].paragraphs, lesson.pages[0].snapshot.step) == (["One line.", "Two."], 5)
    assert "absent.json" in str(faults[0])
    assert str(faults[1]).startswith("c.toml")
    assert "line 1" in str(faults[1])
    assert "Save it as UTF-8" in str(faults[2])


def test_the_app_reads_the_lessons_again_only_after_a_change(tmp_path, monkeypatch):
    monkeypatch.setattr("cover.sources.lessons.FOLDER", tmp_path)
    lesson = 'title = "T"\n[[pages]]\ntitle = "T"\ntext = "T"\ninstance = "own.txt"'
    (tmp_path / "a.toml").write_text(lesson)
    (graph := tmp_path / "own.txt").write_text("a b 1\n")
    assert current_lessons() is current_lessons()
    graph.write_text("a b 7\n")
    os.utime(graph, (0, 0))
    assert current_lessons()[0][0].pages[0].snapshot.instance.edges[0].weight == 7
