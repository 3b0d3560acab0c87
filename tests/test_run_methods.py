"""Every public method of a run works on every example, and each picture marks the solution."""

import io
from xml.etree import ElementTree

import pytest
from PIL import Image

import cover
from cover.exports.catalogue import FORMATS
from cover.render.looks.problem_looks import hides_edges
from cover.render.looks.style import THEMES

LIGHT = THEMES["light"]
TESTED = {"to_bytes", "export", "link", "to_pyvis", "to_plotly"}


def test_no_method_is_left_out_below():
    assert {name for name in vars(cover.Run) if not name.startswith("_")} == TESTED


def solution_colour(run):
    """In the plane a bought edge is a plain dark line. All else that is bought is green."""
    return LIGHT["ink" if hides_edges(run.instance) else "chosen"]


@pytest.mark.parametrize("name", cover.examples())
def test_the_network_marks_the_solution_and_nothing_else(name):
    run = cover.trace(cover.load_snapshot(name))
    ids, network = [node.id for node in run.instance.nodes], run.to_pyvis()
    green = [edge for edge in network.edges if edge.get("color") == LIGHT["chosen"]]
    edges = {frozenset((ids[edge["from"]], ids[edge["to"]])) for edge in green}
    assert edges == set(map(frozenset, run.result.edges))
    nodes = {ids[n["id"]] for n in network.nodes if n["color"]["border"] == LIGHT["chosen"]}
    weighted = {node.id for node in run.instance.nodes if node.weight}
    assert weighted.intersection(run.result.nodes) <= nodes <= set(run.result.nodes)
    for step in range(len(run.steps)):
        labels = [node["label"] for node in run.to_pyvis(step).nodes]
        assert all(name in label.split("\n") for name, label in zip(run.instance.names, labels))


@pytest.mark.parametrize("name", cover.examples())
@pytest.mark.slow
def test_every_export_is_made_and_its_picture_marks_the_solution(name, tmp_path):
    run = cover.trace(cover.load_snapshot(name))
    assert cover.load(run.link(-1)) == run.instance
    assert run.to_plotly().data[1].y[-1] == pytest.approx(float(run.result.cost))
    for extension in FORMATS.keys() - {"gif", "pdf"}:  # Those two are the PNG's scenes, one by one.
        run.export(path := tmp_path / f"run.{extension}")
        assert path.stat().st_size

    def marks(step):
        figure = ElementTree.fromstring(run.to_bytes("svg", step, figure=True))
        return sum(shape.get("stroke") == solution_colour(run) for shape in figure.iter())

    bought = len(run.result.edges or run.result.nodes)
    assert marks(-1) - marks(0) >= bought
    png = Image.open(io.BytesIO(run.to_bytes("png", figure=True))).convert("RGB")
    colours = {f"#{bytes(rgb).hex()}" for _, rgb in png.getcolors(1 << 24)}
    assert not bought or colours & {solution_colour(run), LIGHT["chosenBand"]}
