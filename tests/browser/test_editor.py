"""The Draw page, by real pointer, touch and key events."""

import json
import math
import random
import re

import pytest
from playwright.sync_api import expect

import cover
from cover import Demand, Edge, Instance, Node
from cover.backend.drawing import editor_rules
from cover.formats.document import instance_document
from cover.formats.edge_text import read_edge_text
from cover.render.layout.editor import editor_positions
from cover.render.player.scripts import script
from tests.browser.actions import button, choose, go_to, wait_for_run
from tests.browser.canvas import Canvas
from tests.render.true_pictures import on_squared_paper, small_graph, small_tree, strangers_touched
from tests.support import finite_runs, renamed


@pytest.fixture
def canvas(visit, app):
    return Canvas(visit(f"{app}/Draw"))


def test_drawing_a_tree_undoing_redoing_and_playing_it(canvas):
    page = canvas.page
    button(page, "Clear").click()
    page.mouse.click(460, 200)
    first = canvas.spot("node a")
    for parent in "aab":
        canvas.click(f"node {parent}", ".cover-plus")
    canvas.drag(canvas.spot("node c", ".cover-plus"), (640, 430))
    page.mouse.dblclick(790, 420)
    canvas.drag(canvas.spot("node f"), canvas.spot("node c"))
    weights = {
        "node a": 4,
        "node b": "1/2",
        "node c": 2,
        "edge a–b": 3,
        "edge b–d": 7,
        "edge c–e": 2.5,
        "edge f–c": 6,
    }
    for name, weight in weights.items():
        canvas.weigh(name, weight)
    for pair in ("de", "ef"):
        button(page, "Add demand").click()
        for end in pair:
            canvas.click(f"node {end}")
    canvas.weigh("demand e–f", 3, "penalty")
    drawn = Instance(
        [Node("a", 4), Node("b", "1/2"), Node("c", 2), *map(Node, "def")],
        [
            Edge("a", "b", 3),
            Edge("a", "c", 1),
            Edge("b", "d", 7),
            Edge("c", "e", 2.5),
            Edge("f", "c", 6),
        ],
        [Demand("d", "e"), Demand("e", "f", 3)],
        "multicut",
    )
    for _ in range(2):
        button(page, "Undo").click()
    expect(canvas.item("demand e–f")).to_have_count(0)
    button(page, "Redo").click()
    page.keyboard.press("Control+y")
    expect(canvas.item("demand e–f")).to_contain_text("π 3")
    run = cover.trace(drawn)
    cost = f"{float(run.result.cost):g}"
    expect(canvas.solution).to_contain_text(f"Cost {cost}:")
    assert canvas.spot("node a") == first
    button(page, "Play this run").click()
    wait_for_run(page, run)
    button(page, "Last step").click()
    expect(page.get_by_test_id("sentence")).to_have_text(run.steps[-1].sentence)


def test_a_cycle_is_refused_for_multicut_and_approximated_for_domination(canvas):
    canvas.drag(canvas.spot("node d"), canvas.spot("node e"))
    expect(canvas.page.get_by_test_id("editor-hint")).to_contain_text("cycle d – c – e – d")
    expect(canvas.page.locator("[data-kind=edges].is-cycle")).to_have_count(2)
    choose(canvas.page, "Problem", "Edge dominating set")
    expect(canvas.item("demand b–f")).to_have_count(0)
    canvas.drag(canvas.spot("node d"), canvas.spot("node e"))
    expect(canvas.solution).to_contain_text("approximate")


