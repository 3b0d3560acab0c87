"""Choose the elements to keep in view at a step, for when the whole graph does not fit."""

from collections.abc import Sequence
from typing import Any

from cover.render.layout.stages import MOST_NODES_ADAPTED
from cover.render.pictures.picture import Picture
from cover.render.player.board import Shot
from cover.story.steps import Focus, Step

_MOST_ELEMENTS = 24


def step_shot(picture: Picture, step: Step, close_up: dict[str, Any]) -> Shot:
    """Return the shot for a step.

    The action lists first the element that decides the step, then the elements that the sentence
    names, and then the rest.
    """
    rows = _rows(close_up)
    decisive = [row["place"] for row in rows if row["isDecisive"]]
    places = [*decisive[:1], *step.named, *_weighed(rows)]
    if step.kind == "start":
        places = [("node", levels[0][0]) for levels in picture.graph.levels[:1]]
    shot = _shot(picture, step.focus, places, step.named)
    is_small = len(picture.instance.nodes) <= MOST_NODES_ADAPTED
    if is_small and step.kind in ("start", "verdict"):
        shot["overview"] = step.kind
    if step.focus.regions:
        shot["regions"] = step.focus.regions
    return shot


def question_shot(picture: Picture, focus: Focus, close_up: dict[str, Any] | None) -> Shot:
    named = [("node", node) for node, _ in focus.node_tags[:1]]
    named += [("edge", edge) for edge in focus.edges[:1]]
    named += [("demand", demand) for demand in focus.demands[:1]]
    named += [("demand", demand) for demand in focus.offered]
    return _shot(picture, focus, [*named, *_weighed(_rows(close_up))], named)


def _rows(close_up: dict[str, Any] | None) -> list[dict[str, Any]]:
    blocks = close_up["blocks"] if close_up else ()
    return [row for block in blocks for row in block["rows"] if row["place"]]


def _weighed(rows: list[dict[str, Any]]) -> list[tuple[str, int]]:
    return [place for row in rows for place in (row["place"], *row.get("alsoWeighs", ()))]


def _shot(
    picture: Picture, focus: Focus, places: list[tuple[str, int]], named: Sequence[tuple[str, int]]
) -> Shot:
    instance, depth = picture.instance, picture.graph.depth

    def nodes_of(kind: str, at: int) -> Sequence[int]:
        if kind == "node":
            return (at,)
        if kind == "region":
            return picture.regions[at]["ends"]
        ends = (instance.ends if kind == "edge" else instance.covered_ends)[at]
        return sorted(ends, key=depth.__getitem__, reverse=True)

    paths = [edge for demand in focus.demands[:1] for edge in picture.paths[demand]]
    places = [*places, *(("node", node) for node in focus.nodes[:_MOST_ELEMENTS])]
    places += [("edge", edge) for edge in (*focus.edges, *paths)[:_MOST_ELEMENTS]]
    action: dict[int, None] = {}
    for kind, at in places:
        own = (
            [picture.elements.number(kind, at)]
            if kind == "edge" and at not in picture.unseen_edges
            else []
        )
        action |= dict.fromkeys((*own, *nodes_of(kind, at)))
    return {
        "extras": picture.extras_of(focus),
        "action": list(action)[:_MOST_ELEMENTS],
        "named": list(dict.fromkeys(node for place in named for node in nodes_of(*place))),
    }
