"""What assets/js/practice/prices gets. A number in a string is exact, such as "1/3" or "2.5"."""

from typing import Any, NotRequired, TypedDict

from cover.render.lessons.markup import Markup

# These pieces of a text are joined by a number.
Pieces = list[str]


class SumSentences(TypedDict):
    """The sentences for feasible prices."""

    short: Pieces
    stuck: Pieces  # The sum is short of the goal, and every price is stopped by a full weight.
    reached: Pieces
    best: Pieces


class PosedDemand(TypedDict):
    symbol: str
    label: str
    colour: str
    # The prices at which the slider rests, in ascending order.
    positions: list[str]


class PosedWeight(TypedDict):
    place: str
    name: str
    size: str
    thresholds: list[tuple[int, str]]
    formula: Markup
    stopping: str  # what a screen reader says of a price that this weight stops
    overfilled: Pieces


class Gauge(TypedDict):
    """An element of the picture that shows a weight's load, or else a demand's price."""

    element: int
    weight: NotRequired[int]
    demand: NotRequired[int]
    # The element's marks when it is "paid", "full" or "overfilled".
    marks: dict[str, list[int]]
    # For each of the weight's payers, the marks of a share that takes up all the room there is.
    shares: list[list[int]]
    # The blank in the marks' text where the number goes, and how much narrower the box around the
    # text becomes for each character that the number leaves free.
    blank: str
    narrowing: float


class PosedPicture(TypedDict):
    board: dict[str, Any]  # those fields of a storyboard that are needed to draw the graph
    gauges: list[Gauge]
    # For each place such as "edge3": its element, and the marks that light it up.
    places: dict[str, tuple[int, list[tuple[int, list[int]]]]]


class Posed(TypedDict):
    demands: list[PosedDemand]
    weights: list[PosedWeight]
    goal: str
    best: str
    longestPrice: int
    sentences: SumSentences
    # For each state of a weight, the note beside its bar. The room or the excess joins the pieces.
    notes: dict[str, Pieces]
    words: dict[str, str]
    objective: Markup
    primal: Markup
    picture: PosedPicture


class Response(TypedDict):
    prices: list[str] | None  # None if the answer cannot be read
    message: str
    isSolved: bool
