"""An algorithm's run as a student writes it down."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.story.steps import Step

NOTHING = "–"
Row = tuple[str, ...]


class Table(NamedTuple):
    title: str
    columns: Row
    rows: list[Row]


class Worksheet(NamedTuple):
    # A textbook's sheet leaves out the [[bracketed]] parts of this, and any column titled so.
    task: str
    # The same tables for every run. No cell may depend on an order that the sheet does not give.
    tables: Callable[[Instance, Sequence[Step]], list[Table]]
    # What a lecturer may ask to occur, and the mark of the step in which it does.
    events: dict[str, str]
    shapes: tuple[str, ...] = ("random", "recursive")  # of the generator
    # The mark of a step that no sheet should have.
    avoids: str = "repair"
    # If the run takes the demands in their listed order, the sheet gives that order.
    follows_order: bool = False
    # In place of the generator's.
    edge_weights: Sequence[int] = ()
    node_weights: tuple[int, int] | None = None
    # The events that need penalties or node weights, and so never occur on a textbook's sheet.
    beyond_textbook: tuple[str, ...] = ("penalty",)
    # The mark of a step that every textbook's sheet has.
    textbook_needs: str = "start"


def listed(names: Sequence[str], items: Iterable[int]) -> str:
    return ", ".join(sorted({names[item] for item in items})) or NOTHING


def amounts(names: Sequence[str], values: Iterable[tuple[int, Number]]) -> str:
    """'a: 2, c: 1', without the zeros."""
    return (
        ", ".join(sorted(f"{names[at]}: {show(value)}" for at, value in values if value)) or NOTHING
    )
