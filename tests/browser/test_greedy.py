"""The close-up of the greedy algorithm, whose overfill the player paints by itself."""

from cover.render.looks.style import THEMES
from tests.browser.actions import player

HAS_COLOUR = """(canvas, colour) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    count += data[at + 3] === 255 && colour.every((part, own) => data[at + own] === part);
  }
  return count > 20;
}"""


def test_an_overfilled_bar_has_teeth_until_the_prices_shrink(visit, app):
    page = visit(f"{app}?example=greedy-tour&step=7")
    canvas = page.get_by_test_id("close-up").locator("canvas").element_handle()
    asked = [canvas, list(bytes.fromhex(THEMES["light"]["alert"][1:]))]
    page.wait_for_function(f"(asked) => ({HAS_COLOUR})(...asked)", arg=asked)
    player(page).press("ArrowRight")
    page.wait_for_function(f"(asked) => !({HAS_COLOUR})(...asked)", arg=asked)
