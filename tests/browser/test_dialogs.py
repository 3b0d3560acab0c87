"""The dialogs, which the app and a site show from one description."""

from playwright.sync_api import expect

import cover
from tests.browser.actions import assert_shows, button, choose, upload, wait_for_run


def test_the_generator_gives_what_its_fields_say_and_keeps_them(visit, address):
    page = visit(f"{address}?example=multicut-tour")
    page.get_by_role("button", name="Generate").click()
    choose(page, "Shape", "Spider")
    page.get_by_role("spinbutton", name="Demands").fill("3")
    for flag in ("Use these penalties, not ∞", "Only between leaves"):
        page.get_by_text(flag).click()
    button(page, "Generate the graph").click()
    settings = {"demands": 3, "penalties": (2, 20), "leaves_only": True}
    run = cover.trace(cover.generate("spider", 10, 1, problem="multicut", **settings))
    expect(page.get_by_text("Spider tree, seed 1")).to_be_visible()
    wait_for_run(page, run)
    button(page, "Last step").click()
    assert_shows(page, run, len(run.steps) - 1)
    page.get_by_role("button", name="Generate").click()
    expect(page.get_by_role("spinbutton", name="Demands")).to_have_value("3")


def test_a_picked_column_counts_until_the_file_is_read_another_way(visit, address):
    page = visit(f"{address}?example=eds-tour")
    upload(page, "lines.csv", b"from,to,cost,km\na,b,1,5\nb,c,2,4\n")
    dialog = page.get_by_role("dialog")
    choose(page, "Edge weight", "km")
    expect(dialog).to_contain_text("'km' for edge weights")
    choose(page, "Header", "Yes")
    expect(dialog).to_contain_text("'cost' for edge weights")


def test_only_a_picture_has_a_choice_of_content(visit, site):
    page = visit(f"{site.address}?example=eds-tour", service_workers="block")
    button(page, "Export or share").click()
    content = page.get_by_role("combobox", name="Content")
    expect(page.get_by_text("Opens in Cover at this step")).to_be_visible()
    expect(content).to_be_hidden()
    choose(page, "Format", "Vector picture (.svg)")
    choose(page, "Content", "Figure")
    expect(page.get_by_text("for a paper")).to_be_visible()
    with page.expect_download() as download:
        button(page, "Download .svg").click()
    expected = cover.trace("eds-tour").to_bytes("svg", 0, figure=True)
    assert download.value.path().read_bytes() == expected
    choose(page, "Format", "Linear program (.lp)")
    expect(content).to_be_hidden()
    expect(page.get_by_text("for a paper")).to_be_hidden()


def test_a_sites_dialogs_open_without_python(visit, site):
    site.answers[r"worker-\w+\.js"] = 200, "text/javascript", b""
    page = visit(f"{site.address}?example=eds-tour", service_workers="block")
    fields = {"Generate": "Shape", "Open a file": "Encoding", "Export or share": "Format"}
    for title, field in fields.items():
        button(page, title).click()
        expect(page.get_by_role("dialog").get_by_role("combobox", name=field)).to_be_visible()
        button(page, "Close").click()
