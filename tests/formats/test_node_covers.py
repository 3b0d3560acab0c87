"""Vertex cover and set cover, in files and in the editor's text box."""

import json
from dataclasses import replace

import networkx as nx
import pytest

import cover
from cover import Client, Demand, Edge
from cover.formats.document import document_text, instance_document
from cover.formats.edge_text import read_edge_text
from tests.node_covers import NODE_PROBLEMS, finite_covers, needs_of
from tests.support import INF, opened, parsed

ORLIB = "3 2\n 4 5\n 1 1\n 2 1 2\n 1 2\n"


def weights(instance):
    return {node.id: node.weight for node in instance.nodes}


@pytest.mark.parametrize(
    "text",
    [
        "set A 3: x y\nset B 1: y z\nelement z 5",
        "# week 3\r\nSet A (3) = {x, y}\r\n\r\nSET B: y,z;\r\nElement z: 5\r\n",
        'elements: x, y, z\nelement z penalty 5\nset "A" 3 :y  x\nset B 1:\tz y z',
    ],
)
def test_lists_of_sets_as_people_type_them(text):
    instance = parsed(text)
    assert (instance.problem, instance.demand_names) == ("set-cover", ["x", "y", "z"])
    assert needs_of(instance) == [({"A"}, INF), ({"A", "B"}, INF), ({"B"}, 5)]
    assert weights(instance) == {"A": 3, "B": 1, "x": 0, "y": 0, "z": 0}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("set A 3: x\nset B 2 y z", "Line 2 should be like"),
        ("set A 3: x\nset A 2: y", "Line 2 lists the set A a second time"),
        ("set A three: x", r"weight of node A \(line 1\) is 'three'"),
        ("set A 3: x\nelement x -1", r"penalty of x \(line 2\) is -1"),
        ("set A 3: x\nelement x 1\nelement x 2", "Line 3 gives the element x a second"),
    ],
)
def test_a_faulty_list_names_its_line(text, cause):
    with pytest.raises(cover.InputError, match=cause):
        parsed(text)


def test_numbered_sets_stay_apart_from_numbered_elements():
    found = opened("set 1 4: 1 2\nset 2 3: 2 3")
    assert cover.solve(found.snapshot).nodes == ["S1", "S2"]
    assert "share a name" in found.notes[-1]


def test_an_or_library_file_opens_as_itself_only_when_asked():
    own = parsed(ORLIB, problem="set-cover")
    assert needs_of(own) == [({"S1"}, INF), ({"S1", "S2"}, INF), ({"S2"}, INF)]
    assert (cover.solve(own).cost, parsed(ORLIB).problem) == (9, "eds")


@pytest.mark.parametrize(
    "text",
    [
        "a b 5\nb c 7",
        '{"format": "cover-instance", "problem": "vertex-cover", "edges": [["a","b"], ["b","c"]]}',
        document_text(instance_document(parsed("a b 5\nb c 7"))),
    ],
)
def test_a_graph_without_node_weights_is_the_unweighted_problem(text):
    found = opened(text, problem="vertex-cover")
    assert weights(found.snapshot.instance) == {"a": 1, "b": 1, "c": 1}
    assert "No node has a weight, so each weighs 1." in found.notes


def test_some_node_weights_leave_the_others_at_one_with_a_remark():
    found = opened("a b 1\nb c 1\nnode a 4\nnode c 0", problem="vertex-cover")
    assert weights(found.snapshot.instance) == {"a": 4, "b": 1, "c": 0}
    assert "Nodes with no weight weigh 1: 1, such as 'b'." in found.notes
    assert cover.solve(cover.from_networkx(nx.path_graph(3), "vertex-cover")).cost == 1


def test_a_table_of_sets_against_elements():
    found = parsed("from,to\nA,x\nA,y\nB,y", "sets.csv", problem="set-cover")
    assert (needs_of(found), weights(found)["A"]) == ([({"A"}, INF), ({"A", "B"}, INF)], 1)
    with pytest.raises(cover.InputError, match="Edge a–b joins two sets"):
        parsed("from,to\na,b\nb,c", "path.csv", problem="set-cover")


@pytest.mark.parametrize("problem", NODE_PROBLEMS)
def test_every_way_out_leads_back(problem):
    for instance in finite_covers(problem, 25):
        run = cover.trace(instance)
        linked = cover.load_snapshot(run.link(-1))
        assert (linked.instance, linked.algorithm) == (instance, "pricing")
        assert parsed(run.to_bytes("json")) == instance
        for other in (parsed(run.to_bytes("graphml")), cover.to_networkx(instance)):
            assert cover.bounds(other).optimum == cover.bounds(instance).optimum


def test_a_step_with_no_algorithm_is_of_the_problems_own():
    document = {"format": "cover-instance", "problem": "vertex-cover", "edges": [["a", "b"]]}
    assert opened(json.dumps(document | {"step": 1})).snapshot.algorithm == "pricing"
    mine = document | {"problem": "eds", "version": 1, "algorithm": "pricing"}
    assert opened(json.dumps(mine)).snapshot.algorithm is None


def test_the_box_takes_edges_without_weights_and_keeps_the_unused_ones():
    earlier = replace(parsed("a b 7\nb c 8"), problem="vertex-cover")
    typed, notes = read_edge_text("a b\nb c penalty 5\nc d\nnode a 3\nnode b 0", earlier)
    assert typed.edges == (Edge("a", "b", 7), Edge("b", "c", 8, 5), Edge("c", "d", 1))
    assert (weights(typed), notes) == ({"a": 3, "b": 0, "c": 1, "d": 1}, [])
    assert "do not count" in read_edge_text("a b 5\nnode a 2", earlier)[1][0]


def test_the_box_keeps_what_the_problem_does_not_use():
    sets = replace(parsed("set A 2: x y\nelement y 4"), demands=[Demand("x", "y", 3)])
    sets = replace(sets, edges=[Edge("A", "x", 6, 7), Edge("A", "y", 0)])
    assert read_edge_text("set A 2: x y\nelement y 4", sets)[0] == sets
    as_cut = read_edge_text("A x 2\nA y 1\nnode A 2", replace(sets, problem="multicut"))[0]
    assert (as_cut.problem, as_cut.clients) == ("multicut", (Client("x"), Client("y", 4)))
