"""A published site, on a plain server and under a sub-path."""

import gzip
import io
import json
import re
import shutil
from base64 import b64decode

import pytest
from PIL import Image
from playwright.sync_api import expect

import cover
from cover.algorithms.table import traced_choices
from cover.backend.playing import playable
from cover.cli import main
from cover.formats.recognition import File, Options, open_file
from cover.model.rooted_graph import RootedGraph
from tests.browser.actions import (
    assert_shows,
    button,
    choose,
    go_to,
    my_graphs,
    player,
    upload,
    wait_for_run,
)
from tests.browser.canvas import Canvas
from tests.browser.on_site import CALL_ALL, wait_until, wait_until_kept
from tests.browser.static_server import hosting
from tests.support import TESTS, awkward_instance


def draw_play_and_learn(page, weight):
    go_to(page, "Draw")
    canvas = Canvas(page)
    choose(page, "Problem", "Edge dominating set")
    for name in ("Clear", "Add node"):
        button(page, name).click()
    for parent in "aba":
        canvas.click(f"node {parent}", ".cover-plus")
    canvas.weigh("node b", weight)
    canvas.weigh("node a", weight)
    expect(canvas.solution).to_contain_text(f"Cost {2 * weight + 1}:")
    with page.expect_download() as saved:
        button(page, "Save to a file").click()
    button(page, "Play this run").click()
    wait_for_run(page, run := cover.trace(saved.value.path()))
    player(page).press("End")
    assert_shows(page, run, len(run.steps) - 1)

    go_to(page, "Learn")
    choose(page, "Lesson", "Edge weights only")
    button(page, "Next").click()
    expect(page.get_by_test_id("prices").get_by_role("slider")).to_have_count(3)
    button(page, "Next").click()
    expect(page.get_by_text("Page 3 of")).to_be_visible()
    button(page, "Next").click()
    expect(page.get_by_text("Page 4 of")).to_be_visible()
    expect(player(page)).to_be_visible()
    page.get_by_role("combobox", name="Lesson").select_option(index=1)
    expect(page.get_by_test_id("lesson-text")).to_contain_text("Our tree")
    button(page, "Finish").click()
    expect(page.get_by_role("option", name="Week <b>3</b> ✓")).to_be_attached()


def test_a_student_draws_plays_and_learns_and_does_so_again_offline(site, visit):
    page = visit(site.address)
    assert_shows(page, cover.trace(awkward_instance()), 0)
    draw_play_and_learn(page, 3)
    wait_until_kept(page)
    site.stop()
    page.context.set_offline(True)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.goto(site.address)
    assert_shows(page, cover.trace(awkward_instance()), 0)
    draw_play_and_learn(page, 4)
    go_to(page, "Play")
    expect(my_graphs(page).filter(has_text="Drawing")).to_have_count(2)
    page.keyboard.press("Escape")
    # This shape needs networkx, which no page has asked for yet.
    button(page, "Generate").click()
    button(page, "Generate the graph").click()
    assert_shows(page, cover.trace(cover.generate("random", 10, 1)), 0)
    page.goto(f"{site.address}?example=eds-lp-gap")
    wait_for_run(page, cover.trace("eds-lp-gap"))


