"""Draws a still picture of an instance for a report, unless the instance is too large."""

from typing import Any

from cover.backend.exhibits import themed_svgs
from cover.backend.widgets import Picture, StyledText
from cover.model.instance import Instance

_MOST_PARTS = 300


def picture_of(instance: Instance, description: str, **marks: Any) -> Picture | StyledText:
    if len(instance.nodes) + len(instance.listed_edges) > _MOST_PARTS:
        remark = f"With more than {_MOST_PARTS} nodes and edges, this is too large to show here."
        return StyledText("caption", remark)
    return Picture(themed_svgs(instance, description, **marks), description)
