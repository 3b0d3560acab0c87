"""The box that turns the pruning off."""

from playwright.sync_api import expect

import cover
from tests.browser.actions import button, choose, go_to, wait_for_run
from tests.browser.canvas import Canvas


def test_the_box_follows_the_algorithm_the_history_and_the_graph(visit, app):
    page = visit(f"{app}?example=multicut-tour")
    box = page.get_by_role("checkbox", name="Prune")
    box.uncheck()
    wait_for_run(page, cover.trace("multicut-tour", prune=False))
    button(page, "Two-pass").click()
    wait_for_run(page, cover.trace("multicut-tour", algorithm="two-pass", prune=False))
    page.wait_for_url(lambda url: "algorithm=two-pass-unpruned" in url)
    choose(page, "Problem", "Edge dominating set")
    expect(box).to_be_hidden()
    page.go_back()
    expect(box).not_to_be_checked()
    expect(button(page, "Two-pass")).to_have_attribute("aria-pressed", "true")

    page.goto(f"{app}?example=eds-with-cycles&algorithm=paper-unpruned")
    go_to(page, "Draw")
    canvas = Canvas(page)
    expect(canvas.solution).to_contain_text("without the clean-up")
    canvas.write("a b 4\nb c 3")
    expect(canvas.solution).to_contain_text("Cost 3. Optimal")
    expect(box).to_be_hidden()
