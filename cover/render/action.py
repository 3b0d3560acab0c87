"""What the view should hold at a step, when it cannot hold the whole tree."""

from collections.abc import Sequence
from typing import Any

from cover.render.board import Shot
from cover.render.picture import Picture
from cover.story.steps import Focus, Step

_MOST_ELEMENTS = 24


def step_shot(picture: Picture, step: Step, close_up: dict[str, Any]) -> Shot:
    """What decides the step comes first, then what the sentence names, then the rest."""
    rows = [row for block in close_up["blocks"] for row in block["rows"] if row["place"]]
    decisive = [row["place"] for row in rows if row["isDecisive"]]
    places = [*decisive[:1], *step.named, *(row["place"] for row in rows)]
    if step.kind == "start":
        places = [("node", levels[0][0]) for levels in picture.forest.levels[:1]]
    return _shot(picture, step.focus, places, step.named)


def question_shot(picture: Picture, focus: Focus) -> Shot:
    named = [("node", node) for node, _ in focus.node_tags[:1]]
    named += [("edge", edge) for edge in focus.edges[:1]]
    named += [("demand", demand) for demand in focus.demands[:1]]
    return _shot(picture, focus, named, named)


def _shot(
    picture: Picture, focus: Focus, places: list[tuple[str, int]], named: Sequence[tuple[str, int]]
) -> Shot:
    instance, depth = picture.instance, picture.forest.depth

    def nodes_of(kind: str, at: int) -> Sequence[int]:
        if kind == "node":
            return (at,)
        ends = (instance.ends if kind == "edge" else instance.covered_ends)[at]
        return sorted(ends, key=depth.__getitem__, reverse=True)

    paths = [edge for demand in focus.demands[:1] for edge in picture.paths[demand]]
    places = [*places, *(("node", node) for node in focus.nodes[:_MOST_ELEMENTS])]
    places += [("edge", edge) for edge in (*focus.edges, *paths)[:_MOST_ELEMENTS]]
    action: dict[int, None] = {}
    for kind, at in places:
        own = [picture.elements.number(kind, at)] * (kind == "edge")
        action |= dict.fromkeys((*own, *nodes_of(kind, at)))
    return {
        "extras": picture.extras_of(focus),
        "action": list(action)[:_MOST_ELEMENTS],
        "named": list(dict.fromkeys(node for place in named for node in nodes_of(*place))),
    }
