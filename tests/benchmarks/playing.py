"""The player in Chromium, and the app under load. All traffic stays on loopback."""

import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

import cover
from tests.benchmarks.measuring import Row, ms, random_tree
from tests.browser.chromium import launch
from tests.browser.server import APP, STREAMLIT, serving

SCREEN = {"width": 1366, "height": 768}
PAINTED = "[data-testid=player] [data-view]"
VISITORS = 30

# From the input event's time stamp until the frame that it caused has been rendered. A message
# sent during a frame comes after its end, but Chromium may hold it back for a further frame.
STOPWATCH = """() => {
  window.laps = [];
  addEventListener("keydown", ({timeStamp}) => requestAnimationFrame(() => {
    const [channel, lap] = [new MessageChannel(), laps.length];
    const stop = () => { laps[lap] ??= performance.now() - timeStamp; };
    channel.port1.onmessage = stop;
    requestAnimationFrame(stop);
    channel.port2.postMessage(0);
  }), true);
}"""
RERUN_STOPWATCH = """() => {
  window.laps = [];
  addEventListener("click", ({timeStamp}) => { window.start = timeStamp; }, true);
  addEventListener("message", ({data}) => data.painted && laps.push(performance.now() - start));
}"""
FRAME_RATE = """() => new Promise((resolve) => {
  const times = [];
  const tick = (now) =>
    times.push(now) < 240 ? requestAnimationFrame(tick) : resolve(239000 / (now - times[0]));
  requestAnimationFrame(tick);
})"""


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = launch(playwright)
        yield browser
        browser.close()


@contextmanager
def app_with(browser, instance):
    with tempfile.TemporaryDirectory() as folder:
        cover.save(instance, path := Path(folder, "instance.json"))
        with serving((*APP[:4], str(path), *APP[4:])) as address:
            page = browser.new_page(viewport=SCREEN)
            page.goto(address)
            page.locator(".js-plotly-plot").wait_for(timeout=120_000)
            page.get_by_test_id("player").focus()
            # A large run shows before all its steps have come, and these keys wait for them.
            for key, step in (("ArrowRight", 1), ("Home", 0)):
                page.keyboard.press(key)
                page.locator(f"[data-step='{step}']").wait_for(timeout=120_000)
            page.evaluate(STOPWATCH)
            page.wait_for_timeout(1000)
            yield page
            page.close()


def median_lap(page, actions):
    page.wait_for_timeout(500)  # The last key's lap is still to end.
    page.evaluate("laps.length = 0")
    for done, action in enumerate(actions, 1):
        action()
        page.wait_for_function(f"laps.length >= {done}", polling=50, timeout=120_000)
        page.wait_for_timeout(100 + 7 * (done % 5))  # Not in step with the display's frames.
    return median(page.evaluate("laps")) / 1000


def pressing(page, keys):
    """A key is held as by a finger, so the driver's next commands do not run inside the lap."""
    return [lambda key=key: page.keyboard.press(key, delay=50) for key in keys]


def rerun_app():
    return serving((*STREAMLIT, str(Path(__file__).with_name("rerun_app.py")), "--server.port"))


def rerun_step(browser, address, nodes):
    page = browser.new_page(viewport=SCREEN)
    page.goto(f"{address}/?nodes={nodes}")
    page.frame_locator("iframe").locator("canvas").wait_for(timeout=120_000)
    page.evaluate(RERUN_STOPWATCH)
    seconds = median_lap(page, [page.get_by_role("button", name="Next").click] * 9)
    page.close()
    return seconds


def stepping():
    with chromium() as browser, rerun_app() as address:
        for nodes in (30, 300, 2000):
            baseline = rerun_step(browser, address, nodes)
            for problem in ("eds", "multicut"):
                with app_with(browser, random_tree(problem, nodes, True)) as page:
                    yield _stepping_row(page, f"{problem}, {nodes:,} nodes", baseline)
                    if nodes == 2000:
                        for key in ("Space", "w"):
                            page.keyboard.press(key)
                        yield _stepping_row(page, "with all of that tree in view", baseline)


def _stepping_row(page, case, baseline):
    ours = median_lap(page, pressing(page, ["ArrowRight"] * 25))
    page.keyboard.press("Space")
    rate = page.evaluate(FRAME_RATE)
    return Row(
        f"a step, {case}",
        f"{ms(ours)}; {rate:.1f} frames a second",
        f"rerun {ms(baseline)}",
        f"{baseline / ours:.0f}× faster",
    )


def seeking():
    instance = random_tree("eds", 5_600, True)
    with chromium() as browser, app_with(browser, instance) as page:
        steps = int(page.get_by_test_id("player").get_attribute("data-steps"))
        step = median_lap(page, pressing(page, ["ArrowRight"] * 21))
        seek = median_lap(page, pressing(page, ["End", "Home", "]", "]"] * 6))
    yield Row(f"a seek in {steps:,} steps", ms(seek), f"a step {ms(step)}", f"{seek / step:.1f}×")


def crowd():
    """Each visitor has a browser context and a link of their own, and all stay connected."""
    with chromium() as browser, serving() as address:
        runs = [cover.trace(random_tree("multicut", 12 + n, seed=n)) for n in range(VISITORS)]
        pages = [browser.new_page(viewport=SCREEN) for _ in runs]
        errors = []
        start = time.perf_counter()
        for page, run in zip(pages, runs):
            page.on("pageerror", errors.append)
            page.evaluate(
                "link => { setTimeout(() => location.assign(link)); }", run.link(address=address)
            )
        for page in pages:
            page.locator(PAINTED).wait_for(timeout=400_000)
        seconds = time.perf_counter() - start
        strangers = 0
        for page, run in zip(pages, runs):
            page.get_by_test_id("player").press("End", timeout=120_000)
            is_own = page.get_by_test_id("sentence").inner_text() == run.steps[-1].sentence
            strangers += not (is_own and page.get_by_text(f"{run.instance.title}:").count())
            errors += page.get_by_test_id("stException").all()
    yield Row(
        f"{VISITORS} visitors at once",
        f"{len(errors)} errors, {strangers} saw another's instance; all drawn in {seconds:.0f} s",
        "",
        "",
    )
