"""Files for other programs: solvers, spreadsheets and graph tools."""

import csv
import io
import os
import re
import stat
from fractions import Fraction

import highspy
import pytest

import cover
from cover import Edge, Instance, Node
from cover.base import limits
from cover.cli import main
from tests.support import INF, parsed


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_written_to_and_stays_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe.json")
    tour = cover.load("eds-tour")
    reading = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    cover.save(tour, pipe)
    assert stat.S_ISFIFO(pipe.stat().st_mode)
    assert parsed(os.read(reading, 1 << 16)) == tour
    os.close(reading)


def path(weights):
    edges = [Edge(at, at + 1, weight) for at, weight in enumerate(weights)]
    return Instance(list(map(Node, range(len(weights) + 1))), edges)


@pytest.mark.parametrize(
    "weights",
    [
        [Fraction(1, n) for n in range(1, 40)],
        ["1/3", "1/7", 2, "0.1"],
        [3 * 10**30, 10**30, 2 * 10**30, 10**29],
        ["3e-20", "1e-20", "2e-20", "4e-20"],
        [0, 0, 0],
        [],
    ],
)
def test_highs_reads_the_lp_file_and_finds_the_strong_lps_value(tmp_path, weights):
    cover.trace(instance := path(weights)).export(file := tmp_path / "strong.lp")
    highs, text = highspy.Highs(), file.read_text(encoding="utf-8")
    highs.silent()
    assert highs.readModel(str(file)) == highspy.HighsStatus.kOk
    highs.run()
    scale = Fraction(next(iter(re.findall(r"multiplied by (\S+);", text)), 1))
    value = pytest.approx(float(cover.solve(instance).cost), rel=1e-6, abs=0)
    assert highs.getInfo().objective_function_value / scale == value
    assert re.search(r"cost: \S.*\n(  .*\n)*Subject To\n \w+: ", text)


def test_graphml_spells_infinity_as_xml_does():
    instance = Instance([Node("a", INF, "inf"), Node("b")], [Edge("a", "b", 1, 2)])
    data = cover.trace(instance).to_bytes("graphml")
    assert (data.count(b">INF<"), parsed(data)) == (1, instance)


@pytest.mark.parametrize("name", ["a;=1+1;", 'a;"=1+1";', "a; @SUM(1)", "a;-1"])
def test_no_csv_cell_is_a_formula_when_split_at_semicolons(name):
    text = (
        cover.trace(Instance([Node(name), Node("b")], [Edge(name, "b")])).to_bytes("csv").decode()
    )
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=";") for cell in row]
    assert any("1" in cell for cell in cells)
    assert not any(cell.lstrip(' "').startswith(tuple("=+-@")) for cell in cells)


@pytest.mark.parametrize("extension", ["graphml", "lp", "json"])
def test_data_files_need_no_trace(tmp_path, monkeypatch, extension):
    tour, file = cover.load("eds-tour"), tmp_path / f"tour.{extension}"
    for name in ("TRACE_STEPS", "DRAWN_NODES"):
        monkeypatch.setattr(limits, name, limits.Limit(2, "things"))
    from_a_run = cover.trace(tour).to_bytes(extension)
    monkeypatch.setattr(limits, "TRACE_CHANGES", limits.Limit(2, "things"))
    assert main(["export", "eds-tour", "-o", str(file)]) == 0
    assert file.read_bytes() == from_a_run
    assert extension == "lp" or set(cover.load(file).edges) == set(tour.edges)
