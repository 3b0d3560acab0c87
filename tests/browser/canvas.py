"""The Draw page, as the tests work it."""

from playwright.sync_api import expect


class Canvas:
    def __init__(self, page):
        self.page = page
        self.text = page.get_by_role("textbox", name="The instance as text")
        self.solution = page.get_by_test_id("solution")
        expect(self.solution).to_contain_text("Cost")

    def item(self, name):
        return self.page.locator(f"[data-name='{name}']")

    def spot(self, name, part=".cover-body"):
        # The canvas redraws whenever the server answers, so find and measure in one go.
        script = """(selector) => {
          const box = document.querySelector(selector)?.getBoundingClientRect();
          return box && [box.x + box.width / 2, box.y + box.height / 2] }"""
        found = self.page.wait_for_function(script, arg=f"[data-name='{name}'] {part}")
        return found.json_value()

    def click(self, name, part=".cover-body"):
        self.page.mouse.click(*self.spot(name, part))

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=6)
        self.page.mouse.up()

    def weigh(self, name, value, field="weight"):
        penalties = self.page.get_by_role("button", name="Penalties", pressed=False)
        if field == "penalty" and penalties.count():
            penalties.click()
        self.click(name, f".cover-{field}")
        self.page.keyboard.type(f"{value}\n")

    def write(self, text):
        self.text.fill(text)
        self.text.press("Control+Enter")
