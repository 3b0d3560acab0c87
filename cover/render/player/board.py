"""The storyboard: everything that the player or a picture needs, as plain JSON data.

A picture has *elements*: the nodes, then the edges, then the demands that are paths. A layout gives
each a frame of named anchors, and a list of the marks that are drawn on it. A step names
the lists that change, and the marks that it adds for itself alone.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NotRequired, TypedDict

from cover.render.looks.style import Point, Theme
from cover.story.steps import Key

# An anchor is one point, or a line through several.
Frame = dict[str, list[Point]]
MarkList = list[int]
ElementMarks = tuple[int, MarkList]


class Layout(TypedDict):
    stage: tuple[float, float]  # the size in pixels that it was made for
    number: NotRequired[int]  # among the stages, if there is a layout for each
    bounds: list[int]  # left, top, right, bottom
    # What the start and the verdict show: all of the arcs, and at the verdict all of the moats too.
    overviews: dict[str, list[int]]
    # What the instance's own x and y were multiplied by.
    spread: Point
    frames: list[Frame]
    # The rectangle that must be in view for a node or an edge to be read. An implied edge that
    # never shows has none, and an empty frame.
    spots: list[list[int]]


class BoardItem(TypedDict):
    name: str
    number: str  # a demand's penalty, or a weight; empty if that does not count
    ends: Sequence[int]  # an edge's upper end comes first


class BoardDemand(BoardItem):
    element: int  # what stands for it
    edges: list[int]
    colour: str
    isListed: bool  # among the prices, even while its own is 0


class Shot(TypedDict):
    """What is added to the picture for one step, or for the questions before it."""

    extras: list[ElementMarks]
    # The elements to keep in view, the most important first; and the nodes that the words name.
    action: list[int]
    named: list[int]
    overview: NotRequired[str]  # one of the layout's, to be shown in place of the action
    regions: NotRequired[Sequence[int]]  # that take part, and so are tinted


class BoardStep(Shot):
    phase: str
    chapter: int
    time: float  # that the regions have grown for
    isFaded: bool  # whether the regions give way to the solution
    line: int  # in the chapter's pseudocode
    sentence: str
    dual: str
    cost: str
    exactTotals: str | None  # if either of those two is rounded
    event: str  # its sign on the timeline, if it has one
    values: list[tuple[int, str]]  # the cells that change
    markLists: list[ElementMarks]
    demands: Sequence[int]
    legend: list[int]  # for the marks that outlast the step
    closeUp: dict[str, Any]
    questions: list[dict[str, Any]]
    asking: dict[str, Any] | None  # the close-up while they are open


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
    themes: dict[str, Theme]
    legibleScale: float
    nodes: list[BoardItem]
    edges: list[BoardItem]
    demands: list[BoardDemand]
    marks: list[dict[str, Any]]
    plain: list[MarkList]  # before anything is paid
    # Marks that the player adds by itself, for what is pointed at or picked.
    spare: dict[str, Any]
    regions: Sequence[Mapping[str, Any]]  # see pictures/regions.py
    layouts: list[Layout]
    legend: dict[str, Any]
    events: dict[str, str]
    # The values that the duals' panel and the constraints read. Each starts at "0".
    cells: list[Key]
    rounded: dict[str, str]  # see rounding.py
    listsShares: bool  # beside each price
    steps: list[BoardStep]
    chapters: list[BoardChapter]
    verdict: BoardVerdict
    # The one step that is told, if this is only a first look. It then has one layout and no
    # questions, its mark lists lead there from the plain ones, and other steps are outlines.
    firstLook: NotRequired[int]
