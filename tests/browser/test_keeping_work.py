"""Nothing that a visitor has made is lost: by a slip, a second tab, a reload or a restart."""

import json
import random
import re

import pytest
from playwright.sync_api import expect

import cover
from tests.browser.actions import (
    another_tab,
    assert_shows,
    button,
    choose,
    go_to,
    my_graphs,
    open_tree,
    player,
    wait_for_run,
)
from tests.browser.canvas import Canvas
from tests.browser.server import free_port, serving
from tests.support import TESTS, parsed

OWN = "x y 3\ny z 8\ndemand x z"
COPY = "A tour of multicut (copy)"
NO_ROOM = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"
NO_STORAGE = """for (const store of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, store, {get() { throw new DOMException('', 'SecurityError') }})"""


def own_run(weight=3):
    edges = [cover.Edge("x", "y", weight), cover.Edge("y", "z", 8)]
    nodes, demands = [*map(cover.Node, "xyz")], [cover.Demand("x", "z")]
    return cover.trace(cover.Instance(nodes, edges, demands, "multicut"))


def drawn(page):
    canvas = Canvas(page)
    canvas.write(OWN)
    expect(canvas.solution).to_contain_text("Cost 3.")
    return canvas


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return parsed(download.value.path().read_text(encoding="utf-8"))


