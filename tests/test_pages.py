"""What the controller decides, for the app and for a published site alike."""

import json

import pytest

import cover
from cover.backend.answering import Request, on_the_spot
from cover.backend.graphs import packed_graph
from cover.backend.pages import Editor, Pages, Report, RunToPlay
from cover.formats.document import Snapshot, instance_document
from cover.publishing.calls import Calls
from cover.sources.gallery import gallery
from tests.support import parsed

TRIANGLE = [{"source": u, "target": v} for u, v in ("ab", "bc", "ca")]
DOCUMENTS = {
    "valid": {"edges": TRIANGLE[:2], "demands": TRIANGLE[2:]},
    "no demands": {"edges": TRIANGLE[:2]},
    "cycle": {"edges": TRIANGLE, "demands": TRIANGLE[:1]},
    "empty": {"nodes": [], "root": None},
    "invalid": {"edges": [{"source": "a", "target": "b", "weight": -1}]},
}


def sent(page, document):
    return {"page": page, "address": {"tree": "own.1"}, "document": json.dumps(document)}


def screen_of(page, name):
    blank = instance_document(cover.Instance(list(map(cover.Node, "abc")), [], problem="multicut"))
    request = Request.of(page, sent(page, blank | DOCUMENTS[name]))
    return Pages(gallery(), on_the_spot).screen(request)


@pytest.mark.parametrize(
    ("page", "name", "content", "remedy", "message"),
    [
        ("Play", "valid", RunToPlay, None, ""),
        ("Play", "no demands", RunToPlay, "Add random demands", ""),
        ("Play", "cycle", type(None), "Use the lightest spanning tree", ""),
        ("Play", "empty", type(None), None, "This graph is empty."),
        ("Play", "invalid", type(None), None, "negative"),
        ("Draw", "cycle", Editor, "Use the lightest spanning tree", ""),
        ("Draw", "invalid", Editor, None, ""),
        ("Relaxations", "no demands", Report, "Add random demands", ""),
        ("Relaxations", "cycle", type(None), "Use the lightest spanning tree", ""),
        ("Reductions", "cycle", Report, None, ""),
    ],
)
def test_each_page_shows_what_its_graph_allows(page, name, content, remedy, message):
    screen = screen_of(page, name)
    assert (type(screen.content), screen.lack and screen.lack.remedy) == (content, remedy)
    said = " ".join([screen.note, *screen.faults]).strip()
    assert message in said if message else not said
    assert (screen.open_graph is None) == (page == "Reductions")


def test_a_graph_that_the_browser_has_not_sent_is_asked_for():
    screen = Pages(gallery(), on_the_spot).screen(Request.of("Play", {"address": {"tree": "a.1"}}))
    assert (screen.reply["lacksTree"], screen.content, screen.open_graph) == (True, None, None)


def test_a_course_without_lessons_says_why():
    pages = Pages({}, on_the_spot, lambda: ([], [cover.InputError("1.toml has no title.")]))
    screen = pages.screen(Request.of("Learn", {"address": {}}))
    assert screen.faults == ["There are no lessons. 1.toml has no title."]


def test_a_site_offers_three_files_for_a_graph_too_large_to_draw():
    instance = cover.generate("plane", 141, demands=3)
    request = sent("Play", json.loads(packed_graph(Snapshot(instance)).text))
    calls, cost = Calls(Pages(gallery(), on_the_spot)), str(cover.solve(instance).cost)
    _, metrics, _, row = calls.page(request).head["parts"]
    assert dict(metrics["values"])["Cost"] == cost
    names = [offer["name"] for offer in row["parts"]]
    result, saved, solution = (calls.offered(request, {}, name).bulk for name in names)
    assert json.loads(result)["cost"] == cost
    assert parsed(saved, "saved.json") == instance
    assert solution.startswith(b"<?xml") and solution.count(b"<node ") == 141
