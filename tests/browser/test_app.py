"""The Play page: choosing, playing, opening and sharing."""

import re
from base64 import b64encode
from dataclasses import replace

from playwright.sync_api import expect
from pypdf import PdfReader

import cover
from tests.browser.actions import (
    assert_shows,
    button,
    canvas_pixels,
    choose,
    go_to,
    player,
    upload,
    view_of,
    wait_for_run,
)
from tests.browser.server import STREAMLIT, serving
from tests.support import TESTS, awkward_instance, named_case


def example(name):
    return cover.trace(cover.load(name))


def test_both_problems_play_forward_and_back_without_the_server(visit, app):
    page, sent = visit("about:blank"), []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    page.goto(app)
    for name in ("multicut-tour", "eds-tour"):
        run = example(name)
        wait_for_run(page, run)
        expect(page.locator(".js-plotly-plot .scatterlayer .trace")).to_have_count(2)
        player(page).focus()
        sent.clear()
        last = len(run.steps) - 1
        for key, numbers in (
            ("ArrowRight", range(1, last + 1)),
            ("ArrowLeft", range(last - 1, -1, -1)),
        ):
            for number in numbers:
                page.keyboard.press(key)
                assert_shows(page, run, number)
        page.keyboard.press("r")
        assert [frame for frame in sent if len(frame) > 20] == []
        choose(page, "Problem", "Edge dominating set")


def test_the_first_screen_needs_no_scrolling_and_a_tablet_no_sideways_scrolling(visit, app):
    page = visit(app)
    for part in (
        ".cover-stage",
        ".cover-narration",
        ".cover-controls",
        ".cover-close-up",
        ".cover-chart",
    ):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    page.set_viewport_size({"width": 768, "height": 1024})
    for part in (".cover-stage", ".cover-narration", ".cover-controls"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)


def test_a_generated_tree_and_its_step_survive_a_page_switch_and_stay_private(visit, app):
    page, other = visit(app), visit(app)
    page.get_by_role("button", name="Generate").click()
    button(page, "Generate the graph").click()
    run = cover.trace(cover.generate("random", 10, 1, problem="multicut", demands=4))
    expect(page.get_by_text("Random tree, seed 1")).to_be_visible()
    page.keyboard.press("Escape")
    wait_for_run(page, run)
    page.get_by_role("slider", name="Step").fill("5")
    go_to(page, "Relaxations")
    expect(page.get_by_text("Fractional solutions")).to_be_visible()
    go_to(page, "Play")
    assert_shows(page, run, 5)
    go_to(other, "Draw")
    expect(other.get_by_test_id("solution")).to_contain_text("Cost 16")


def test_a_snapshot_and_a_link_bring_back_the_same_moment(visit, app):
    page, run = (
        visit(app, permissions=["clipboard-read", "clipboard-write"]),
        example("multicut-chain"),
    )
    choose(page, "Example", "A chain of relaxations")
    button(page, "Dismiss the welcome").click()  # A link shows none, and the stages must match.
    wait_for_run(page, run)
    page.get_by_role("slider", name="Step").fill("9")
    button(page, "Zoom in").click()
    picture, view = canvas_pixels(page), view_of(page)
    button(page, "Export or share").click()
    page.get_by_test_id("stCode").hover()
    page.get_by_role("button", name="Copy to clipboard").click()
    link = page.evaluate("navigator.clipboard.readText()")
    with page.expect_download() as download:
        button(page, "Download .json").click()
    from_file = visit(app)
    upload(from_file, "moment.json", download.value.path().read_bytes())
    with serving((*STREAMLIT, "app.py", "--server.port")) as cold:
        for fresh in (from_file, visit(link.replace(app, cold))):
            wait_for_run(fresh, run)
            assert_shows(fresh, run, 9)
            fresh.mouse.move(1, 1)
            assert (view_of(fresh), canvas_pixels(fresh)) == (view, picture)
    page.get_by_text("A page a step (.pdf)").click()
    with page.expect_download() as download:
        button(page, "Download .pdf").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_the_export_dialog_previews_what_it_gives(visit, app):
    page = visit(example("multicut-tour").link(10, address=app))
    button(page, "Export or share").click()
    preview = page.locator(".st-key-preview")
    expect(preview).to_contain_text('"format": "cover-instance"')
    page.get_by_text("Vector picture (.svg)").click()
    for content, options in (("Figure", {"figure": True}), ("Bare instance", {"plain": True})):
        page.get_by_text(content, exact=True).click()
        expected = example("multicut-tour").to_bytes("svg", 10, **options)
        source = f"data:image/svg+xml;base64,{b64encode(expected).decode()}"
        expect(preview.locator("img")).to_have_attribute("src", source)
        with page.expect_download() as download:
            button(page, "Download .svg").click()
        assert download.value.path().read_bytes() == expected


