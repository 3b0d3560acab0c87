"""A site or a replay on a strict or faulty host, in a course page, or in a slide deck."""

import re
import shutil

import pytest
from playwright.sync_api import expect

import cover
from cover.cli import main
from tests.browser.actions import button, go_to, player
from tests.browser.chromium import launch
from tests.browser.server import STREAMLIT, serving
from tests.browser.static_server import hosting
from tests.support import parsed

OWN = cover.trace(cover.generate("spider", 7, 2, problem="multicut"))
OWN_QUERY = "?" + OWN.link().partition("?")[2]
PERMISSIONS = 'sandbox="allow-scripts allow-same-origin allow-downloads" allow="clipboard-write"'


def framed(visit, server, source, attributes, **options):
    """A course page on another origin. Gives the page, and its frame."""
    tag = f'<iframe src="{source}" {attributes} style="width: 1300px; height: 720px"></iframe>'
    listener = "<script>heard = []; onkeydown = ({ key }) => heard.push(key)</script>"
    server.answers["course.html"] = 200, "text/html", (listener + tag).encode()
    page = visit(f"{server.address}course.html", **options)
    return page, page.frames[1]


@pytest.fixture
def platform(tmp_path):
    with hosting(tmp_path) as server:
        yield server


def assert_examples_and_lessons_play(page):
    button(page, "Two-pass").click()
    steps = len(cover.trace("multicut-tour", algorithm="two-pass").steps)
    expect(player(page)).to_have_attribute("data-steps", str(steps))
    button(page, "Predict").click()
    while not page.get_by_label("Your answer").is_visible():
        player(page).press("PageDown")
    page.get_by_label("Your answer").fill("999")
    page.get_by_label("Your answer").press("Enter")
    expect(page.get_by_test_id("quiz")).to_contain_text("That is too far")
    # The style sheet, a style on one element, and a legend's sample.
    expect(page.locator(".cover-grid")).to_have_css("display", "grid")
    expect(page.locator(".cover-dual-list li").first).not_to_have_css("background-image", "none")
    sample = page.get_by_test_id("legend").locator("li:visible > :first-child").first
    assert sample.evaluate("(sample) => sample.naturalWidth ?? sample.width") > 0
    go_to(page, "Learn")
    page.get_by_role("combobox", name="Lesson").select_option("node-weights")
    expect(page.get_by_test_id("lesson-text")).to_contain_text("Nodes have weights too")
    button(page, "Next").click()
    picture = page.locator(".cover-figures :is(img, svg)").first
    expect(picture).to_be_visible()
    page.wait_for_function(
        "document.querySelector('figure > div > :first-child').naturalWidth !== 0"
    )
    assert picture.bounding_box()["height"] > 100
    expect(page.locator(".cover-prose math").first).to_have_css("display", "math")


@pytest.mark.parametrize("policy", ["default-src 'self'", "default-src 'none'; script-src 'self'"])
def test_under_a_strict_policy_examples_play_and_python_names_what_it_lacks(site, visit, policy):
    site.headers["Content-Security-Policy"] = policy
    assert_examples_and_lessons_play(visit(f"{site.address}?example=multicut-tour"))
    page = visit(site.address + OWN_QUERY)
    expect(page.get_by_role("alert")).to_contain_text("script-src needs 'wasm-unsafe-eval'")
    expect(page.get_by_test_id("progress")).to_be_hidden()


def test_the_policy_that_the_message_asks_for_is_enough(site, visit):
    site.headers["Content-Security-Policy"] = "default-src 'self' 'wasm-unsafe-eval'"
    page = visit(site.address + OWN_QUERY)
    expect(player(page)).to_have_attribute("data-steps", str(len(OWN.steps)))


def test_in_a_sandbox_examples_play_and_python_names_the_sandbox(site, platform, visit):
    source = f"{site.address}?example=multicut-tour"
    assert_examples_and_lessons_play(framed(visit, platform, source, 'sandbox="allow-scripts"')[1])
    _, frame = framed(visit, platform, site.address + OWN_QUERY, 'sandbox="allow-scripts"')
    expect(frame.get_by_role("alert")).to_contain_text("sandboxed without allow-same-origin")


