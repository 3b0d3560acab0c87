"""Files that other people saved. They are not part of the project, and are read where present."""

import json
import re
from fractions import Fraction

import pytest

import cover
from cover.cli import main
from tests.support import ROOT

DATA = ROOT.parent / "shared" / "data"
pytestmark = pytest.mark.skipif(not DATA.is_dir(), reason="the public data files are absent")


def listed(pattern):
    index = DATA / "README.md"
    return re.findall(pattern, index.read_text(), re.MULTILINE) if index.exists() else []


def solved(capsys, name, *flags):
    assert main(["solve", str(DATA / name), "--json", *flags]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("name", "nodes", "edges", "is_tree", "value"),
    listed(r"^\| (\S+) \| (\d+) nodes, (\d+) edges \| (yes|no) \| EDS (\d+) "),
)
def test_graph_files_have_their_listed_size_and_value(capsys, name, nodes, edges, is_tree, value):
    notes = []
    instance = cover.load(DATA / name, notes=notes)
    merged = sum(map(int, re.findall(r"Merged (\d+)", " ".join(notes))))
    assert (len(instance.nodes), len(instance.edges) + merged) == (int(nodes), int(edges))
    result = solved(capsys, name, "--unit-weights")
    assert Fraction(result["lower_bound"]) <= int(value) <= Fraction(result["cost"])
    assert is_tree == "no" or result["cost"] == value


@pytest.mark.parametrize(("name", "optimum"), listed(r"^\| (\S+) \|.*\| OPT ([\d.]+) "))
def test_or_library_files_are_within_five_percent(capsys, name, optimum):
    result = solved(capsys, name)
    assert 1 <= Fraction(result["cost"]) / Fraction(optimum) <= Fraction(105, 100)
    assert Fraction(optimum) <= Fraction(result["original"]["cost"]) <= Fraction(result["cost"])


def test_a_feeder_with_its_node_table():
    folder, columns = DATA / "feeders/rladn34", cover.Columns(weight="R", node_weight="PD")
    instance = cover.load(folder / "Lines_34.csv", nodes=folder / "Nodes_34.csv", columns=columns)
    assert (instance.edges[0].weight, instance.nodes[1].weight) == (
        Fraction("0.117"),
        Fraction("387.09"),
    )


def test_scp41_as_itself_has_its_known_values(capsys):
    result = solved(capsys, "setcover/scp41.txt", "--problem", "set-cover")
    assert (result["cost"], result["lower_bound"], "original" in result) == ("496", "359", False)


@pytest.mark.parametrize(
    ("name", "optimum"),
    [("b01.stp", 82), ("b02.stp", 83), ("c01.stp", 85), ("pace-t1-001.gr", 503)],
)
def test_steiner_files_are_within_a_tenth(capsys, name, optimum):
    result = solved(capsys, f"steiner/{name}")
    assert Fraction(result["lower_bound"]) <= optimum <= Fraction(result["cost"]) <= 1.1 * optimum


def test_cap71_opens_as_facility_location(capsys):
    result = solved(capsys, "ufl/cap71.txt", "--problem", "facility-location")
    assert round(float(Fraction(result["cost"])) / 932615.75, 2) == 1.19
