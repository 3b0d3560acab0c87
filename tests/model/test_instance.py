from fractions import Fraction

import networkx as nx
import pytest

import cover
from cover import Demand, Edge, Instance, Node
from tests.support import awkward_instance

AB = [Node("a"), Node("b")]


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ((AB, [Edge("a", "z")]), "Edge a–z names the unknown node 'z'"),
        ((AB, [], [Demand("z", "a")]), "Demand z–a names the unknown node 'z'"),
        ((AB, [Edge("a", "b", -2)]), "weight of edge a–b is -2"),
        ((AB, [Edge("a", "b"), Edge("b", "a")]), "Edge b–a is given twice"),
        ((AB, [Edge("a", "a")]), "joins a node to itself"),
        (([Node(1), Node("1")], []), "Two nodes have the id '1'"),
        (([Node("a\x00")], []), "printable"),
        (([Node("a", x="left")], []), "position of node a"),
        ((AB, [], [], "steiner"), "'eds', 'multicut', 'vertex-cover', .* or"),
        ((AB, [], [], "eds", "z"), "The root names the unknown node 'z'"),
    ],
)
def test_a_bad_instance_names_the_culprit(parts, message):
    with pytest.raises(cover.InputError, match=message):
        Instance(*parts)


def test_equal_labels_are_told_apart():
    assert Instance([Node(1, 0, "X"), Node(2, 0, "X"), Node(3)], []).names == [
        "X (1)",
        "X (2)",
        "3",
    ]


def test_networkx_round_trip():
    instance = awkward_instance()
    back = cover.from_networkx(cover.to_networkx(instance))
    assert (back.nodes, back.demands, back.problem) == (
        instance.nodes,
        instance.demands,
        "multicut",
    )
    assert set(back.edges) == set(instance.edges)


def test_from_networkx_leaves_the_graph_alone_and_keeps_its_node_ids():
    graph = nx.MultiDiGraph(
        [(0, 1, {"km": 0.3}), (1, 0, {"km": 0.1}), (1, 2, {"km": 5}), (2, 2, {})]
    )
    before = nx.node_link_data(graph)
    result = cover.solve(cover.from_networkx(graph, demands=[(0, 2)], weight="km"))
    assert ([set(edge) for edge in result.edges], result.cost) == ([{0, 1}], Fraction(1, 10))
    assert nx.node_link_data(graph) == before


def test_the_spanning_tree_is_the_lightest():
    graph = nx.gnm_random_graph(12, 30, seed=1)
    for number, (_, _, data) in enumerate(graph.edges(data=True)):
        data["weight"] = number * 7 % 11
    tree = cover.spanning_tree(cover.from_networkx(graph))
    assert nx.is_tree(cover.to_networkx(tree))
    assert sum(edge.weight for edge in tree.edges) == nx.minimum_spanning_tree(graph).size("weight")
