"""Steiner forest, as a visitor draws, switches and plays it."""

from playwright.sync_api import expect

import cover
from tests.browser.actions import (
    button,
    canvas_pixels,
    choose,
    click_node,
    go_to,
    node_centre,
    on_screen,
    player,
    upload,
    wait_for_run,
    wait_until_still,
)
from tests.browser.canvas import Canvas
from tests.formats.test_connections import stp
from tests.support import parsed


def test_points_are_placed_marked_and_dragged(visit, address):
    page = visit(f"{address}?example=steiner-forest-tour")
    go_to(page, "Draw")
    canvas = Canvas(page)
    canvas.write(text := "point a 0 0\npoint b 30 0\ndemand a b")
    expect(canvas.solution).to_contain_text("Cost 30")
    (left, y), (right, _) = canvas.spot("node a"), canvas.spot("node b")
    unit = (right - left) / 30
    page.mouse.click(left, y + 10 * unit)
    button(page, "Terminals").click()
    canvas.click("node c")
    page.keyboard.press("Escape")
    expect(canvas.solution).to_contain_text("Cost 40")
    x, y = canvas.spot("node b")
    page.mouse.move(x, y)
    page.mouse.down()
    for shift, cost in ((-5, 35), (-10, 30)):
        page.mouse.move(x + shift * unit, y)
        expect(canvas.solution).to_contain_text(f"Cost {cost}")
    page.mouse.up()
    button(page, "Undo").click()
    text = text.replace("demand", "point c 0 10\ndemand") + "\ndemand a c"
    expect(canvas.text).to_have_value(text)
    expect(page.locator(".is-implied")).to_have_count(2)
    button(page, "Play this run").click()
    wait_for_run(page, cover.trace(parsed(text, problem="steiner-forest")))


def test_one_drawing_is_cut_and_connected(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=steiner-forest-tour"))
    canvas.write("point a 0 0\npoint b 30 40\npoint c 30 0\ndemand a b")
    expect(canvas.solution).to_contain_text("Cost 50")
    choose(page, "Problem", "Multicut")
    expect(page.locator(".cover-notice")).to_contain_text("shortest spanning tree")
    expect(canvas.text).to_have_value("a c 30\nc b 40\ndemand a b")
    expect(canvas.solution).to_contain_text("Cost 30")
    choose(page, "Problem", "Steiner forest")
    expect(canvas.solution).to_contain_text("Cost 50")
    button(page, "Plane").click()
    expect(canvas.solution).to_contain_text("Cost 70")
    button(page, "Plane").click()
    expect(canvas.solution).to_contain_text("Cost 50")
    page.go_back()
    expect(canvas.text).to_have_value("a c 30\nc b 40\ndemand a b")


def test_the_other_terminals_stay_when_the_first_goes(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=steiner-forest-tour"))
    canvas.write("point a 0 0\npoint b 20 0\npoint c 40 0\npoint d 60 0\nterminals a b c d")
    expect(canvas.solution).to_contain_text("Cost 60")
    canvas.click("node a")
    page.keyboard.press("Delete")
    expect(canvas.solution).to_contain_text("Cost 40")
    button(page, "Terminals").click()
    canvas.click("node b")
    expect(canvas.solution).to_contain_text("Cost 20")


def test_a_moat_grows_smoothly_and_tells_its_width(replay):
    page, run = replay("steiner-forest-tour", algorithm=None, reduced_motion="no-preference")
    player(page).press("ArrowRight")
    frames = page.evaluate("""async () => {
      const seen = new Set();
      for (let frame = 0; frame < 12; frame++) {
        await new Promise(requestAnimationFrame);
        seen.add(document.querySelector(".cover-paint").toDataURL());
      }
      return seen.size }""")
    assert frames > 2
    wait_until_still(page)
    x, y = node_centre(page, run, "g")
    page.mouse.move(*on_screen(page, x + 40, y))
    expect(page.locator(".cover-constraint")).to_contain_text(
        "Moat {g}, charged to a–g: width y = 8.5"
    )


def test_a_seek_shows_the_same_moats_as_stepping(replay):
    page, _ = replay("steiner-forest-textbook", algorithm=None)
    for key in ["End", "Home"] + ["ArrowRight"] * 6:
        player(page).press(key)
    sought, _ = replay("steiner-forest-textbook", step=6, algorithm=None)
    for each in (page, sought):
        wait_until_still(each)
    assert canvas_pixels(page) == canvas_pixels(sought)


def test_an_implied_edge_is_picked_by_its_ends(replay):
    page, run = replay("steiner-forest-tour", algorithm=None)
    button(page, "Beat the algorithm").click()
    for name in "acbecd":
        click_node(page, run, name)
    status = page.get_by_test_id("game-status")
    expect(status).to_contain_text("so far is 65. Still not connected: a–g.")
    page.get_by_label("d–g (48)").check()
    expect(status).to_contain_text("Your cost is 113. Every")
    expect(status).to_contain_text("Every demand is connected.")


def test_an_stp_file_with_prizes_asks_for_its_root(visit, address):
    page = visit(address)
    player(page).wait_for()
    upload(page, "prizes.stp", stp("TP 1 4\nTP 3 9").encode())
    choose(page, "Root", "3")
    button(page, "Use this graph").click()
    wait_for_run(page, cover.trace(parsed(stp("TP 1 4\nTP 3 9"), root="3")))
