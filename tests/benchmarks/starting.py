"""The first picture, beside that of an empty Streamlit app."""

import compileall
import json
import tempfile
import time
from pathlib import Path
from statistics import median

import cover
from cover.backend.graphs import packed_graph
from cover.formats.document import Snapshot
from tests.benchmarks.measuring import Row, ms, random_tree
from tests.benchmarks.playing import PAINTED, SCREEN, chromium
from tests.browser.server import APP, ROOT, STREAMLIT, serving

_EMPTY_SCRIPT = str(Path(__file__).with_name("empty_app.py"))
_EMPTY = (*STREAMLIT, _EMPTY_SCRIPT, "--server.fileWatcherType=none", "--server.port")
_ROUNDS = 9
# The page notes the time itself, so that the driver's polling adds nothing.
_WATCH = """new MutationObserver(() => {
  if (document.querySelector("%s")) window.shownAt ??= Date.now() / 1000;
}).observe(document, {subtree: true, childList: true, attributes: true})"""


def first_picture():
    compileall.compile_dir(ROOT / "cover", quiet=1)  # As pip has done for Streamlit.
    apps = ((APP, PAINTED), (_EMPTY, "[data-testid=stMarkdown]"))
    with chromium() as browser:
        rounds = [[_start(browser, *app) for app in apps] for _ in range(_ROUNDS)]
    for at, work in enumerate(("from the command", "from a new visit")):
        ours, empty = (median(times[at] for times in app) for app in zip(*rounds))
        yield Row(
            f"{work} to the first picture",
            ms(ours),
            f"an empty app {ms(empty)}",
            f"{ours / empty:.2f}×",
        )


def large_tree():
    """Each as the file that the app opens on, and as one of My graphs that no server has seen."""
    compileall.compile_dir(ROOT / "cover", quiet=1)
    with chromium() as browser, tempfile.TemporaryDirectory() as folder, serving() as app:
        for problem in ("eds", "multicut"):
            rounds = []
            for seed in range(5):
                rounds.append([])
                for nodes in (2000, 10):
                    tree = random_tree(problem, nodes, True, seed=seed)
                    cover.save(tree, path := Path(folder, "tree.json"))
                    opened = _start(browser, (*APP[:4], str(path), *APP[4:]), PAINTED)
                    rounds[-1].append([*opened, _from_storage(browser, app, tree)])
            for at, work in enumerate(("from the command", "from a new visit", "from My graphs")):
                large, small = (median(times[at] for times in size) for size in zip(*rounds))
                yield Row(
                    f"{problem}, 2,000 nodes, {work} to the first picture",
                    ms(large),
                    f"10 nodes {ms(small)}",
                    f"{large / small:.2f}×",
                )


def _from_storage(browser, address, tree):
    page, entry = browser.new_page(viewport=SCREEN), {"id": "own", "changed": 0, "typed": None}
    sent = packed_graph(Snapshot(tree))
    entry |= {"version": sent.digest, "document": json.loads(sent.text)}
    page.add_init_script(f"localStorage['cover-tree-own'] = {json.dumps(json.dumps(entry))}")
    page.wait_for_timeout(1000)
    start = time.time()
    return shown_at(page, f"{address}/?tree=own.{sent.digest}", PAINTED) - start


def _start(browser, command, selector):
    """The seconds that a cold start takes, and those of the next visit."""
    first, second = (browser.new_page(viewport=SCREEN) for _ in range(2))
    second.wait_for_timeout(1000)  # Their processes are still starting.
    start = time.time()
    with serving(command) as address:
        cold = shown_at(first, address, selector) - start
        second.wait_for_timeout(1000)
        start = time.time()
        return cold, shown_at(second, address, selector) - start


def shown_at(page, address, selector):
    page.add_init_script(_WATCH % selector)
    page.goto(address)
    moment = page.wait_for_function("window.shownAt", polling=100).json_value()
    page.close()
    return moment
