"""Regions that grow with the run's clock: discs in the plane, and otherwise strips along edges.

A region consists of a few groups of marks. Each part of a group puts the group's marks on one
element, at a size that is linear in how far the region has grown. assets/js/player/regions.js
animates the same data.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple, TypedDict

from cover.model.numbers import INF
from cover.model.rooted_graph import RootedGraph
from cover.render.looks.marks import Mark, MarkTable, Stroke
from cover.render.looks.problem_looks import hides_edges
from cover.render.looks.regions import REGION_RIM, RegionMarks, moat_look, price_look
from cover.render.looks.shapes import Disc
from cover.render.looks.style import payer_colour
from cover.story.steps import Region
from cover.story.words import counted

_MOST_RIM_NAMED = 8
# A part is (element, start, rate). The start is a disc's extra radius, or the fraction of the bar
# at which a strip begins. The rate says how fast the disc or the strip grows.
Part = tuple[int, float, float]


class BoardMarks(TypedDict):
    # The keys are the region's conditions, which are the fields of `RegionMarks`.
    marks: dict[str, list[int]]
    parts: list[Part]
    # Whether the parts' sizes are in the instance's units rather than the picture's units.
    isToScale: bool


class _Layer(NamedTuple):
    marks: RegionMarks
    parts: list[Part]


class Clock(NamedTuple):
    """The state of the run that decides how the regions look."""

    time: float
    is_faded: bool
    lit: Collection[int]


class BoardRegion(TypedDict):
    name: str
    start: float
    end: float
    groups: list[BoardMarks]
    # A few of the region's nodes, which are kept in view when a step is about the region.
    ends: list[int]
    # The elements to highlight when the pointer is on the region.
    rim: list[int]
    # The lines of the tooltip, in which the player fills in {width}.
    tip: list[str]
    # The kind of cell that holds the region's width.
    cell: str


def board_regions(
    graph: RootedGraph, regions: Sequence[Region], table: MarkTable
) -> Iterator[BoardRegion]:
    first_edge, depths = len(graph.parent), defaultdict[int, int](int)
    for region in regions:
        nodes = list(region.reaches or region.rim_nodes)
        inner = [first_edge + edge for edge in region.weightless_edges]
        fresh = [element for element in dict.fromkeys((*nodes, *inner)) if element not in depths]
        depth = 1 + max(depths[element] for element in (*nodes, *inner))
        depths.update(dict.fromkeys(nodes, depth))
        is_moat = region.kind == "moat"
        layers = _moat(graph, region, depth, fresh) if is_moat else _price(graph, region)
        rim, tip = _rim(graph, region) if is_moat else ([], [])
        yield {
            "name": region.name,
            "start": float(region.start),
            "end": float(region.end),
            "groups": [
                {
                    "marks": {
                        condition: table.numbers(own)
                        for condition, own in marks._asdict().items()
                        if own is not None
                    },
                    "parts": parts,
                    "isToScale": graph.instance.plane,
                }
                for marks, parts in layers
                if parts
            ],
            "ends": nodes[:_MOST_RIM_NAMED],
            "rim": rim,
            "tip": tip or [f"The price of client {region.name}:", "ξ = {width}"],
            # Prices come in the order of their clients, so a region's number is its client's too.
            "cell": "region" if is_moat else "xi",
        }


def grown_marks(
    regions: Sequence[BoardRegion], marks: Sequence[Mark], clock: Clock, unit: float
) -> Iterator[tuple[Mark, int]]:
    """Yield each mark of each region at its current size, together with its element.

    The newest region comes first, so that the older regions are drawn over it and stay visible.
    """
    for number, region in reversed([*enumerate(regions)]):
        grown = min(clock.time, region["end"]) - region["start"]
        growth = "growing" if clock.time < region["end"] else "stopped"
        for group in region["groups"] if grown > 0 else ():
            is_lit = number in clock.lit and "lit" in group["marks"]
            condition = "lit" if is_lit else "faded" if clock.is_faded else growth
            for mark in map(marks.__getitem__, group["marks"][condition]):
                for element, start, rate in group["parts"]:
                    shape, end = mark.primitive, start + rate * grown
                    if isinstance(shape, Disc):
                        extra = end * (unit if group["isToScale"] else 1)
                        shape = shape._replace(radius=shape.radius + extra)
                    elif isinstance(shape, Stroke) and rate:
                        shape = shape._replace(
                            span=(max(0, min(start, end)), min(1, max(start, end)))
                        )
                    yield mark._replace(primitive=shape), element


def _moat(graph: RootedGraph, region: Region, depth: int, fresh: list[int]) -> list[_Layer]:
    # Nested moats alternate in shade, so that two moats of one demand can be told apart.
    look = moat_look(payer_colour(region.demand), bool(depth % 2))
    if graph.instance.plane:
        return [_Layer(look.disc, _discs(region))]
    first_edge = len(graph.parent)
    swelling = _short(REGION_RIM / (region.end - region.start))
    return [
        _Layer(look.strip, _strips(graph, region)),
        _Layer(look.around_node, [(node, 0, swelling) for node in fresh if node < first_edge]),
        _Layer(look.around_edge, [(edge, 0, 0) for edge in fresh if edge >= first_edge]),
    ]


def _price(graph: RootedGraph, region: Region) -> list[_Layer]:
    look = price_look(payer_colour(region.demand))
    if graph.instance.plane:
        return [_Layer(look.disc, _discs(region))]
    return [] if hides_edges(graph.instance) else [_Layer(look.strip, _strips(graph, region))]


def _discs(region: Region) -> list[Part]:
    return [(node, float(reach), 1) for node, reach in region.reaches.items()]


def _strips(graph: RootedGraph, region: Region) -> list[Part]:
    instance, first_edge = graph.instance, len(graph.parent)
    strips: list[Part] = []
    for edge, node in region.rim_edges:
        if (weight := instance.edges[edge].weight) not in (0, INF):
            start, rate = float(region.reaches[node] / weight), _short(1 / weight)
            is_upper = node == min(instance.ends[edge], key=graph.depth.__getitem__)
            start, rate = (start, rate) if is_upper else (1 - start, -rate)
            strips.append((first_edge + edge, _short(start), rate))
    return strips


def _rim(graph: RootedGraph, region: Region) -> tuple[list[int], list[str]]:
    instance = graph.instance
    edges = [edge for edge, _ in region.rim_edges]
    is_listed = len(edges) <= _MOST_RIM_NAMED and not instance.plane
    names = [f"node {instance.names[node]}" for node in region.rim_nodes[:_MOST_RIM_NAMED]]
    names += ["…"] * (len(region.rim_nodes) > _MOST_RIM_NAMED)
    if is_listed:
        names += [instance.edge_names[edge] for edge in edges]
    elif edges:
        names.append(f"the {counted(len(edges), 'edge')} out of it")
    demand = instance.demand_names[region.demand]
    lit = [] if instance.plane else [len(graph.parent) + edge for edge in edges]
    return [*region.rim_nodes, *lit][: 4 * _MOST_RIM_NAMED], [
        f"Moat {region.name}, charged to {demand}:",
        "width y = {width}",
        f"Its rim: {', '.join(names) or 'nothing'}",
    ]


def _short(value: object) -> float:
    return float(f"{float(value):.4g}")  # type: ignore[arg-type]
