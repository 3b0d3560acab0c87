"""A lecturer's first minutes: the welcome, a clicker, a short screen, and many demands."""

import pytest
from playwright.sync_api import expect

import cover
from cover.render.looks.style import THEMES
from tests.browser.actions import (
    button,
    canvas_pixels,
    choose,
    go_to,
    player,
    upload,
    view_of,
    wait_for_run,
)
from tests.browser.test_legibility import FRAMES_BY_HAND, PHONE
from tests.support import generated_run


def assert_clicker_steps(page, run):
    wait_for_run(page, run)
    for keys in (("ArrowRight", "ArrowLeft"), ("PageDown", "PageUp"), ("ArrowDown", "ArrowUp")):
        for key, step in zip(keys, "10"):
            page.keyboard.press(key)
            expect(player(page)).to_have_attribute("data-step", step)
    wait_for_run(page, run)


def pick_by_pointer(page, box, label):
    chooser = page.get_by_role("combobox", name=box, exact=True)
    chooser.dispatch_event("pointerdown")
    chooser.focus()
    chooser.select_option(label=label)


def test_a_clicker_steps_after_each_kind_of_choice(visit, address):
    page, relax = visit(f"{address}?example=multicut-tour"), cover.load("multicut-relax")
    pick_by_pointer(page, "Example", relax.title)
    assert_clicker_steps(page, cover.trace(relax))
    button(page, "Two-pass").click()
    assert_clicker_steps(page, cover.trace(relax, algorithm="two-pass"))
    for label in ("Pause", "Play"):
        button(page, "Two-pass").click()
        page.keyboard.press("Space")
        expect(button(page, label)).to_be_visible()
    page.keyboard.press("Home")
    pick_by_pointer(page, "Speed", "2×")
    assert_clicker_steps(page, cover.trace(relax, algorithm="two-pass"))
    choose(page, "Problem", "Edge dominating set")
    assert_clicker_steps(page, cover.trace(cover.load("eds-tour")))
    page.get_by_role("button", name="Generate").click()
    button(page, "Generate the graph").click()
    assert_clicker_steps(page, generated := cover.trace(cover.generate("random", 10, 1)))
    upload(page, "two.txt", b"a b 1\nb c 2\n")
    button(page, "Use this graph").click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert_clicker_steps(
        page,
        cover.trace(
            cover.Instance(
                list(map(cover.Node, "abc")), [cover.Edge("a", "b", 1), cover.Edge("b", "c", 2)]
            )
        ),
    )
    button(page, "My graphs").click()
    page.get_by_test_id("my-graphs").get_by_text("Random tree, seed 1").click()
    assert_clicker_steps(page, generated)

    go_to(page, "Learn")
    lessons = page.get_by_role("combobox", name="Lesson")
    expect(lessons).to_contain_text("within 2")
    (name,) = [text for text in lessons.locator("option").all_inner_texts() if "within 2" in text]
    for pick in (lambda: pick_by_pointer(page, "Lesson", name), button(page, "Next").click):
        before = page.get_by_test_id("lesson-text").inner_text()
        pick()
        expect(page.get_by_test_id("lesson-text")).not_to_have_text(before, use_inner_text=True)
        page.locator(".cover-holder").wait_for(state="attached")  # The map has no player.
        page.keyboard.press("Home")  # At once: the run may still be on its way.
        page.keyboard.press("PageDown")
        expect(page.locator(".cover-holder:not(.is-stale) [data-step='1']")).to_be_visible()


def test_a_list_can_still_be_chosen_in_by_keyboard(visit, app):
    page = visit(f"{app}?example=multicut-tour")
    page.get_by_role("checkbox", name="Prune").focus()
    page.keyboard.press("Tab")
    examples = page.get_by_role("combobox", name="Example")
    expect(examples).to_be_focused()
    page.keyboard.press("ArrowDown")
    expect(examples).not_to_have_value("multicut-tour")
    chosen = examples.input_value()
    page.keyboard.press("ArrowRight")
    expect(page.locator(".cover-holder:not(.is-stale) [data-step='1']")).to_be_visible()
    expect(examples).to_be_focused()
    expect(examples).to_have_value(chosen)


def test_the_welcome_points_to_learn_and_stays_dismissed(visit, address):
    for way_out in ("Dismiss the welcome", "Start with Learn"):
        page = visit(f"{address}?example=eds-tour")
        welcome = page.get_by_test_id("welcome")
        for words in ("primal-dual", "Fukunaga", "vertex cover, set cover"):
            expect(welcome).to_contain_text(words, use_inner_text=True)
        expect(button(page, "Forward")).to_be_in_viewport(ratio=1)
        button(page, way_out).click()
        expect(page.get_by_test_id("lesson-text")).to_have_count(int("Learn" in way_out))
        page.goto(address)
        expect(player(page)).to_be_visible()
        expect(welcome).to_be_hidden()


def test_the_site_switches_between_light_and_dark(visit, site):
    page = visit(site.address)
    expect(player(page)).to_have_attribute("data-theme", "light")
    button(page, "Light or dark").click()
    for _ in ("at once", "after a reload"):
        expect(player(page)).to_have_attribute("data-theme", "dark")
        expect(page.locator(".cover-site")).to_have_css("background-color", "rgb(14, 17, 23)")
        page.reload()
    button(page, "Light or dark").click()
    expect(player(page)).to_have_attribute("data-theme", "light")


