"""Whatever a sentence names can be read, on any tree and any screen."""

import json

import pytest
from playwright.sync_api import expect

from cover.exports.svg import svg_text
from cover.render.looks.shapes import Scene, Text, moved
from cover.render.looks.style import THEMES
from cover.render.pictures.mark_shapes import shapes_of
from cover.sources.graph_shapes import TREES
from tests.browser.actions import button, canvas_pixels, layout_of, player, view_of
from tests.support import TREE_RUNS, generated_run, names_in_sentences

# What the app leaves to the player at 1366×768.
LAPTOP, PHONE, FRAME = ({"width": w, "height": h} for w, h in ((1342, 684), (390, 844), (700, 500)))

# So that every step can be afforded. A real frame that is due must pass first.
FRAMES_BY_HAND = """const frames = [];
  const due = new Promise(requestAnimationFrame);
  window.requestAnimationFrame = (work) => frames.push(work);
  await due;"""
# Notes the text on the stage's canvas. Playwright passes JSON much faster than a long list.
WATCH = """async () => {
  FRAMES_BY_HAND
  const { reset } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, { fill() {}, stroke() {} });
  const canvas = document.querySelector(".cover-paint");
  let texts = [];
  CanvasRenderingContext2D.prototype.reset = function () {
    if (this.canvas === canvas) texts = [];
    reset.call(this);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    if (this.canvas !== canvas) return;
    const { a: scale, e, f } = this.getTransform();
    const size = scale * parseFloat(/[\\d.]+px/.exec(this.font));
    const width = scale * this.measureText(text).width;
    const left = e + scale * x - (this.textAlign === "center" ? width / 2 : 0);
    const low = f + scale * y;
    const isWhole = left >= 0 && left + width <= canvas.width
      && low >= 0.7 * size && low <= canvas.height;
    texts.push({ text, size, isWhole, isInTree: this.textAlign === "center" });
  };
  const root = document.querySelector("[data-testid=player]");
  const [sentence, closeUp] = ["sentence", "close-up"]
    .map((id) => root.querySelector(`[data-testid=${id}]`));
  const told = [];
  for (let step = 1; step < root.dataset.steps; step++) {
    root.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    while (frames.length) frames.shift()(performance.now());
    told.push({
      names: texts.filter(({ isWhole }) => isWhole).map(({ text }) => text),
      isLabelled: texts.some(({ isInTree }) => isInTree),
      sizes: [...new Set(texts.map(({ size }) => size))],
      lines: Math.round(sentence.clientHeight / parseFloat(getComputedStyle(sentence).lineHeight)),
      overflow: closeUp.scrollHeight - closeUp.clientHeight,
      layout: root.querySelector(".cover-stage").dataset.layout,
    });
  }
  return JSON.stringify(told);
}""".replace("FRAMES_BY_HAND", FRAMES_BY_HAND)
SMALLEST_FONT = """(root) => Math.min(...[...root.querySelectorAll("*")]
  .filter((part) => part.checkVisibility())
  .filter((part) => [...part.childNodes].some((node) => node.data?.trim()))
  .map((part) => parseFloat(getComputedStyle(part).fontSize)))"""


def played(replay, run, viewport):
    page, _ = replay(run.instance, algorithm=run.choice, viewport=viewport)
    canvas_pixels(page)
    steps = json.loads(page.evaluate(WATCH))
    assert player(page).evaluate(SMALLEST_FONT) >= 12
    page.context.close()
    assert len({step["layout"] for step in steps}) == 1
    named = names_in_sentences(run)[1:]
    assert any(named)
    for number, (step, names) in enumerate(zip(steps, named, strict=True), 1):
        assert names <= set(step["names"]), (run, number)
        assert all(size >= 12 for size in step["sizes"])
        assert step["isLabelled"] or number == len(steps)  # The verdict shows all, even unlabelled.
    return steps


