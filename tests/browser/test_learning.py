"""Predict mode, the game, the lessons, and accessibility."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import cover
from cover import Demand, Edge, Instance, Node
from cover.sources.lessons import read_lessons
from tests.browser.actions import button, choose, edge_spot, my_trees, player, wait_for_run
from tests.browser.canvas import Canvas

# Two edges of the path become bottlenecks together, at ξ = 5/2; the third does not.
TIED = Instance(
    [*map(Node, "abcd")],
    [Edge("a", "b", "5/2"), Edge("b", "c", 4), Edge("c", "d", "5/2")],
    [Demand("a", "d")],
    "multicut",
)


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def outcome(page):
    return page.locator("[data-outcome]").get_attribute("data-outcome")


@pytest.mark.parametrize(("typed", "tabs"), [("2.5", 0), ("10/4", 2)])
def test_a_quiz_by_keyboard_accepts_every_tie(replay, typed, tabs):
    page, _ = replay(TIED)
    press(page, "Tab", "Tab", "Enter", "ArrowRight", "ArrowRight")
    page.keyboard.type(f"{typed}\n")
    assert outcome(page) == "right"
    press(page, "Enter", *["Tab"] * tabs, "Enter")
    assert outcome(page) == "right"
    press(page, "Enter", "ArrowRight", "ArrowRight")
    expect(page.get_by_test_id("quiz")).to_contain_text("Does its witness c–d stay")
    press(page, "Enter", "Enter", "ArrowRight")
    expect(page.get_by_test_id("hint")).to_have_text("Your score: 3 of 3.")


def test_wrong_answers_are_explained_with_the_numbers(replay):
    page, run = replay(TIED, "?mode=predict")
    quiz = page.get_by_test_id("quiz")
    press(page, "ArrowRight", "ArrowRight")
    page.keyboard.type("x\n")
    expect(quiz).to_contain_text("Type a number")
    quiz.get_by_role("textbox").fill("4")
    press(page, "Enter")
    expect(quiz).to_contain_text("That is too far: the answer is 2.5.")
    button(page, "Continue").click()
    page.mouse.click(*edge_spot(page, run, "b–c"))
    expect(quiz).to_contain_text("its own weight will be at 2.5 of 4")
    assert (outcome(page), player(page).get_attribute("data-step")) == ("wrong", "1")
    button(page, "Last step").click()
    expect(page.get_by_test_id("hint")).to_have_text("Your score: 0 of 3, with 1 not reached.")


@pytest.mark.parametrize(
    ("example", "algorithm"), [("eds-tour", "paper"), ("two-pass-tour", "two-pass")]
)
def test_a_whole_quiz(replay, example, algorithm):
    page, run = replay(example, "?mode=predict", algorithm=algorithm)
    quiz, asked = page.get_by_test_id("quiz"), 0
    for step in run.board["steps"][1:]:
        for question in step["questions"]:
            press(page, "ArrowRight")
            if "number" in question:
                page.keyboard.type("/".join(question["number"]) + "\n")
            else:
                button(quiz, next(o["text"] for o in question["options"] if o["right"])).click()
            asked += 1
        press(page, "ArrowRight")
    assert asked > 8
    expect(page.get_by_test_id("hint")).to_have_text(f"Your score: {asked} of {asked}.")


def test_beating_the_algorithm(replay):
    page, run = replay("multicut-ratio-near-2", "?mode=beat")
    status, verdict = page.get_by_test_id("game-status"), page.get_by_test_id("game-outcome")
    page.mouse.click(*edge_spot(page, run, "a–c"))
    expect(status).to_contain_text(
        "Your cost is ∞: edges 20, nodes 0, penalties ∞. Still not cut: b–e."
    )
    page.get_by_role("checkbox", name="a–e").press("Space")
    expect(status).to_contain_text("Your cost is 21")
    button(page, "Compare with the algorithm").click()
    expect(verdict).to_have_text(
        "You beat the algorithm. The algorithm pays 40, and the lower bound is 20."
    )


def test_finishing_a_lesson(visit, app):
    page, lessons = visit(f"{app}/Learn"), read_lessons()[0]
    choose(page, "Lesson", "3. Duals as payments")
    for shown in lessons[2].pages:
        expect(page.get_by_test_id("lesson-text")).to_contain_text(shown.paragraphs[-1])
        wait_for_run(page, cover.trace(shown.snapshot.instance))
        expect(player(page)).to_have_attribute("data-step", str(shown.snapshot.step))
        expect(player(page)).to_have_attribute("data-mode", shown.mode)
        button(page, "Finish" if shown is lessons[2].pages[-1] else "Next").click()
    expect(page.get_by_text(f"1 of {len(lessons)} lessons finished")).to_be_visible()
    expect(page.get_by_test_id("lesson-text")).to_contain_text(lessons[3].pages[0].title)
    page.get_by_test_id("lesson-text").get_by_text("α₁").hover()
    expect(page.get_by_role("tooltip")).to_contain_text("Base case")


def serious_violations(page):
    found = Axe().run(page, context=".cover").response["violations"]
    return [
        (v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_our_markup(replay, visit, app, scheme):
    page, _ = replay("multicut-tour", step=10, color_scheme=scheme)
    found = serious_violations(page)
    for controls in (
        ["Last step"],
        ["Predict", "Forward", "Forward"],
        ["Show me"],
        ["Beat the algorithm"],
    ):
        for name in controls:
            button(page, name).click()
        found += serious_violations(page)
    for path, part in (
        ("?example=multicut-tour&if=n0:3", ".js-plotly-plot"),
        ("Draw", "[data-settled]"),
        ("Learn", ".cover-game"),
    ):
        page = visit(f"{app}/{path}", color_scheme=scheme)
        page.locator(part).wait_for()
        found += serious_violations(page)
        if path == "Draw":
            Canvas(page).weigh("node a", 8)
            page.get_by_role("tab", name="Edges").click()
            expect(my_trees(page)).to_have_count(1)
            found += serious_violations(page)
    assert found == []
