"""Describes dialogs and their forms as data.

cover/ui/forms.py shows them in the app, and assets/js/site/forms.js shows them on a site.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from cover.backend.graphs import PackedGraph
from cover.backend.widgets import Choice, Flag, Row, Text, Widget
from cover.model.reductions import SitesToDomination
from cover.render.lessons.markup import Markup

Values = dict[str, Any]
_UNSENT = "data", "reduction", "make"
Held = TypeVar("Held", Choice, Flag, Text, "Tabs")


class Download(NamedTuple):
    label: str
    name: str
    media_type: str
    data: bytes
    # If this is not 0, `data` is an SVG, which the browser paints as a PNG at this scale.
    zoom: float = 0


class Delivery(NamedTuple):
    """A button that hands graphs to the workspace.

    If the label is empty, there is no button, and the graphs are delivered at once.
    """

    graphs: list[PackedGraph]
    label: str = ""
    # Whether the graph replaces the open graph as an edit, which the visitor can undo.
    is_edit: bool = False
    reduction: SitesToDomination | None = None
    # The page to go to after the delivery.
    page: str | None = None


class SideBySide(NamedTuple):
    columns: Sequence[Sequence["Part"]]
    widths: Sequence[float] = ()


class Tabs(NamedTuple):
    """A field whose value is the title of the open tab. `parts` holds only that tab's content."""

    name: str
    titles: Sequence[str]
    default: str
    parts: Sequence["Part"] = ()


Part = Widget | Download | Delivery | SideBySide | Tabs


class Response(NamedTuple):
    outcome: Sequence[Part]
    # These extra fields are shown below the form's own fields. Changing one renews only the
    # outcome. An extra field is among the values only while it differs from its default.
    fields: Sequence[Widget] = ()


class Form(NamedTuple):
    """Fields, and the function that answers their values.

    A form without a button is answered when it opens, and again after every change. Only such a
    form may contain a `When`.
    """

    fields: Sequence[Widget]
    # The first argument is the form's subject, such as a problem's key or a `Moment`. A site calls
    # the method of the same name in cover/publishing/calls.py, so that method must exist.
    answer: Callable[[Any, Values], Response]
    activity: str
    is_light: Callable[[Any, Values], bool] | None = None
    button: str = ""


class Dialog(NamedTuple):
    title: str
    forms: Sequence[Form]


def holding(field: Held, values: Values) -> Held:
    """Return the field with its current value as its default, if it still offers that value."""
    value = values.get(field.name, field.default)
    if isinstance(field, Choice):
        return field._replace(default=value) if value in dict(field.options) else field
    if isinstance(field, Tabs):
        return field._replace(default=value) if value in field.titles else field
    return field._replace(default=value)


def within(parts: Sequence[Part]) -> Iterator[Part]:
    """Yield the parts, and all the parts that are nested in their rows and columns."""
    for part in parts:
        yield part
        if isinstance(part, SideBySide):
            yield from within([inner for column in part.columns for inner in column])
        elif isinstance(part, Row):
            yield from within(part.parts)


def as_json(part: Any) -> Any:
    """Convert a part, form or dialog to JSON data for a site. A function becomes its name.

    A download's data is left out, because it travels as the answer's bulk.
    """
    if isinstance(part, PackedGraph):
        return part.for_browser()
    if isinstance(part, Markup):
        return part
    if hasattr(part, "_asdict"):
        members = part._asdict().items()
        sent = {name: as_json(each) for name, each in members if name not in _UNSENT}
        return {"kind": type(part).__name__, **sent}
    if isinstance(part, list | tuple):
        return [as_json(each) for each in part]
    return part.__name__ if callable(part) else part