def test_a_damaged_link_gets_a_message_and_a_working_page(visit, app):
    page = visit(example("eds-tour").link(address=app)[:-20])
    expect(page.get_by_text("This link is damaged")).to_be_visible()
    wait_for_run(page, example("multicut-tour"))


def test_a_failed_import_leaves_the_instance_and_a_column_can_be_picked(visit, app):
    page = visit(f"{app}/?example=eds-tour")
    upload(page, "lines.csv", b"from;to;cost;km\na;b;**-**;1,5\nb;c;1;4\n")
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("edge a–b (row 2) is '**-**'")
    assert_shows(page, example("eds-tour"), 0)
    choose(page, "Edge weight", "km")
    expect(dialog).to_contain_text("'km' for edge weights")
    button(dialog, "Use this graph").click()
    expect(page.get_by_text("lines: 3 nodes, 2 edges.")).to_be_visible()
    wait_for_run(
        page,
        cover.trace(
            cover.Instance(
                [*map(cover.Node, "abc")], [("a", "b", 1.5, "inf"), ("b", "c", 4, "inf")]
            )
        ),
    )
    button(page, "Last step").click()
    expect(page.get_by_test_id("sentence")).to_contain_text("The cost is 1.5.")


def test_pasted_text_is_pictured_first_and_a_doubt_is_settled_in_the_dialog(visit, app):
    page = visit(f"{app}/?example=eds-tour")
    button(page, "Open a file").click()
    dialog, box = page.get_by_role("dialog"), page.get_by_role("textbox", name="Or paste it")
    box.fill("4 3\n0 1\n1 2\n1 3")
    box.press("Control+Enter")
    expect(dialog).to_contain_text("could be contest input")
    expect(button(page, "Use this graph")).to_have_count(0)
    choose(page, "Format", "Contest input")
    expect(dialog.get_by_test_id("picture")).to_have_attribute("src", re.compile("%3E3%3C"))
    expect(page).to_have_url(re.compile("example=eds-tour"))
    button(page, "Use this graph").click()
    expect(page.get_by_text("Pasted text: 4 nodes, 3 edges.")).to_be_visible()


def test_a_file_keeps_the_chosen_problem_unless_it_names_one(visit, app):
    page = visit(app)
    upload(page, "path.txt", b"a b\nb c\n")
    button(page, "Use this graph").click()
    expect(button(page, "Add random demands")).to_be_visible()
    upload(page, "named.json", example("eds-tour").to_bytes("json"))
    wait_for_run(page, example("eds-tour"))
    assert_shows(page, example("eds-tour"), 0)


def test_a_cycle_is_named_and_a_spanning_tree_and_demands_are_offered(visit, app):
    page = visit(f"{app}/?example=eds-tour")
    upload(page, "ring.txt", b"a b\nb c\nc a\n")
    button(page, "Use this graph").click()
    expect(page.get_by_test_id("sentence")).to_contain_text("the run only approximates")
    choose(page, "Problem", "Multicut")
    expect(page.get_by_text("the cycle b – a – c – b")).to_be_visible()
    button(page, "Use the lightest spanning tree").click()
    button(page, "Add random demands").click()
    expect(page.locator("[data-xi]")).to_have_count(1)


def test_one_click_draws_the_true_optimum_in_the_verdict_and_the_game(visit, app):
    page = visit(example("multicut-ratio-near-2").link(-1, address=app))
    page.locator("[data-view]").wait_for()
    algorithms = canvas_pixels(page)
    button(page, "Find the true optimum").click()
    expect(page.get_by_test_id("optimum")).to_contain_text("The optimum is 21, according to HiGHS.")
    assert canvas_pixels(page) != algorithms
    expect(page.get_by_test_id("close-up").locator(".cover-bar-name")).to_have_text(["a–c", "a–e"])
    button(page, "Hide the optimum").click()
    assert canvas_pixels(page) == algorithms
    button(page, "Beat the algorithm").click()
    page.get_by_role("checkbox", name="a–b").check()
    for verb, shown in (("Show", "Its cost is 21"), ("Hide", "Your cost so far is 20.")):
        button(page, f"{verb} the optimum").click()
        expect(page.get_by_test_id("game-status")).to_contain_text(shown)


