"""The storyboard: everything that the player or a picture needs, as plain JSON data.

State lives in numbered cells. Each holds an amount (for gauges), its exact text or the name of a
look, and a short figure (for labels). A step lists the cells that it changes.
"""

from collections.abc import Sequence
from typing import Any, TypedDict

from cover.story.quiz import Question
from cover.story.steps import Key

Reading = tuple[float, str, str]


class Label(TypedDict):
    """One row of text: the cell's figure, or `text` if there is no cell."""

    x: float
    y: float
    width: float
    style: str  # "name", "figure", "penalty" or "gauge"
    text: str
    cell: int | None


class Vessel(TypedDict):
    name: str
    weight: float | None  # None if infinite
    weightText: str
    labels: list[Label]


class BoardNode(Vessel):
    x: float
    y: float
    inside: str
    tagAt: tuple[float, float]


class BoardEdge(Vessel):
    ends: tuple[int, int]  # the upper end first


class BoardDemand(TypedDict):
    name: str
    penalty: float | None
    penaltyText: str
    edges: list[int]
    ends: tuple[int, int]
    lane: int | None  # None where paths are too many to draw all at once


class BoardFocus(TypedDict):
    nodes: Sequence[int]
    edges: Sequence[int]
    demands: Sequence[int]
    nodeTags: Sequence[tuple[int, str]]
    edgeTags: Sequence[tuple[int, str]]
    flows: Sequence[tuple[int, int, int]]


class BoardStep(TypedDict):
    phase: str
    chapter: int
    line: int  # in the chapter's pseudocode
    sentence: str
    changes: list[tuple[int, float, str, str]]
    dual: str
    cost: str
    focus: BoardFocus
    marks: list[str]
    questions: list[Question]


class BoardChapter(TypedDict):
    """What belongs to one algorithm. A run has a second chapter after a takeover."""

    pseudocode: list[tuple[int, str]]
    constraints: dict[str, str]


class BoardVerdict(TypedDict):
    rows: list[tuple[str, str]]
    confirmed: Sequence[str]
    optimal: bool
    # The title, cost and lower bound of each algorithm for this instance, if there are several.
    rivals: list[tuple[str, str, str]]


class Board(TypedDict):
    title: str
    hasPaths: bool  # Demands are paths with colours of their own, and not the edges themselves.
    looks: dict[str, Any]
    legend: list[str]
    bounds: tuple[float, float, float, float]  # left, top, right, bottom
    nodes: list[BoardNode]
    edges: list[BoardEdge]
    demands: list[BoardDemand]
    cells: list[Key]
    initial: list[Reading]
    steps: list[BoardStep]
    chapters: list[BoardChapter]
    verdict: BoardVerdict