def test_text_that_was_only_typed_is_played_or_else_kept(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw"))
    canvas.text.fill(OWN)
    button(page, "Play this run").click()
    assert_shows(page, own_run(), 0)
    go_to(page, "Draw")
    canvas.text.fill(faulty := f"{OWN}\nz w oops")
    button(page, "Play this run").click()
    expect(page.get_by_test_id("text-remark")).to_contain_text("(line 4) is 'oops'")
    go_to(page, "Play")
    button(page, "Mend it in Draw").click()
    expect(canvas.text).to_have_value(faulty)
    canvas.text.fill(mended := OWN.replace("demand", "z w 2\ndemand"))
    page.reload()
    expect(canvas.item("edge z–w")).to_be_attached()
    expect(canvas.text).to_have_value(mended)


def test_an_example_and_a_reload_leave_the_drawing_in_my_graphs(visit, app):
    canvas = drawn(page := visit(f"{app}/Draw"))
    choose(page, "Example", "Relaxing a node")
    page.reload()
    expect(canvas.item("demand d–c")).to_be_attached()
    open_tree(page, COPY)
    expect(canvas.text).to_have_value(OWN)
    choose(page, "Example", "A tour of multicut")
    expect(canvas.solution).to_contain_text("Cost 16:")


def test_two_tabs_on_one_tree_keep_both_their_edits(visit, app):
    first = drawn(visit(f"{app}/Draw"))
    second = Canvas(another_tab(first.page, first.page.url))
    for canvas, weight in ((first, 4), (second, 5), (first, 6)):
        canvas.weigh("edge x–y", weight)
        expect(canvas.solution).to_contain_text(f"Cost {weight}.")
    expect(second.page.get_by_test_id("notices")).to_contain_text(
        "saved as “A tour of multicut (copy 2)”"
    )
    for canvas, weight in ((first, 6), (second, 5)):
        canvas.page.reload()
        expect(canvas.solution).to_contain_text(f"Cost {weight}.")
        expect(my_graphs(canvas.page)).to_have_count(2)


def test_a_reload_of_play_keeps_the_tree_the_algorithm_the_step_and_the_mode(visit, app):
    drawn(page := visit(f"{app}/Draw"))
    go_to(page, "Play")
    button(page, "Predict").click()
    button(page, "Two-pass").click()
    run = cover.trace(own_run().instance, algorithm="two-pass")
    wait_for_run(page, run)
    page.get_by_role("slider", name="Step").fill("2")
    expect(page).to_have_url(re.compile("step=2&mode=predict&s=1"))
    stranger = visit(page.url)
    page.reload()
    for tab in (page, stranger):
        assert_shows(tab, run, 2)
        expect(player(tab)).to_have_attribute("data-mode", "predict")
        expect(my_graphs(tab)).to_have_count(1)


def test_a_reload_of_learn_keeps_the_place_and_the_progress(visit, app):
    page = visit(f"{app}/Learn?lesson=node-weights&page=penalties")
    button(page, "Finish").click()
    expect(page).to_have_url(re.compile("lesson=two-pass&page=goal"))
    button(page, "Next").click()
    expect(page.get_by_test_id("lesson-text")).to_contain_text("an edge and its upper end")
    button(page, "Next").click()
    expect(player(page)).to_have_attribute("data-steps", "3")
    button(page, "Last step").click()
    expect(page).to_have_url(re.compile("page=2&step=2&mode=watch"))
    title = page.get_by_test_id("lesson-text").locator("h2").inner_text()
    step = player(page).get_attribute("data-step")
    page.reload()
    for tab in (page, another_tab(page, f"{app}/Learn")):
        expect(tab.get_by_role("progressbar", name="Lessons finished")).to_have_attribute(
            "value", "1"
        )
        expect(tab.get_by_test_id("lesson-text")).to_contain_text(title)
        expect(player(tab)).to_have_attribute("data-step", step)


def test_a_restart_of_the_server_loses_nothing(visit):
    port = free_port()
    with serving(port=port) as address:
        playing = drawn(visit(f"{address}/Draw")).page
        go_to(playing, "Play")
        button(playing, "Forward").click()
        assert_shows(playing, own_run(), 1)
        canvas = drawn(visit(f"{address}/Draw"))
    canvas.weigh("edge x–y", 7)
    expect(canvas.text).to_have_value(OWN.replace("3", "7"))
    expect(canvas.solution).to_contain_text("Not solved yet")
    with serving(port=port):
        expect(canvas.solution).to_contain_text("Cost 7.")
        connected = playing.locator("[data-test-connection-state=CONNECTED]")
        expect(connected).to_be_attached(timeout=90_000)
        button(playing, "Export or share").click()
        exported = downloaded(playing, button(playing, "Download .json"))
        assert exported.edges == own_run().instance.edges
        assert_shows(playing, own_run(), 1)
        for page in (playing, canvas.page):
            page.close()


def test_a_tree_too_long_for_an_address_survives_a_reload(visit, app):
    page = visit(f"{app}/?example=eds-tour")
    page.get_by_role("button", name="Generate").click()
    page.get_by_role("spinbutton", name="Nodes").fill("900")
    button(page, "Generate the graph").click()
    run = cover.trace(cover.generate("random", 900, 1))
    wait_for_run(page, run)
    page.get_by_role("slider", name="Step").fill("7")
    expect(page).to_have_url(re.compile(r"\?tree=[\w.]+&algorithm=paper&step=7$"))
    page.reload()
    expect(page.get_by_test_id("sentence")).to_have_text(run.steps[7].sentence)
    address = page.url
    expect(my_graphs(page)).to_have_count(1)
    button(page, "Draw a new graph").click()
    expect(Canvas(page).text).to_have_value("")
    expect(visit(address).get_by_test_id("notices")).to_contain_text("Ask for its file.")


def test_trees_are_renamed_copied_saved_and_deleted_with_undo(visit, app):
    canvas = drawn(page := visit(f"{app}/Draw"))
    names = my_graphs(page).locator("b")
    button(page, "Rename").click()
    page.keyboard.type("<b>Week 3\n")
    button(page, "Copy").click()
    expect(names).to_have_text(["<b>Week 3 (copy)", "<b>Week 3"])
    button(my_graphs(page).last, "Delete").click()
    expect(names).to_have_text(["<b>Week 3 (copy)"])
    expect(canvas.solution).to_contain_text("Cost 16:")
    button(page.get_by_test_id("my-graphs"), "Undo").click()
    expect(canvas.text).to_have_value(OWN)
    page.keyboard.press("Escape")
    saved = downloaded(page, button(page, "Save to a file"))
    assert (saved.title, saved.edges) == ("<b>Week 3", own_run().instance.edges)
    button(page, "Clear").click()
    expect(canvas.text).to_have_value("")
    button(page, "Undo").click()
    expect(canvas.text).to_have_value(OWN)
    page.reload()
    expect(my_graphs(page)).to_have_count(2)


@pytest.mark.parametrize("sample", sorted((TESTS / "samples").glob("v*/storage.json")), ids=str)
def test_what_earlier_releases_stored_is_in_my_graphs(visit, app, sample):
    page = visit(f"{app}/_stcore/health")
    for key, value in json.loads(sample.read_text(encoding="utf-8")).items():
        page.evaluate(
            "([key, value]) => localStorage.setItem(key, value)", [key, json.dumps(value)]
        )
    for _ in range(2):
        page.goto(f"{app}/Draw")
        expect(Canvas(page).text).to_have_value(OWN)
        expect(my_graphs(page).locator("b")).to_have_text(["My drawing"])


@pytest.mark.parametrize("script", [NO_ROOM, NO_STORAGE], ids=["full", "off"])
def test_without_storage_it_says_so_and_offers_the_file(visit, app, script):
    page = visit("about:blank")
    page.add_init_script(script)
    page.goto(f"{app}/Draw")
    canvas = drawn(page)
    expect(page.get_by_test_id("notices")).to_contain_text(f"“{COPY}” is not saved")
    assert downloaded(page, button(page, "Save it to a file")).edges == own_run().instance.edges
    page.reload()
    expect(canvas.text).to_have_value(OWN)


def test_a_random_walk_finds_every_tree_again(visit, app):
    """It does not wait for the server, so that moves overtake each other."""
    rng, page = random.Random(5), visit(f"{app}/Draw")
    canvas, examples = Canvas(page), ["A tour of multicut", "Relaxing a node"]
    # Each own tree by its id, with the weight of its node a.
    weights, present = {}, None

    def edit(weight):
        go_to(page, "Draw")
        page.locator(".cover-editor:not([inert])").wait_for()
        if weight % 2:
            canvas.weigh("node a", weight)
        else:
            lines = re.sub(r"(?m)^node a .*\n?", "", canvas.text.input_value())
            canvas.text.fill(f"{lines}\nnode a {weight}")
            canvas.text.blur()
            expect(canvas.item("node a")).to_contain_text(str(weight))
        edited = re.search(r"tree=(\w+)", page.evaluate("location.href"))[1]
        assert edited == present if present else edited not in weights
        weights[edited] = weight
        return edited

    def reopen(tree):
        my_graphs(page).and_(page.locator(f"[data-tree^='{tree}.']")).locator("b").click()
        return tree

    for weight in range(100, 140):
        move = rng.choice(["edit", "edit", "example", "own", "page", "reload"])
        if move == "edit":
            present = edit(weight)
        elif move == "page":
            go_to(page, rng.choice(["Play", "Draw", "Learn", "Reductions"]))
        elif move == "reload":
            page.reload()
        else:
            go_to(page, name := rng.choice(["Play", "Draw"]))
            # The list closes when a new page comes.
            expect(page).to_have_title(f"{name} · Cover")
            page.locator("[data-test-script-state=notRunning]").wait_for()
            if move == "own" and weights:
                present = reopen(rng.choice(list(weights)))
            else:
                present = choose(page, "Example", rng.choice(examples))
    go_to(page, "Draw")
    Canvas(page)
    assert len(weights) > 2
    expect(my_graphs(page)).to_have_count(len(weights))
    for tree, weight in weights.items():
        reopen(tree)
        expect(canvas.item("node a")).to_contain_text(str(weight))
