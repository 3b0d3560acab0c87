"""The data for a challenge on the Practice page: its editor, and the two sides of the drawing."""

from functools import partial
from typing import Any

from cover.backend.answering import Compute, OpenGraph
from cover.backend.drawing import editor_rules, refusal, require_editable
from cover.backend.graphs import PackedGraph
from cover.base.errors import LimitError
from cover.formats.document import instance_document
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.practice.challenge import COST, TIME_LIMIT, Challenge, Side, first_decimals
from cover.render.layout.editor import editor_positions

_EMPTY = "Cover will solve your instance after every edit."


def blank_drawing(challenge: Challenge, title: str) -> dict[str, Any]:
    problem = challenge.conditions.problem.key
    return instance_document(Instance([], [], problem=problem, title=title[:200]))


def posed_challenge(challenge: Challenge) -> dict[str, Any]:
    titles = ["The algorithm" if side == COST else f"The {side}" for side in challenge.measure]
    editor, conditions = editor_rules(), challenge.conditions
    if not conditions.allows_node_weights:  # The editor then shows no weight at a node.
        editor["problems"][conditions.problem.key]["buys"]["weighed"] = ["edge"]
    return {
        "editor": editor,
        "sideTitles": titles,
        "goal": [float(challenge.goal), show(challenge.goal)],
        "allowsPenalties": conditions.allows_penalties,
    }


def challenge_response(
    challenge: Challenge, open_graph: OpenGraph, compute: Compute
) -> dict[str, Any]:
    """Return what the editor takes as its answer, together with the ratio and the two sides."""
    if not isinstance(graph := open_graph.found, PackedGraph):
        return refusal(str(graph))
    try:
        require_editable(graph.instance)
    except LimitError as error:
        return refusal(error)
    if not graph.instance.nodes:
        return refusal(_EMPTY) | {"isError": False}
    work, is_light = partial(_response, challenge, graph.instance), not graph.instance.penalties
    identity = graph.digest, challenge
    return compute("challenge", identity, work, seconds=TIME_LIMIT, is_light=is_light)


def _response(challenge: Challenge, instance: Instance) -> dict[str, Any]:
    (passed, value, message), sides, breach = challenge.measured(instance)
    drawn = [_drawn(instance, side) for side in sides]
    mended = breach and breach.mended
    return {
        # The canvas marks the first side's solution.
        "edges": [ends for *ends, _ in drawn[0]["edges"]] if drawn else [],
        "nodes": [node for node, _ in drawn[0]["nodes"]] if drawn else [],
        "positions": editor_positions(instance),
        "text": message,
        "isError": value is None and (bool(breach) or bool(instance.penalties)),
        "isSolved": passed,
        "ratio": None if value is None else [float(value), first_decimals(value)],
        "sides": drawn,
        "remedy": breach and mended and [breach.remedy, instance_document(mended)],
    }


def _drawn(instance: Instance, side: Side) -> dict[str, Any]:
    """List what a side buys, each with its fraction. A node that costs nothing is left out."""
    buys_nodes = instance.rules.buys.kind == "node"
    parts = {place: (float(part), str(part)) for place, part in side.bought.items()}
    nodes = [
        (node.id, parts[place])
        for at, node in enumerate(instance.nodes)
        if (place := f"node{at}") in parts and (buys_nodes or node.weight)
    ]
    edges = [
        (edge.source, edge.target, parts[place])
        for at, edge in enumerate(instance.edges)
        if (place := f"edge{at}") in parts
    ]
    return {"value": show(side.value), "nodes": nodes, "edges": edges}
