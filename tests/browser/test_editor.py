"""The Draw page, by real pointer, touch and key events."""

import re

import pytest
from playwright.sync_api import expect

import cover
from cover import Demand, Edge, Instance, Node
from tests.browser.actions import button, go_to, wait_for_run


class Canvas:
    def __init__(self, page):
        self.page = page
        self.text = page.get_by_role("textbox", name="The instance as text")
        self.solution = page.get_by_test_id("solution")
        expect(self.solution).to_contain_text("Cost")

    def item(self, name):
        return self.page.locator(f"[data-name='{name}']")

    def spot(self, name, part=".cover-body"):
        # The canvas redraws whenever the server answers, so find and measure in one go.
        script = """(selector) => {
          const box = document.querySelector(selector)?.getBoundingClientRect();
          return box && [box.x + box.width / 2, box.y + box.height / 2] }"""
        found = self.page.wait_for_function(script, arg=f"[data-name='{name}'] {part}")
        return found.json_value()

    def click(self, name, part=".cover-body"):
        self.page.mouse.click(*self.spot(name, part))

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=6)
        self.page.mouse.up()

    def weigh(self, name, value, field="weight"):
        self.click(name, f".cover-{field}")
        self.page.keyboard.type(f"{value}\n")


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
    canvas.page.get_by_text("Edge dominating set", exact=True).click()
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
        *"top",
        "Enter",
        "r",
        "ArrowUp",
        "2",
        "Enter",
        "ArrowUp",
        "d",
        "ArrowDown",
        "Enter",
    ]:
        canvas.page.keyboard.press(key)
    expect(canvas.text).to_have_value("a top 2\nnode top 5\ndemand a top")
    expect(canvas.item("node top")).to_contain_text("root")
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
    expect(page.get_by_text("The weight in line 2 is 'oops'")).to_be_visible()
    expect(canvas.text).to_have_value("x y 3\ny z oops")
    canvas.text.fill("x y 3\ny z 8\ndemand x z")
    canvas.text.press("Control+Enter")
    expect(canvas.solution).to_contain_text("Cost 3:")
    page.get_by_role("tab", name="Edges").click()
    grid = page.locator("[data-testid=data-grid-canvas]:visible")
    for cost in (5, 6):
        box = grid.bounding_box()
        page.mouse.dblclick(box["x"] + box["width"] * 0.62, box["y"] + 52, delay=50)
        page.locator(".gdg-input").fill(str(cost))
        page.keyboard.press("Enter")
        expect(canvas.item("edge x–y")).to_contain_text(str(cost))
        expect(canvas.solution).to_contain_text(f"Cost {cost}:")
    button(page, "Undo").click()
    expect(canvas.solution).to_contain_text("Cost 5:")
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
