"""A step as a pyvis network, for notebooks, and the copy of vis-network that pyvis brings."""

import importlib.util
import json
import re
from functools import partial
from pathlib import Path
from typing import Any

from cover.render.looks.marks import Box, Layer, Mark, Stroke
from cover.render.looks.shapes import Disc, Text
from cover.render.looks.style import THEMES
from cover.render.player.board import Board
from cover.render.player.storyboard import Storyboard

_THEME = THEMES["light"]

# pyvis's own page fetches Bootstrap from a CDN and writes some text as HTML.
_PAGE = """<!doctype html><meta charset="utf-8">
<div id="network" style="width: {{ width }}; height: {{ height }}"></div>
<script>{{ library }}</script>
<script>
new vis.Network(document.getElementById("network"),
  {nodes: {{ nodes|tojson }}, edges: {{ edges|tojson }}}, {{ options }});
</script>
"""


def vis_library() -> Path:
    # Importing pyvis would load IPython, which is slow.
    pyvis = importlib.util.find_spec("pyvis")
    assert pyvis and pyvis.origin
    return Path(pyvis.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"


def step_network(story: Storyboard, number: int) -> Any:
    """Return a pyvis `Network` of one step. Its HTML needs no other file and no outside host."""
    from jinja2 import DictLoader, Environment

    picture, board = story.picture, story.board
    marks = [[picture.table.marks[at] for at in own] for own in picture.lasting_marks_at(number)]
    frames, words = board["layouts"][0]["frames"], partial(_glyph_words, story)
    nodes = [
        {**_node_style(own, picture.radius, words(own)), **dict(zip("xy", frame["centre"][0]))}
        for own, frame in zip(marks[: picture.elements.first_edge], frames)
    ]
    edge_marks = marks[picture.elements.first_edge : picture.elements.first_path]
    edges = [_edge_style(own, words(own)) for own in edge_marks]
    network = _network(board, nodes, edges)
    network.options["edges"] = {"smooth": False}
    network.options["nodes"] = {"font": {"background": _THEME["paper"]}}
    network.templateEnv = Environment(loader=DictLoader({network.path: _PAGE}))
    # pyvis writes in the locale's encoding, so the page must be all ASCII. We escape the library
    # here, and `tojson` escapes the data.
    library = vis_library().read_text(encoding="utf-8")
    escaped = re.sub(r"[^\0-\x7f]", lambda letter: json.dumps(letter[0])[1:-1], library)
    network.templateEnv.globals["library"] = escaped
    network.template = network.templateEnv.get_template(network.path)
    return network


def _glyph_words(story: Storyboard, marks: list[Mark]) -> list[str]:
    """Return the legend's words for the glyphs, since vis-network cannot draw a glyph."""
    meanings = dict.fromkeys(mark.meaning for mark in marks if mark.anchor == "glyph")
    return [story.entries[meaning].words for meaning in meanings]


def _label(marks: list[Mark], words: list[str]) -> str:
    texts = [mark.primitive.text for mark in marks if isinstance(mark.primitive, Text)]
    return "\n".join([*texts, *words])


def _node_style(marks: list[Mark], radius: float, words: list[str]) -> dict[str, Any]:
    """Return a node's options for vis-network. A node with an aura takes the aura's colours."""
    shapes = [(mark.layer, mark.primitive) for mark in marks if mark.anchor == "centre"]
    body, *_ = (s for layer, s in shapes if layer == Layer.NODE and isinstance(s, Disc | Box))
    auras = [s for layer, s in shapes if layer == Layer.AURA and isinstance(s, Disc | Box)]
    outer = auras[-1] if auras else body
    fill, border = (_THEME[colour or "paper"] for colour in (outer.fill, outer.stroke))
    return {
        "shape": "square" if isinstance(body, Box) else "dot",
        "label": _label(marks, words),
        "color": {"background": fill, "border": border},
        "borderWidth": max(2, outer.width),
        "size": radius * 0.7,
    }


def _edge_style(marks: list[Mark], words: list[str]) -> dict[str, Any]:
    """Return an edge's options for vis-network, which draws only one line for an edge.

    The line is the topmost stroke that is not a share. An edge with a role, such as a chosen edge,
    takes the colour of that role.
    """
    strokes = [
        (mark.layer, mark.primitive)
        for mark in sorted(marks, key=lambda mark: mark.layer)
        if isinstance(mark.primitive, Stroke) and mark.primitive.payer is None
    ]
    if not strokes:
        return {"hidden": True}
    (lowest, far), (_, line) = strokes[0], strokes[-1]
    has_role = lowest == Layer.FAR and far.colour != "track"
    return {
        "hidden": False,
        "label": _label(marks, words),
        "color": _THEME[far.colour if has_role else line.colour],
        "width": max(line.width, 8) if has_role else min(line.width, 4),
        "dashes": bool(line.dash),
    }


def _network(board: Board, nodes: list[dict[str, Any]], edges: list[dict[str, Any]]) -> Any:
    from pyvis.edge import Edge
    from pyvis.network import Network
    from pyvis.node import Node

    network = Network(cdn_resources="in_line")
    # add_node and add_edge search the whole network on each call.
    network.nodes = [Node(v, **style).options for v, style in enumerate(nodes)]
    network.node_ids = list(range(len(nodes)))
    network.node_map = dict(enumerate(network.nodes))
    network.edges = [
        Edge(*edge["ends"], id=e, **style).options
        for e, (edge, style) in enumerate(zip(board["edges"], edges))
    ]
    network.options = {"physics": {"enabled": False}, "layout": {"improvedLayout": False}}
    return network
