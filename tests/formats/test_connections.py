"""STP files, terminals, and points in the plane."""

import math
from dataclasses import replace

import pytest

import cover
from cover import Demand, Instance, Node
from cover.base import limits
from cover.cli import main
from cover.formats.edge_text import read_edge_text
from tests.support import INF, opened, parsed

GRAPH = "SECTION Graph\nNodes 4\nEdges 3\nE 1 2 5\nE 2 3 1\nE 2 4 2\nEND\n\n"
HEAD = '33D32945 STP File, STP Format Version 1.0\nSECTION Comment\nName "Tiny"\nEND\n'


def stp(terminals="Terminals 3\nT 1\nT 3\nT 4", more=""):
    return f"{HEAD}{GRAPH}SECTION Terminals\n{terminals}\nEND\n{more}EOF\n"


def demands_of(instance):
    return [(str(u), str(v), penalty) for u, v, penalty in instance.demands]


@pytest.mark.parametrize(
    "text", [stp(), stp().removeprefix(HEAD), stp().lower().replace("\n", " \r\n")]
)
def test_steinlib_and_pace_open_as_steiner_forest(text):
    instance = parsed(text, "tiny.gr")
    assert demands_of(instance) == [("1", "3", INF), ("1", "4", INF)]
    assert (instance.problem, cover.solve(instance).cost) == ("steiner-forest", 8)


def test_coordinates_place_the_nodes_and_leave_the_edges_alone():
    lines = "".join(f"DD {node} {10 * node} {node}\n" for node in range(1, 5))
    instance = parsed(stp(more=f"SECTION Coordinates\n{lines}END\n"))
    assert [node.x for node in instance.nodes] == [10, 20, 30, 40]
    assert (instance.title, len(instance.edges)) == ("Tiny", 3)


def test_prizes_are_penalties_against_a_root(tmp_path, capsys):
    assert demands_of(parsed(stp("RootP 2\nTP 1 4\nTP 4 9"))) == [("2", "1", 4), ("2", "4", 9)]
    (path := tmp_path / "prizes.stp").write_text(stp("TP 1 4\nTP 4 9"))
    assert main(["solve", str(path)]) != 0
    assert "--root" in capsys.readouterr().err
    assert main(["solve", str(path), "--root", "3"]) == 0
    assert demands_of(cover.load(path, root=4)) == [("4", "1", 4)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (stp().replace("E 2 3 1", "A 2 3 1"), "Line 9 makes this a directed Steiner problem"),
        (stp("T 1 -4.5"), "maximum-weight connected subgraph"),
        (stp(more="SECTION MaximumDegrees\nMD 2\nEND\n"), "degree-constrained"),
        (stp().replace("E 2 3 1\n", ""), "states 3 edges, but lists 2"),
        (stp().replace("E 2 3 1", "E 2 3"), "Line 9 is no line"),
        (stp().replace("E 2 3 1", "E 2 3 x"), r"line 9\) is 'x'"),
        (stp().replace("E 2 3 1", "E 2 7 1"), "7"),
        (stp("T 1\nT 9"), "9"),
        (stp().partition("T 4")[0], "terminals has no END"),
    ],
)
def test_other_variants_and_faults_are_refused_by_name(text, cause):
    with pytest.raises(cover.InputError, match=cause):
        parsed(text)


def test_typed_points_and_terminals():
    instance = parsed("point a 0 0\npoint b 3 4 2\npoint c -1.5 0\nterminals a b c")
    assert (instance.problem, instance.plane) == ("steiner-forest", True)
    assert [edge.weight for edge in instance.edges] == [5, 2, 7]
    assert [node.weight for node in instance.nodes] == [0, 2, 0]
    assert demands_of(instance) == [("a", "b", INF), ("a", "c", INF)]
    assert not read_edge_text("a b 3\ndemand a b", instance)[0].plane


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("point a 0 0\npoint b 3", "ine 2"),
        ("point a 0 0\npoint b 3 north", "Line 2 should be like"),
        ("point a 0 0\npoint b 3 4\na b 7", "ine 3"),
        ("point a 0 0\npoint b 3 4\nterminals a q", "q"),
    ],
)
def test_a_faulty_point_is_named(text, cause):
    with pytest.raises(cover.InputError, match=cause):
        read_edge_text(text, cover.load("steiner-forest-tour"))


def test_distances_are_rounded_up_exactly():
    nodes = [Node("a", x=0.1, y=0.7), Node("b", x=3.1, y=4.7), Node("c", x=3.1, y=4.7001)]
    points = Instance(nodes, [], problem="steiner-forest", plane=True)
    assert [edge.weight for edge in points.edges] == [5, 6, 1]
    scattered = cover.generate("plane", 30, 1)
    for (u, v), edge in zip(scattered.ends, scattered.edges, strict=True):
        assert edge.weight == math.ceil(math.dist(scattered.nodes[u][3:], scattered.nodes[v][3:]))


def test_links_and_files_of_points_list_no_edges(tmp_path):
    run = cover.trace(cover.generate("plane", 60, 1, terminals=10))
    assert len(run.link()) < 1500
    assert opened(run.link()).snapshot.instance == run.instance
    cover.save(run.instance, path := tmp_path / "points.json")
    assert cover.load(path) == run.instance
    assert path.read_text().count("source") == len(run.instance.demands)


def test_points_have_their_limits():
    with pytest.raises(cover.LimitError, match="500 points"):
        cover.generate("plane", limits.POINTS.most + 1)
    many = cover.generate("plane", limits.DRAWN_POINTS.most + 1, terminals=2)
    assert cover.solve(many).cost > 0
    with pytest.raises(cover.LimitError, match="can still be solved"):
        cover.trace(many).to_bytes("svg")
    with pytest.raises(cover.InputError, match="Node a has no x and y"):
        replace(many, nodes=[Node("a")], demands=[Demand("a", "a")])


def test_a_node_may_still_be_called_terminals_or_point():
    assert parsed("terminals gates 3\ngates runway 2").names == ["terminals", "gates", "runway"]
    assert not parsed("point a 1 2\npoint b 3 4\nb c 5 6").plane


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("point a 0,0\npoint b 3,4\ndemand a b", "Line 1 should be like 'point a 10 25'"),
        ("point a 0 0\npoint b 3 4\na b 1\ndemand a b", "Line 3 is no point"),
        ("a b 3\nb c 4\nterminals a z", "unknown node 'z'"),
    ],
)
def test_a_slip_makes_no_node_called_point_or_terminals(text, cause):
    for read in (parsed, lambda text: read_edge_text(text, cover.load("steiner-forest-tour"))):
        with pytest.raises(cover.InputError, match=cause):
            read(text)


def test_points_so_near_that_the_rounding_tells_get_a_remark():
    assert "rounded up" in opened("point a 0.1 0.5\npoint b 0.9 0.2").notes[-1]
    assert opened("point a 10 50\npoint b 90 20").notes == ["Read as points in the plane."]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("terminals gates 3\ngates runway 2\ndemand terminals runway", "multicut"),
        ("terminals -> gates\ngates -> runway", "eds"),
        ("terminals - gates\ngates - runway", "eds"),
    ],
)
def test_an_edge_from_a_node_called_terminals_reads_as_it_always_has(text, problem):
    instance = parsed(text)
    assert (instance.problem, instance.edge_names) == (problem, ["terminals–gates", "gates–runway"])
