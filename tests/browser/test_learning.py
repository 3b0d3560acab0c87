"""Predict mode, the game, the lessons, and accessibility."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import cover
from cover import Demand, Edge, Instance, Node
from cover.sources.lessons import current_lessons
from tests.browser.actions import (
    button,
    canvas_pixels,
    choose,
    edge_spot,
    go_to,
    my_graphs,
    player,
)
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
    page.keyboard.type(f"{typed}\n")
    press(page, "Enter")
    expect(page.get_by_test_id("hint")).to_have_text("Your score: 4 of 4.")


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
    expect(page.get_by_test_id("hint")).to_have_text("Your score: 0 of 4, with 2 not reached.")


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
    expect(status).to_contain_text("Your cost so far is 20. Still not cut: b–e.")
    page.get_by_role("checkbox", name="a–e").press("Space")
    expect(status).to_contain_text("Your cost is 21")
    button(page, "Compare with the algorithm").click()
    expect(verdict).to_have_text(
        "You beat the algorithm. You pay 21. The algorithm pays 40, and the lower bound is 20."
    )
    expect(status).to_contain_text("The algorithm's cost is 40")
    expect(page.get_by_test_id("legend")).to_contain_text("your pick")
    compared = canvas_pixels(page)
    button(page, "Back to yours").click()
    expect(status).to_contain_text("Your cost is 21")
    assert canvas_pixels(page) != compared


def test_finishing_a_lesson(visit, app):
    page, lessons = visit(f"{app}/Learn"), current_lessons()[0]
    parts = page.get_by_test_id("course-map").locator("section")
    expect(parts).to_have_count(6)
    expect(parts.last).to_contain_text("minutes. Needs: The method and Multicut.")
    go_to(page, "The two-pass algorithm")
    text, close_up = page.get_by_test_id("lesson-text"), page.get_by_test_id("close-up")
    for shown in lessons[2].pages:
        expect(text.locator("h2")).to_have_text(shown.title)
        steps = cover.trace(shown.snapshot.instance, algorithm="two-pass").steps
        count = len(steps) if shown.untaught.last is None else shown.untaught.last + 1
        expect(player(page)).to_have_attribute("data-steps", str(count))
        expect(player(page)).to_have_attribute("data-step", str(shown.snapshot.step))
        expect(player(page)).to_have_attribute("data-mode", shown.mode)
        expect(close_up).to_be_visible(visible=bool(shown.panels) or shown.mode == "predict")
        button(page, "Finish" if shown is lessons[2].pages[-1] else "Next").click()
    expect(text).to_contain_text(lessons[3].pages[0].title)
    text.locator("dfn", has_text="top node").hover()
    expect(page.get_by_role("tooltip")).to_contain_text("lowest common ancestor")
    choose(page, "Lesson", "Map of the course")
    expect(page.get_by_text(f"1 of {len(lessons)} lessons finished")).to_be_visible()
    expect(parts.nth(4)).to_contain_text("The two-pass algorithm ✓")


def test_a_proof_is_typeset_and_its_names_light_up_the_picture(visit, address):
    learn = f"{address}?on=Learn&" if address.endswith("/") else f"{address}/Learn?"
    page = visit(f"{learn}lesson=vertex-cover&page=2", has_touch=True)
    lines = page.get_by_role("list", name="Pseudocode").get_by_role("listitem")
    expect(lines).to_have_count(3)  # The later lines are not taught yet.
    page.goto(f"{learn}lesson=vertex-cover&page=together")
    text = page.get_by_test_id("lesson-text")
    page.locator("[data-view]").wait_for()
    assert text.bounding_box()["width"] > 560
    expect(text.get_by_text("Both answers are yes")).to_be_hidden()
    text.get_by_role("link", name="Lemma 1").click()
    expect(text.locator("h2")).to_have_text("Lemma 1: a lower bound")
    expect(player(page)).to_have_attribute("data-step", "10")
    total, index = (part.bounding_box() for part in text.locator("munder > *").all()[:2])
    assert index["y"] >= total["y"] + total["height"] - 1
    page.locator("[data-view]").wait_for()
    pictures, names = [canvas_pixels(page)], text.locator("[data-place]")
    for point in (names.nth(0).hover, names.nth(1).focus, names.nth(2).tap):
        point()
        pictures.append(canvas_pixels(page))
    assert len(set(pictures)) == 4
    page.goto(f"{learn}lesson=moats&page=average")
    expect(page.locator(".cover-figure-glow")).to_have_count(2)
    text.locator("math [data-place]").first.focus()
    expect(page.locator(".cover-figure-glow path")).to_have_count(2)


def test_a_part_ends_with_its_sources_and_leads_back_to_the_map(visit, address):
    learn = f"{address}?on=Learn&" if address.endswith("/") else f"{address}/Learn?"
    page = visit(f"{learn}lesson=printed-proof&page=tie")
    expect(page.get_by_test_id("exhibit").locator("figcaption")).to_have_text(
        ["As printed, it costs 4", "Corrected, it costs 3"]
    )
    page.goto(f"{learn}lesson=moats&page=9")
    expect(page.get_by_test_id("exhibit")).to_contain_text("Chapter 22")
    button(page, "Finish").click()
    expect(page.get_by_test_id("course-map")).to_contain_text("Steiner forest by moats ✓")
    page.go_back()
    expect(page.get_by_test_id("exhibit")).to_contain_text("Chapter 22")


def test_a_dragged_price_holds_where_an_edge_is_full(visit, app):
    page = visit(f"{app}/Learn?lesson=edge-weights&page=2")
    exhibit = page.get_by_test_id("exhibit")
    expect(exhibit).to_contain_text("minimise4x(a–b)+3x(a–c)+5x(a–d)")
    page.locator("[data-view]").wait_for()
    slider = page.get_by_role("slider", name="Price of demand b–c")
    slider.focus()
    bare = canvas_pixels(page)
    slider.fill("0.8")  # The slider runs from 0 to 4, so this is a little past 3.
    expect(page.get_by_role("textbox", name="Price of demand b–c")).to_have_value("3")
    expect(exhibit.locator("[data-state=full] p")).to_have_text("Edge a–cξ(b–c)+ξ(c–d)≤3")
    assert (filled := canvas_pixels(page)) != bare
    exhibit.get_by_text("Edge a–d", exact=True).hover()
    expect(exhibit.locator(".is-pointed")).to_have_count(4)
    assert canvas_pixels(page) != filled
    for name, price in (("b–c", "1"), ("b–d", "3"), ("c–d", "2")):
        page.get_by_role("textbox", name=f"Price of demand {name}").fill(price)
    expect(exhibit.get_by_role("status")).to_contain_text("add up to 6, so no multicut costs less")


def test_a_question_shows_its_own_numbers_and_looking_ahead_does_not_score(replay):
    page, run = replay("two-pass-tour", "?mode=predict&step=3", algorithm="two-pass")
    close_up, quiz = page.get_by_test_id("close-up"), page.get_by_test_id("quiz")
    for key in ("End", "Home", "ArrowRight"):
        player(page).press(key)
    expect(quiz).to_contain_text("Which demand sets its price next?")
    expect(close_up.locator(".cover-bar-row")).to_have_count(0)
    button(quiz, "d–g").click()
    expect(quiz).to_contain_text(
        "Right. Demand d–g is next: no top node is deeper than its c. It does not score"
    )
    press(page, "ArrowRight", "ArrowRight")
    expect(close_up).to_contain_text("The room along d–g's path")
    expect(close_up.locator(".is-decisive")).to_have_count(0)
    assert str(run.steps[2].dual_value) not in close_up.inner_text()
    button(page, "Last step").click()
    expect(page.get_by_test_id("hint")).to_contain_text("Your score: 0 of")


def serious_violations(page):
    found = Axe().run(page, context=".cover").response["violations"]
    return [
        (v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_the_player(replay, scheme):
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
    assert found == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize(
    ("path", "part"),
    [
        ("?example=multicut-tour&if=n0:3", ".js-plotly-plot"),
        ("Draw", "[data-settled]"),
        ("Learn?lesson=edge-weights&page=2", "[data-view]"),
        ("Learn?lesson=edge-weights&page=1", ".cover-game"),
        ("Learn?lesson=moats&page=check", "[data-view]"),
        ("Learn?lesson=0", ".cover-course-map"),
        ("Practice", ".cover-task-list"),
        ("Practice?task=vertex-cover-gap&example=vertex-cover-triangle", ".cover-sketch >> nth=1"),
    ],
)
def test_axe_finds_nothing_serious_in_the_apps_pages(visit, app, path, part, scheme):
    page = visit(f"{app}/{path}", color_scheme=scheme)
    page.locator(part).wait_for()
    found = serious_violations(page)
    if path == "Draw":
        Canvas(page).weigh("node a", 8)
        page.get_by_role("tab", name="Edges").click()
        expect(my_graphs(page)).to_have_count(1)
        found += serious_violations(page)
    assert found == []