def test_the_keyboard_alone(canvas):
    button(canvas.page, "Clear").press("Enter")
    canvas.page.locator(".cover-canvas").focus()
    for key in [
        "n",
        "c",
        "5",
        "Enter",
        "F2",
        "t",
        "o",
        "p",
        "Enter",
        "r",
        "ArrowDown",
        "2",
        "Enter",
        "ArrowDown",
        "d",
        "ArrowUp",
        "Enter",
    ]:
        canvas.page.keyboard.press(key)
    expect(canvas.text).to_have_value("a top 2\nnode top 5\ndemand a top")
    expect(canvas.item("node top")).to_contain_text("root")
    canvas.click("node top")
    for _ in range(9):
        canvas.page.keyboard.press("Shift+ArrowDown")
    assert canvas.spot("node top")[1] > canvas.spot("node a")[1]
    canvas.page.keyboard.press("t")
    expect(canvas.page.locator("[data-settled=true]")).to_be_visible()
    assert canvas.spot("node top")[1] < canvas.spot("node a")[1]
    for key in ("Escape", "ArrowDown", "Delete"):
        canvas.page.keyboard.press(key)
    expect(canvas.text).to_have_value("node top 5")


def test_touch(visit, app):
    canvas = Canvas(visit(f"{app}/Draw", has_touch=True, viewport={"width": 820, "height": 1100}))
    canvas.page.touchscreen.tap(*canvas.spot("node b", ".cover-plus"))
    canvas.page.touchscreen.tap(*canvas.spot("node i", ".cover-weight"))
    canvas.page.keyboard.type("9\n")
    expect(canvas.text).to_have_value(re.compile("b i 1.*node i 9", re.DOTALL))


def test_text_and_tables_stay_in_step_with_the_canvas(canvas):
    page = canvas.page
    canvas.text.fill("x y 3\ny z oops")
    canvas.text.press("Control+Enter")
    expect(page.get_by_text("(line 2) is 'oops'")).to_be_visible()
    expect(canvas.text).to_have_value("x y 3\ny z oops")
    canvas.text.fill("x y 3\ny z 8\ndemand x z")
    canvas.text.press("Control+Enter")
    expect(canvas.solution).to_contain_text("Cost 3.")
    page.get_by_role("tab", name="Edges").click()
    for cost in (5, 6):
        page.get_by_role("textbox", name="Weight, row 1").fill(str(cost))
        page.keyboard.press("Enter")
        expect(canvas.item("edge x–y")).to_contain_text(str(cost))
        expect(canvas.solution).to_contain_text(f"Cost {cost}.")
    button(page, "Undo").click()
    expect(canvas.solution).to_contain_text("Cost 5.")
    page.get_by_role("tab", name="Text").click()
    expect(canvas.text).to_have_value("x y 5\ny z 8\ndemand x z")


def test_a_bad_number_is_refused_and_the_drawing_survives_reloads_and_page_switches(canvas):
    page = canvas.page
    canvas.weigh("node a", "-3")
    expect(page.get_by_test_id("editor-hint")).to_contain_text("“-3” is not a weight")
    page.keyboard.press("Escape")
    canvas.weigh("node a", 41)
    x, y = canvas.spot("node b")
    canvas.drag((x, y), (x - 90, y))
    assert canvas.spot("node b") == pytest.approx([x - 90, y], abs=2)
    for leave in (page.reload, lambda: go_to(page, "Learn")):
        leave()
        go_to(page, "Draw")
        expect(canvas.item("node a")).to_contain_text("41")
        expect(canvas.text).to_have_value(re.compile("node a 41"))


def test_the_tables_add_rename_refuse_and_delete(canvas):
    page = canvas.page

    def enter(*cells):
        for name, text in cells:
            page.get_by_role("textbox", name=name, exact=True).fill(text)
        page.keyboard.press("Enter")

    canvas.write("x y 3")
    page.get_by_role("tab", name="Edges").click()
    expect(canvas.item("edge x–y")).to_be_visible()
    enter(("From, row 2", "y"), ("To, row 2", "x"))
    expect(page.get_by_role("tabpanel")).to_contain_text("Row 2: y and x are joined already.")
    enter(("To, row 2", "z"))
    enter(("Weight, row 2", "1/2"))
    page.get_by_role("tab", name="Demands").click()
    enter(("From, row 1", "x"), ("To, row 1", "z"))
    page.get_by_role("tab", name="Nodes").click()
    enter(("Name, row 3", "far end"))
    enter(("Weight, row 3", "1"))
    expect(canvas.solution).to_contain_text("Cost 1.5: edges 0.5, nodes 1.")
    button(page, "Delete row 1").click()
    page.get_by_role("tab", name="Text").click()
    expect(canvas.text).to_have_value('y "far end" 1/2\nnode "far end" 1')