def test_the_browser_gives_pythons_storyboards_and_reads_files_as_it_does(site, visit):
    trees = {name: cover.load(name) for name in cover.examples()}
    runs = [
        (name, choice)
        for name, tree in trees.items()
        for choice in traced_choices(tree.rules)
        if not RootedGraph(tree).closing_edges
    ]
    assert len(runs) > 40
    calls = [
        ["page", {"request": {"page": "Play", "address": {"example": name, "algorithm": choice}}}]
        for name, choice in runs
    ]
    files = [
        File(path.name, path.read_bytes())
        for path in sorted((TESTS / "cases" / "files").iterdir())
        if path.name != "expected.tsv"
    ]
    files.append(File("legacy.csv", "from,to\nМосква,Тверь\nМосква,Рязань\n".encode("cp1251")))
    values = {"files": [], "nodes": [], "demands": [], "header": "", "encoding": "", "format": ""}
    given = {"values": values, "problem": "eds"}
    calls += [["opened", given, [file.name, list(file.data)]] for file in files]
    answers = visit(site.address, service_workers="block").evaluate(CALL_ALL, calls)
    for (name, choice), answer in zip(runs, answers):
        native = playable(trees[name], choice).payload
        assert json.loads(answer.partition("\n")[2]) == json.loads(native), (name, choice)
    for file, answer in zip(files, answers[len(runs) :], strict=True):
        assert answer[0] == "{", answer
        outcome = {part["kind"]: part for part in json.loads(answer)["outcome"]}
        try:
            expected = open_file(file, Options()).snapshot.instance
        except cover.InputError as refusal:
            advice = " The flags that it names are the choices in this dialog."
            fault = str(refusal) + advice * ("--" in str(refusal))
            assert outcome == {
                "StyledText": {"kind": "StyledText", "style": "fault", "text": fault}
            }
        else:
            (graph,) = outcome["Delivery"]["graphs"]
            read = open_file(File("", graph["text"].encode())).snapshot.instance
            assert (read.nodes, read.edges) == (expected.nodes, expected.edges), file.name


def test_examples_and_lessons_play_without_python_and_a_visit_is_small(published, visit, tmp_path):
    folder = shutil.copytree(published, tmp_path / "course")
    (worker,) = folder.glob("files/worker-*")
    worker.write_text("")
    with hosting(folder) as site:
        page = visit(f"{site.address}?example=multicut-tour&step=99")
        button(page, "Show the optimum").wait_for()
        assert site.gzipped_bytes() < 1_000_000
        button(page, "Two-pass").click()
        wait_for_run(page, cover.trace("multicut-tour", algorithm="two-pass"))
        page.goto(f"{site.address}?on=Learn&lesson=2")
        expect(page.get_by_text("Page 1 of")).to_be_visible()
        expect(player(page)).to_be_visible()
    with hosting(published) as site:
        wait_until_kept(visit(site.address))
        assert site.gzipped_bytes() < 9_000_000


def exported(page, extension):
    page.get_by_role("combobox", name="Format").select_option(extension)
    with page.expect_download() as download:
        button(page, f"Download .{extension}").click()
    return download.value.path().read_bytes()


