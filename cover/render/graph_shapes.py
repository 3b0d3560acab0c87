"""The graph at one step, as shapes. assets/js/player/painter.js draws the same in the browser."""

import math
from collections.abc import Iterator
from typing import Any

from cover.render.board import Label
from cover.render.layout.labels import Band
from cover.render.looks import LOOKS, SIZES, Point, text_width
from cover.render.moment import Moment
from cover.render.shapes import Disc, Path, Shape, Text, rectangle

Theme = dict[str, Any]
_RADIUS = SIZES["node"]
_RING_RADIUS = _RADIUS - SIZES["ring"] / 2


def demand_colour(theme: Theme, demand: int | None) -> str:
    return str(
        theme["paid"] if demand is None else theme["demands"][demand % len(theme["demands"])]
    )


def demand_dash(demand: int) -> list[float]:
    dashes = LOOKS["laneDashes"]
    return list(dashes[demand // len(LOOKS["themes"]["light"]["demands"]) % len(dashes)])


def look_strokes(look: str, line: list[Point], theme: Theme) -> Iterator[Shape]:
    for stroke in LOOKS["edges"][look]["strokes"]:
        yield Path(line, theme[stroke["colour"]], stroke["width"], stroke.get("dash", ()))


def look_glyph(look: str, at: Point, theme: Theme) -> Iterator[Shape]:
    if glyph := LOOKS["edges"][look].get("glyph"):
        outline, *lines = (
            [(at[0] + x, at[1] + y) for x, y in points]
            for points in [glyph["outline"], *glyph["lines"]]
        )
        border = theme["ink" if glyph["fill"] == "star" else "paper"]
        yield Path(outline, border, 1.5, fill=theme[glyph["fill"]])
        yield from (Path(line, theme["paper"], 2) for line in lines)


def node_look(look: str, at: Point, theme: Theme) -> Shape:
    if look == "bought":
        return Disc(at, _RADIUS + 5, theme["chosenBand"], theme["chosen"], 2)
    return rectangle(at[0] - 26, at[1] - 26, 52, 52, theme["held"])._replace(
        stroke=theme["ink"], width=1.5
    )


class GraphShapes:
    def __init__(self, moment: Moment, theme: Theme) -> None:
        self.moment, self.theme = moment, theme
        self.board, self.focus = moment.board, moment.step["focus"]
        self.points = [(node["x"], node["y"]) for node in self.board["nodes"]]

    def __iter__(self) -> Iterator[Shape]:
        edges, nodes = range(len(self.board["edges"])), range(len(self.points))
        for edge in self.focus["edges"]:
            yield Path(self._line(edge), self.theme["glow"], SIZES["glow"] + 8)
        for node in self.focus["nodes"]:
            yield Disc(self.points[node], SIZES["glow"] + 2, self.theme["glow"])
        for edge in edges:
            yield from self._edge(edge)
        yield from self._lanes()
        for node in nodes:
            yield from self._node(node)
        yield from self._marks()
        for kind, vessels in (("node", self.board["nodes"]), ("edge", self.board["edges"])):
            for place, vessel in enumerate(vessels):
                if not self.moment.text(f"{kind} aside", place):
                    yield from (shape for label in vessel["labels"] for shape in self._label(label))

    def _line(self, edge: int, offset: float = 0, inset: float = 0) -> list[Point]:
        start, end = (self.points[node] for node in self.board["edges"][edge]["ends"])
        nx, ny = Band(start, end, 0).normal()
        dx, dy = nx * offset, ny * offset
        return [
            (start[0] + dx + ny * inset, start[1] + dy - nx * inset),
            (end[0] + dx - ny * inset, end[1] + dy + nx * inset),
        ]

    def _portions(
        self, kind: str, place: int, weight: float | None
    ) -> Iterator[tuple[float, float, str]]:
        filled = 0.0
        for demand, amount in self.moment.shares(kind, place) if weight else ():
            if amount and weight:
                yield (
                    filled,
                    (filled := filled + amount / weight),
                    demand_colour(self.theme, demand),
                )

    def _edge(self, edge: int) -> Iterator[Shape]:
        look, line = self.moment.edge_look(edge), self._line(edge)
        if look:
            yield from look_strokes(look, line, self.theme)
        if look == "aside":
            return
        weight = self.moment.capacity(edge)
        width, colour = (SIZES["thin"], "muted") if weight == 0 else (SIZES["bar"], "track")
        yield Path(line, self.theme[colour], width)
        bar = self._line(edge, inset=_RADIUS)
        for start, end, colour in self._portions("edge", edge, weight):
            yield Path([_between(bar, start), _between(bar, end)], colour, SIZES["bar"])

    def _lanes(self) -> Iterator[Shape]:
        if not self.board["hasPaths"]:
            return
        active = list(self.focus["demands"][: len(LOOKS["lanes"])])
        for j, demand in enumerate(self.board["demands"]):
            lane = active.index(j) if demand["lane"] is None and j in active else demand["lane"]
            if lane is None:
                continue
            colour, width = (
                demand_colour(self.theme, j),
                SIZES["lane"] * (1.4 if j in active else 0.7),
            )
            for edge in demand["edges"]:
                line = self._line(edge, LOOKS["lanes"][lane])
                tips = self._line(edge, LOOKS["lanes"][lane], _RADIUS + 5)
                yield Path(line, colour, width, demand_dash(j))
                for end, tip in zip(self.board["edges"][edge]["ends"], tips):
                    if end in demand["ends"]:
                        yield Disc(tip, 4, colour)

    def _node(self, node: int) -> Iterator[Shape]:
        at, theme, about = self.points[node], self.theme, self.board["nodes"][node]
        if self.moment.text("node aside", node):
            yield Disc(at, _RADIUS - 2, theme["paper"], theme["muted"], 1.5, (3, 5))
            yield Text(at, about["inside"], SIZES["font"], theme["muted"])
            return
        for kind in ("core", "node role"):
            if look := self.moment.text(kind, node):
                yield node_look(look, at, theme)
        if about["weight"] == 0:
            yield Disc(at, _RADIUS - 1, theme["paper"], theme["muted"], SIZES["thin"])
        else:
            yield Disc(at, _RING_RADIUS, theme["paper"], theme["track"], SIZES["ring"])
        for start, end, colour in self._portions("node", node, about["weight"]):
            yield Path(_arc(at, start, end), colour, SIZES["ring"])
        yield Text(at, about["inside"], SIZES["font"], theme["ink"], bold=True)

    def _marks(self) -> Iterator[Shape]:
        tags = dict(self.focus["edgeTags"])
        for edge in range(len(self.board["edges"])):
            line, look = self._line(edge), self.moment.edge_look(edge)
            glyph = "glyph" in LOOKS["edges"].get(look, {})
            apart = 14 / max(math.dist(*line), 1) if glyph and edge in tags else 0
            if glyph:
                yield from look_glyph(look, _between(line, 0.5 - apart), self.theme)
            if edge in tags:
                yield from self._tag(_between(line, 0.5 + apart), tags[edge])
        for edge, node, demand in self.focus["flows"]:
            line = self._line(edge, inset=_RADIUS + 4)
            forward = self.board["edges"][edge]["ends"][0] == node
            yield from self._arrow(
                line if forward else line[::-1], demand_colour(self.theme, demand)
            )
        for node, text in self.focus["nodeTags"]:
            yield from self._tag(self.board["nodes"][node]["tagAt"], text)

    def _arrow(self, line: list[Point], colour: str) -> Iterator[Shape]:
        (x, y), (nx, ny) = line[1], Band(line[0], line[1], 0).normal()
        head = [(x - ny * 18 + nx * side, y + nx * 18 + ny * side) for side in (11, -11)]
        yield Path([line[1], *head], self.theme["ink"], 2, fill=colour)

    def _tag(self, at: Point, text: str) -> Iterator[Shape]:
        width = text_width(text, SIZES["tag"]) + 10
        yield rectangle(at[0] - width / 2, at[1] - 9, width, 18, self.theme["ink"])
        yield Text(at, text, SIZES["tag"], self.theme["paper"], bold=True)

    def _label(self, label: Label) -> Iterator[Shape]:
        text, at = self.moment.figure(label), (label["x"], label["y"])
        quiet = label["style"] == "penalty" or text == "0 / 0"
        colour = self.theme["muted" if quiet else "ink"]
        if label["style"] == "gauge" and label["cell"] is not None:
            demand = self.board["cells"][label["cell"]][1]
            penalty, paying = (
                self.board["demands"][demand]["penalty"],
                demand_colour(self.theme, demand),
            )
            left, width = at[0] - label["width"] / 2, label["width"]
            full = self.moment.amount("xi", demand) / penalty if penalty else 1
            yield rectangle(left, at[1] + 9, width, 5, self.theme["paper"])._replace(
                stroke=paying, width=1
            )
            yield rectangle(left, at[1] + 9, width * full, 5, paying)
            colour = self.theme["alert"] if self.moment.text("owed", demand) else colour
        yield Text(at, text, SIZES["font"], colour)


def _between(line: list[Point], fraction: float) -> Point:
    (x1, y1), (x2, y2) = line
    return x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction


def _arc(centre: Point, start: float, end: float) -> list[Point]:
    """Clockwise from the top, between two fractions of a turn."""
    pieces = math.ceil((end - start) * 72)
    angles = (math.tau * (start + (end - start) * piece / pieces) for piece in range(pieces + 1))
    return [
        (centre[0] + _RING_RADIUS * math.sin(a), centre[1] - _RING_RADIUS * math.cos(a))
        for a in angles
    ]
