"""Where the nodes go. A pure function of the instance."""

import math
from dataclasses import dataclass
from itertools import count

from cover.model.forest import NONE, Forest
from cover.model.instance import Instance
from cover.render.looks import Point

_DEEP_GAP = 80
_LEVEL_GAP = 96
_SHALLOW_GAP = 118
_LONGEST_GAP = 900
STAGE_SHAPE = 2.0  # The width of the player's stage over its height.
_CLOSEST = 60
_EDITOR_WIDTH = 110
_SPRING_NODES = 300
_FARTHEST = 1e8


def node_positions(forest: Forest, widths: list[float]) -> list[Point]:
    """The user's positions if all nodes have one, or else a tidy layout."""
    nodes = forest.instance.nodes
    given = [(node.x, node.y) for node in nodes if node.x is not None and node.y is not None]
    if len(given) == len(nodes) == len(set(given)):
        return _spread(given, _CLOSEST * 0.75)
    return tidy_positions(forest, widths)


def tidy_positions(forest: Forest, widths: list[float]) -> list[Point]:
    """Root on top and parents centred over their children; springs for a graph with cycles."""
    if not widths:
        return []
    xs = _tidy_xs(forest, widths)
    width, depth = max(xs) - min(xs), max(forest.depth)
    least_gap = _DEEP_GAP if depth > 6 else _LEVEL_GAP if depth > 3 else _SHALLOW_GAP
    stretch = min(2.2, max(1.0, STAGE_SHAPE * depth * least_gap / max(width, 1)))
    gap = max(least_gap, width / STAGE_SHAPE / 1.15 / max(depth, 1))
    gap = gap if len(xs) <= 60 else min(gap, _LONGEST_GAP)
    points = [(x * stretch, level * gap) for x, level in zip(xs, forest.depth)]
    if forest.closing_edges and len(xs) <= _SPRING_NODES:
        points = _spread(_springs(forest), 1.5 * _CLOSEST)
    return scaled(points, 1, 1)


def scaled(points: list[Point], across: float, down: float) -> list[Point]:
    return [(float(round(x * across)), float(round(y * down))) for x, y in points]


@dataclass
class _Contour:
    """One side of a subtree: its x at each level is `xs[-1 - level] + offset`."""

    xs: list[float]
    offset: float = 0

    def at(self, level: int) -> float:
        return self.xs[-1 - level] + self.offset

    def backed_by(self, behind: "_Contour") -> "_Contour":
        """This contour, continued by the other where that is deeper."""
        if len(behind.xs) <= len(self.xs):
            return self
        for level in range(len(self.xs)):
            behind.xs[-1 - level] = self.at(level) - behind.offset
        return behind


def _tidy_xs(forest: Forest, widths: list[float]) -> list[float]:
    """Reingold and Tilford's packing of contours, in linear time and without recursion."""
    order, xs = forest.top_down(), [0.0] * len(widths)
    sides: dict[int, tuple[_Contour, _Contour]] = {}

    def pack(subtrees: list[int]) -> tuple[_Contour, _Contour]:
        left, right = _Contour([]), _Contour([])
        for node in subtrees:
            near, far = sides.pop(node)
            shared = range(min(len(right.xs), len(near.xs)))
            xs[node] = max((right.at(level) - near.at(level) for level in shared), default=0)
            near.offset += xs[node]
            far.offset += xs[node]
            left, right = left.backed_by(near), far.backed_by(right)
        middle = xs[subtrees[-1]] / 2 if subtrees else 0
        for node in subtrees:
            xs[node] -= middle
        left.offset -= middle
        right.offset -= middle
        return left, right

    for node in reversed(order):
        left, right = sides[node] = pack(forest.children[node])
        left.xs.append(-widths[node] / 2 - left.offset)
        right.xs.append(widths[node] / 2 - right.offset)
    pack([levels[0][0] for levels in forest.levels])
    for node in order:
        if forest.parent[node] != NONE:
            xs[node] += xs[forest.parent[node]]
    return xs


def _springs(forest: Forest) -> list[Point]:
    """A spring layout, evened out by stress majorisation: distances follow those in the graph."""
    import networkx as nx
    import numpy as np

    graph: nx.Graph[int] = nx.empty_graph(len(forest.parent))
    graph.add_edges_from(forest.instance.ends)
    points = np.array(list(nx.spring_layout(graph, seed=1).values()))
    hops = nx.floyd_warshall_numpy(graph)
    hops = np.minimum(hops, hops[np.isfinite(hops)].max() + 1)
    pull = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    inverse = np.linalg.pinv(np.diag(pull.sum(axis=1)) - pull)
    for _ in range(80):
        push = pull * hops / np.maximum(np.linalg.norm(points[:, None] - points, axis=2), 1e-9)
        points = inverse @ (np.diag(push.sum(axis=1)) - push) @ points
    longest_axis_first = np.linalg.svd(points, full_matrices=False)[2]
    return [(float(x) * 150, float(y) * 115) for x, y in points @ longest_axis_first.T]


def _spread(points: list[Point], least: float) -> list[Point]:
    """Enlarge a cramped picture until most nodes are `least` away from their nearest neighbour."""
    if len(points) < 2:
        return points
    sample = points[:: max(1, len(points) // 50)]
    nearest = sorted(min(math.dist(a, b) for b in points if b is not a) for a in sample)
    typical = nearest[len(nearest) // 4]
    extent = max(abs(value) for point in points for value in point)
    if not 0 < typical < least or extent * least / typical > _FARTHEST:
        return points
    factor = (least + 2) / typical
    return scaled(points, factor, factor)


def editor_positions(instance: Instance, anchor: Instance | None = None) -> list[Point]:
    """Every node's place on the canvas. A few new nodes go under their parents; the rest stay.

    With an anchor, the layout is shifted so that the root is where the anchor has it.
    """
    forest = Forest(instance)
    known = {
        v: (n.x, n.y) for v, n in enumerate(instance.nodes) if n.x is not None and n.y is not None
    }
    if 2 * len(known) > len(instance.nodes):
        for node in forest.top_down():
            if node not in known:
                known[node] = _free_spot(
                    known.get(forest.parent[node], (0, 0)), list(known.values())
                )
        return _spread([known[node] for node in range(len(known))], _CLOSEST * 0.75)
    points = tidy_positions(forest, [_EDITOR_WIDTH] * len(instance.nodes))
    if not anchor or not points:
        return points
    at = instance.position(instance.root)
    dx, dy = (anchor.nodes[at].x or 0) - points[at][0], (anchor.nodes[at].y or 0) - points[at][1]
    return [(x + dx, y + dy) for x, y in points]


def _free_spot(above: Point, taken: list[Point]) -> Point:
    spots = (
        (above[0] + side * step * _EDITOR_WIDTH, above[1] + _SHALLOW_GAP)
        for step in count()
        for side in (1, -1)
    )
    return next(spot for spot in spots if all(math.dist(spot, other) > _CLOSEST for other in taken))
