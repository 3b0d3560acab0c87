"""Dialogs as data. ui/forms.py shows them in the app, and assets/js/site/forms.js on a site."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from cover.backend.graphs import PackedGraph
from cover.backend.widgets import Choice, Flag, Row, Text, Widget
from cover.model.reductions import SitesToDomination

Values = dict[str, Any]
_UNSENT = "data", "reduction", "make"
Held = TypeVar("Held", Choice, Flag, Text, "Tabs")


class Download(NamedTuple):
    label: str
    name: str
    media_type: str
    data: bytes
    zoom: float = 0  # If there is one, the data is an SVG, from which the browser paints a PNG.


class Delivery(NamedTuple):
    """A button that hands graphs to the workspace. Without a label, they go at once."""

    graphs: list[PackedGraph]
    label: str = ""
    is_edit: bool = False
    reduction: SitesToDomination | None = None
    page: str | None = None  # to turn to


class SideBySide(NamedTuple):
    columns: Sequence[Sequence["Part"]]
    widths: Sequence[float] = ()


class Tabs(NamedTuple):
    """A field. Only the open tab is described."""

    name: str
    titles: Sequence[str]
    default: str
    parts: Sequence["Part"] = ()


Part = Widget | Download | Delivery | SideBySide | Tabs


class Response(NamedTuple):
    outcome: Sequence[Part]
    # They follow the form's own, and renew only the outcome. Each has a value once it is changed.
    fields: Sequence[Widget] = ()


class Form(NamedTuple):
    """Without a button, it is answered at once and at every change. Only then may it use When."""

    fields: Sequence[Widget]
    # Takes what the form is about. publishing/calls.py has a method of the same name.
    answer: Callable[[Any, Values], Response]
    activity: str
    is_light: Callable[[Any, Values], bool] | None = None
    button: str = ""


class Dialog(NamedTuple):
    title: str
    forms: Sequence[Form]


def holding(field: Held, values: Values) -> Held:
    """With its present value for its default, unless that is no longer offered."""
    value = values.get(field.name, field.default)
    if isinstance(field, Choice):
        return field._replace(default=value) if value in dict(field.options) else field
    if isinstance(field, Tabs):
        return field._replace(default=value) if value in field.titles else field
    return field._replace(default=value)


def within(parts: Sequence[Part]) -> Iterator[Part]:
    for part in parts:
        yield part
        if isinstance(part, SideBySide):
            yield from within([inner for column in part.columns for inner in column])
        elif isinstance(part, Row):
            yield from within(part.parts)


def as_json(part: Any) -> Any:
    """A function goes by its name. A download's data is left for the answer's bulk."""
    if isinstance(part, PackedGraph):
        return part.for_browser()
    if hasattr(part, "_asdict"):
        members = part._asdict().items()
        sent = {name: as_json(each) for name, each in members if name not in _UNSENT}
        return {"kind": type(part).__name__, **sent}
    if isinstance(part, list | tuple):
        return [as_json(each) for each in part]
    return part.__name__ if callable(part) else part
