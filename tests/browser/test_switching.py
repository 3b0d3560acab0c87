"""Looking at a graph under another problem leaves the saved graph alone."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import cover
from cover.model.problems import PROBLEMS
from tests.browser.actions import another_tab, button, choose, go_to, my_graphs, wait_for_run
from tests.browser.canvas import Canvas

TRIANGLE = "a b 4\nb c 3\na c 9\ndemand a c"
STORED = "() => Object.entries(localStorage).filter(([key]) => key.startsWith('cover-tree-'))"


def switch(canvas, title):
    choose(canvas.page, "Problem", title)
    expect(canvas.page.get_by_test_id("editor")).to_have_attribute("data-settled", "true")
    return canvas.text.input_value(), canvas.solution.inner_text()


def typed_triangle(page):
    go_to(page, "Draw")
    canvas = Canvas(page)
    canvas.write(TRIANGLE)
    expect(canvas.solution).to_contain_text("Cost 7")
    return canvas


def test_a_graph_goes_through_every_pair_of_problems_and_back_unchanged(visit, address):
    canvas = typed_triangle(page := visit(f"{address}?example=steiner-forest-textbook"))
    stored, seen = page.evaluate(STORED), {}
    titles = [problem.title for problem in PROBLEMS.values()]
    # An Euler tour switches from each problem to each other one exactly once.
    tour = nx.eulerian_circuit(nx.complete_graph(titles, nx.DiGraph), "Steiner forest")
    for title in ["Steiner forest", *(target for _, target in tour)]:
        shown = switch(canvas, title)
        assert seen.setdefault(title, shown) == shown, title
    assert len(set(seen.values())) == len(titles)
    text, solution = switch(canvas, "Steiner forest")
    assert (text, solution[:6]) == (TRIANGLE, "Cost 7")
    assert page.evaluate(STORED) == stored != []


def test_a_switch_outlasts_a_reload_a_second_tab_and_back(visit, address):
    canvas = typed_triangle(page := visit(f"{address}?example=steiner-forest-textbook"))
    stored, (as_sets, _) = page.evaluate(STORED), switch(canvas, "Set cover")
    page.wait_for_url(lambda url: "as=set-cover" in url and "&s=" in url)
    derived = cover.load(page.url)
    assert (derived.problem, len(derived.clients)) == ("set-cover", 3)
    expect(Canvas(visit(page.url)).text).to_have_value(as_sets)  # This visitor lacks the original.
    tab = Canvas(another_tab(page, page.url))
    expect(tab.text).to_have_value(as_sets)
    assert switch(tab, "Steiner forest")[0] == TRIANGLE
    page.reload()
    button(page, "Play this run").click()
    wait_for_run(page, cover.trace(derived))
    page.go_back()
    page.go_back()
    expect(canvas.text).to_have_value(TRIANGLE)
    assert page.evaluate(STORED) == stored


def test_an_edit_saves_the_derived_graph_beside_the_original(visit, app):
    canvas = typed_triangle(page := visit(f"{app}?example=steiner-forest-textbook"))
    (original,) = page.evaluate(STORED)
    switch(canvas, "Vertex cover")
    canvas.weigh("node a", 5)
    expect(page.locator(".cover-notice")).to_contain_text("is unchanged")
    expect(my_graphs(page)).to_have_count(2)
    expect(my_graphs(page).first).to_contain_text("(as vertex cover)")
    assert original in page.evaluate(STORED)


@pytest.mark.parametrize("example", ["steiner-forest-tour", "facility-tour"])
def test_an_example_in_the_plane_comes_back_after_a_reload(visit, app, example):
    canvas = Canvas(page := visit(f"{app}/Draw?example={example}"))
    points, (as_graph, _) = canvas.text.input_value(), switch(canvas, "Vertex cover")
    page.reload()
    expect(canvas.text).to_have_value(as_graph)
    assert switch(canvas, cover.load(example).rules.title)[0] == points != as_graph
    assert page.evaluate(STORED) == []


def test_text_that_one_problem_refuses_is_read_under_the_next(visit, app):
    canvas = Canvas(page := visit(f"{app}/Draw?example=steiner-forest-textbook"))
    canvas.write("a b penalty 4\nnode a 9\nnode b 8")
    expect(page.get_by_test_id("text-remark")).to_contain_text("until this is mended")
    choose(page, "Problem", "Vertex cover")
    expect(canvas.solution).to_contain_text("Cost 4: nodes 0, penalties 4")