@pytest.mark.parametrize("nodes", [10, 25, 60, 300])
@pytest.mark.parametrize("kind", TREES)
def test_every_named_node_is_on_the_stage_at_twelve_pixels(replay, kind, nodes):
    for problem, algorithm in TREE_RUNS:
        steps = played(replay, generated_run(kind, nodes, problem, algorithm), LAPTOP)
        assert max(step["lines"] for step in steps) <= 2
        assert max(step["overflow"] for step in steps) <= 1


@pytest.mark.parametrize("viewport", [PHONE, FRAME], ids=["phone", "frame"])
def test_so_it_is_on_a_small_screen(replay, viewport):
    for problem, algorithm in TREE_RUNS:
        played(replay, generated_run("random", 25, problem, algorithm), viewport)


def assert_on_screen(page, *parts):
    for part in parts:
        expect(part).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize("screen", ["phone", "frame", "app on a phone", "app in a frame"])
def test_a_small_screen_holds_the_tree_the_words_and_the_buttons(replay, visit, app, screen):
    options = {"viewport": PHONE, "has_touch": True} if "phone" in screen else {"viewport": FRAME}
    page = visit(app, **options) if "app" in screen else replay("multicut-tour", **options)[0]
    stage, forward = page.locator("[data-view]"), button(page, "Forward")
    page.get_by_role("slider", name="Step").fill("10")
    assert_on_screen(page, stage, page.get_by_test_id("sentence"), forward, button(page, "Back"))
    assert stage.bounding_box()["height"] > (200 if screen == "app in a frame" else 270)
    assert button(page, "Beat the algorithm").bounding_box()["height"] <= 44
    button(page, "Details").click()
    assert_on_screen(
        page, stage, page.get_by_test_id("close-up").locator(".cover-bar-row").first, forward
    )
    expect(page.get_by_test_id("legend")).to_be_visible()
    button(page, "Details").click()
    button(page, "Predict").click()
    for _ in range(8):  # Questions with options come first.
        forward.click()
        if page.get_by_label("Your answer").is_visible():
            break
        if button(page, "Show me").is_visible():
            assert_on_screen(page, stage, page.locator("#cover-prompt"), button(page, "Show me"))
            button(page, "Show me").click()
    assert_on_screen(
        page, stage, page.locator("#cover-prompt"), page.get_by_label("Your answer"), forward
    )
    for name in ("Beat the algorithm", "Compare with the algorithm"):
        button(page, name).click()
    assert_on_screen(
        page, stage, page.get_by_test_id("game-status"), page.get_by_test_id("game-outcome")
    )


DIFFERENCE = """async (canvas, source) => {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
  await image.decode();
  const [ours, theirs] = [canvas, image].map((picture) => {
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(picture, 0, 0);
    return context.getImageData(0, 0, canvas.width, canvas.height).data;
  });
  return ours.filter((value, at) => Math.abs(value - theirs[at]) > 90).length;
}"""


@pytest.mark.parametrize(
    ("name", "step"),
    [("multicut-tour", 10), ("multicut-penalty", -1), ("eds-tour", 6), ("eds-with-cycles", 2)],
)
def test_the_player_and_the_exports_paint_the_same_picture(replay, name, step):
    page, run = replay(name, step=step)
    # Fonts differ between machines, so the pictures are compared without their text.
    page.evaluate("() => { CanvasRenderingContext2D.prototype.fillText = () => {} }")
    page.keyboard.press("0")
    canvas_pixels(page)
    canvas, view, picture = page.locator(".cover-paint"), view_of(page), run.storyboard.picture
    width, height = canvas.evaluate("(canvas) => [canvas.width, canvas.height]")
    shapes = shapes_of(picture, layout_of(page, run), run.step_number(step), THEMES["light"])
    shift = width / 2 - view["x"] * view["scale"], height / 2 - view["y"] * view["scale"]
    shapes = [
        moved(shape, view["scale"], *shift) for shape in shapes if not isinstance(shape, Text)
    ]
    assert canvas.evaluate(DIFFERENCE, svg_text(Scene(width, height, "white", "", shapes, 1))) < 60
