import csv
import io
import json
import re
import shutil
import subprocess
from base64 import b64decode
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image, ImageChops
from pypdf import PdfReader

import cover
from cover.render.looks.style import THEMES
from cover.render.player.rounding import with_rounding
from tests.support import AWKWARD_NAMES, awkward_instance, parsed

AWKWARD = cover.trace(awkward_instance())
RELAX = cover.trace(cover.load("multicut-relax"))


def image(run, step, **options):
    return Image.open(io.BytesIO(run.to_bytes("png", step, **options))).convert("RGB")


def pixels_of(picture, colour):
    counts = {rgb: count for count, rgb in picture.getcolors(1 << 24)}
    return counts.get(tuple(bytes.fromhex(colour[1:])), 0)


def test_svg_keeps_names_as_text():
    tree = ElementTree.fromstring(AWKWARD.to_bytes("svg"))
    assert {element.tag.split("}")[1] for element in tree.iter()} <= {
        "svg",
        "title",
        "rect",
        "text",
        "circle",
        "polygon",
        "polyline",
    }
    assert set(AWKWARD_NAMES) <= {element.text for element in tree.iter()}


def test_a_picture_shows_a_share_arriving_in_its_demands_colour():
    second_demand = THEMES["light"]["demands"][1]
    before, after = (pixels_of(image(RELAX, step), second_demand) for step in (6, 7))
    assert after > before + 100
    dark = image(RELAX, 7, theme="dark")
    assert pixels_of(dark, THEMES["dark"]["paper"]) > 1920 * 1080 / 2


def test_png_has_glyphs_for_chinese():
    """Missing glyphs are all the same box, so two names would look alike."""
    first, second = (
        image(cover.trace(cover.Instance([cover.Node(name)], [])), 0) for name in ("北京", "上海")
    )
    assert ImageChops.difference(first, second).getbbox()


def test_the_pdf_has_each_step_and_its_sentence_on_a_page():
    reports = []
    data = AWKWARD.to_bytes("pdf", progress=lambda fraction, _: reports.append(fraction))
    pages = ["".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]
    for page, step in zip(pages, AWKWARD.steps, strict=True):
        sentence = with_rounding(step.sentence, AWKWARD.board["rounded"])
        assert "".join(sentence.split()) in page.replace("ﬁ", "fi").replace("ﬀ", "ff")
    assert all(name in pages[0] for name in AWKWARD_NAMES[:4])
    assert reports == sorted(set(reports))
    assert len(reports) == len(pages)


def test_the_gif_has_a_frame_for_each_step():
    run = cover.trace(cover.load("eds-single-star"))
    animation = Image.open(io.BytesIO(run.to_bytes("gif")))
    assert animation.n_frames == len(run.steps)
    animation.seek(len(run.steps) - 1)
    panel = tuple(bytes.fromhex(THEMES["light"]["panel"][1:]))
    assert animation.convert("RGB").getpixel((1200, 580)) == pytest.approx(panel, abs=2)


@pytest.mark.slow
def test_the_gif_keeps_the_colour_of_a_small_swatch():
    animation = Image.open(io.BytesIO(cover.trace(cover.load("multicut-tour")).to_bytes("gif")))
    animation.seek(10)
    waiting_demand = tuple(bytes.fromhex(THEMES["light"]["demands"][2][1:]))
    colours = [colour for _, colour in animation.convert("RGB").getcolors()]
    assert waiting_demand in colours


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize(
    ("source", "step", "words"),
    [
        (None, 2, ["</script><b>", "=1+1", "50%_&", "U+5317U+4EAC", "$x^2$\\relax{"]),
        ("eds-tour", 8, ["Atourofedgedomination"]),
        ("eds-with-cycles", 2, ["step2of10"]),
    ],
)
def test_tikz_compiles_to_one_page(source, step, words, tmp_path):
    run = cover.trace(cover.load(source)) if source else AWKWARD
    run.export(tmp_path / "step.tex", step)
    command = ["pdflatex", "-no-shell-escape", "-halt-on-error", "step.tex"]
    done = subprocess.run(
        command,
        cwd=tmp_path,
        capture_output=True,
        text=True,
        errors="replace",
        stdin=subprocess.DEVNULL,
        check=False,
    )
    assert done.returncode == 0, done.stdout[-2000:]
    (page,) = PdfReader(tmp_path / "step.pdf").pages
    text = "".join(page.extract_text().split())
    assert all(word in text for word in words), text
    assert ("U+" in text) == (run is AWKWARD)