def test_from_a_folder_examples_play_and_python_asks_for_a_server(published, visit):
    address = (published / "index.html").as_uri()
    expect(player(visit(f"{address}?example=eds-tour"))).to_be_visible()
    expect(visit(address + OWN_QUERY).get_by_role("alert")).to_contain_text("any web server")


AS_TEXT, MISSING, BLOCKED = (200, "text/plain", None), (404, "text/html", b""), (0, "", b"")
LOG_IN = 200, "text/html", b"<p>Please log in"


@pytest.mark.parametrize(
    ("file", "answer", "query", "said"),
    [
        (r"site-\w+\.js", AS_TEXT, "", "came as text/plain. The server must send .js"),
        (r"site-\w+\.js", MISSING, "", "came back with the status 404"),
        (r"worker-\w+\.js", AS_TEXT, OWN_QUERY, "came as text/plain"),
        (r"pyodide\.asm\.js", AS_TEXT, OWN_QUERY, "came as text/plain"),
        (r"pyodide\.asm\.wasm", MISSING, OWN_QUERY, "came back with the status 404"),
        (r"pyodide\.asm\.wasm", LOG_IN, OWN_QUERY, "is not what came back: .* of text/html"),
        (r"cover-\w+\.bin", (403, "text/html", b""), OWN_QUERY, "came back with the status 403"),
        (r"standard-\w+\.bin", BLOCKED, OWN_QUERY, "got no answer"),
        (r"vis-\w+\.js", MISSING, "", "came back with the status 404"),
        (r"(answer|worker)-\w+\.js", MISSING, "", "came back with the status 404"),
    ],
    ids=lambda value: value[:14] if isinstance(value, str) else "",
)
def test_a_file_that_fails_is_named_with_what_came_back(site, visit, file, answer, query, said):
    site.headers["X-Content-Type-Options"] = "nosniff"
    site.answers[file] = answer
    page = visit(site.address + query, service_workers="block")
    expect(page.get_by_text(re.compile(rf"The file files/\S*{file} {said}"))).to_be_visible()
    expect(page.get_by_test_id("progress")).to_be_hidden()


def test_a_library_that_python_fetches_later_is_named_too(site, visit):
    site.answers[r"pyvis-\w+\.bin"] = MISSING
    page = visit(f"{site.address}?example=eds-tour", service_workers="block")
    button(page, "Export or share").click()
    page.get_by_role("combobox", name="Format").select_option("html")
    expect(page.get_by_role("alert")).to_contain_text(re.compile(r"d\. The file \S*pyvis.* 404"))


def test_where_no_script_may_run_the_page_says_so(site, platform, visit, tmp_path):
    cover.trace("eds-tour").export(tmp_path / "replay.html")
    site.headers["Content-Security-Policy"] = "script-src 'none'"
    platform.headers["Content-Security-Policy"] = "default-src 'self'"
    expect(visit(site.address).get_by_text(re.compile(r"site-\w+\.js has not run"))).to_be_visible()
    replay = visit(f"{platform.address}replay.html")
    expect(replay.get_by_text("allows inline scripts")).to_be_visible()


@pytest.fixture
def whole_browser(driver):
    """The headless shell does not report a download that it has refused."""
    with launch(driver) as chromium:
        yield chromium


@pytest.mark.parametrize("attributes", ['sandbox="allow-scripts allow-same-origin"', PERMISSIONS])
def test_copy_and_download_in_a_frame(site, platform, whole_browser, visit, attributes):
    source = f"{site.address}?example=eds-tour"
    page, frame = framed(visit, platform, source, attributes, browser=whole_browser)
    page.context.grant_permissions(["clipboard-read"])
    downloads = []
    page.on("download", lambda download: downloads.append(download))
    button(frame, "Export or share").click()
    button(frame, "Copy").click()
    expect(button(frame, "Copied")).to_be_visible()
    expect(frame.get_by_text("Only this machine can open")).to_be_visible()
    link = frame.get_by_role("textbox", name="Link").input_value()
    assert page.evaluate("navigator.clipboard.readText()") == link
    # Chromium either starts the download, or says on the console that it has refused.
    if attributes == PERMISSIONS:
        outcome = page.expect_download()
    else:
        outcome = page.expect_console_message(lambda said: "Download is disallowed" in said.text)
    with outcome:
        button(frame, "Download .json").click()
    text = frame.get_by_role("textbox", name=re.compile(r"\.json$")).input_value()
    assert parsed(text).edges == cover.load("eds-tour").edges
    if attributes == PERMISSIONS:
        assert downloads[0].path().exists()
    else:
        assert not downloads