def test_links_go_both_ways_and_exports_are_the_librarys(site, app, visit):
    run = cover.trace(cover.generate("spider", 9, 2, problem="multicut"), algorithm="two-pass")
    page = visit(site.address + "?" + run.link(3).partition("?")[2], service_workers="block")
    assert_shows(page, run, 3)
    player(page).press("ArrowRight")
    button(page, "Export or share").click()
    link = page.get_by_role("textbox", name="Link").input_value()
    assert link.startswith(site.address)
    linked = cover.trace(cover.load(link), algorithm="two-pass")
    for extension in ("svg", "tex", "csv", "graphml", "lp", "html"):
        assert exported(page, extension) == linked.to_bytes(extension, 4), extension
    picture = Image.open(io.BytesIO(exported(page, "png")))
    assert picture.size == (1920, 1080)
    assert len(picture.getcolors(10**6)) > 100
    page.get_by_role("combobox", name="Format").select_option("pdf")
    expect(page.get_by_role("alert")).to_contain_text("cannot make a PDF or a GIF. The installed")
    assert_shows(visit(f"{app}/?{link.partition('?')[2]}"), run, 4)
    page.keyboard.press("Escape")
    page.set_viewport_size({"width": 390, "height": 844})
    button(page, "Details").click()
    expect(button(page, "Export or share")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_graph_too_large_to_draw_is_solved_and_exported(site, visit, tmp_path):
    cover.save(instance := cover.generate("plane", 141, demands=3), path := tmp_path / "many.json")
    upload(page := visit(site.address), "many.json", path.read_bytes())
    expect(page.locator(".cover-metric").nth(2)).to_have_text(f"Cost{cover.solve(instance).cost}")
    with page.expect_download() as download:
        button(page, "Instance (.json)").click()
    assert cover.load(download.value.path()) == instance
    choose(page, "Example", "A tour of moats")
    expect(page.locator(".cover-metric")).to_have_count(0)


def test_a_long_solve_gives_way_or_is_cancelled(site, visit):
    page = visit(f"{site.address}?example=eds-tour", service_workers="block")
    upload(page, "path.csv", b"from,to,weight\na,b,1\nb,c,2\nc,d,4\n")
    expect(page.get_by_role("dialog").get_by_test_id("picture")).to_be_visible()
    button(page, "Use this graph").click()
    expect(page.get_by_text("4 nodes, 3 edges")).to_be_visible()

    button(page, "Generate").click()
    page.get_by_role("spinbutton", name="Nodes", exact=True).fill("9000")
    choose(page, "Shape", "Random parent")
    button(page, "Generate the graph").click()
    progress = page.get_by_test_id("progress")
    expect(progress).to_contain_text(re.compile("Solving… [1-9]"))
    with page.workers[0].expect_event("close"):
        button(page, "Cancel").click()
    expect(page.get_by_role("alert")).to_contain_text("You cancelled")
    button(page, "Try again").click()
    expect(progress).to_contain_text(re.compile("Solving… [3-9]"))
    (worker,) = page.workers
    with worker.expect_event("close"):
        page.go_back()
    go_to(page, "Draw")
    expect(Canvas(page).solution).to_contain_text("Cost 2.")
    expect(progress).to_be_hidden()


@pytest.mark.usefixtures("short_course")
def test_a_new_version_shows_at_the_next_visit_and_then_offline(visit, tmp_path):
    folder, tree = tmp_path / "course", tmp_path / "tree.txt"

    def publish(text):
        tree.write_text(text)
        assert main(["publish", str(folder), str(tree), "--no-editor"]) == 0
        return cover.trace(tree)

    old = publish("a b 2\nb c 5\n")
    assert not list(folder.rglob("*.wasm"))
    with hosting(folder) as site:
        page = visit(site.address)
        wait_for_run(page, old)
        expect(button(page, "Export or share")).to_have_count(0)
        wait_until_kept(page)
        caches = page.evaluate("caches.keys()")
        new = publish("a b 2\nb c 5\nc d 1\nd e 4\n")
        page.reload()
        wait_for_run(page, new)
        wait_until(page, "async (old) => !(await caches.has(old))", caches[0])
        assert len(page.evaluate("caches.keys()")) == 1
    page.context.set_offline(True)
    page.reload()
    wait_for_run(page, new)
    go_to(page, "Draw")
    expect(page.get_by_role("alert")).to_contain_text("published without its editor")
    page.goto(f"{site.address}?on=Learn&lesson=gone")
    expect(page.get_by_test_id("notices")).to_contain_text("only its own examples and lessons")
    expect(page.get_by_test_id("course-map")).to_be_visible()


def test_nothing_in_the_site_tells_of_the_lecturers_machine(published):
    for path in published.rglob("*.*"):
        data = path.read_bytes() if path.is_file() else b""
        is_answer = path.name.startswith("answer-")
        data = b64decode(data.split(b'"')[1]) if is_answer else data
        data = gzip.decompress(data) if is_answer or path.suffix == ".bin" else data
        assert b"lecturer0" not in data and str(TESTS.parent).encode() + b"/" not in data, path
    (licence,) = published.glob("files/pyodide-*/LICENSE.txt")
    assert licence.read_text().startswith("Mozilla Public License")


@pytest.mark.usefixtures("short_course")
def test_an_open_tab_recovers_with_its_work_after_the_site_is_published_again(
    published, visit, tmp_path
):
    folder = shutil.copytree(published, tmp_path / "course")
    with hosting(folder) as site:
        page = visit(f"{site.address}?on=Draw&example=eds-tour", service_workers="block")
        canvas = Canvas(page)
        canvas.write("a b 4\nb c 7")
        expect(canvas.solution).to_contain_text("Cost 4.")
        assert main(["publish", str(folder)]) == 0  # Without the lecturer's graph and lesson.
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        with page.expect_event("load"):
            page.workers[0].evaluate("() => self.postMessage({failure: 'A test ended it.'})")
            canvas.write(text := "a b 5\nb c 7")
        expect(canvas.solution).to_contain_text("Cost 5.")
        expect(canvas.text).to_have_value(text)
