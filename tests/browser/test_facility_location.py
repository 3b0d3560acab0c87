"""Facility location, as a visitor draws, switches and plays it."""

from playwright.sync_api import expect

import cover
from cover.backend.drawing import editor_rules
from cover.formats.document import instance_document
from cover.formats.edge_text import read_edge_text
from cover.render.player.scripts import script
from tests.browser.actions import (
    button,
    choose,
    click_node,
    go_to,
    node_centre,
    on_screen,
    player,
    upload,
    wait_for_run,
)
from tests.browser.canvas import Canvas
from tests.facilities import KINDS, PROBLEM, costs_of, finite_facilities
from tests.formats.test_facilities import BY_ROWS
from tests.support import parsed


def test_sites_and_clients_are_placed_and_dragged(visit, address):
    page = visit(f"{address}?example=facility-tour")
    go_to(page, "Draw")
    canvas = Canvas(page)
    canvas.write("site A 0 0 5\nclient c1 30 0")
    expect(canvas.solution).to_contain_text("Cost 35")
    (left, y), (right, _) = canvas.spot("site A"), canvas.spot("client c1")
    unit = (right - left) / 30
    page.mouse.click(left, y + 12 * unit)
    expect(canvas.solution).to_contain_text("Cost 47")
    page.keyboard.down("Shift")
    page.mouse.click(right, y + 20 * unit)
    page.keyboard.up("Shift")
    canvas.drag(canvas.spot("site B"), (right, y + 10 * unit))
    text = "site A 0 0 5\nsite B 30 10 10\nclient c1 30 0\nclient c2 0 12"
    expect(canvas.text).to_have_value(text)
    expect(canvas.solution).to_contain_text("Cost 37: edges 22, sites 15")
    button(page, "Plane").click()
    expect(canvas.text).to_have_value(text := "site A 5: c1=30 c2=12\nsite B 10: c1=10 c2=31")
    button(page, "Play this run").click()
    wait_for_run(page, cover.trace(parsed(text)))


def test_terminals_become_clients(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=steiner-missed-point"))
    choose(page, "Problem", "Facility location")
    expect(page.locator(".cover-notice")).to_contain_text("Its terminals are now the clients.")
    expect(canvas.solution).to_contain_text("Cost 101: edges 91, sites 10")


def test_the_text_box_reads_back_what_it_writes(visit):
    instances = [each for kind in KINDS for each in finite_facilities(kind, 30)]
    write = f"""([drawings, problem]) => drawings.map((drawing) =>
      {script("editor/text.js")}.drawingText({{demands: [], ...drawing}}, problem))"""
    given = [list(map(instance_document, instances)), editor_rules()["problems"][PROBLEM]]
    for instance, text in zip(instances, visit("about:blank").evaluate(write, given), strict=True):
        typed, notes = read_edge_text(text, instance)
        assert (typed.nodes, typed.clients) == (instance.nodes, instance.clients)
        assert len(notes) == (instance.plane and 0 < max(e.weight for e in instance.edges) < 4)
        assert costs_of(typed) == costs_of(instance)


def test_the_game_is_won_by_opening_both_sites(replay):
    page, run = replay("facility-conflict", algorithm=None)
    button(page, "Beat the algorithm").click()
    status = page.get_by_test_id("game-status")
    click_node(page, run, "A")
    expect(status).to_contain_text(f"Your cost is {run.result.cost}: ")
    for name in ("c1", "B"):  # A client is nothing to pick.
        click_node(page, run, name)
    expect(status).to_have_text("Your cost is 96: edges 66, sites 30. Every client is served.")
    button(page, "Compare with the algorithm").click()
    expect(page.get_by_test_id("game-outcome")).to_contain_text("You beat the algorithm")


def test_a_disc_tells_its_price(replay):
    page, run = replay("facility-penalty", step=4, algorithm=None)
    x, y = node_centre(page, run, "c3")
    page.mouse.move(*on_screen(page, x, y + 70))
    expect(page.locator(".cover-constraint")).to_have_text("The price of client c3: ξ = 30")


def test_a_table_of_costs_opens_under_this_problem(visit, address):
    page = visit(f"{address}?example=facility-tight")
    player(page).wait_for()
    upload(page, "costs.csv", BY_ROWS.encode())
    button(page, "Use this graph").click()
    wait_for_run(page, cover.trace(parsed(BY_ROWS, problem=PROBLEM)))
    expect(page.get_by_text("2 sites, 3 clients")).to_be_visible()


def test_relaxations_and_reductions_lead_to_it(visit, app):
    page = visit(f"{app}/Relaxations?example=facility-tight")
    expect(page.get_by_role("heading", name="LP: 187")).to_be_visible()
    go_to(page, "Reductions")
    expect(button(page, "Play the image's run")).to_be_visible()
    choose(page, "Start from", "Two depots")
    button(page, "Play facility location's own run").click()
    wait_for_run(page, cover.trace(parsed("site N 4: x=1 y=2 z=8\nsite S 3: y=3 z=1")))