@pytest.mark.parametrize("is_site", [False, True])
def test_a_framed_player_hands_the_keys_back(site, platform, visit, tmp_path, is_site):
    (run := cover.trace("eds-single-star")).export(tmp_path / "replay.html")
    with hosting(tmp_path) as other:
        source = (
            f"{site.address}?example=eds-single-star" if is_site else f"{other.address}replay.html"
        )
        page, frame = framed(visit, platform, source, "")
        for own, way_out in ((["End"], "PageDown"), (["Home"], "PageUp"), (["PageDown"], "Escape")):
            frame.locator(".cover-narration").click()
            page.evaluate("heard = []")
            for key in (*own, way_out):
                page.keyboard.press(key)
            page.wait_for_function("document.activeElement === document.body")
            page.keyboard.press("ArrowRight")
            assert page.evaluate("heard") == ["ArrowRight"]
            step = {"End": len(run.steps) - 1, "Home": 0, "PageDown": 1}[own[0]]
            expect(player(frame)).to_have_attribute("data-step", str(step))


@pytest.mark.usefixtures("short_course")
def test_two_sites_on_one_host_keep_their_own_places_in_the_lessons(published, visit, tmp_path):
    shutil.copytree(published, tmp_path / "own")
    assert main(["publish", str(tmp_path / "plain"), "--no-editor"]) == 0
    with hosting(tmp_path) as host:
        page = visit(f"{host.address}plain/?example=eds-tour")
        # As the last release left it.
        page.evaluate("""() => {
          localStorage["cover-last-lesson"] = '{"lesson": "week", "page": "1"}';
          localStorage["cover-lessons-finished"] = '["edge-weights"]' }""")
        lessons = page.get_by_role("combobox", name="Lesson")
        for name, found, chosen in (
            ("own", "week", "proof"),
            ("plain", "0", "two-pass"),
            ("own", "proof", "week"),
            ("plain", "two-pass", "two-pass"),
        ):
            page.goto(f"{host.address}{name}/?on=Learn")
            expect(lessons).to_have_value(found)
            expect(page.get_by_test_id("notices")).to_be_empty()
            expect(page.get_by_text("lessons finished")).to_contain_text("1 of")
            lessons.select_option(chosen)
            expect(page).to_have_url(re.compile(f"lesson={chosen}"))


def test_on_community_cloud_the_outer_address_follows_the_screen(visit):
    with serving(
        (*STREAMLIT, "app.py", "--server.baseUrlPath=/~/+", "--server.port"), base="/~/+"
    ) as app:
        page, outer = visit("about:blank"), app.removesuffix("~/+")
        wrapper = f"""<iframe src="{app}/" style="width: 1300px; height: 720px"></iframe>
          <script>onmessage = ({{ data }}) => {{
            if (data.type === "SET_QUERY_PARAM") window.query = data.queryParams }}</script>"""
        page.route(outer, lambda route: route.fulfill(content_type="text/html", body=wrapper))
        page.goto(outer)
        frame = page.frames[1]
        expect(frame.get_by_test_id("welcome")).to_be_visible()
        frame.get_by_role("slider", name="Step").fill("4")
        page.wait_for_function(
            "window.query?.includes('example=multicut-tour&algorithm=paper&step=4')"
        )
        button(frame, "Export or share").click()
        expect(frame.get_by_test_id("stCode")).to_contain_text(f"{outer}?s=")
        page.close()