def test_the_text_reads_back_as_the_same_instance(visit):
    rng = random.Random(2)
    plain = [case for p in ("eds", "multicut") for case, _ in finite_runs(p, 50, largest=12)]
    instances = [renamed(instance, rng) for instance in plain]
    write = f"""(drawing) => {script("editor/text.js")}.drawingText(
      {{demands: [], ...drawing}}, {json.dumps(editor_rules()["problems"])}[drawing.problem])"""
    documents = list(map(instance_document, instances))
    texts = visit("about:blank").evaluate(f"(all) => all.map({write})", documents)
    assert list(map(read_edge_text, texts, instances)) == [(each, []) for each in instances]


# Whatever a + lies on, sampled over its disc.
COVERED = """() => [...document.querySelectorAll(".cover-plus circle + circle")].flatMap((plus) => {
  const { x, y, width } = plus.getBoundingClientRect();
  const points = Array.from({length: 24}, (_, at) => [Math.cos(at), Math.sin(at)]
    .map((part) => width / 2 * (1 + part * (at % 3 + 1) / 3)));
  return points.flatMap(([dx, dy]) => document.elementsFromPoint(x + dx, y + dy))
    .filter((part) => part.matches(".cover-body, .cover-arc, text, .cover-pill rect"))
    .map((part) => part.closest("[data-name]").dataset.name);
})"""


def test_a_tree_built_with_the_buttons_is_tidy_until_a_node_is_moved(canvas):
    page = canvas.page
    assert page.evaluate(COVERED) == []
    choose(page, "Problem", "Edge dominating set")
    button(page, "Clear").click()
    button(page, "Add node").click()
    children = {"a": "bcd", "b": "ef", "c": "g", "d": "hi", "g": "j"}
    for parent, names in children.items():
        for _ in names:
            canvas.click(f"node {parent}", ".cover-plus")
            assert page.evaluate(COVERED) == []
    expect(page.locator(".cover-plus")).to_have_count(10)
    spots = {name: canvas.spot(f"node {name}") for name in "abcdefghij"}
    for parent, names in children.items():
        middle = (spots[names[0]][0] + spots[names[-1]][0]) / 2
        assert spots[parent][0] == pytest.approx(middle, abs=2)
    assert sorted("efghi", key=spots.get) == list("efghi")
    assert len({round(spots[name][1]) for name in "efghi"}) == 1
    canvas.drag(spots["j"], (spots["j"][0] + 60, spots["j"][1]))
    canvas.click("node b", ".cover-plus")
    expect(canvas.item("edge b–k")).to_be_attached()
    expect(page.locator("[data-settled=true]")).to_be_visible()
    assert all(canvas.spot(f"node {name}") == spots[name] for name in "abcdefghi")


def test_tab_goes_from_one_number_to_the_next(canvas):
    page = canvas.page
    canvas.write("a b 1\na c 1\ndemand b c")
    expect(page.locator("[data-kind=nodes]")).to_have_count(3)
    button(page, "Penalties").click()
    canvas.click("node a", ".cover-weight")
    hint = page.get_by_test_id("editor-hint")
    expect(hint).to_contain_text("Type the weight of node a.")

    def enter(*numbers):
        for number in numbers:
            page.keyboard.type(str(number))
            page.keyboard.press("Tab")

    enter(11, 12, 99, 14)
    for _ in range(2):
        page.keyboard.press("Shift+Tab")
    enter(13, "", 15, "x")
    expect(hint).to_contain_text("“x” is not a penalty")
    page.keyboard.press("Backspace")
    enter(16)
    expect(canvas.text).to_have_value(
        "a b 12\na c 13\nnode a 11\nnode b 14\nnode c 15\ndemand b c 16"
    )
    expect(page.locator(".cover-canvas")).to_be_focused()


