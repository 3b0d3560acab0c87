"""The part of the storyboard that never changes: nodes, edges, demand paths and label spots."""

import math
from collections import defaultdict
from typing import NamedTuple

from cover.base import limits
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.render.board import BoardDemand, BoardEdge, BoardNode, Label, Vessel
from cover.render.cells import Cells, gauge_size
from cover.render.layout.labels import Box, Placement, Size, place_labels
from cover.render.layout.tidy import node_positions
from cover.render.looks import LOOKS, SIZES, Point, shortened, text_width

TOO_LARGE = " It can still be solved, checked and exported as data."
_NAME_WIDTH = 170
_GAUGES_A_NODE = 3
_GAUGE_MARK = 4
_PLAIN_REACH = 13


class Arrangement(NamedTuple):
    nodes: list[BoardNode]
    edges: list[BoardEdge]
    demands: list[BoardDemand]
    bounds: tuple[float, float, float, float]


def require_drawable(instance: Instance) -> None:
    limits.DRAWN_NODES.enforce(len(instance.nodes), "The instance", TOO_LARGE)
    limits.DRAWN_EDGES.enforce(len(instance.edges), "The instance", TOO_LARGE)


def arrange(instance: Instance, cells: Cells) -> Arrangement:
    forest = Forest(instance)
    demands = _demands(forest)
    node_rows = _node_rows(instance, demands, cells)
    edge_rows = [_edge_rows(instance, edge, cells) for edge in range(len(instance.edges))]
    sizes = [_size(rows) for rows in node_rows + edge_rows]
    beside_edges = max((width for width, _ in sizes[len(node_rows) :]), default=0) + 34
    widths = [max(width + 12, beside_edges, 66) for width, _ in sizes[: len(node_rows)]]
    placed = place_labels(
        node_positions(forest, widths), instance.ends, _reaches(instance, demands), sizes
    )
    for rows, box in zip(node_rows + edge_rows, placed.node_boxes + placed.edge_boxes):
        _stack(rows, box)
    nodes = _nodes(instance, placed, node_rows)
    edges: list[BoardEdge] = [
        {
            **_vessel(name, edge.weight, rows),
            "ends": (u, v) if forest.depth[u] <= forest.depth[v] else (v, u),
        }
        for name, edge, rows, (u, v) in zip(
            instance.edge_names, instance.edges, edge_rows, instance.ends
        )
    ]
    return Arrangement(nodes, edges, demands, _bounds(placed))


def fits_inside(name: str) -> bool:
    return len(name) <= 3 and text_width(name, SIZES["font"]) <= 29


def _vessel(name: str, weight: Number, labels: list[Label]) -> Vessel:
    return {
        "name": name,
        "weight": gauge_size(weight),
        "weightText": show(weight),
        "labels": labels,
    }


def _demands(forest: Forest) -> list[BoardDemand]:
    instance = forest.instance
    if not instance.rules.has_pairs:
        paths, ends = [[edge] for edge in range(len(instance.edges))], instance.ends
        lanes = None
    else:
        paths = list(map(forest.edges_along, forest.demand_paths(limits.DRAWN_PATH_EDGES)))
        ends, lanes = instance.demand_ends, _lanes(paths)
    return [
        {
            "name": name,
            "penalty": gauge_size(penalty),
            "penaltyText": show(penalty),
            "edges": paths[j],
            "ends": ends[j],
            "lane": lanes[j] if lanes else None,
        }
        for j, (name, penalty) in enumerate(zip(instance.demand_names, instance.penalties))
    ]


def _lanes(paths: list[list[int]]) -> list[int] | None:
    """A lane beside the edges for each path, or None if they do not all fit."""
    taken: dict[int, set[int]] = defaultdict(set)
    lanes = []
    for path in paths:
        free = set(range(len(LOOKS["lanes"]))).difference(*(taken[edge] for edge in path))
        if not free:
            return None
        lanes.append(min(free))
        for edge in path:
            taken[edge].add(lanes[-1])
    return lanes