def test_no_csv_cell_is_a_formula_and_the_duals_are_all_there():
    rows = list(csv.DictReader(io.StringIO(AWKWARD.to_bytes("csv").decode("utf-8-sig"))))
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())
    assert [row["sentence"] for row in rows if row["sentence"]] == [
        s.sentence for s in AWKWARD.steps
    ]
    last = {row["variable"]: row["value"] for row in rows}
    assert float(last["ξ(=1+1–北京)"]) == pytest.approx(float(AWKWARD.result.dual.xi[0]))


@pytest.mark.parametrize("run", [AWKWARD, cover.trace(cover.load("eds-tour"))])
def test_graphml_holds_the_solution_and_reads_back(run):
    data = run.to_bytes("graphml")
    graph = nx.read_graphml(io.BytesIO(data))
    chosen = {frozenset((u, v)) for u, v, is_chosen in graph.edges(data="chosen") if is_chosen}
    assert chosen == set(map(frozenset, run.result.edges))
    back = parsed(data)
    assert set(back.edges) == set(run.instance.edges)
    assert replace(back, edges=run.instance.edges) == run.instance


@pytest.mark.parametrize("problem", ["eds", "multicut"])
def test_a_thirty_node_replay_is_under_a_megabyte(problem):
    run = cover.trace(
        cover.generate("random", 30, 1, problem=problem, penalties=(5, 30), demands=30)
    )
    assert len(run.to_bytes("html")) < 1_000_000


def test_notebook_objects():
    still, frame = r'<img [^<>]*base64,([^"]+)"[^<>]*>', r'<iframe [^<>]*srcdoc="[^"<>]+"[^<>]*>'
    found = re.fullmatch(f"<div [^<>]*>{still}{frame}</iframe></div>", AWKWARD._repr_html_())
    assert b64decode(found[1]) == AWKWARD._repr_png_() == AWKWARD.to_bytes("png")
    network = AWKWARD.to_pyvis()
    assert [node["label"].split("\n")[0] for node in network.nodes] == AWKWARD_NAMES
    assert sum("chosen" in edge["label"] for edge in network.edges) == len(AWKWARD.result.edges)
    assert not re.search(r'(src|href)="http|</script><b>', network.generate_html())
    dual, cost = RELAX.to_plotly().data
    assert (list(dual.y), cost.y[-1]) == ([step.dual_value for step in RELAX.steps], 10)


def test_a_failed_export_leaves_the_old_file(tmp_path, monkeypatch):
    (target := tmp_path / "out.svg").write_text("good")

    def disk_full(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", disk_full)
    with pytest.raises(cover.InputError, match="No space left"):
        RELAX.export(target)
    with pytest.raises(cover.InputError, match="no step 99"):
        RELAX.export(target, 99)
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(target, "good")]


def test_a_tree_too_large_to_draw_is_still_exported_as_data():
    run = cover.trace(cover.generate("recursive", 10_001))
    with pytest.raises(cover.LimitError, match="exported as data"):
        run.to_bytes("svg")
    assert len(json.loads(run.to_bytes("json"))["nodes"]) == 10_001
    assert run.to_bytes("csv").count(b"\n") > len(run.steps)
    assert run.to_bytes("graphml").count(b"<edge ") == 10_000
    assert run._repr_html_() is run._repr_png_() is None
