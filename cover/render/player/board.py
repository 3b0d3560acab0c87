"""The storyboard: everything that the player or a picture needs, as plain JSON data.

The board lists each distinct mark once, and a mark list refers to marks by their numbers. Each
element has a mark list, and a frame in each layout. A step gives the mark lists that change, and
the extra marks that last only for that step.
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
    # The size, in pixels, of the stage that the layout was made for.
    stage: tuple[float, float]
    # The index of that stage, if there is a layout for each stage.
    number: NotRequired[int]
    # The picture's rectangle, as left, top, right and bottom.
    bounds: list[int]
    # The rectangles to show at the "start", with all arcs, and at the "verdict", with all moats
    # too.
    overviews: dict[str, list[int]]
    # The factors by which the instance's own x and y were multiplied.
    spread: Point
    frames: list[Frame]
    # For each node and edge, the rectangle that must be in view for it to be read. An implied edge
    # that is never drawn has an empty list here, and an empty frame.
    spots: list[list[int]]


class BoardItem(TypedDict):
    name: str
    # A demand's penalty, or the weight of a node or an edge. It is empty if no weight applies.
    number: str
    # For an edge, the upper end comes first.
    ends: Sequence[int]


class BoardDemand(BoardItem):
    # The element that stands for the demand.
    element: int
    edges: list[int]
    colour: str
    # Whether the demand appears in the list of prices even while its price is 0.
    isListed: bool


class Shot(TypedDict):
    """The extra marks and the elements to keep in view, for one step or one question."""

    extras: list[ElementMarks]
    # `action` has the elements to keep in view, the most important first. `named` has the nodes
    # that the sentence or the question names.
    action: list[int]
    named: list[int]
    # The key of one of the layout's overviews, which is shown instead of the action.
    overview: NotRequired[str]
    # The regions that take part in the step, and so are highlighted.
    regions: NotRequired[Sequence[int]]


class BoardStep(Shot):
    phase: str
    chapter: int
    # The time for which the regions have grown.
    time: float
    # Whether the regions are drawn faintly, so that the solution stands out.
    isFaded: bool
    # The index of the current line in the chapter's pseudocode.
    line: int
    sentence: str
    dual: str
    cost: str
    # The exact dual value and cost, if `dual` or `cost` is rounded.
    exactTotals: str | None
    # The key in `Board.events` of the step's sign on the timeline, or "" for no sign.
    event: str
    # The cells that change, each as (the cell's number, its new text).
    values: list[tuple[int, str]]
    markLists: list[ElementMarks]
    demands: Sequence[int]
    # The numbers of the legend's entries for the marks that outlast the step.
    legend: list[int]
    closeUp: dict[str, Any]
    questions: list[dict[str, Any]]
    # The close-up to show while the step's questions are open.
    asking: dict[str, Any] | None


class BoardChapter(TypedDict):
    """The part of a board that belongs to one algorithm.

    A run has a second chapter if another algorithm takes over from the first.
    """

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
    # Each element's marks before anything is paid.
    plain: list[MarkList]
    # Marks that the player adds by itself, to elements that are pointed at or picked.
    spare: dict[str, Any]
    # Each region is a `BoardRegion` from pictures/regions.py.
    regions: Sequence[Mapping[str, Any]]
    layouts: list[Layout]
    legend: dict[str, Any]
    events: dict[str, str]
    # The keys of the values that the duals' panel and the constraints show. Each value starts at
    # "0".
    cells: list[Key]
    # The rounded spelling of each large fraction, from rounding.py.
    rounded: dict[str, str]
    # Whether a demand's shares are listed beside its price.
    listsShares: bool
    steps: list[BoardStep]
    chapters: list[BoardChapter]
    verdict: BoardVerdict
    # In a first look, this is the number of the only complete step, and the other steps are
    # outlines. That step's mark lists hold all changes from `plain`. A first look has one layout
    # and no questions.
    firstLook: NotRequired[int]
