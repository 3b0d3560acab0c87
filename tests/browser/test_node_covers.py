"""Vertex cover and set cover, as a visitor draws, switches and plays them."""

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
    my_graphs,
    player,
    upload,
    wait_for_run,
)
from tests.browser.canvas import Canvas
from tests.node_covers import NODE_PROBLEMS, finite_covers, needs_of
from tests.support import AWKWARD_NAMES, parsed


def test_sets_are_drawn_tabulated_typed_and_played(visit, address):
    page = visit(f"{address}?example=set-cover-tight")
    go_to(page, "Draw")
    canvas = Canvas(page)
    for name in ("Clear", "Add set", "Add set"):
        button(page, name).click()
    canvas.click("set A", ".cover-plus")
    button(page, "Add element").click()
    expect(canvas.solution).to_contain_text(
        "element e2 has an infinite penalty, and it is in no set"
    )
    canvas.drag(canvas.spot("set A"), canvas.spot("set B"))
    expect(page.get_by_test_id("editor-hint")).to_contain_text("Both are sets")
    canvas.drag(canvas.spot("element e2"), canvas.spot("set B"))
    canvas.weigh("set B", 7)
    canvas.weigh("element e2", 4, "penalty")
    expect(canvas.solution).to_contain_text("Cost 5: sets 1, penalties 4")
    page.get_by_role("tab", name="Edges").click()
    for field, name in (("From", "A"), ("To", "z")):
        page.get_by_label(f"{field}, row 3").fill(name)
        page.keyboard.press("Tab")
    page.get_by_role("tab", name="Elements").click()
    page.get_by_role("tabpanel", name="elements").get_by_label("Name, row 2").fill("y")
    page.keyboard.press("Tab")
    page.get_by_role("tab", name="Text").click()
    text = "elements e1 y z\nset A 1: e1 z\nset B 7: y\nelement y 4"
    expect(canvas.text).to_have_value(text)
    canvas.write(text := f"{text}\nset C 2: y z")
    expect(canvas.solution).to_contain_text("Cost 3: sets 3")
    button(page, "Play this run").click()
    wait_for_run(page, cover.trace(parsed(text)))


def test_a_switch_keeps_the_graph_and_says_what_it_changed(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=eds-tour"))
    canvas.write(text := "a b 5\nb c 7 2\nc a 1")
    expect(canvas.solution).to_contain_text("With a cycle")
    notice = page.locator(".cover-notice")
    choose(page, "Problem", "Vertex cover")
    expect(notice).to_contain_text(
        "Its edge weights do not count in vertex cover. No node had a weight"
    )
    expect(canvas.solution).to_contain_text("Cost 2: nodes 2")
    choose(page, "Problem", "Set cover")
    expect(notice).to_contain_text("Each node is now a set")
    expect(canvas.text).to_have_value(
        "elements ab bc ca\nset a 1: ab ca\nset b 1: ab bc\nset c 1: bc ca\nelement bc 2"
    )
    expect(my_graphs(page)).to_have_count(1)
    page.keyboard.press("Escape")
    page.go_back()
    choose(page, "Problem", "Edge dominating set")
    expect(canvas.text).to_have_value(text)


def test_the_text_box_reads_back_what_it_writes(visit):
    awkward = [f'"{name.replace(chr(34), 2 * chr(34))}"' for name in [*AWKWARD_NAMES, "a: b"]]
    lists = parsed(f"set {awkward[0]} 2: {' '.join(awkward[1:])} set penalty elements")
    instances = [each for problem in NODE_PROBLEMS for each in finite_covers(problem, 60)]
    instances += [lists, lists.posed_as("vertex-cover")[0]]
    write = f"""([drawings, problems]) => drawings.map((drawing) =>
      {script("editor/text.js")}.drawingText(
        {{demands: [], ...drawing}}, problems[drawing.problem]))"""
    given = [list(map(instance_document, instances)), editor_rules()["problems"]]
    for instance, text in zip(instances, visit("about:blank").evaluate(write, given), strict=True):
        typed, notes = read_edge_text(text, instance)
        assert (typed.nodes, typed.clients, notes) == (instance.nodes, instance.clients, [])
        assert needs_of(typed) == needs_of(instance)


def test_nodes_are_picked_in_the_game_and_in_a_question(replay):
    page, run = replay("set-cover-tight", "?mode=beat", algorithm=None)
    button(page, "Beat the algorithm").click()
    click_node(page, run, "w")
    expect(page.get_by_test_id("game-status")).to_contain_text("Pick sets so that")
    for name in "AD":
        click_node(page, run, name)
    expect(page.get_by_test_id("game-status")).to_have_text(
        "Your cost is 21. Every element is covered."
    )
    button(page, "Compare with the algorithm").click()
    expect(page.get_by_test_id("game-outcome")).to_contain_text("You beat the algorithm")
    page, run = replay("vertex-cover-tour", algorithm=None)
    button(page, "Predict").click()
    player(page).press("ArrowRight")
    click_node(page, run, "a")
    expect(page.get_by_test_id("quiz")).to_contain_text("Not quite. Node a has 5 of room")


def test_what_if_changes_an_elements_penalty_and_offers_no_unused_weight(visit, address):
    page = visit(f"{address}?example=set-cover-tight")
    wait_for_run(page, cover.trace("set-cover-tight"))
    button(page, "What if?").click()
    offered = page.get_by_label("What to change")
    expect(offered.locator("option")).to_have_count(8)
    offered.select_option(label="the penalty of w")
    page.get_by_label("New value").fill("2")
    page.keyboard.press("Enter")
    expect(page.get_by_test_id("what-if")).to_contain_text("Cost 60 → 3")


def test_files_and_the_generator_follow_the_chosen_problem(visit, address):
    page = visit(address)
    player(page).wait_for()
    choose(page, "Problem", "Set cover")
    wait_for_run(page, cover.trace("set-cover-tour"))
    upload(page, "scp.txt", b"3 2\n 4 5\n 1 1\n 2 1 2\n 1 2\n")
    button(page, "Use this graph").click()
    expect(page.get_by_text("Set cover: 2 sets, 3 elements.")).to_be_visible()
    button(page, "Generate").click()
    button(page, "Generate the graph").click()
    wait_for_run(page, cover.trace(cover.generate("bipartite", 10, 1, problem="set-cover")))


def test_relaxations_and_reductions_know_the_textbooks_problems(visit, app):
    page = visit(f"{app}/Relaxations?example=vertex-cover-triangle")
    expect(page.get_by_role("heading", name="LP: 1.5")).to_be_visible()
    expect(page.get_by_text("Strong LP")).to_have_count(0)
    go_to(page, "Reductions")
    expect(page.get_by_role("heading", name="Multicut in a star")).to_be_visible()
    page.get_by_text("Set cover", exact=True).click()
    button(page, "Play set cover's own run").click()
    typed = "set A 3: w x\nset B 2: x y\nset C 3: y z\nset D 7: w x y z"
    wait_for_run(page, cover.trace(parsed(typed)))
    expect(page.get_by_test_id("sentence")).to_contain_text("Buy sets")
