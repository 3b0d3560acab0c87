"""The widgets that forms and reports are made of.

The app may read labels, headings and captions as Markdown, so never put a user's text in them.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple

from cover.base import limits
from cover.render.lessons.markup import Markup
from cover.render.looks.style import THEMES, Theme


class Choice(NamedTuple):
    name: str
    label: str
    options: list[tuple[str, str]]  # Each option is a value and its title.
    default: str
    # Whether the app shows the options as a row of buttons instead of a drop-down list.
    is_spread: bool = False


class Number(NamedTuple):
    name: str
    label: str
    default: int
    least: int
    most: int


class Span(NamedTuple):
    """A field for a range of whole numbers."""

    name: str
    label: str
    default: tuple[int, int]
    # The app's slider ends here. On a site the numbers are typed, and may be larger.
    slider_end: int


class Flag(NamedTuple):
    name: str
    label: str
    default: bool = False


class Text(NamedTuple):
    name: str
    label: str
    placeholder: str = ""
    # The name of an `Upload` field to which this text is the alternative.
    instead_of: str = ""
    default: str = ""


class Upload(NamedTuple):
    name: str
    label: str
    is_multiple: bool = False
    most_bytes: int = limits.FILE_BYTES.most


class StyledText(NamedTuple):
    """Text in a given style.

    Two styles preview an export: "file" shows the start of the file, and "svg" shows SVG source as
    a picture.
    """

    style: Literal["heading", "caption", "text", "note", "fault", "link", "file", "svg"]
    text: str


class Picture(NamedTuple):
    pictures: dict[str, str]  # There is one SVG for each theme.
    description: str


class Table(NamedTuple):
    columns: list[str]
    rows: list[list[str]]
    is_whole: bool = False  # If this is False, only the first few rows are in view.


class Chart(NamedTuple):
    figure: dict[str, Any]  # This is a Plotly figure.


class Metrics(NamedTuple):
    """A row of large numbers, each below its name."""

    values: list[tuple[str, str]]


class Offer(NamedTuple):
    """A button that makes its file only when it is clicked."""

    label: str
    name: str
    make: partial[str] | partial[bytes]


class Formula(NamedTuple):
    title: str
    tex: str


class Prose(NamedTuple):
    text: str  # The text may contain TeX between dollar signs.


class Typeset(NamedTuple):
    """Text that Python has typeset. It may hold a user's text, and links to tasks."""

    markup: Markup
    themes: Mapping[str, Theme] = THEMES


class Row(NamedTuple):
    parts: Sequence["Widget"]


class Folded(NamedTuple):
    label: str
    parts: Sequence["Widget"]


class When(NamedTuple):
    """Shows its parts only while an earlier field has one of the given values.

    A field that is itself hidden has the value None.
    """

    field: str
    values: Sequence[str | bool | None]
    parts: Sequence["Widget"]


Field = Choice | Number | Span | Flag | Text | Upload
Widget = (
    Field
    | StyledText
    | Picture
    | Table
    | Chart
    | Metrics
    | Offer
    | Formula
    | Prose
    | Typeset
    | Row
    | Folded
    | When
)


def choice(name: str, label: str, titles: Mapping[str, str], is_spread: bool = False) -> Choice:
    """Make a `Choice` from a mapping of values to titles. The first value is the default."""
    return Choice(name, label, list(titles.items()), next(iter(titles)), is_spread)
