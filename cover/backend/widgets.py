"""What forms are made of. Labels, headings and captions may be read as Markdown: no users' text."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple

from cover.base import limits


class Choice(NamedTuple):
    name: str
    label: str
    options: list[tuple[str, str]]  # each a value and its title
    default: str
    is_spread: bool = False  # The app shows all options at once.


class Number(NamedTuple):
    name: str
    label: str
    default: int
    least: int
    most: int


class Span(NamedTuple):
    name: str
    label: str
    default: tuple[int, int]
    slider_end: int  # Where they are typed, they may be larger.


class Flag(NamedTuple):
    name: str
    label: str
    default: bool = False


class Text(NamedTuple):
    name: str
    label: str
    placeholder: str = ""
    instead_of: str = ""  # an upload
    default: str = ""


class Upload(NamedTuple):
    name: str
    label: str
    is_multiple: bool = False
    most_bytes: int = limits.FILE_BYTES.most


class StyledText(NamedTuple):
    """`file` is the start of a file's text, and `svg` a picture of one."""

    style: Literal["heading", "caption", "text", "note", "fault", "link", "file", "svg"]
    text: str


class Picture(NamedTuple):
    pictures: dict[str, str]  # an SVG for each theme
    description: str


class Table(NamedTuple):
    columns: list[str]
    rows: list[list[str]]
    is_whole: bool = False  # or else a glance at its first rows


class Chart(NamedTuple):
    figure: dict[str, Any]  # for Plotly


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
    text: str  # with TeX between dollar signs


class Row(NamedTuple):
    parts: Sequence["Widget"]


class Folded(NamedTuple):
    label: str
    parts: Sequence["Widget"]


class When(NamedTuple):
    """Shown while an earlier field has one of the values. A hidden one has None."""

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
    | Row
    | Folded
    | When
)


def choice(name: str, label: str, titles: Mapping[str, str], is_spread: bool = False) -> Choice:
    """The first is the default."""
    return Choice(name, label, list(titles.items()), next(iter(titles)), is_spread)