def _reaches(instance: Instance, demands: list[BoardDemand]) -> list[float]:
    reaches: list[float] = [_PLAIN_REACH] * len(instance.edges)
    for demand in demands if instance.rules.has_pairs else ():
        for edge in demand["edges"]:
            reaches[edge] = max(reaches[edge], abs(LOOKS["lanes"][demand["lane"] or 0]) + 3)
    return reaches


def _row(style: str, cells: Cells, cell: int) -> Label:
    width = cells.width(cell) + _GAUGE_MARK * (style == "gauge")
    return {"x": 0, "y": 0, "width": math.ceil(width), "style": style, "text": "", "cell": cell}


def _node_rows(instance: Instance, demands: list[BoardDemand], cells: Cells) -> list[list[Label]]:
    rows = [
        [_row("figure", cells, cells.number(("node paid", v)))] for v in range(len(instance.nodes))
    ]
    for j, demand in enumerate(demands):
        cell = cells.number(("xi", j))
        roomy = min(demand["ends"], key=lambda node: len(rows[node]))
        is_gauged = instance.rules.has_pairs and demand["penalty"] is not None
        if is_gauged and len(rows[roomy]) <= _GAUGES_A_NODE:
            rows[roomy].append(_row("gauge", cells, cell))
    for name, own in zip(instance.names, rows):
        if not fits_inside(name):
            text = shortened(name, SIZES["font"], _NAME_WIDTH)
            width = math.ceil(text_width(text, SIZES["font"]))
            own.insert(
                0, {"x": 0, "y": 0, "width": width, "style": "name", "text": text, "cell": None}
            )
    return rows


def _edge_rows(instance: Instance, edge: int, cells: Cells) -> list[Label]:
    rows = [_row("figure", cells, cells.number(("edge paid", edge)))]
    if not instance.rules.has_pairs and cells.shows_penalties:
        rows.append(_row("penalty", cells, cells.number(("waived", edge))))
    return rows


def _height(row: Label) -> float:
    return SIZES["row"] + 6 * (row["style"] == "gauge")


def _size(rows: list[Label]) -> Size:
    return max(row["width"] for row in rows) + 4, sum(map(_height, rows))


def _stack(rows: list[Label], box: Box) -> None:
    top = box.y - box.height / 2
    for row in rows:
        row["x"], row["y"] = round(box.x, 1), round(top + SIZES["row"] / 2, 1)
        top += _height(row)


def _nodes(instance: Instance, placed: Placement, rows: list[list[Label]]) -> list[BoardNode]:
    crowd: list[list[Point]] = [[(box.x, box.y)] for box in placed.node_boxes]
    for (u, v), box in zip(instance.ends, placed.edge_boxes):
        crowd[u] += placed.points[v], (box.x, box.y)
        crowd[v] += placed.points[u], (box.x, box.y)
    return [
        {
            **_vessel(name, node.weight, own),
            "x": point[0],
            "y": point[1],
            "inside": name if fits_inside(name) else "",
            "tagAt": _open_side(point, near),
        }
        for name, node, own, point, near in zip(
            instance.names, instance.nodes, rows, placed.points, crowd
        )
    ]


def _open_side(point: Point, crowd: list[Point]) -> Point:
    """A spot on the node's rim, in the widest gap between its edges and labels."""
    angles = sorted(math.atan2(y - point[1], x - point[0]) for x, y in crowd)
    gap, start = max((b - a, a) for a, b in zip(angles, [*angles[1:], angles[0] + math.tau]))
    angle, radius = start + gap / 2, SIZES["node"] + 10
    return round(point[0] + radius * math.cos(angle)), round(point[1] + radius * math.sin(angle))


def _bounds(placed: Placement) -> tuple[float, float, float, float]:
    across = 2 * SIZES["node"] + 44
    boxes = [Box(x, y, across, across) for x, y in placed.points or [(0, 0)]]
    boxes += [Box(x, y, w + 16, h + 20) for x, y, w, h in placed.node_boxes + placed.edge_boxes]
    return (
        min(box.x - box.width / 2 for box in boxes),
        min(box.y - box.height / 2 for box in boxes),
        max(box.x + box.width / 2 for box in boxes),
        max(box.y + box.height / 2 for box in boxes),
    )
