from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from filelock import FileLock
from playwright.sync_api import expect, sync_playwright

import cover
from cover.cli import main
from cover.sources.gallery import gallery
from cover.sources.lessons import current_lessons
from tests.browser.chromium import launch
from tests.browser.server import serving
from tests.browser.static_server import hosting
from tests.browser.warm_contexts import WarmContexts
from tests.support import awkward_instance

expect.set_options(timeout=30_000)
LOCAL = ("http://127.0.0.1:", "ws://127.0.0.1:", "file:", "data:", "blob:", "about:")
USUAL_OPTIONS = {"viewport": {"width": 1366, "height": 768}, "reduced_motion": "reduce"}
LESSON = """title = "Week <b>3</b>"
[[pages]]
title = "Our tree"
instance = "ours.txt"
text = "Step to the end."
"""


@pytest.fixture(scope="session")
def driver():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="session")
def browser(driver):
    with launch(driver, is_for_tests=True) as chromium:
        yield chromium


@pytest.fixture(scope="session")
def app():
    with serving() as address:
        yield address


@pytest.fixture(scope="session")
def warm_contexts(browser, app):
    return WarmContexts(browser, app)


@pytest.fixture(scope="session")
def published(tmp_path_factory, worker_id):
    """The first worker that needs the site publishes it for all workers."""
    base = tmp_path_factory.getbasetemp()
    shared = base if worker_id == "master" else base.parent
    own, folder = shared / "lecturer0", shared / "www" / "my course"
    with FileLock(shared / "published.lock"):
        if not (folder / "index.html").exists():
            own.mkdir(exist_ok=True)
            (own / "ours.txt").write_text("a b 2\nb c 5\n")
            (own / "1-week.toml").write_text(LESSON)
            cover.save(awkward_instance(), graph := own / "awkward.json")
            assert main(["publish", str(folder), "--lessons", str(own), str(graph)]) == 0
    return folder


@pytest.fixture
def short_course(monkeypatch):
    """Publish one page of each lesson and few examples, for a test that publishes by itself."""
    lessons = [each._replace(pages=each.pages[:1]) for each in current_lessons()[0]]
    examples = {name: gallery()[name] for name in ("multicut-tour", "eds-tour")}
    monkeypatch.setattr("cover.publishing.contents.current_lessons", lambda: (lessons, []))
    monkeypatch.setattr("cover.publishing.contents.gallery", lambda: examples)


@pytest.fixture
def site(published):
    with hosting(published) as server:
        yield server


@pytest.fixture(params=["app", "site"])
def address(request):
    served = request.getfixturevalue(request.param)
    return getattr(served, "address", served)


@pytest.fixture
def visit(browser, request):
    """Opens an address as a new visitor. Any script error or outside request fails the test.

    A visitor to `app` finds its scripts in the cache, unless the test starts at about:blank or
    gives an option other than the colour scheme.
    """
    contexts, faults, ending = [], [], ExitStack()

    def watch(sent):
        if not sent.url.startswith(LOCAL):
            faults.append(f"outside request: {sent.url}")

    def note(fault):
        faults.append(fault.error.stack or str(fault.error))

    def is_in_app(address):
        origin = f"http://{urlsplit(address).netloc}"
        return "app" in request.fixturenames and origin == request.getfixturevalue("app")

    def open_page(address, browser=browser, **options):
        is_usual_browser = browser is request.getfixturevalue("browser")
        if is_usual_browser and is_in_app(address) and set(options) <= {"color_scheme"}:
            opening = request.getfixturevalue("warm_contexts").borrowed(USUAL_OPTIONS | options)
        else:
            opening = browser.new_context(**USUAL_OPTIONS | options)
        contexts.append(context := ending.enter_context(opening))
        for event, listener in (("request", watch), ("weberror", note)):
            context.on(event, listener)
            ending.callback(context.remove_listener, event, listener)
        page = context.new_page()
        page.goto(address)
        return page

    with ending:
        yield open_page
        faults += [
            exception.inner_text()
            for context in contexts
            for page in context.pages
            for exception in page.get_by_test_id("stException").all()
        ]
    assert not faults


@pytest.fixture
def replay(visit, tmp_path):
    """Exports an example or an instance, and opens the page from disk with the network off."""

    def open_replay(source, query="", step=None, algorithm="paper", **options):
        run = cover.trace(
            cover.load(source) if isinstance(source, str) else source, algorithm=algorithm
        )
        run.export(path := tmp_path / "replay.html", step)
        page = visit(path.as_uri() + query, offline=True, **options)
        page.locator("[data-view]").wait_for()
        return page, run

    return open_replay
