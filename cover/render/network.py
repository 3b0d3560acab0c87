"""pyvis networks: the player's camera and hit targets, and a drawn step for notebooks."""

import json
from pathlib import Path
from typing import Any

from cover.render.board import Board
from cover.render.looks import LOOKS, SIZES
from cover.render.moment import Moment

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
    import pyvis

    return Path(pyvis.__file__).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"


def target_network(board: Board) -> dict[str, Any]:
    """Unseen nodes and edges, for vis to pan, zoom and point at; the player paints over them."""
    network = _network(board, [{}] * len(board["nodes"]), [{}] * len(board["edges"]))
    network.options |= {
        "autoResize": False,
        "nodes": {"size": SIZES["node"] + 2, "opacity": 0, "borderWidth": 0, "chosen": False},
        "edges": {"smooth": False, "color": {"opacity": 0, "inherit": False}, "chosen": False},
        "interaction": {"dragNodes": False, "selectable": False, "keyboard": False},
    }
    nodes, edges, *_, options = network.get_network_data()
    return {"nodes": nodes, "edges": edges, "options": json.loads(options)}


def step_network(moment: Moment) -> Any:
    """A pyvis `Network` of one step. Its HTML needs no other file and no outside host."""
    from jinja2 import DictLoader, Environment

    board, theme = moment.board, LOOKS["themes"]["light"]
    nodes = [
        {
            "label": f"{node['name']}\n{moment.text('node paid', v)} / {node['weightText']}",
            "color": theme["chosenBand" if moment.text("node role", v) else "track"],
            "size": SIZES["node"] * 0.7,
        }
        for v, node in enumerate(board["nodes"])
    ]
    edges = []
    for e, edge in enumerate(board["edges"]):
        look = moment.edge_look(e)
        names = [LOOKS["edges"][look]["legend"]] if look else []
        edges.append(
            {
                "label": "\n".join(
                    [f"{moment.text('edge paid', e)} / {edge['weightText']}", *names]
                ),
                "color": theme["chosen" if look == "chosen" else "muted" if look else "track"],
                "width": 8 if look in ("chosen", "witness") else 3,
                "dashes": look in ("aside", "dropped"),
            }
        )
    network = _network(board, nodes, edges)
    network.options["edges"] = {"smooth": False}
    network.templateEnv = Environment(loader=DictLoader({network.path: _PAGE}))
    network.templateEnv.globals["library"] = vis_library().read_text(encoding="utf-8")
    network.template = network.templateEnv.get_template(network.path)
    return network


def _network(board: Board, nodes: list[dict[str, Any]], edges: list[dict[str, Any]]) -> Any:
    from pyvis.edge import Edge
    from pyvis.network import Network
    from pyvis.node import Node

    network = Network(cdn_resources="in_line")
    # add_node and add_edge search the whole network on each call.
    network.nodes = [
        Node(v, "dot", **{"label": "", "x": node["x"], "y": node["y"], **style}).options
        for v, (node, style) in enumerate(zip(board["nodes"], nodes))
    ]
    network.node_ids = list(range(len(nodes)))
    network.node_map = dict(enumerate(network.nodes))
    network.edges = [
        Edge(*edge["ends"], id=e, **style).options
        for e, (edge, style) in enumerate(zip(board["edges"], edges))
    ]
    network.options = {"physics": {"enabled": False}, "layout": {"improvedLayout": False}}
    return network
