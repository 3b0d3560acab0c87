from collections import Counter
from itertools import product

import networkx as nx
import pytest

import cover
from cover.sources.graph_shapes import GRAPHS, KINDS, TREES


def graph(kind, nodes=31, seed=1):
    return cover.to_networkx(cover.generate(kind, nodes, seed))


@pytest.mark.parametrize("kind", TREES)
@pytest.mark.parametrize("nodes", [1, 2, 3, 40])
def test_each_kind_is_a_repeatable_tree(kind, nodes):
    assert nx.is_tree(graph(kind, nodes))
    assert len(graph(kind, nodes)) == nodes
    assert cover.generate(kind, nodes, 5, problem="multicut") == cover.generate(
        kind, nodes, 5, problem="multicut"
    )


def test_kinds_have_their_shapes():
    assert nx.is_isomorphic(graph("path"), nx.path_graph(31))
    assert nx.is_isomorphic(graph("star"), nx.star_graph(30))
    assert nx.is_isomorphic(graph("balanced"), nx.balanced_tree(2, 4))
    assert sum(degree > 2 for _, degree in graph("spider").degree) == 1
    body = graph("caterpillar")
    spine = body.subgraph(node for node, degree in body.degree if degree > 1)
    assert max(degree for _, degree in spine.degree) == 2
    hubs = [max(d for _, d in graph(kind, 3000).degree) for kind in ("preferential", "random")]
    assert hubs[0] > 4 * hubs[1]


@pytest.mark.parametrize(
    ("kind", "problem"),
    [
        *product(TREES | GRAPHS, ["vertex-cover", "set-cover"]),
        *product(KINDS, ["facility-location"]),
    ],
)
def test_each_kind_makes_a_connected_instance_whose_purchases_weigh_something(kind, problem):
    for nodes in (1, 2, 3, 4, 11, 40):
        instance = cover.generate(kind, nodes, nodes, problem=problem, penalties=(1, 5))
        assert nx.is_connected(made := cover.to_networkx(instance)) and len(made) == nodes
        assert sum(not node.weight for node in instance.nodes) == len(instance.clients)
        assert set(instance.penalties) <= {1, 2, 3, 4, 5}
        assert bool(instance.penalties) == (nodes > 1)


def test_only_some_problems_lie_in_the_plane():
    town = cover.generate("plane", 25, problem="facility-location")
    assert (len(town.clients), len(town.edges)) == (20, 100)
    with pytest.raises(cover.InputError, match="Multicut is not posed in the plane"):
        cover.generate("plane", problem="multicut")


def test_the_graphs_have_their_shapes():
    assert not any(nx.is_forest(graph(kind)) for kind in GRAPHS)
    assert nx.is_isomorphic(graph("cycle"), nx.cycle_graph(31))
    assert nx.is_isomorphic(graph("grid", 16), nx.grid_2d_graph(4, 4))
    assert nx.density(graph("complete")) == 1
    assert nx.is_bipartite(graph("bipartite")) and not nx.is_bipartite(graph("sparse"))


def test_the_random_tree_is_uniform():
    """4 of the 16 labelled trees on four nodes are stars."""
    stars = Counter(max(d for _, d in graph("random", 4, seed).degree) for seed in range(1000))[3]
    assert 200 < stars < 300


def test_ranges_and_leaf_demands():
    ranges = {"node_weights": (2, 3), "edge_weights": (7, 7), "penalties": (4, 5)}
    instance = cover.generate(
        "balanced", 63, 1, problem="multicut", demands=50, leaves_only=True, **ranges
    )
    assert {node.weight for node in instance.nodes} == {2, 3}
    assert ({edge.weight for edge in instance.edges}, set(instance.penalties)) == ({7}, {4, 5})
    degrees = cover.to_networkx(instance).degree
    assert {degrees[end] for demand in instance.demands for end in demand[:2]} == {1}
    assert len({frozenset(demand[:2]) for demand in instance.demands}) == 50


@pytest.mark.parametrize(
    "wrong", [{"kind": "oak"}, {"nodes": 0}, {"node_weights": (5, 1)}, {"demands": -1}]
)
def test_bad_settings_are_refused(wrong):
    with pytest.raises(cover.InputError):
        cover.generate(**wrong)
