import math
import random
from itertools import combinations, pairwise

import pytest

import cover
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.editor import editor_positions
from cover.render.layout.stages import STAGES
from cover.render.layout.tidy import Extent, tidy_xs
from cover.render.looks.marks import Box
from cover.render.looks.style import LEGIBLE_SCALE, RADIUS
from cover.sources.graph_shapes import TREES
from tests.support import TREE_RUNS, generated_run


def drawn_by_hand(seed):
    """The editor's tidy tree, cramped, with every node dragged a little."""
    rng, tree = random.Random(seed), cover.generate("recursive", 12, seed, problem="multicut")
    graph = RootedGraph(tree)
    xs = tidy_xs(graph.children, [0], dict.fromkeys(range(12), Extent(75, 75)))
    tidy = [(xs[node], 110 * depth) for node, depth in enumerate(graph.depth)]
    points = [[0.8 * at + rng.uniform(-18, 18) for at in point] for point in tidy]
    return cover.trace(tree.with_positions(points))


RUNS = {
    **{name: lambda name=name: cover.trace(cover.load(name)) for name in cover.examples()},
    **{f"drawn {seed}": lambda seed=seed: drawn_by_hand(seed) for seed in range(8)},
    **{
        " ".join(map(str, case)): lambda case=case: generated_run(*case)
        for case in ((kind, n, *run) for kind in TREES for n in (10, 25, 60) for run in TREE_RUNS)
    },
}


def label_boxes(run, layout):
    """For each node and edge with a label, the largest box that the run ever draws for it."""
    picture, sizes = run.storyboard.picture, {}
    for element, mark_list in [
        *enumerate(picture.plain),
        *(c for cs in picture.changes for c in cs),
    ]:
        for mark in map(picture.table.marks.__getitem__, mark_list):
            if mark.anchor == "label" and isinstance(mark.primitive, Box):
                sizes[element] = tuple(map(max, sizes.get(element, (0, 0)), mark.primitive.size))
    for element, (width, height) in sizes.items():
        if element < picture.elements.first_path:
            ((x, y),) = layout["frames"][element]["label"]
            yield element, (x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def distance(box, x, y):
    return math.hypot(max(box[0] - x, 0, x - box[2]), max(box[1] - y, 0, y - box[3]))


def points_along(line):
    for (x1, y1), (x2, y2) in pairwise(line):
        count = 1 + int(math.hypot(x2 - x1, y2 - y1) / 8)
        yield from (
            (x1 + (x2 - x1) * at / count, y1 + (y2 - y1) * at / count) for at in range(count)
        )


@pytest.mark.parametrize("name", RUNS)
@pytest.mark.slow
def test_a_label_touches_its_owner_and_nothing_else(name):
    run = RUNS[name]()
    size = len(run.instance.nodes)
    for layout in run.board["layouts"]:
        boxes, frames = dict(label_boxes(run, layout)), layout["frames"]
        for a, b in combinations(boxes.values(), 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
        for node, frame in enumerate(frames[:size]):
            reaches = {owner: distance(box, *frame["centre"][0]) for owner, box in boxes.items()}
            assert reaches.pop(node, 0) < RADIUS + 4
            assert min(reaches.values(), default=RADIUS + 1) > run.storyboard.picture.radius
        for edge in filter(frames.__getitem__, range(size, size + len(run.instance.edges))):
            points = list(points_along(frames[edge]["line"]))
            hull = [extreme(axis) for extreme in (min, max) for axis in zip(*points)]
            near = (
                o
                for o, b in boxes.items()
                if all(b[i] <= hull[i + 2] and hull[i] <= b[i + 2] for i in (0, 1))
            )
            crossed = {o for o in near if any(distance(boxes[o], *point) == 0 for point in points)}
            assert crossed == {edge} & boxes.keys()


def shown_size(layout):
    left, top, right, bottom = layout["bounds"]
    scale = min(STAGES[0][0] / (right - left), STAGES[0][1] / (bottom - top))
    return scale, scale * (right - left) / STAGES[0][0]


@pytest.mark.parametrize("kind", TREES)
def test_ten_nodes_fit_a_laptops_stage_and_use_its_width(kind):
    for problem, algorithm in TREE_RUNS:
        scale, width = shown_size(generated_run(kind, 10, problem, algorithm).board["layouts"][0])
        assert scale >= LEGIBLE_SCALE
        assert width > 0.45


@pytest.mark.parametrize("kind", ["path", "star", "spider", "caterpillar"])
def test_a_deep_or_a_flat_tree_of_twenty_nodes_is_shown_whole(kind):
    scale, width = shown_size(generated_run(kind, 20, "multicut", "paper").board["layouts"][0])
    assert (scale >= LEGIBLE_SCALE, width > 0.6) == (True, True)


def test_a_drawing_keeps_its_arrangement():
    run = drawn_by_hand(1)
    for layout in run.board["layouts"]:
        across, down = layout["spread"]
        for node, frame in zip(run.instance.nodes, layout["frames"]):
            assert frame["centre"][0] == pytest.approx((node.x * across, node.y * down), abs=1)


@pytest.mark.parametrize("kind", TREES)
def test_the_layout_is_tidy(kind):
    graph = RootedGraph(cover.generate(kind, 1500, 3))
    xs = tidy_xs(graph.children, [0], dict.fromkeys(range(1500), Extent(20, 40)))
    for level in graph.levels[0]:
        assert all(xs[right] - xs[left] >= 59.9 for left, right in pairwise(level))
    for node, children in enumerate(graph.children):
        if children:
            assert xs[node] == pytest.approx((xs[children[0]] + xs[children[-1]]) / 2, abs=0.1)


def test_a_new_node_leaves_the_others_where_they_are():
    nodes = [cover.Node("a", x=0, y=0), cover.Node("b", x=0, y=118), cover.Node("c")]
    points = editor_positions(cover.Instance(nodes, [cover.Edge("a", "b"), cover.Edge("a", "c")]))
    assert points[:2] == [(0, 0), (0, 118)]
    assert math.dist(points[1], points[2]) > 60


@pytest.mark.parametrize("nodes", [2, 9, 30, 80])
def test_sets_stand_against_their_elements_in_order_and_both_are_in_view(nodes):
    instance = cover.generate("bipartite", nodes, 1, problem="set-cover", penalties=(1, 9))
    for layout in cover.trace(instance).board["layouts"]:
        centres = [frame["centre"][0] for frame in layout["frames"][:nodes]]
        sets, elements = centres[: -len(instance.clients)], centres[-len(instance.clients) :]
        (across,) = [
            axis
            for axis in (0, 1)
            if max(point[axis] for point in sets) < 0 < min(point[axis] for point in elements)
        ]
        for side in (sets, elements):
            assert len({point[across] for point in side}) == 1
            assert sorted(set(side)) == side
        size = layout["bounds"][across + 2] - layout["bounds"][across]
        assert size * 12 / 14 <= layout["stage"][across]