def test_two_pass_is_offered_on_the_same_tree_and_a_link_remembers_it(visit, app):
    page, run = visit(app), cover.trace(cover.load("multicut-tour"), algorithm="two-pass")
    button(page, "Two-pass").click()
    wait_for_run(page, run)
    for number in range(len(run.steps)):
        assert_shows(page, run, number)
        player(page).press("ArrowRight")
    rivals = page.get_by_test_id("rivals")
    expect(rivals.locator("tr")).to_contain_text(["lower bound", "Fukunaga's1613", "Two-pass2115"])
    button(page, "Export or share").click()
    fresh = visit(page.get_by_test_id("stCode").inner_text())
    wait_for_run(fresh, run)
    assert_shows(fresh, run, len(run.steps) - 1)
    choose(fresh, "Example", "Relaxing a node")
    wait_for_run(fresh, example("multicut-relax"))


def test_the_gap_instance_plays_through_its_takeover(visit, app):
    page, run = visit(app), cover.trace(named_case("multicut-gap-above-two"))
    upload(page, "gap.json", (TESTS / "cases/named/multicut-gap-above-two.json").read_bytes())
    wait_for_run(page, run)
    takeover = [step.kind for step in run.steps].index("takeover")
    for number in (takeover, takeover + 1, takeover + 2, len(run.steps) - 1):
        page.get_by_role("slider", name="Step").fill(str(number))
        step = run.steps[number]
        expect(page.get_by_test_id("sentence")).to_have_text(step.sentence)
        expect(page.locator("[aria-current=step]")).to_have_text(run.pseudocode[step.line].text)


def test_no_finite_solution_is_a_message_with_the_name_as_text(visit, app, tmp_path):
    instance = awkward_instance()
    hopeless = replace(instance, edges=[edge._replace(weight="inf") for edge in instance.edges])
    cover.save(hopeless, path := tmp_path / "hopeless.json")
    page = visit(app)
    upload(page, "hopeless.json", path.read_bytes())
    expect(page.get_by_text("demand =1+1–北京 has an infinite penalty")).to_be_visible()
    expect(page.get_by_text("</script><b>: 6 nodes")).to_be_visible()


def test_a_tree_too_large_to_draw_is_solved_and_exported(visit, app, tmp_path):
    instance = cover.generate("recursive", 10_500)
    cover.save(instance, path := tmp_path / "large.json")
    page = visit(app)
    upload(page, "large.json", path.read_bytes())
    expect(page.get_by_test_id("stMetricValue").nth(2)).to_have_text(
        str(cover.solve(instance).cost)
    )
    for extension in ("json", "graphml"):
        with page.expect_download() as download:
            page.get_by_role("button", name=f"(.{extension})").last.click()
        assert download.value.suggested_filename.endswith(extension)
        assert len(cover.load(download.value.path()).nodes) == 10_500


def test_an_example_chosen_while_the_player_loads_is_the_one_shown(visit, app):
    page, held = visit("about:blank"), []
    page.route("**/vis-network.min.js", lambda route: held.append(route))
    with page.expect_request("**/vis-network.min.js"):
        page.goto(app)
    choose(page, "Example", "A chain of relaxations")
    expect(page.get_by_text("an older share moves first")).to_be_visible()
    held[0].continue_()
    page.locator(".js-plotly-plot").wait_for()
    assert_shows(page, example("multicut-chain"), 0)
    expect(page.locator(".vis-network")).to_have_count(1)


def test_exercise_sheets_are_made_for_the_problem_on_screen(app, visit):
    page = visit(f"{app}/?example=multicut-tour&algorithm=two-pass")
    page.get_by_role("button", name="Generate").click()
    button(page, "Exercise sheets for a class…").click()
    page.get_by_role("spinbutton", name="Sheets").fill("2")
    button(page, "Make the sheets").click()
    with page.expect_download() as download:
        button(page, "Download key.pdf").click()
    pages = PdfReader(download.value.path()).pages
    link = pages[1]["/Annots"][0].get_object()["/A"]["/URI"]
    assert len(pages) == 2
    assert link.startswith(f"{app}/?s=")
    assert cover.load_snapshot(link).algorithm == "two-pass"


def test_textbook_sheets_are_the_default_for_its_problems_and_lead_to_the_site(visit, app):
    page = visit(f"{app}?example=vertex-cover-tour")
    button(page, "Generate").click()
    button(page, "Exercise sheets for a class…").click()
    expect(page.get_by_role("checkbox", name="As in the textbook")).to_be_checked()
    expect(warning := page.get_by_text("works only on this computer")).to_be_visible()
    page.get_by_role("spinbutton", name="Sheets").fill("1")
    page.get_by_label("The address of your site").fill(site := "https://example.org/course/")
    page.keyboard.press("Enter")
    expect(warning).to_be_hidden()
    button(page, "Make the sheets").click()
    with page.expect_download() as download:
        button(page, "Download key.pdf").click()
    link = PdfReader(download.value.path()).pages[0]["/Annots"][0].get_object()["/A"]["/URI"]
    assert link.startswith(site)
    assert not cover.load(link).has_penalties
