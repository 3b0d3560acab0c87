"""A conversion does what its arguments mean, or else warns."""

import networkx as nx
import numpy as np
import pytest

import cover
from tests.support import INF

pytestmark = pytest.mark.filterwarnings("error")


def path(**node_attributes):
    graph = nx.path_graph("abc")
    nx.set_edge_attributes(graph, {("a", "b"): 4, ("b", "c"): 3}, "length")
    for name, values in node_attributes.items():
        nx.set_node_attributes(graph, dict(zip("abc", values)), name)
    return graph


@pytest.mark.parametrize(
    "weight", ["cost", lambda node, data: data["cost"], {"a": 1, "b": 9, "c": 2}.get]
)
def test_weight_means_the_nodes_where_nodes_are_bought(weight):
    instance = cover.from_networkx(path(cost=(1, 9, 2)), "vertex-cover", weight=weight)
    assert [node.weight for node in instance.nodes] == [1, 9, 2]


def test_a_function_gives_the_edges_weights_and_can_hide_an_edge():
    instance = cover.from_networkx(path(), weight=lambda u, v, data: 2 * data["length"])
    assert [edge.weight for edge in instance.edges] == [8, 6]
    instance = cover.from_networkx(path(), weight=lambda u, v, data: None if u == "a" else 1)
    assert instance.edge_names == ["b–c"]


@pytest.mark.parametrize(
    ("problem", "arguments", "warning"),
    [
        ("eds", {"weight": "lenght"}, "No edge has the attribute 'lenght', so each weight is 1"),
        ("eds", {"weight": "prize"}, "Some nodes have it"),
        ("eds", {"node_weight": "cots"}, "No node has the attribute 'cots'"),
        ("eds", {"penalty": "prize"}, "No edge has the attribute 'prize'"),
        ("vertex-cover", {"weight": "cots"}, "'cots'"),
        ("vertex-cover", {"weight": "length"}, "Edge weights do not count"),
        ("steiner-forest", {"penalty": "prize"}, "give root="),
    ],
)
def test_an_argument_that_cannot_be_used_gives_a_warning_at_the_call(problem, arguments, warning):
    with pytest.warns(UserWarning, match=warning) as caught:
        cover.from_networkx(path(prize=(0, 5, 2)), problem, **arguments)
    assert [each.filename for each in caught] == [__file__]


def test_penalties_come_from_a_dict_or_from_the_nodes():
    graph = path(prize=(0, 5, 2))
    assert cover.from_networkx(graph, demands={("a", "c"): 7}).penalties == [7]
    assert cover.from_networkx(graph, "set-cover", clients={"b": 6}).penalties == [6]
    assert cover.from_networkx(graph, "set-cover", clients="b", penalty="prize").penalties == [5]
    tree = cover.from_networkx(graph, "steiner-forest", root="a", penalty="prize")
    assert tree.demands == (("a", "b", 5), ("a", "c", 2))
    assert cover.Instance([cover.Node("x")], [], clients={"x": 3}).clients == (("x", 3),)


def test_a_loop_forces_its_node_into_a_vertex_cover():
    graph = nx.Graph([(1, 2), (1, 3), (2, 2), (4, 4)])
    result = cover.solve(cover.from_networkx(graph, "vertex-cover"))
    assert (set(result.nodes) >= {2, 4}, result.cost) == (True, 3)
    assert len(cover.from_networkx(graph).edges) == 2
    recorder = cover.Recorder(graph, "nodes")
    recorder.buy(*recorder.raise_duals([[2]]))
    assert recorder.finish().instance.names == ["1", "2", "3", "4"]


def test_the_recorder_warns_of_opposite_arcs_that_differ():
    graph = nx.DiGraph([("a", "b", {"weight": 1}), ("b", "a", {"weight": 5})])
    with pytest.warns(UserWarning, match="between a and b weigh 1 and 5"):
        cover.Recorder(graph, "edges")
    graph["b"]["a"]["weight"] = 1
    assert cover.Recorder(graph, "edges").room(("b", "a")) == 1


def test_nodes_are_matched_by_equality():
    floats, one, three = nx.Graph([(1.0, 2.0), (2, 3.0)]), np.int64(1), np.int64(3)
    assert cover.from_networkx(floats, demands=[(1, three)]).demand_ends == [(0, 2)]
    assert cover.Recorder(floats, "nodes").room(one) == 1
    assert cover.Recorder(nx.grid_2d_graph(2, 2), "nodes").room((one, one)) == 1
    nodes = [cover.Node(one), cover.Node(three)]
    instance = cover.Instance(nodes, [cover.Edge(1.0, three)], root=3.0)
    assert (instance.edges, type(instance.root)) == (((1, 3, 1, INF),), int)


@pytest.mark.parametrize("name", ["steiner-forest-tour", "facility-tour"])
def test_the_plane_comes_back_unless_an_edge_was_changed(name):
    graph = cover.to_networkx(instance := cover.load(name))
    assert cover.from_networkx(graph) == instance
    graph.edges[instance.edges[0][:2]]["weight"] = 999
    changed = cover.from_networkx(graph)
    assert (changed.plane, max(edge.weight for edge in changed.edges)) == (False, 999)


def test_a_solution_comes_back_as_the_graphs_own_objects():
    grid = nx.grid_2d_graph(1, 3)
    result = cover.solve(cover.from_networkx(grid, "steiner-forest", [((0, 0), (0, 2))]))
    assert cover.own_solution(grid, result) == (list(grid), list(grid.edges))
    with pytest.raises(cover.InputError, match="which the graph lacks"):
        cover.own_solution(nx.path_graph(2), result)
