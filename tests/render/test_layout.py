import math
from itertools import combinations, pairwise

import pytest

import cover
from cover.model.forest import NONE, Forest
from cover.render.layout.tidy import editor_positions, tidy_positions
from cover.render.looks import SIZES
from cover.sources.generators import KINDS

TREES = [
    *map(cover.load, cover.examples()),
    *(
        cover.generate(kind, nodes, nodes, problem=problem, penalties=(0, 30), node_weights=(0, 30))
        for kind in KINDS
        for nodes in (9, 23, 40)
        for problem in ("eds", "multicut")
    ),
]


def label_boxes(board):
    for vessel in board["nodes"] + board["edges"]:
        for label in vessel["labels"]:
            across, down = label["width"] / 2, SIZES["font"] / 2
            yield label["x"] - across, label["y"] - down, label["x"] + across, label["y"] + down


def distance(box, x, y):
    return math.hypot(max(box[0] - x, 0, x - box[2]), max(box[1] - y, 0, y - box[3]))


@pytest.mark.parametrize("instance", TREES, ids=lambda i: f"{i.title} {len(i.nodes)} {i.problem}")
def test_no_label_overlaps_another_or_a_node_or_an_edge(instance):
    board = cover.trace(instance).board
    boxes, points = list(label_boxes(board)), [(n["x"], n["y"]) for n in board["nodes"]]
    for a, b in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    assert all(distance(box, *point) > SIZES["node"] for box in boxes for point in points)
    for (x1, y1), (x2, y2) in ((points[u], points[v]) for u, v in instance.ends):
        count = int(math.hypot(x2 - x1, y2 - y1) / 6)
        near = [b for b in boxes if b[0] - 9 < max(x1, x2) and min(x1, x2) < b[2] + 9]
        for at in range(count):
            x, y = x1 + (x2 - x1) * at / count, y1 + (y2 - y1) * at / count
            assert all(distance(box, x, y) > SIZES["bar"] for box in near)


@pytest.mark.parametrize("kind", KINDS)
def test_the_layout_is_tidy(kind):
    forest = Forest(cover.generate(kind, 1500, 3))
    points = tidy_positions(forest, [60] * 1500)
    for level in forest.levels[0]:
        xs = [points[node][0] for node in level]
        assert all(right - left >= 59 for left, right in pairwise(xs))
    for node, children in enumerate(forest.children):
        assert forest.parent[node] == NONE or points[forest.parent[node]][1] < points[node][1]
        if children:
            middle = (points[children[0]][0] + points[children[-1]][0]) / 2
            assert points[node][0] == pytest.approx(middle, abs=1)


def test_a_new_node_leaves_the_others_where_they_are():
    nodes = [cover.Node("a", x=0, y=0), cover.Node("b", x=0, y=118), cover.Node("c")]
    points = editor_positions(cover.Instance(nodes, [cover.Edge("a", "b"), cover.Edge("a", "c")]))
    assert points[:2] == [(0, 0), (0, 118)]
    assert math.dist(points[1], points[2]) > 60
