"""The task "Find the prices"."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import cover


def test_the_prices_are_found_by_keyboard_alone(visit, app):
    page = visit(f"{app}/Practice?task=prices-multicut", viewport={"width": 1366, "height": 650})
    view, keys = page.get_by_test_id("prices"), page.keyboard
    status, slider = view.get_by_role("status"), view.get_by_role("slider").first
    expect(status).to_contain_text("Drag or type a price for each demand")
    for _ in range(40):
        if slider.evaluate("(slider) => slider === document.activeElement"):
            break
        keys.press("Tab")
    keys.press("End")
    stopped = "3. It can rise no further, because of edge b–e."
    expect(slider).to_have_attribute("aria-valuetext", stopped)
    keys.press("ArrowRight")
    expect(status).to_contain_text("Edge b–e is overfilled: it collects 10/3, but its weight is 3")
    expect(view.locator("[data-state=overfilled]")).to_contain_text("1/3 too much")
    found = Axe().run(page, context="[data-testid=practice]")
    assert found.violations_count == 0, found.generate_report()

    page.evaluate("addEventListener('keydown', ({key}) => { window.escapedKey = key })")
    for key in ("r", "Home", "ArrowRight", "ArrowRight", "Tab", "Tab", "Tab", "x", "Enter"):
        keys.press(key)
    expect(status).to_contain_text("Type a number from 0")
    keys.press("Backspace")
    keys.type("7/2")
    expect(status).to_contain_text("The prices add up to 4, so no multicut costs less than 4.")
    expect(page.get_by_test_id("solved")).to_be_hidden()
    keys.press("Tab")
    keys.press("End")
    expect(page.get_by_test_id("solved")).to_be_visible()
    expect(status).to_have_text(cover.mark("prices-multicut", page.url).message)
    assert page.evaluate("window.escapedKey") is None
    main = page.get_by_test_id("stMain")
    assert main.evaluate("(main) => main.scrollHeight <= main.clientHeight")
