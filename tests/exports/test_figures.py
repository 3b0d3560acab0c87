"""Figures for a paper, and the fonts of every export."""

import io
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops
from pypdf import PdfReader

import cover
from cover.cli import main
from tests.support import ROOT, awkward_instance

TOUR = cover.trace(cover.load("multicut-tour"))


def texts(data):
    return [element.text for element in ElementTree.fromstring(data).findall("{*}text")]


@pytest.mark.parametrize("options", [{"figure": True}, {"plain": True}])
def test_a_figure_is_cropped_to_the_tree(options):
    image = Image.open(io.BytesIO(TOUR.to_bytes("png", 10, **options))).convert("RGB")
    left, top, right, bottom = ImageChops.invert(image).getbbox()
    margins = left, top, image.width - right, image.height - bottom
    assert 0 < min(margins) <= max(margins) < 14
    assert max(map(len, texts(TOUR.to_bytes("svg", 10, **options)))) <= len("root")


def test_a_plain_figure_has_the_weights_and_nothing_of_the_run():
    plain, instance = TOUR.to_bytes("svg", 10, plain=True), TOUR.instance
    weights = [str(item.weight) for item in (*instance.nodes, *instance.edges)]
    assert sorted(texts(plain)) == sorted([*weights, *instance.names, "root"])
    assert plain == cover.trace(instance, algorithm="two-pass").to_bytes(
        "svg", figure=True, plain=True
    )
    assert plain.count(b"stroke-dasharray") == len(instance.demands)


def test_a_figures_pdf_is_one_page_in_its_printed_size():
    (page,) = PdfReader(io.BytesIO(TOUR.to_bytes("pdf", 10, figure=True))).pages
    width = int(ElementTree.fromstring(TOUR.to_bytes("svg", 10, figure=True)).get("width"))
    assert float(page.mediabox.width) == pytest.approx(0.6 * width, abs=1)
    assert "5/5" in page.extract_text()


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize(
    ("kind", "nodes", "flags"),
    [("star", 160, ["--figure"]), ("random", 9, ["--plain"]), ("random", 90, ["--step", "30"])],
)
@pytest.mark.slow
def test_figures_and_framed_slides_compile_in_tikz(kind, nodes, flags, tmp_path):
    cover.save(cover.generate(kind, nodes, problem="multicut"), tmp_path / "tree.json")
    assert main(["export", str(tmp_path / "tree.json"), "-o", str(tmp_path / "a.tex"), *flags]) == 0
    command = ["pdflatex", "-no-shell-escape", "-halt-on-error", "a.tex"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL, check=True)
    (page,) = PdfReader(tmp_path / "a.pdf").pages
    assert ("step" in page.extract_text()) == ("--step" in flags)
    assert "U+" not in page.extract_text()


def test_other_formats_have_no_figure(capsys):
    with pytest.raises(
        cover.InputError, match=r"cannot be a \.gif file. Use \.svg, \.png, \.tex, \.pdf"
    ):
        TOUR.to_bytes("gif", figure=True)
    assert main(["export", "multicut-tour", "--link", "--plain"]) == 2
    assert "link cannot be a figure" in capsys.readouterr().err


@pytest.mark.slow
def test_pdfs_embed_real_fonts_and_no_export_warns(tmp_path):
    cover.save(awkward_instance(), source := tmp_path / "tree.json")
    for name in ("a.png", "a.pdf"):
        command = [sys.executable, "-m", "cover", "export", source, "-o", tmp_path / name]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
        assert done.stderr == ""
    fonts = [
        font.get_object()
        for font in PdfReader(tmp_path / "a.pdf").pages[0]["/Resources"]["/Font"].values()
    ]
    assert {font["/Subtype"] for font in fonts} == {"/Type0"}
    assert any("Cover" in font["/BaseFont"] for font in fonts)  # the one with 北京
    for font in fonts:
        file = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data()
        assert file[:4] == b"\x00\x01\x00\x00"  # TrueType, as the PDF says
