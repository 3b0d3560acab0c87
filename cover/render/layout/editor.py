"""Positions on the editor's canvas."""

import math
from itertools import count

from cover.model.instance import Instance
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.given import can_spread, scaled, typical_gap
from cover.render.layout.stress import (
    needs_stress_layout,
    spread_for_straight_edges,
    stress_positions,
)
from cover.render.looks.problem_looks import look_of
from cover.render.looks.style import Point

_LEVEL_GAP = 118
_CLOSEST = 60
_EDITOR_WIDTH = 110
_WIDENING = 1.4  # An edge's weight and its penalty stand side by side.
# This is the size of a node in the editor, relative to its size in the player.
_EDITOR_NODE_SIZE = 1.15


def editor_positions(instance: Instance) -> list[Point] | None:
    """Return every node's position on the editor's canvas, or None to let the editor decide.

    If most nodes have positions, those are kept, and each other node goes under its parent.
    Otherwise the editor itself arranges a tree, or sites and clients. The result is also None for
    points in the plane.
    """
    # In the plane, positions are part of the instance, and the editor only magnifies them.
    if instance.plane:
        return None
    graph = RootedGraph(instance)
    known = {
        v: (n.x, n.y) for v, n in enumerate(instance.nodes) if n.x is not None and n.y is not None
    }
    if 2 * len(known) > len(instance.nodes):
        for node in graph.top_down():
            if node not in known:
                known[node] = _free_spot(
                    known.get(graph.parent[node], (0, 0)), list(known.values())
                )
        return _spread([known[node] for node in range(len(known))], _CLOSEST * 0.75)
    if needs_stress_layout(graph) and not look_of(instance).has_two_rows:
        points = _spread(stress_positions(graph), 2 * _CLOSEST)
        spread = max(1, _EDITOR_NODE_SIZE * spread_for_straight_edges(points, graph))
        return scaled(points, _WIDENING * spread, spread)
    return None


def _free_spot(above: Point, taken: list[Point]) -> Point:
    spots = (
        (above[0] + side * step * _EDITOR_WIDTH, above[1] + _LEVEL_GAP)
        for step in count()
        for side in (1, -1)
    )
    return next(spot for spot in spots if all(math.dist(spot, other) > _CLOSEST for other in taken))


def _spread(points: list[Point], least: float) -> list[Point]:
    """Enlarge a cramped picture until most nodes are `least` away from their nearest neighbour."""
    if (gap := typical_gap(points)) >= least or not can_spread(points, least):
        return points
    return scaled(points, (least + 2) / gap, (least + 2) / gap)
