"""The Relaxations and Reductions pages, in the app and on a site."""

from urllib.parse import unquote

from playwright.sync_api import expect

import cover
from tests.browser.actions import button, choose, player


def opened(visit, address, name, query=""):
    is_site = address.endswith("/")
    return visit(f"{address}?on={name}&{query}" if is_site else f"{address}/{name}?{query}")


def relaxations(visit, address, example):
    query = cover.trace(cover.load(example)).link().partition("?")[2]
    return opened(visit, address, "Relaxations", query)


def test_the_scale_the_fractional_solutions_and_the_model(visit, address):
    page = relaxations(visit, address, "star-gap")
    expect(page.locator(".bartext")).to_have_text(["1/6", "1", "1", "1", "1"])
    natural = unquote(page.get_by_test_id("picture").first.get_attribute("src"))
    assert ">1/6 × 1<" in natural
    choose(page, "Demand", "a–c")
    expect(page.get_by_text("In the strong LP, for a–c: y(")).to_contain_text("= 1, z = 0")
    with page.expect_download() as download:
        button(page, "Strong LP as .lp").click()
    assert "Subject To" in download.value.path().read_text(encoding="utf-8")
    page.get_by_role("tab", name="The programs").click()
    expect(page.locator("math[display=block]")).to_have_count(3)
    expect(page.locator(".katex-error")).to_have_count(0)
    page.get_by_role("tab", name="Integrality gaps").click()
    expect(page.locator(".scatterlayer .trace")).to_have_count(5)
    expect(page.get_by_text("passes 2 at n = 6")).to_be_visible()
    curves = "(plots) => plots.map((plot) => plot.data.map(({y}) => y))"
    assert [list(range(2, 9)), [1] * 7] in page.locator(".js-plotly-plot").evaluate_all(curves)
    page.get_by_role("tab", name="A dual worth the cost?").click()
    expect(page.get_by_text("Yes. This (ξ, ν, μ) is feasible")).to_be_visible()


def test_two_passs_prices_are_shown_against_its_own_lp(visit, address):
    page = relaxations(visit, address, "multicut-one-leg-gap")
    expect(page.locator(".bartext")).to_have_count(5)
    button(page, "Two-pass").click()
    expect(page.locator(".bartext")).to_contain_text(["2.5", "3", "3", "3", "3"])
    expect(page.locator(".ytick")).to_contain_text(["Two-pass's LP"])
    expect(page.get_by_text("Σξ can exceed the strong LP")).to_be_visible()
    page.get_by_role("tab", name="The programs").click()
    expect(page.locator("math[display=block]")).to_have_count(5)
    expect(page.locator(".katex-error")).to_have_count(0)


def test_where_no_dual_is_worth_the_cost_the_gap_is_shown(visit, address):
    page = relaxations(visit, address, "eds-lp-gap")
    page.get_by_role("tab", name="A dual worth the cost?").click()
    expect(page.get_by_text("No. The cost is 3")).to_contain_text("exactly 2.5")
    choose(page, "Problem", "Vertex cover")
    tabs = ["Fractional solutions", "The programs", "Row by row", "Integrality gaps"]
    expect(page.get_by_role("tab")).to_have_text(tabs)
    expect(page.get_by_text("Labels read x × weight.")).to_be_visible()


def pick(page, problem):
    if page.locator(".cover-site").count():
        choose(page, "Problem", problem)
    else:
        page.get_by_text(problem, exact=True).click()


def test_each_reduction_is_solved_and_carried_back(visit, address):
    page = opened(visit, address, "Reductions")
    page.get_by_text("Solve it, and carry the solution back").click()
    expect(page.get_by_text("Carried back, it takes A, C and costs 6.")).to_be_visible()
    pick(page, "Facility location")
    expect(page.get_by_text("Carried back, it takes N, S and costs 11.")).to_be_visible()
    pick(page, "Vertex cover")
    entry = page.get_by_role("textbox", name="A line for each edge")
    for text, answer in (
        ("p q\nq q\nnode p 5", "Line 2 joins a node to itself"),
        ("p q\nnode p 5\nnode q 2", "takes q and costs 2."),
    ):
        entry.fill(text)
        entry.press("Control+Enter")
        expect(page.get_by_text(answer)).to_be_visible()
    expect(page.get_by_test_id("picture")).to_have_count(2)
    pick(page, "Set cover")
    expect(page.get_by_text("it takes A, C")).to_be_visible()
    pick(page, "Vertex cover")
    expect(page.get_by_text("takes q and costs 2.")).to_be_visible()
    button(page, "Play the image's run").click()
    expect(player(page)).to_contain_text("ξ(p–q)")
