"""What a lecturer does with an instance of their own."""

from fractions import Fraction

from playwright.sync_api import expect

import cover
from cover.render.player.scripts import script
from tests.browser.actions import button, go_to, layout_of, on_screen, view_of, wait_for_run
from tests.browser.canvas import Canvas
from tests.support import lecture_case, parsed

SHORT = {"viewport": {"width": 1366, "height": 650}}


def assert_all_in_view(page, run):
    """Every point of every node, edge and arc."""
    page.locator("[data-view]").wait_for()
    points = [
        p for frame in layout_of(page, run)["frames"] for line in frame.values() for p in line
    ]
    stage, corners = page.locator(".cover-stage").bounding_box(), (min, max)
    for x, y in (on_screen(page, *map(extreme, zip(*points))) for extreme in corners):
        assert stage["x"] <= x <= stage["x"] + stage["width"]
        assert stage["y"] <= y <= stage["y"] + stage["height"]


def test_the_first_screen_shows_all_of_its_demands_and_numbers(visit, address):
    page = visit(f"{address}?example=multicut-tour", **SHORT)
    assert_all_in_view(page, cover.trace(cover.load("multicut-tour")))
    assert view_of(page)["scale"] >= 12 / 14
    expect(page.get_by_test_id("welcome")).to_contain_text("Steiner forest and facility location")


def test_the_verdict_of_a_grid_is_whole_and_a_step_back_has_its_numbers(visit, app):
    run = cover.trace(cover.generate("grid", 25, 1, problem="steiner-forest", demands=4))
    page = visit(run.link(-1, address=app), **SHORT)
    assert_all_in_view(page, run)
    expect(remark := page.get_by_text("Zoom in to see the numbers.")).to_be_visible()
    button(page, "Back").click()
    expect(remark).to_be_hidden()
    assert view_of(page)["scale"] >= 12 / 14


def test_a_rounded_number_tells_its_exact_value_and_counts_as_an_answer(replay):
    page, _ = replay(lecture_case("twelve-clients"), step=10, algorithm=None)
    expect(page.get_by_test_id("sentence").get_by_title("Exactly 68/3")).to_have_text("≈22.67")
    for typed, outcome in (("22.67", "right"), ("22.65", "wrong")):
        button(page, "Watch").click()
        button(page, "Predict").click()
        page.get_by_role("slider", name="Step").fill("9")
        button(page, "Forward").click()
        button(page, "Show me").click()
        button(page, "Continue").click()
        page.get_by_label("Your answer").fill(typed)
        button(page, "Check").click()
        expect(page.locator("[data-outcome]")).to_have_attribute("data-outcome", outcome)


def test_the_demands_are_reordered_in_their_table(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=vertex-cover-tour"))
    canvas.write("a b\nb c\nc d\nnode a 1\nnode b 2\nnode c 2\nnode d 1")
    expect(canvas.solution).to_contain_text("Cost 3")
    expect(page.get_by_role("tabpanel")).to_contain_text(
        "the edges raise their prices in the order"
    )
    page.get_by_role("tab", name="Edges").click()
    button(page, "Move row 3 up").click()
    page.keyboard.press("Enter")  # The focus has moved with the row.
    page.get_by_role("tab", name="Text").click()
    expect(canvas.text).to_have_value("c d\na b\nb c\nnode a 1\nnode b 2\nnode c 2\nnode d 1")


def test_penalties_stay_out_of_the_drawing_until_they_are_asked_for(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=vertex-cover-triangle"))
    expect(pills := page.locator(".cover-penalty")).to_have_count(0)
    button(page, "Penalties").click()
    expect(pills).to_have_count(3)
    canvas.weigh("edge a–b", 0, "penalty")
    expect(canvas.solution).to_contain_text("penalties 0")


def test_the_editor_bends_no_edge_in_the_plane(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=steiner-forest-tour"))
    canvas.write("point a 0 0\npoint b 40 0\npoint c 20 2 99\ndemand a b")
    expect(canvas.solution).to_contain_text("Cost 40")
    assert len(page.locator(".is-implied .cover-body").get_attribute("points").split()) == 2
    expect(page.get_by_test_id("editor-hint")).to_contain_text("rounded up")


def test_the_same_text_can_be_entered_again_and_again(visit, address):
    page = visit(f"{address}?example=steiner-forest-textbook")
    go_to(page, "Draw")
    canvas = Canvas(page)
    for _ in range(3):
        canvas.write(text := "a b 4\nb c 3\ndemand a c")
        expect(page.get_by_test_id("text-remark")).to_be_empty()
    button(page, "Play this run").click()
    wait_for_run(page, cover.trace(parsed(text, problem="steiner-forest")))


def test_a_number_with_a_comma_is_read_as_in_a_file(visit, app):
    texts = ["1,000", "1,5", "0,125", "1.000", "1,000.5", "1.000,5", "1,000,000", "12 500", "1,2,3"]
    reading = f"(texts) => texts.map({script('common/exact.js')}.numeral)"
    page = visit(f"{app}/Draw?example=vertex-cover-triangle")
    for text, typed in zip(texts, page.evaluate(reading, texts), strict=True):
        try:
            in_file = parsed(f'source,target,weight\na,b,"{text}"').edges[0].weight
        except cover.InputError:
            in_file = None
        assert (typed and Fraction(typed)) == in_file, text
    Canvas(page).weigh("node a", "1,000")
    expect(page.get_by_test_id("editor-hint")).to_contain_text("Type 1000 or 1.000.")
