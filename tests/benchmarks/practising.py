"""From an edit to its ratio in a challenge, beside the same edit to its solution in Draw."""

import tempfile
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from cover.backend.graphs import packed_graph
from cover.formats.document import Snapshot
from cover.practice.challenge import Challenge
from cover.sources.tasks import read_catalogue
from tests.benchmarks.editing import served_places
from tests.benchmarks.measuring import Row, ms
from tests.benchmarks.playing import SCREEN, chromium

_EDITS = 12
_SETTLED = "[data-testid=editor][data-settled=true]"
# Two laps start at the key that moves a node. One ends with the frame that shows the moved node,
# and the other with the frame that shows the server's answer.
_STOPWATCH = """() => {
  window.laps = [];
  const editor = document.querySelector("[data-testid=editor]");
  const painted = (start) => new Promise((done) =>
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - start))));
  addEventListener("keydown", ({key, timeStamp}) => {
    if (!key.startsWith("Arrow")) return;
    const drawn = painted(timeStamp);
    const watcher = new MutationObserver(async () => {
      if (editor.dataset.settled !== "true") return;
      watcher.disconnect();
      laps.push(await Promise.all([drawn, painted(timeStamp)]));
    });
    watcher.observe(editor, {attributeFilter: ["data-settled"]});
  }, true);
}"""


def practising():
    """Each challenge's model answer is edited on both pages in turn, and solved anew each time."""
    tasks = [t for t in read_catalogue().tasks.values() if isinstance(t.question, Challenge)]
    with ExitStack() as stack:
        browser = stack.enter_context(chromium())
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        for place, address in served_places(stack, folder).items():
            for task in tasks:
                payload = packed_graph(Snapshot(task.model.instance)).payload
                query = f"s={payload}&algorithm={task.question.choice}&task={task.name}"
                lead = "?on={}&" if place == "site" else "{}?"
                links = [f"{address}{lead.format(page)}{query}" for page in ("Practice", "Draw")]
                (drawn, marked), (_, solved) = _edits(browser, links)
                yield Row(
                    f"{place}: {task.name}",
                    f"{ms(marked)} (drawn after {ms(drawn)})",
                    f"Draw {ms(solved)}",
                    f"{marked / solved:.2f}×",
                )


def _edits(browser, links):
    pages = [browser.new_page(viewport=SCREEN) for _ in links]
    for page, link in zip(pages, links):
        page.goto(link)
        page.locator(_SETTLED).wait_for(timeout=60_000)
        page.locator(".cover-canvas").press("ArrowDown")
    pages[0].wait_for_timeout(2000)
    for page in pages:
        page.evaluate(_STOPWATCH)
    for done in range(1, _EDITS + 1):
        for page in pages:
            page.keyboard.press("Shift+ArrowLeft")
            page.wait_for_function(f"laps.length >= {done}", polling=100)
            page.wait_for_timeout(100)
    laps = [[median(lap) / 1000 for lap in zip(*page.evaluate("laps"))] for page in pages]
    for page in pages:
        page.close()
    return laps
