"""From an edit to its picture, in the app and on a site, beside a bare Streamlit rerun."""

import random
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from statistics import median

import cover
from cover.model.problems import PROBLEMS
from tests.benchmarks.measuring import Row, ms, random_tree
from tests.benchmarks.playing import (
    PAINTED,
    SCREEN,
    chromium,
    rerun_app,
    rerun_step,
)
from tests.browser.actions import button
from tests.browser.server import ROOT, serving
from tests.browser.static_server import hosting

_ROUNDS = 3
# From the key that submits a new weight to the end of the frame that paints the new run.
_EDIT_STOPWATCH = """() => {
  window.laps = [];
  addEventListener("keydown", ({key, timeStamp}) => {
    const old = document.querySelector("[data-view]");
    const watcher = new MutationObserver((changes) => {
      if (changes.every(({target}) => target === old)) return;
      watcher.disconnect();
      setTimeout(() => laps.push(performance.now() - timeStamp));
    });
    if (key === "Enter") watcher.observe(document, {subtree: true, attributeFilter: ["data-view"]});
  }, true);
}"""


def editing():
    """All cases take turns, since a shared machine's speed drifts."""
    with ExitStack() as stack:
        browser, rerun = stack.enter_context(chromium()), stack.enter_context(rerun_app())
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        graphs = _graphs()
        for place, address in served_places(stack, folder).items():
            links = [cover.trace(graph).link(address=address) for graph in graphs.values()]
            rounds = [
                [rerun_step(browser, rerun, 30), *(_edits(browser, link) for link in links)]
                for _ in range(_ROUNDS)
            ]
            baseline, *ours = map(median, zip(*rounds))
            for case, seconds in zip(graphs, ours):
                yield Row(
                    f"{place}: an edit on 30 nodes, {case}",
                    ms(seconds),
                    f"rerun {ms(baseline)}",
                    f"{seconds / baseline:.2f}×",
                )


def served_places(stack, folder):
    publish = [sys.executable, "-m", "cover", "publish", folder / "site"]
    subprocess.run(publish, cwd=ROOT, check=True, capture_output=True)
    return {
        "app": f"{stack.enter_context(serving())}/",
        "site": stack.enter_context(hosting(folder / "site")).address,
    }


def _graphs():
    graphs = {problem: random_tree(problem, 30, True) for problem in ("multicut", "eds")}
    uniform = random_tree("multicut", 30, True, "random")
    graphs["a uniform tree, 10 demands"] = replace(uniform, demands=uniform.demands[:10])
    for key, problem in PROBLEMS.items():
        if key not in graphs:
            demands = 10 * problem.has_pairs
            options = {"problem": key, "penalties": (0, 30), "demands": demands}
            graphs[key] = cover.generate(problem.usual_shape, 30, 1, **options)
    return graphs


def _edits(browser, link):
    page = browser.new_page(viewport=SCREEN)
    page.goto(link)
    page.locator(PAINTED).wait_for()
    page.wait_for_timeout(3000)
    page.evaluate(_EDIT_STOPWATCH)
    rng = random.Random(1)
    for done in range(1, 16):
        button(page, "What if?").click()
        part = page.get_by_role("combobox", name="What to change")
        part.select_option(index=rng.randrange(part.get_by_role("option").count()))
        value = page.get_by_role("textbox", name="New value")
        old = value.input_value()
        value.fill(rng.choice([weight for weight in map(str, range(31)) if weight != old]))
        page.keyboard.press("Enter")
        page.wait_for_function(f"laps.length >= {done}", polling=100)
        page.wait_for_timeout(300)
    seconds = median(page.evaluate("laps")) / 1000
    page.close()
    return seconds