# Those that can be seen whole, and are not behind an ellipsis.
READABLE_SHARES = """(list) => [...list.querySelectorAll(".cover-share")].filter((share) => {
  const [own, room] = [share, list].map((part) => part.getBoundingClientRect());
  return own.top >= room.top - 1 && own.bottom <= room.bottom + 1 && own.right <= room.right - 12;
}).map((share) => share.textContent)"""


def test_a_short_screen_shows_the_shares_that_a_step_moves(visit, app):
    page = visit(f"{app}?example=multicut-tour&step=10", viewport={"width": 1366, "height": 650})
    expect(player(page)).to_have_attribute("data-step", "10")
    canvas_pixels(page)
    shown = page.get_by_role("list", name="Dual values").evaluate(READABLE_SHARES)
    assert {"μ(e) = 1", "μ(c) = 4", "μ(c) = 1", "ν(d–f) = 4"} <= set(shown)
    expect(page.locator(".cover-dual-list li").nth(1)).to_have_css("text-overflow", "ellipsis")
    assert page.locator(".cover-side").evaluate("(side) => side.scrollHeight <= side.clientHeight")


COLOURS = """async (picture) => {
  const image = Object.assign(new Image(), { src: picture.src ?? picture.toDataURL() });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
  return [...new Set(pixels)];
}"""


def colours_in(picture):
    pixels = (pixel.to_bytes(4, "little") for pixel in picture.evaluate(COLOURS))
    found = {f"#{pixel[:3].hex()}" for pixel in pixels if pixel[3] == 255}
    return {k for k, colour in THEMES["light"].items() if "demand" in k and str(colour) in found}


def test_the_legend_has_the_colour_of_the_demand_at_work(replay):
    page, _ = replay("multicut-tour", step=3)
    sample = (
        page.get_by_test_id("legend").locator("li", has_text="this demand's path").locator("img")
    )
    assert colours_in(sample) == {"demand1Soft"}
    page.get_by_role("slider", name="Step").fill("9")
    assert colours_in(sample) == {"demand0Soft"}


def test_eight_demands_are_drawn_and_named_in_predict_and_beat(replay):
    tree = cover.generate("random", 14, 1, problem="multicut", demands=8)
    page, _ = replay(tree, "?mode=predict", device_scale_factor=2)
    page.keyboard.press("ArrowRight")
    offered = page.get_by_test_id("quiz").locator("[data-places]").all_inner_texts()
    canvas_pixels(page)
    expected = {
        f"demand{j}{'' if name in offered else 'Faint'}" for j, name in enumerate(tree.demand_names)
    }
    assert len(offered) == 6
    assert expected <= colours_in(page.locator(".cover-paint"))
    button(page, "Beat the algorithm").click()
    expect(page.get_by_test_id("game-status").locator("[data-places]")).to_have_text(
        tree.demand_names
    )
    canvas_pixels(page)
    assert {f"demand{j}" for j in range(8)} <= colours_in(page.locator(".cover-paint"))


@pytest.mark.parametrize("mode", ["watch", "predict", "beat"])
def test_any_of_many_demands_can_be_found(replay, mode):
    tree = cover.generate("random", 150, 1, problem="multicut", demands=60)
    page, run = replay(tree, f"?mode={mode}", step=0)
    finder = page.get_by_role("combobox", name="Find a demand")
    finder.focus()
    finder.select_option(index=58)
    canvas_pixels(page)
    assert "demand9Soft" in colours_in(page.locator(".cover-paint"))
    ((x, y),), view = (
        run.board["layouts"][0]["frames"][tree.demand_ends[57][0]]["centre"],
        view_of(page),
    )
    assert max(abs(x - view["x"]) / 480, abs(y - view["y"]) / 280) * view["scale"] < 1


# For each step, how many signposts there are, and the texts that one of them lies on.
COVERED = """async () => {
  FRAMES_BY_HAND
  const pen = CanvasRenderingContext2D.prototype;
  const { reset } = pen;
  let [texts, signs, box] = [[], [], null];
  pen.reset = function () {
    if (this.canvas.matches(".cover-paint")) [texts, signs] = [[], []];
    reset.call(this);
  };
  pen.roundRect = (...sides) => (box = sides);
  pen.fillText = function (text, x, y) {
    if (!this.canvas.matches(".cover-paint")) return;
    const { a: scale, e, f } = this.getTransform();
    if (this.textAlign === "center") texts.push([text, e + scale * x, f + scale * y - 5]);
    else signs.push(box);
  };
  const root = document.querySelector("[data-testid=player]");
  return Array.from({ length: root.dataset.steps - 1 }, () => {
    root.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    while (frames.length) frames.shift()(performance.now());
    const isUnder = ([, x, y]) => signs.some(([left, top, width, height]) =>
      x > left - 3 && x < left + width + 3 && y > top - 4 && y < top + height + 4);
    return [signs.length, texts.filter(isUnder)];
  });
}""".replace("FRAMES_BY_HAND", FRAMES_BY_HAND)


def test_on_a_phone_a_signpost_covers_no_number(replay):
    page, _ = replay(
        generated_run("random", 60, "multicut", "paper").instance, step=0, viewport=PHONE
    )
    canvas_pixels(page)
    signs, covered = zip(*page.evaluate(COVERED))
    assert sum(signs) > 20
    assert not any(covered)
