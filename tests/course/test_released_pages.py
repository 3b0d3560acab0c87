"""The address of a page that was once released still leads to the same material."""

import json

from cover.sources.lessons import page_at
from tests.course.pages import LESSONS
from tests.support import TESTS

SAMPLES = TESTS / "samples/v2"
# A page of tables had no run, so only its title tells that it is still the same page.
RETITLED = {
    ("node-weights", "5"): "The dual of the strong LP",
    ("dominating-set", "undoing"): "Lemma 6: undoing costs at most the amount",
    ("dominating-set", "14"): "The factor for graphs with cycles",
    ("facility-location", "lp"): "The LP",
    ("pattern", "2"): "The dual of the covering LP",
}


def test_an_address_from_the_course_of_seven_lessons_shows_the_same_moment():
    released = json.loads((SAMPLES / "lesson-pages.json").read_text(encoding="utf-8"))
    assert sum(map(len, released.values())) == 53
    for number, (name, pages) in enumerate(released.items(), 1):
        for at, (_, edges, step) in enumerate(pages, 1):
            for lesson in (name, str(number)) if edges else ():
                snapshot = page_at(LESSONS, lesson, str(at))[1].snapshot
                assert (list(snapshot.instance.edge_names), snapshot.step) == (edges, step)


def test_an_address_from_the_course_of_twelve_lessons_shows_the_same_run():
    lines = (SAMPLES / "course-pages.jsonl").read_text(encoding="utf-8").splitlines()
    assert len(lines) == 109
    for old in map(json.loads, lines):
        for lesson in (old["lesson"], str(old["number"])):
            page = page_at(LESSONS, lesson, old["page"])[1]
            instance, last = page.snapshot.instance, page.untaught.last
            if not old["nodes"]:
                assert page.title == RETITLED.get((old["lesson"], old["page"]), old["title"])
                continue
            shown = instance.problem, list(instance.names), list(map(str, instance.numbers()))
            assert shown == (old["problem"], old["nodes"], old["numbers"]), old
            assert (page.snapshot.algorithm, page.snapshot.step) == (old["algorithm"], old["step"])
            # A saved address may name any step that the page had.
            assert last is None or (old["last"] is not None and last >= old["last"]), old
