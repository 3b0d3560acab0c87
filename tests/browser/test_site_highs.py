"""HiGHS on a published site."""

import json

from playwright.sync_api import expect

import cover
from cover.backend.answering import on_the_spot
from cover.publishing.calls import Calls
from cover.publishing.contents import gathered
from tests.browser.actions import button, choose, go_to, player, upload
from tests.browser.on_site import CALL_ALL, wait_until, wait_until_kept

RING = b"from,to,weight\na,b,1\nb,c,2\nc,a,3\nc,d,4\n"
# As when the browser has no more to give.
REFUSE_MEMORY = "WebAssembly.Memory.prototype.grow = () => { throw new RangeError(); }; 0"
ARE_KEPT = "async (files) => (await Promise.all(files.map((f) => caches.match(f)))).every(Boolean)"


def figures(name, head):
    """Where several solutions are optimal, two builds of HiGHS may pick different ones."""
    if name == "optimum":
        return head["sentence"]
    (bars,) = next(p for p in head["parts"][0]["columns"][0] if "figure" in p)["figure"]["data"]
    return dict(zip(bars["y"], bars["text"], strict=True))


def test_every_example_has_the_same_bounds_and_optimum_as_natively(site, visit):
    calls = []
    for example in cover.examples():
        address = {"example": example}
        calls += [
            ["report", {"request": {"page": "Relaxations", "address": address}, "values": {}}],
            ["optimum", {"request": {"page": "Play", "address": address}}],
        ]
    answers = visit(site.address, service_workers="block").evaluate(CALL_ALL, calls)
    natively = Calls(gathered([], None).pages(on_the_spot))
    for (name, given), answer in zip(calls, answers, strict=True):
        expected = figures(name, getattr(natively, name)(**given).head)
        assert "The optimum is" in expected or "Integer optimum" in expected
        assert figures(name, json.loads(answer)) == expected, given


def test_the_example_with_cycles_has_the_steps_that_were_published(site, visit):
    request = {"page": "Play", "address": {"example": "eds-with-cycles"}}
    page = visit(site.address, service_workers="block")
    (answer,) = page.evaluate(CALL_ALL, [["page", {"request": request}]])
    steps = json.loads(answer.partition("\n")[2])["board"]["steps"]
    expected = cover.trace("eds-with-cycles").steps
    assert [step["sentence"] for step in steps] == [step.sentence for step in expected]


def test_it_is_fetched_on_first_use_and_then_works_offline(published, site, visit):
    page = visit(f"{site.address}?example=eds-tour")
    wait_until_kept(page)
    later = ("highs", "katex", "plotly")
    assert not [path for path in site.sent if path.name.startswith(later)]
    upload(page, "ring.csv", RING)
    button(page, "Use this graph").click()
    expect(page.get_by_text("4 nodes, 4 edges")).to_be_visible()
    for is_online in (True, False):
        player(page).press("End")
        expect(page.get_by_test_id("verdict")).to_contain_text("Cost2")
        go_to(page, "Relaxations")
        page.get_by_role("tab", name="The programs").click()
        expect(page.locator(".bartext")).to_have_text(["2"] * 5)
        expect(page.locator("math[display=block]")).to_have_count(3)
        go_to(page, "Play")
        if is_online:
            fetched = [path for path in site.sent if path.name.startswith(later)]
            files = [path.relative_to(published).as_posix() for path in fetched]
            wait_until(page, ARE_KEPT, files)
            site.stop()
            page.context.set_offline(True)
            page.context.new_cdp_session(page).send("Network.clearBrowserCache")
            page.reload()


def test_the_true_optimum_survives_a_missing_file_and_a_lack_of_memory(site, visit):
    tree = cover.load("multicut-ratio-near-2")
    run = cover.trace(tree)
    assert not run.verdict.optimal
    site.answers["highs-.*bin"] = 404, "text/html", b""
    page = visit(run.link(-1, address=site.address), service_workers="block")
    button(page, "Find the true optimum").click()
    expect(page.get_by_role("alert")).to_contain_text(".bin came back with the status 404")
    site.answers.clear()
    button(page, "Find the true optimum").click()
    best = cover.solve(tree, algorithm="exact").cost
    expect(page.get_by_test_id("optimum")).to_contain_text(f"The optimum is {best},")

    button(page, "Generate").click()
    choose(page, "Shape", "Random parent")
    for name in ("Nodes", "Demands"):
        page.get_by_role("spinbutton", name=name, exact=True).fill("500")
    button(page, "Generate the graph").click()
    expect(page.get_by_text("500 nodes")).to_be_visible()
    player(page).press("End")
    expect(page.get_by_test_id("verdict")).to_be_visible()
    page.workers[0].evaluate(REFUSE_MEMORY)
    button(page, "Find the true optimum").click()
    expect(page.get_by_role("alert")).to_contain_text("ran out of memory")
    button(page, "Find the true optimum").click()
    expect(page.get_by_test_id("optimum")).to_contain_text("The optimum is")
