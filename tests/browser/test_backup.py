"""My graphs: saving them all, restoring them, and how safe they are."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.actions import button, my_graphs, player
from tests.support import TESTS

SAMPLE = TESTS / "samples" / "v2" / "my-trees.json"


def as_file(name, text, encoding="utf-8"):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode(encoding)}


def restore(page, file, outcome):
    my_graphs(page)
    with page.expect_file_chooser() as chooser:
        button(page, "Restore").click()
    chooser.value.set_files(file)
    expect(page.get_by_test_id("my-graphs").get_by_role("status")).to_contain_text(outcome)


def stored(page):
    entries = page.evaluate("Object.entries(localStorage)")
    return {key: json.loads(value) for key, value in entries if key.startswith("cover-tree-")}


def test_several_files_open_at_once_and_all_come_back_from_one_file(visit, address):
    page = visit(f"{address}?example=eds-tour")
    button(page, "Open a file").click()
    texts = {
        "first.txt": "a b 1\nb c 2",
        "bad.txt": "a b x\nb c 2",
        "second.csv": "from,to\n北京,y",
    }
    files = [as_file(*file) for file in texts.items()]
    page.get_by_role("dialog").locator("input[type=file]").first.set_input_files(files)
    expect(page.get_by_role("dialog")).to_contain_text("bad.txt: The weight of edge a–b")
    button(page, "Add 2 graphs to My graphs").click()
    expect(page.get_by_text("first: 3 nodes")).to_be_visible()
    expect(my_graphs(page)).to_have_count(2)
    with page.expect_download() as saved:
        button(page, "Save all to a file").click()
    other = visit(address)
    restore(other, saved.value.path(), "2 restored.")
    assert stored(other) == stored(page)
    my_graphs(other).get_by_text("second", exact=True).click()
    expect(other.get_by_text("second: 2 nodes")).to_be_visible()
    expect(player(other)).to_be_visible()


def test_restoring_merges_and_never_overwrites(visit, site):
    page, saved = visit(site.address), json.loads(SAMPLE.read_text(encoding="utf-8"))
    restore(page, SAMPLE, "2 restored.")
    before = stored(page)
    first, second = saved["trees"]
    first |= {"version": "later", "document": first["document"] | {"problem": "eds"}}
    broken = second | {"id": "x", "version": "y", "document": {"nodes": [], "edges": [{}]}}
    text = json.dumps(saved | {"trees": [first, second, broken, None]})
    restore(page, as_file("a.json", text), "1 restored; 1 here already; 2 damaged")
    for encoding in ("utf-8-sig", "utf-16"):
        restore(page, as_file(encoding, text, encoding), f"{encoding}: 0 restored; 2 here already")
    restore(page, as_file("cut.json", text[:-9]), "cut.json is not from “Save all”, or is damaged")
    restore(page, as_file("new.json", json.dumps(saved | {"version": 2})), "from a newer Cover")
    after = stored(page)
    assert (len(after), {key: after[key] for key in before}) == (3, before)
    expect(my_graphs(page).get_by_text("My drawing (copy)")).to_be_visible()


@pytest.mark.parametrize("promises", ["true", "false"])
def test_the_browser_is_asked_to_keep_them_and_its_refusal_is_told(visit, site, promises):
    page = visit("about:blank")
    page.add_init_script(
        f"navigator.storage.persist = async () => (window.asked = true) && {promises}"
    )
    page.goto(site.address)
    my_graphs(page)
    assert not page.evaluate("window.asked")
    restore(page, SAMPLE, "2 restored.")
    assert page.evaluate("window.asked")
    expect(page.get_by_test_id("keeping")).to_be_visible(visible=promises == "false")


def test_on_another_port_my_graphs_points_to_the_usual_one(visit, app):
    my_graphs(page := visit(app))
    usual = page.get_by_test_id("my-graphs").get_by_role("link")
    expect(usual).to_have_attribute("href", "http://127.0.0.1:8501/")
