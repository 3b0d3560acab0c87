"""A step as a pyvis network, for notebooks, and the copy of vis-network that pyvis brings."""

import importlib.util
import json
import re
from pathlib import Path
from typing import Any

from cover.render.looks.element_states import StateReader
from cover.render.looks.style import RADIUS, THEMES
from cover.render.player.board import Board
from cover.render.player.storyboard import Storyboard
from cover.story.ledger import Ledger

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
    pyvis = importlib.util.find_spec("pyvis")  # Importing it would load IPython.
    assert pyvis and pyvis.origin
    return Path(pyvis.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"


def step_network(story: Storyboard, number: int) -> Any:
    """A pyvis `Network` of one step. Its HTML needs no other file and no outside host."""
    from jinja2 import DictLoader, Environment

    ledger, theme, instance = Ledger(), THEMES["light"], story.trace.instance
    ledger.apply(change for step in story.trace.steps[: number + 1] for change in step.changes)
    states = list(StateReader(instance, ledger, story.trace.steps))
    nodes = [
        {
            "label": f"{name}\n{state.figure}",
            "color": theme["chosenBand" if "bought" in state.looks else "track"],
            "size": RADIUS * 0.7,
            **dict(zip("xy", frame["centre"][0])),
        }
        for name, state, frame in zip(instance.names, states, story.board["layouts"][0]["frames"])
    ]
    edges = []
    for state in states[len(nodes) : len(nodes) + len(instance.edges)]:
        looks = set(state.looks) - {"lent", "met", ""}
        edges.append(
            {
                "hidden": state.role == "implied" and not looks,
                "label": "\n".join([state.figure, *(story.entries[look].words for look in looks)]),
                "color": theme["chosen" if "chosen" in looks else "muted" if looks else "track"],
                "width": 8 if looks & {"chosen", "witness"} else 3,
                "dashes": bool(looks & {"aside", "dropped"}),
            }
        )
    network = _network(story.board, nodes, edges)
    network.options["edges"] = {"smooth": False}
    network.templateEnv = Environment(loader=DictLoader({network.path: _PAGE}))
    # pyvis writes in the locale's encoding, so the page is all ASCII. `tojson` sees to the rest.
    library = vis_library().read_text(encoding="utf-8")
    escaped = re.sub(r"[^\0-\x7f]", lambda letter: json.dumps(letter[0])[1:-1], library)
    network.templateEnv.globals["library"] = escaped
    network.template = network.templateEnv.get_template(network.path)
    return network


def _network(board: Board, nodes: list[dict[str, Any]], edges: list[dict[str, Any]]) -> Any:
    from pyvis.edge import Edge
    from pyvis.network import Network
    from pyvis.node import Node

    network = Network(cdn_resources="in_line")
    # add_node and add_edge search the whole network on each call.
    network.nodes = [Node(v, "dot", **style).options for v, style in enumerate(nodes)]
    network.node_ids = list(range(len(nodes)))
    network.node_map = dict(enumerate(network.nodes))
    network.edges = [
        Edge(*edge["ends"], id=e, **style).options
        for e, (edge, style) in enumerate(zip(board["edges"], edges))
    ]
    network.options = {"physics": {"enabled": False}, "layout": {"improvedLayout": False}}
    return network
