"""What a visitor does, shared by the browser tests."""

import json
import re
from functools import partial

from playwright.sync_api import expect

from cover.model.numbers import brief, equation, show
from cover.render.player.rounding import with_rounding


def player(page):
    return page.get_by_test_id("player")


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def wait_for_run(page, run):
    expect(player(page)).to_have_attribute("data-steps", str(len(run.steps)))
    page.locator("[data-view]").wait_for()


def assert_shows(page, run, number):
    """The sentence, totals, pseudocode line and dual values are those of the trace."""
    step, state = run.steps[number], run.state_at(number)
    expect(player(page)).to_have_attribute("data-step", str(number))
    shown = player(page).evaluate(
        """(root, parts) => parts.map(
          (selector) => [...root.querySelectorAll(selector)].map((part) => part.textContent))""",
        ["[data-testid=sentence]", "[data-testid=totals]", "[aria-current]", "[data-xi]"],
    )
    prices = [
        f"ξ({name}) = {show(state.get(('xi', j), 0))}"
        for j, name in enumerate(run.instance.demand_names)
        if run.instance.problem == "multicut" or ("xi", j) in state
    ]
    totals = f"{equation('Σξ', step.dual_value)}cost {brief(step.cost)}"
    rounded = partial(with_rounding, table=run.board["rounded"])
    prices = list(map(rounded, prices))
    assert shown == [[rounded(step.sentence)], [totals], [run.pseudocode[step.line].text], prices]


def view_of(page):
    return json.loads(page.locator("[data-view]").get_attribute("data-view"))


def on_screen(page, x, y):
    page.locator(".vis-network").wait_for()  # It reads the gestures, and comes after the picture.
    view, box = view_of(page), page.locator(".cover-stage").bounding_box()
    return (
        box["x"] + box["width"] / 2 + (x - view["x"]) * view["scale"],
        box["y"] + box["height"] / 2 + (y - view["y"]) * view["scale"],
    )


def layout_of(page, run):
    return run.board["layouts"][int(page.locator("[data-view]").get_attribute("data-layout"))]


def node_centre(page, run, name):
    return layout_of(page, run)["frames"][run.instance.names.index(name)]["centre"][0]


def click_node(page, run, name):
    page.mouse.click(*on_screen(page, *node_centre(page, run, name)))


def edge_spot(page, run, name):
    element = len(run.instance.nodes) + run.instance.edge_names.index(name)
    return on_screen(page, *layout_of(page, run)["frames"][element]["label"][0])


def wait_until_still(page):
    """Wait until the stage has stopped painting.

    Each painting sets `data-view`, and asks for the next frame if anything is left to do. A change
    of size takes a frame longer to arrive. So three frames without a painting prove the end.
    """
    page.locator("[data-view]").evaluate("""async (stage) => {
      await document.fonts.ready;
      const deadline = performance.now() + 30_000;
      let quiet = 0;
      const watcher = new MutationObserver(() => { quiet = 0 });
      watcher.observe(stage, { attributeFilter: ["data-view"] });
      while (quiet++ < 4) {
        if (performance.now() > deadline) throw new Error("The stage does not come to rest.");
        await new Promise(requestAnimationFrame);
      }
      watcher.disconnect();
    }""")


def canvas_pixels(page):
    painted = "requestAnimationFrame(() => requestAnimationFrame(() => done(canvas.toDataURL())))"
    return page.locator(".cover-paint").evaluate(f"(canvas) => new Promise((done) => {painted})")


def choose(page, box, option):
    chooser = page.get_by_role("combobox", name=re.compile(f"{box}$"))
    if chooser.evaluate("(box) => box.tagName") == "SELECT":
        chooser.select_option(label=option)
    else:
        chooser.click()
        page.get_by_role("option", name=option).click()


def go_to(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def my_graphs(page):
    """The open list's rows."""
    panel = page.get_by_test_id("my-graphs")
    if not panel.is_visible():
        button(page, "My graphs").click()
    return panel.locator("[data-tree]")


def open_tree(page, title):
    my_graphs(page).get_by_text(title, exact=True).click()


def another_tab(page, address):
    tab = page.context.new_page()
    tab.goto(address)
    return tab


def upload(page, name, content):
    button(page, "Open a file").click()
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.get_by_role("dialog").locator("input[type=file]").first.set_input_files(file)
