"""The exported page, from disk and offline. The app has the same player."""

import pytest
from playwright.sync_api import expect

import cover
from cover.render.looks import LOOKS, SIZES
from tests.browser.actions import (
    assert_shows,
    button,
    canvas_pixels,
    edge_spot,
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
        "Edges4Nodes12Penalties0Cost16Lower bound13Ratio1.231"
    )


def ring_colour(page, node, side):
    x, y = on_screen(page, node["x"] + side * (SIZES["node"] - SIZES["ring"] / 2), node["y"])
    script = """(canvas, [x, y]) => { const box = canvas.getBoundingClientRect();
      return [...canvas.getContext("2d").getImageData(x - box.x, y - box.y, 1, 1).data] }"""
    canvas_pixels(page)
    return "#" + bytes(page.locator(".cover-paint").evaluate(script, [x, y])[:3]).hex()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_ring_fills_in_the_paying_demands_colour(replay, scheme):
    page, run = replay("multicut-relax", color_scheme=scheme)
    theme, b = LOOKS["themes"][scheme], run.board["nodes"][1]
    assert [ring_colour(page, b, side) for side in (1, -1)] == [theme["track"]] * 2
    page.get_by_role("slider").fill("3")
    assert [ring_colour(page, b, side) for side in (1, -1)] == [theme["demands"][0]] * 2


def test_gauges_move_smoothly_unless_motion_is_reduced(replay):
    frames = """async (root) => { const seen = new Set();
      root.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
      for (let frame = 0; frame < 8; frame++) { await new Promise(requestAnimationFrame);
        seen.add(root.querySelector(".cover-paint").toDataURL()); }
      return seen.size; }"""
    counts = [
        player(replay("multicut-relax", step=2, reduced_motion=m)[0]).evaluate(frames)
        for m in ("reduce", "no-preference")
    ]
    assert counts[0] == 1 < counts[1]


@pytest.mark.parametrize(("problem", "zooms"), [("eds", 0), ("eds", 4), ("multicut", 4)])
def test_repainting_only_what_changed_gives_the_whole_picture(replay, problem, zooms):
    page, _ = replay(cover.generate("recursive", 90, 1, problem=problem, penalties=(0, 20)))
    for key in [*"z" * zooms, *["ArrowRight"] * 45, *["ArrowLeft"] * 5]:
        page.keyboard.press(key)
        page.evaluate("() => new Promise(requestAnimationFrame)")
    read = (
        "(c) => [...c.getContext('2d').getImageData(0, 0, c.width, c.height).data.filter((_, "
        "at) => at % 4 === 3)].join()"
    )
    canvas_pixels(page)
    patched = page.locator(".cover-paint").evaluate(read).split(",")
    page.keyboard.press("Home")
    page.get_by_role("slider").fill("40")
    canvas_pixels(page)
    whole = page.locator(".cover-paint").evaluate(read).split(",")
    # Clipping shifts the smoothing of a line's rim a little; a stale mark differs outright.
    assert sum(abs(int(a) - int(b)) > 128 for a, b in zip(patched, whole)) < 10


def test_pointing_shows_constraints_and_links_the_panel_with_the_picture(replay):
    page, run = replay("multicut-relax", step=7)
    b = run.board["nodes"][1]
    page.mouse.move(*on_screen(page, b["x"], b["y"]))
    expect(page.locator(".cover-constraint")).to_contain_text("7 (d–c) + 1 (d–a) = 8 ≤ w = 8")
    expect(page.locator(".is-lit")).to_have_text(["μ(b) 7", "μ(b) 1"])
    page.mouse.move(*edge_spot(page, run, "b–d"))
    expect(page.locator(".cover-constraint")).to_contain_text("ξ = 9 ≤ ν + μ + μ = 0 + 7 + 2")
    page.mouse.move(1, 1)
    plain = canvas_pixels(page)
    page.locator("[data-xi='0']").hover()
    assert canvas_pixels(page) != plain
    page.get_by_test_id("sentence").get_by_text("relaxed").focus()
    expect(page.get_by_role("tooltip")).to_contain_text("moves its share elsewhere")


def test_dragging_pans_and_the_view_can_follow_the_action(replay):
    page, _ = replay(cover.generate("recursive", 300, 1))
    start = view_of(page)
    page.mouse.move(300, 300)
    page.mouse.down()
    page.mouse.move(400, 300, steps=5)
    page.mouse.up()
    canvas_pixels(page)
    assert (start["x"] - view_of(page)["x"]) * start["scale"] == pytest.approx(100, abs=25)
    button(page, "Follow the action").click()
    page.keyboard.press("ArrowRight")
    canvas_pixels(page)
    assert view_of(page)["scale"] > 3 * start["scale"]


def test_the_presenter_view_keeps_the_tree_and_the_sentence(replay):
    page, run = replay("multicut-tour")
    page.keyboard.press("f")
    page.keyboard.press("PageDown")
    assert_shows(page, run, 1)
    expect(button(page, "Forward")).to_be_hidden()
    assert (
        page.get_by_test_id("sentence").evaluate("(p) => parseFloat(getComputedStyle(p).fontSize)")
        > 24
    )
    page.keyboard.press("b")
    expect(page.get_by_test_id("sentence")).to_be_hidden()
    page.keyboard.press("Escape")
    expect(button(page, "Forward")).to_be_visible()


def test_the_player_works_in_a_notebooks_frame(visit):
    page, run = visit("about:blank", offline=True), cover.trace(awkward_instance())
    page.set_content(run._repr_html_())
    frame = page.frame_locator("iframe")
    player(frame).press("ArrowRight")
    assert_shows(frame, run, 1)