def test_a_double_click_on_an_empty_canvas_makes_a_node_that_takes_a_weight(canvas):
    button(canvas.page, "Clear").click()
    canvas.page.mouse.dblclick(460, 200)
    expect(canvas.page.get_by_test_id("editor-hint")).to_contain_text("Type a weight.")
    canvas.page.keyboard.type("7\n")
    expect(canvas.text).to_have_value("node a 7")


def test_no_line_in_the_editor_touches_a_strangers_node_or_hides_a_number(visit):
    reported = Instance(
        list(map(Node, "abcde")),
        [Edge(*ends) for ends in ("ab", "ac", "bd", "be")],
        [Demand("d", "c")],
        "multicut",
    )
    usual = [reported, *map(small_tree, range(40)), *map(small_graph, range(12))]
    placed = [on_squared_paper(instance, seed) for seed, instance in enumerate(usual[20:])]
    cases = [
        [instance_document(each), editor_positions(each), editor_rules()["problems"][each.problem]]
        for each in (*usual, *placed)
    ]
    arranging = f"""(cases) => {{
      const {{ arrange }} = {script("editor/arranging.js")};
      const {{ Placing }} = {script("editor/placing.js")};
      return cases.map(([drawing, spots, problem]) =>
        arrange(new Placing().placed(drawing, problem, spots), problem, {{offersPenalties: true}}));
    }}"""
    for number, arranged in enumerate(visit("about:blank").evaluate(arranging, cases)):
        centres = [node["centre"] for node in arranged["nodes"]]
        assert len(arranged["demands"]) == len(cases[number][0].get("demands", ()))
        for link in (*arranged["edges"], *arranged["demands"]):
            assert not strangers_touched(link["line"], centres, 25), number
        for (penalty,) in (demand["pills"] for demand in arranged["demands"]):
            assert min(math.dist(penalty["at"], centre) for centre in centres) > 31, number


def test_a_deep_tree_stays_readable_as_it_opens_and_grows(visit, address):
    page = visit(cover.trace(cover.generate("path", 14, 1)).link(address=address))
    go_to(page, "Draw")
    canvas = Canvas(page)
    text_size = """() => {
      const name = document.querySelector(".cover-name");
      return parseFloat(getComputedStyle(name).fontSize) * name.getScreenCTM().a }"""
    assert page.evaluate(text_size) >= 12
    expect(canvas.item("node a")).to_be_in_viewport()
    canvas.click("node a")
    for _ in range(2 * 13):
        page.keyboard.press("ArrowDown")
    expect(canvas.item("node n")).to_be_in_viewport()
    button(page, "Fit to view").click()
    for end in "an":
        expect(canvas.item(f"node {end}")).to_be_in_viewport()
    button(page, "Clear").click()
    button(page, "Add node").click()
    for parent in "abcdefghijklm":
        canvas.click(f"node {parent}", ".cover-plus")
    expect(canvas.item("node n")).to_be_in_viewport()
    assert page.evaluate(text_size) >= 12


def test_the_editors_keys_work_on_a_cyrillic_layout(canvas):
    canvas.click("node b")
    surface = canvas.page.locator(".cover-canvas")
    surface.dispatch_event("keydown", {"key": "с", "code": "KeyC"})
    expect(canvas.item("edge b–i")).to_be_attached()
    surface.dispatch_event("keydown", {"key": "я", "code": "KeyZ", "ctrlKey": True})
    expect(canvas.item("edge b–i")).to_have_count(0)


def test_the_editor_outlives_the_cleanup_of_a_call_that_was_overtaken(canvas):
    assert canvas.item("node a").evaluate(
        """(node) => {
          let parentElement = node;
          while (!parentElement.coverNewest) parentElement = parentElement.parentElement;
          window.coverViews.unmount({ parentElement });
          return parentElement.querySelector(".cover") !== null;
        }"""
    )
