"""The exported page, from disk and offline. The app has the same player."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import cover
from cover.render.looks.appearance import RING
from cover.render.looks.style import RADIUS, THEMES
from tests.browser.actions import (
    assert_shows,
    button,
    canvas_pixels,
    edge_spot,
    node_centre,
    on_screen,
    player,
    view_of,
)
from tests.support import awkward_instance


def test_the_page_steps_from_its_saved_step_and_keeps_names_as_text(replay):
    page, run = replay(awkward_instance(), step=3)
    for number in range(3, len(run.steps)):
        assert_shows(page, run, number)
        page.keyboard.press("ArrowRight")
    assert page.title() == "</script><b> · Cover"
    assert page.locator("body > b, [data-testid=sentence] b").count() == 0


def test_buttons_keys_and_timeline(replay):
    page, run = replay("multicut-tour")
    deletion = [step.phase for step in run.steps].index("Deletion")
    last = len(run.steps) - 1
    moves = [
        ("Next phase", 1),
        ("Next phase", deletion),
        ("Forward", deletion + 1),
        ("Previous phase", deletion),
        ("Back", deletion - 1),
        ("Last step", last),
        ("First step", 0),
    ]
    for name, number in moves:
        button(page, name).click()
        assert_shows(page, run, number)
    for key, number in [("]", 1), ("PageDown", 2), ("End", last), ("[", deletion), ("Home", 0)]:
        page.keyboard.press(key)
        assert_shows(page, run, number)
    page.get_by_role("slider").fill("9")
    assert_shows(page, run, 9)
    player(page).focus()
    for key in "+++ ":
        page.keyboard.press(key)
    assert_shows(page, run, last)
    expect(button(page, "Play")).to_be_visible()
    expect(page.get_by_test_id("verdict")).to_contain_text(
        "Edges4Nodes12Cost16Lower bound13Ratio1.231"
    )


def ring_colour(page, centre, side):
    x, y = on_screen(page, centre[0] + side * (RADIUS - RING / 2), centre[1])
    script = """(canvas, [x, y]) => { const box = canvas.getBoundingClientRect();
      return [...canvas.getContext("2d").getImageData(x - box.x, y - box.y, 1, 1).data] }"""
    canvas_pixels(page)
    return "#" + bytes(page.locator(".cover-paint").evaluate(script, [x, y])[:3]).hex()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_ring_fills_in_the_paying_demands_colour(replay, scheme):
    page, run = replay("multicut-relax", color_scheme=scheme)
    theme, b = THEMES[scheme], node_centre(page, run, "b")
    assert [ring_colour(page, b, side) for side in (1, -1)] == [theme["track"]] * 2
    page.get_by_role("slider").fill("3")
    assert [ring_colour(page, b, side) for side in (1, -1)] == [theme["demands"][0]] * 2


def test_gauges_and_bars_move_smoothly_unless_motion_is_reduced(replay):
    frames = """async (root) => { const [seen, bars] = [new Set(), new Set()];
      root.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
      for (let frame = 0; frame < 8; frame++) { await new Promise(requestAnimationFrame);
        seen.add(root.querySelector(".cover-paint").toDataURL());
        bars.add(root.querySelector(".cover-close-up canvas").toDataURL()); }
      return [seen.size, bars.size]; }"""
    counts = [
        player(replay("multicut-relax", step=2, reduced_motion=m)[0]).evaluate(frames)
        for m in ("reduce", "no-preference")
    ]
    assert counts[0] == [1, 1]
    assert min(counts[1]) > 1


@pytest.mark.parametrize(("problem", "keys"), [("eds", "w"), ("eds", "wzzz"), ("multicut", "z")])
def test_stepping_and_seeking_give_the_same_picture(replay, problem, keys):
    page, _ = replay(cover.generate("recursive", 90, 1, problem=problem, penalties=(0, 20)))
    for key in [*keys, *["ArrowRight"] * 45, *["ArrowLeft"] * 5]:
        page.keyboard.press(key)
    stepped = canvas_pixels(page)
    page.keyboard.press("End")
    assert canvas_pixels(page) != stepped
    page.get_by_role("slider").fill("40")
    assert canvas_pixels(page) == stepped


@pytest.mark.parametrize("problem", ["eds", "multicut"])
def test_a_steps_first_frame_already_shows_all_of_it(replay, problem):
    """It is painted as a patch, and the next frame whole."""
    page, _ = replay(cover.generate("random", 14, 2, problem=problem, penalties=(0, 20)))
    most_wrong = player(page).evaluate("""async (root) => {
      const canvas = root.querySelector(".cover-paint");
      const next = async () => { await new Promise(requestAnimationFrame);
        return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data };
      let most = 0;
      for (let step = 1; step < root.dataset.steps; step++) {
        root.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
        const [patched, whole] = [await next(), await next()];
        let wrong = 0;
        for (let at = 0; at < whole.length; at++) {
          wrong += Math.abs(patched[at] * patched[at | 3] - whole[at] * whole[at | 3]) > 90 * 255;
        }
        most = Math.max(most, wrong);
      }
      return most }""")
    assert most_wrong < 12


def test_pointing_shows_constraints_and_links_the_panel_with_the_picture(replay):
    page, run = replay("multicut-relax", step=7)
    page.mouse.move(*on_screen(page, *node_centre(page, run, "b")))
    expect(page.locator(".cover-constraint")).to_contain_text("7 (d–c) + 1 (d–a) = 8 ≤ w = 8")
    expect(page.locator(".is-lit")).to_have_text(["μ(b) = 7", "μ(b) = 1"])
    page.mouse.move(*edge_spot(page, run, "b–d"))
    expect(page.locator(".cover-constraint")).to_contain_text("ξ = 9 ≤ ν + μ + μ = 0 + 7 + 2")
    rows = page.get_by_test_id("close-up").locator(".cover-bar-row")
    expect(rows.and_(page.locator(".is-lit")).locator(".cover-bar-name")).to_have_text(["b–d"] * 2)
    page.mouse.move(1, 1)
    plain = canvas_pixels(page)
    for part in (page.locator("[data-xi='0']"), rows.nth(1)):
        part.hover()
        assert canvas_pixels(page) != plain
    page.get_by_test_id("sentence").get_by_text("relaxed").focus()
    expect(page.get_by_role("tooltip")).to_contain_text("moves its share away from the node")


def test_the_view_follows_the_action_until_the_user_takes_over(replay):
    page, _ = replay(cover.generate("recursive", 300, 1))
    follow = button(page, "Follow the action")

    def view_after(*keys):
        for key in keys:
            page.keyboard.press(key)
        canvas_pixels(page)
        return view_of(page)

    start, followed = view_after(), view_after("ArrowRight")
    assert start != followed
    expect(page.get_by_test_id("map")).to_be_visible()
    expect(follow).to_be_hidden()
    page.mouse.move(300, 300)
    page.mouse.down()
    page.mouse.move(400, 300, steps=5)
    page.mouse.up()
    dragged = view_after()
    assert (followed["x"] - dragged["x"]) * dragged["scale"] == pytest.approx(100, abs=25)
    assert view_after("End", "Home", "ArrowRight") == dragged
    follow.click()
    assert view_after() == followed
    page.get_by_test_id("map").click(position={"x": 5, "y": 5})
    assert view_after() != followed
    assert view_after("w")["scale"] < followed["scale"] / 3
    expect(page.get_by_test_id("map")).to_be_hidden()
    assert view_after("0") == followed


def test_the_map_catches_up_with_a_jump(replay):
    instance = cover.generate("recursive", 300, 1)
    page, run = replay(instance)
    opened_at_the_end, _ = replay(instance, step=len(run.steps) - 1)
    pixels = "document.querySelector('.cover-map canvas').toDataURL()"
    for each in (page, opened_at_the_end):
        canvas_pixels(each)
    expected = opened_at_the_end.evaluate(pixels)
    assert page.evaluate(pixels) != expected
    page.keyboard.press("End")
    page.wait_for_function(f"(expected) => {pixels} === expected", arg=expected)


def test_the_view_glides_and_a_small_tree_needs_no_map(replay):
    views = """async (root) => { const seen = new Set();
      root.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
      for (let frame = 0; frame < 12; frame++) { await new Promise(requestAnimationFrame);
        seen.add(root.querySelector(".cover-stage").dataset.view); }
      return seen.size; }"""
    large, small = (
        replay(source, reduced_motion="no-preference")[0]
        for source in (cover.generate("recursive", 300, 1), "eds-tour")
    )
    assert player(large).evaluate(views) > 3
    assert player(small).evaluate(views) == 1
    expect(small.get_by_test_id("map")).to_be_hidden()


def test_the_legend_follows_the_picture(replay):
    page, _ = replay("multicut-tour", step=10)
    legend = page.get_by_test_id("legend")
    for words in ("edge pays", "node is relaxed", "share moves", "look here", "demand"):
        expect(legend.get_by_text(words, exact=True)).to_be_visible()
    page.keyboard.press("End")
    expect(legend).to_contain_text("dropped")
    expect(legend).not_to_contain_text("share moves")
    for entry in legend.locator("li:visible").all():
        expect(entry.locator("img")).to_have_count(1)


def test_the_presenter_view_has_what_a_room_needs(replay):
    page, run = replay("multicut-tour")
    page.keyboard.press("f")
    page.keyboard.press("PageDown")
    assert_shows(page, run, 1)
    expect(button(page, "Forward")).to_be_hidden()
    size = "(part) => parseFloat(getComputedStyle(part).fontSize)"
    for part, least in (("sentence", 24), ("totals", 24), ("close-up", 18)):
        expect(page.get_by_test_id(part)).to_be_in_viewport(ratio=1)
        assert page.get_by_test_id(part).evaluate(size) > least
    expect(page.locator("[data-xi='2']")).to_be_in_viewport(ratio=1)
    page.keyboard.press("b")
    expect(page.get_by_test_id("sentence")).to_be_hidden()
    page.keyboard.press("Escape")
    expect(button(page, "Forward")).to_be_visible()


@pytest.mark.parametrize("key", ["PageDown", "ArrowRight"])
def test_a_clicker_gets_past_a_question_by_revealing_its_answer(replay, key):
    page, run = replay("multicut-relax", "?mode=predict")
    page.keyboard.press("f")
    for _ in range(3):
        page.keyboard.press(key)
    expect(page.get_by_test_id("quiz")).to_contain_text("The answer:")
    for _ in range(len(run.steps) + 2 * sum(len(step["questions"]) for step in run.board["steps"])):
        page.keyboard.press(key)
    expect(page.get_by_test_id("hint")).to_contain_text("Your score: 0 of")


def test_the_player_works_in_a_notebooks_frame(visit):
    page, run = visit("about:blank", offline=True), cover.trace(awkward_instance())
    page.set_content(run._repr_html_())
    frame = page.frame_locator("iframe")
    player(frame).press("ArrowRight")
    assert_shows(frame, run, 1)


def test_prices_that_no_step_points_at_are_listed_too(replay):
    page, run = replay(cover.from_networkx(nx.cycle_graph(45)), step=1)
    assert run.steps[1].dual_value > 0
    expect(page.locator("[data-xi]")).to_have_count(8)


def test_a_glance_at_predict_keeps_the_place(replay):
    page, run = replay("multicut-tour", step=16)
    for mode, number in (("Predict", 0), ("Watch", 16)):
        button(page, mode).click()
        assert_shows(page, run, number)


def test_the_stage_is_never_blank_while_the_window_changes_its_size(replay):
    page, _ = replay("multicut-tour", step=10)
    page.evaluate("""() => {
      const canvas = document.querySelector(".cover-paint");
      const pixels = () => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      window.painted = [];
      const note = () => painted.push(pixels().data.some(Boolean));
      new ResizeObserver(note).observe(canvas.parentNode);
    }""")
    page.wait_for_function("() => painted.length")
    page.set_viewport_size({"width": 1200, "height": 700})
    page.wait_for_function("() => painted.length > 1")
    assert all(page.evaluate("painted"))


def test_keys_work_on_a_cyrillic_layout_and_with_option(replay):
    page, run = replay("multicut-tour")
    before = view_of(page)["scale"]
    player(page).dispatch_event("keydown", {"key": "я", "code": "KeyZ"})
    canvas_pixels(page)
    assert view_of(page)["scale"] > before
    starts = [
        at for at, step in enumerate(run.steps) if at and step.phase != run.steps[at - 1].phase
    ]
    brackets = (
        {"key": "]", "code": "Digit6", "altKey": True},
        {"key": "ъ", "code": "BracketRight"},
    )
    for start, key in zip(starts, brackets):
        player(page).dispatch_event("keydown", key)
        expect(player(page)).to_have_attribute("data-step", str(start))
    player(page).dispatch_event("keydown", {"key": "ArrowLeft", "altKey": True})
    expect(player(page)).to_have_attribute("data-step", str(starts[1]))


def test_a_recorded_run_plays_and_one_without_a_solution_is_beaten(visit, tmp_path):
    recording = cover.Recorder("vertex-cover-triangle", buys="nodes")
    recording.say("<b>Mine</b>")
    recording.raise_duals([{"a", "b"}])
    recording.finish().export(path := tmp_path / "replay.html")
    page = visit(path.as_uri())
    player(page).press("ArrowRight")
    expect(page.get_by_test_id("sentence")).to_have_text("<b>Mine</b>")
    button(page, "Beat the algorithm").click()
    page.get_by_label("a", exact=True).check()
    button(page, "Compare with the algorithm").click()
    expect(page.get_by_test_id("game-outcome")).to_contain_text("You beat the algorithm")
