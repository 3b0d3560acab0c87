"""What is on screen comes first, and keys wait for the rest."""

import json
import os
import socket
import urllib.request
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

import cover
from cover.formats.document import instance_document
from cover.model.what_if import with_changes
from tests.browser.actions import (
    assert_shows,
    button,
    canvas_pixels,
    player,
    upload,
    wait_until_still,
)
from tests.browser.server import ROOT, serving

# Holds back the site's whole run, and the app's reruns, until the test lets them go.
HOLD = """
window.held = null;
for (const [kind, name] of [[Worker, "postMessage"], [WebSocket, "send"]]) {
  const send = kind.prototype[name];
  kind.prototype[name] = function (message) {
    const isRest = kind === WebSocket || message.name === "whole";
    if (held && isRest) held.push(() => send.call(this, message));
    else send.call(this, message);
  };
}"""
RELEASE = "held.splice(0).forEach((send) => send()); held = null"


def try_weight(page, weight):
    button(page, "What if?").click()
    page.get_by_role("combobox", name="What to change").select_option("n1")
    page.get_by_role("textbox", name="New value").fill(weight)
    page.keyboard.press("Enter")


def test_an_edit_shows_before_the_rest_has_come_and_steps_wait_for_that(visit, address):
    tree = cover.generate("random", 9, 3, problem="multicut", demands=6)
    changed = cover.trace(with_changes(tree, "n1:1")[0])
    page = visit("about:blank", service_workers="block")
    page.add_init_script(HOLD)
    page.goto(cover.trace(tree).link(4, address=f"{address.rstrip('/')}/"))
    assert_shows(page, cover.trace(tree), 4)
    page.wait_for_function("location.search.includes('tree=')")
    page.evaluate("held = []")
    try_weight(page, "1")
    expect(page.get_by_test_id("what-if")).to_be_visible()
    assert_shows(page, changed, 4)
    first_look = canvas_pixels(page)
    for key in ("ArrowRight", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
    page.get_by_role("slider", name="Step").fill("7")
    expect(page.get_by_role("slider", name="Step")).to_have_value("4")
    page.keyboard.press("ArrowLeft")
    expect(player(page)).to_have_attribute("aria-busy", "true")
    assert_shows(page, changed, 4)
    page.wait_for_function("held.length")
    page.evaluate(RELEASE)
    assert_shows(page, changed, 6)
    for key in ("ArrowLeft", "ArrowLeft"):
        page.keyboard.press(key)
    assert_shows(page, changed, 4)
    wait_until_still(page)
    assert canvas_pixels(page) == first_look


def test_a_large_tree_opens_at_its_step_and_plays_on(visit, address):
    run = cover.trace(cover.generate("recursive", 400, 1, penalties=(0, 30)))
    page = visit(address, service_workers="block")
    upload(page, "large.json", run.to_bytes("json", 300))
    expect(player(page)).to_have_attribute("data-step", "300")
    player(page).press("ArrowRight")
    expect(page.get_by_test_id("sentence")).to_have_text(run.steps[301].sentence)
    button(page, "Beat the algorithm").click()
    expect(page.get_by_test_id("game-status")).to_contain_text("Your cost is")


def test_a_links_instance_shows_before_python_has_started(site, visit):
    tree = cover.generate("random", 9, 3, problem="multicut", demands=2)
    page = visit("about:blank", service_workers="block")
    page.add_init_script("Worker = class { postMessage() {} }")
    page.goto(cover.trace(tree).link(address=site.address))
    preview = page.get_by_test_id("instance-preview")
    expect(preview).to_contain_text("Multicut")
    expect(preview.locator("[data-kind=nodes] .cover-name")).to_have_text(list(tree.names))
    weights = [str(edge.weight) for edge in tree.edges]
    expect(preview.locator("[data-kind=edges] .cover-weight")).to_have_text(weights)
    expect(preview.locator("[data-kind=demands]")).to_have_count(2)


GOOD = json.dumps({"address": {"example": "eds-tour", "if": "n0:7"}, "look": {"stage": 0}})


@pytest.mark.parametrize(
    ("kind", "body", "status"),
    [
        ("application/json", GOOD, 200),
        ("text/plain", GOOD, 204),
        ("application/json", GOOD.replace('"stage": 0', '"stage": "x", "step": -9'), 204),
        ("application/json", "[]", 204),
        ("application/json", "{", 204),
    ],
)
def test_the_route_leaves_what_it_cannot_answer_to_the_page(app, kind, body, status):
    request = urllib.request.Request(f"{app}/first-look", body.encode(), {"Content-Type": kind})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        assert response.status == status


def posted(app, chunks):
    """The status line of the answer. With no chunks to end it, the upload is dropped."""
    address = urlsplit(app)
    head = f"POST {address.path}/first-look HTTP/1.1\r\nHost: {address.netloc}\r\n"
    with socket.create_connection((address.hostname, address.port)) as connection:
        connection.sendall(
            f"{head}Transfer-Encoding: chunked\r\nContent-Type: application/json\r\n\r\n".encode()
        )
        for chunk in chunks:
            connection.sendall(f"{len(chunk):x}\r\n{chunk}\r\n".encode())
        return connection.makefile().readline().split()[1] if "" in chunks else None


def test_the_route_counts_what_arrives_survives_bad_uploads_and_works_under_a_base_path(tmp_path):
    points = instance_document(cover.generate("plane", 120, 1))
    large = {"address": {"tree": "a.b"}, "document": json.dumps(points), "look": {"stage": 0}}
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit/config.toml").write_text('server.baseUrlPath = "course"')
    env = {**os.environ, "PYTHONPATH": str(ROOT)}
    with serving(cwd=tmp_path, env=env, base="/course") as app:  # It fails on a logged traceback.
        assert posted(app, [GOOD, ""]) == "200"
        assert posted(app, [GOOD, " " * 100_000, ""]) == "204"
        assert posted(app, ["[" * 50_000, ""]) == "204"
        assert posted(app, [json.dumps(large), ""]) == "204"
        posted(app, [GOOD[:9]])
        assert posted(app, [GOOD, ""]) == "200"
