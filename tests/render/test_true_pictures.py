"""A picture states its graph: no line suggests an edge or a node that is not there."""

import math
import subprocess
import sys
from dataclasses import replace
from itertools import combinations, pairwise
from xml.etree import ElementTree

import networkx as nx
import pytest

import cover
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.editor import editor_positions
from cover.render.layout.geometry import Rect, hull, length_of, part_of
from cover.render.layout.given import typical_gap
from cover.render.layout.stress import stress_positions
from cover.render.looks.style import LEGIBLE_SCALE, RADIUS
from cover.render.pictures.framing import best_layout, fitting_scale
from tests.render.test_layout import label_boxes
from tests.render.true_pictures import (
    CLASSICS,
    on_squared_paper,
    small_graph,
    small_tree,
    strangers_touched,
    weighted,
)
from tests.support import ROOT

ARRANGED = {
    **{name: lambda graph=graph: weighted(graph) for name, graph in CLASSICS.items()},
    **{f"graph {seed}": lambda seed=seed: small_graph(seed) for seed in range(20)},
    **{f"tree {seed}": lambda seed=seed: small_tree(seed) for seed in range(30)},
}
PLACED = {
    f"placed {make.__name__} {seed}": lambda m=make, s=seed: on_squared_paper(m(s), s)
    for make in (small_graph, small_tree)
    for seed in range(6)
}


def parts(instance, layout):
    """The nodes' centres, and the frames of the edges and of the arcs."""
    frames, size, edges = layout["frames"], len(instance.nodes), len(instance.edges)
    centres = [frame["centre"][0] for frame in frames[:size]]
    return centres, frames[size : size + edges], frames[size + edges :]


@pytest.mark.parametrize("name", [*ARRANGED, *PLACED])
@pytest.mark.slow
def test_no_edge_or_arc_touches_a_node_that_is_not_its_end(name):
    run = cover.trace((ARRANGED | PLACED)[name]())
    for layout in run.board["layouts"]:
        centres, edges, arcs = parts(run.instance, layout)
        assert len(arcs) == len(run.instance.demands)
        for frame in (*edges, *arcs):
            assert not strangers_touched(frame["line"], centres, RADIUS + 4)
        if name in ARRANGED:
            assert {len(frame["stem"]) for frame in edges} == {2}
    # What an export really paints: a ring's own arcs are the only lines that stay inside it.
    figure = ElementTree.fromstring(run.to_bytes("svg", 0, figure=True))
    rings = [(float(c.get("cx")), float(c.get("cy"))) for c in figure.findall("{*}circle")]
    lines = [
        [tuple(map(float, point.split(","))) for point in line.get("points").split()]
        for line in figure.findall("{*}polyline")
    ]
    assert len(rings) >= len(centres)
    assert len(lines) >= len(edges)
    for line in lines:
        if math.dist(line[0], line[-1]) > 2 * RADIUS:
            assert not strangers_touched(line, rings, RADIUS + 3)


def test_given_positions_bend_only_the_edge_that_they_must():
    nodes = [cover.Node(name, 1, x=200 * at, y=0) for at, name in enumerate("abc")]
    edges = [cover.Edge("a", "b"), cover.Edge("b", "c"), cover.Edge("a", "c")]
    run = cover.trace(cover.Instance(nodes, edges))
    for layout in run.board["layouts"]:
        centres, frames, _ = parts(run.instance, layout)
        assert [y for _, y in centres] == [0, 0, 0]
        assert [len(frame["line"]) > 2 for frame in frames] == [False, False, True]
        assert abs(frames[2]["label"][0][1]) > RADIUS


def test_a_share_of_a_bent_bar_follows_the_bend():
    part = part_of([(0, 0), (10, 0), (10, 30)], 0.125, 0.75)
    assert (part, length_of(part)) == ([(5, 0), (10, 0), (10, 20)], 25)


@pytest.mark.parametrize("names", ["{}", "A rather long name, {}"])
@pytest.mark.slow
def test_a_small_tree_with_few_children_has_only_straight_edges(names):
    trees = [small_tree(seed, 15) for seed in range(120)]
    trees = [tree for tree in trees if max(map(len, RootedGraph(tree).children)) <= 5]
    assert len(trees) > 80
    for tree in [cover.load("eds-single-star"), *trees]:
        nodes = [node._replace(label=names.format(node.id)) for node in tree.nodes]
        for layout in cover.trace(replace(tree, nodes=nodes)).board["layouts"]:
            assert {len(frame["line"]) for frame in parts(tree, layout)[1]} == {2}


def crossings(points, ends):
    def side(a, b, c):
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 0

    apart = ([points[v] for v in (*e, *f)] for e, f in combinations(ends, 2) if not {*e} & {*f})
    return sum(
        side(a, b, c) != side(a, b, d) and side(c, d, a) != side(c, d, b) for a, b, c, d in apart
    )


@pytest.mark.parametrize(
    ("graph", "most"),
    [
        (CLASSICS["grid"], 0),
        (nx.grid_2d_graph(18, 18), 0),
        (nx.wheel_graph(8), 0),
        (CLASSICS["k33"], 3),
        (CLASSICS["petersen"], 5),
        (CLASSICS["karate"], 90),
    ],
)
def test_a_graph_has_few_crossings(graph, most):
    instance = weighted(graph)
    assert crossings(stress_positions(RootedGraph(instance)), instance.ends) <= most


def test_labels_keep_off_each_other_among_many_cycles():
    run = cover.trace(weighted(nx.gnm_random_graph(40, 110, 1)))
    assert len(RootedGraph(run.instance).closing_edges) > 60
    boxes = [box for _, box in label_boxes(run, run.board["layouts"][0])]
    for a, b in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_a_graphs_picture_needs_no_numpy_and_is_the_same_on_every_run():
    program = (
        "import sys; sys.modules['numpy'] = sys.modules['networkx'] = None; import cover\n"
        "from cover.render.layout.editor import editor_positions\n"
        "print(editor_positions(cover.load('eds-with-cycles')))"
    )
    printed = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True)
    assert printed.strip() == str(editor_positions(cover.load("eds-with-cycles")))


@pytest.mark.parametrize("name", ["petersen", "grid", "k33"])
def test_a_textbook_graph_is_whole_on_a_laptops_short_screen(name):
    layouts = cover.trace(weighted(CLASSICS[name])).board["layouts"]
    assert (
        fitting_scale(Rect(*best_layout(layouts, (915, 345))["bounds"]), (915, 345))
        >= LEGIBLE_SCALE
    )


def test_the_pieces_of_a_graph_stand_side_by_side_and_are_whole_on_a_laptop():
    pieces = nx.cycle_graph(3), nx.wheel_graph(6), nx.path_graph(2), nx.empty_graph(2)
    run = cover.trace(weighted(nx.disjoint_union_all(pieces)))
    layout = run.board["layouts"][0]
    centres = parts(run.instance, layout)[0]
    boxes = [hull(centres[slice(*span)]).grown(RADIUS) for span in pairwise((0, 3, 9, 11, 12, 13))]
    assert not any(a.meets(b) for a, b in combinations(boxes, 2))
    assert fitting_scale(Rect(*layout["bounds"]), layout["stage"]) >= LEGIBLE_SCALE


@pytest.mark.slow
def test_nodes_with_the_same_neighbours_get_places_of_their_own_in_a_large_graph():
    star = nx.star_graph(250)
    star.add_edge(1, 2)
    for graph in (star, nx.complete_bipartite_graph(2, 400)):
        points = stress_positions(RootedGraph(weighted(graph)))
        assert len(set(points)) == len(graph)
        assert typical_gap(points) > 20
