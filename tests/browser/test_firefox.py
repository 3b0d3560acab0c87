"""The site in Firefox. Playwright drives only a build of its own, so this goes by Marionette."""

import pytest
from marionette_driver import By, Wait
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

import cover
from tests.browser.install import find_firefox
from tests.browser.server import free_port
from tests.support import parsed

# Firefox sends nothing to loopback through a proxy, and so reaches nothing else.
LOOPBACK_ONLY = {
    "network.proxy.type": 1,
    "network.proxy.socks": "127.0.0.1",
    "network.proxy.socks5_remote_dns": True,
    "network.proxy.failover_direct": False,
    "network.proxy.allow_bypass": False,
}


@pytest.fixture
def firefox(tmp_path, site):
    if not (path := find_firefox()):
        pytest.skip("No Firefox was found. Run `make browsers`, or set COVER_FIREFOX.")
    driver = Marionette(
        bin=path,
        port=free_port(),
        headless=True,
        prefs=LOOPBACK_ONLY | {"network.proxy.socks_port": free_port()},
        gecko_log=str(tmp_path / "gecko.log"),
        workspace=str(tmp_path),
    )
    driver.start_session()
    driver.set_window_rect(width=1366, height=850)
    driver.timeout.implicit = 60
    yield driver
    driver.cleanup()


def test_loading_stepping_and_solving_a_tree_of_ones_own(firefox, site):
    def find(selector):
        return firefox.find_element(By.CSS_SELECTOR, selector)

    def click(text):
        firefox.find_element(By.XPATH, f"//*[self::a or self::button][.='{text}']").click()

    def assert_steps(run):
        root = find(f"[data-steps='{len(run.steps)}']")
        for key, step in ((Keys.ARROW_RIGHT, 1), (Keys.PAGE_DOWN, 2), (Keys.END, -1)):
            root.send_keys(key)
            assert (
                find("[data-testid=sentence]").get_property("textContent")
                == run.steps[step].sentence
            )
        find("[data-view]")
        Wait(firefox, 30).until(lambda _: firefox.execute_script(PAINTED) > 5000)

    firefox.navigate(f"{site.address}?example=multicut-tour")
    assert_steps(cover.trace("multicut-tour"))
    click("Draw")
    find("[data-settled=true]")
    text = "x y 3\ny z 8\nnode y 2\ndemand x z"
    find("textarea").clear()
    find("textarea").send_keys(text)
    click("Play this run")
    assert_steps(cover.trace(parsed(text)))

    firefox.navigate(f"{site.address}?on=Learn&lesson=edge-weights&page=2")
    colours = firefox.execute_script(SLIDER_COLOURS, [find(".cover-sliders input")])
    assert colours[0] == colours[1]


PAINTED = """const canvas = document.querySelector(".cover-paint");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Uint8Array(data.buffer.slice()).reduce((count, part) => count + Boolean(part), 0)"""
SLIDER_COLOURS = """const [slider] = arguments;
  return [getComputedStyle(slider, "::-moz-range-thumb").backgroundColor,
    getComputedStyle(slider).color]"""
