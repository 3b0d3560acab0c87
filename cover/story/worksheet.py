"""The description of an exercise sheet, on which a student runs an algorithm by hand.

A textbook sheet is one whose instance has only what the textbook's version of the problem has, and
so has no penalties.
"""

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
    # The instructions. A textbook sheet leaves out their [[bracketed]] parts, and also leaves out
    # any column whose title is bracketed.
    task: str
    # Makes the filled-in tables of a run. Every run must give the same titles and columns, and no
    # cell may depend on an order that the sheet does not state.
    tables: Callable[[Instance, Sequence[Step]], list[Table]]
    # Maps each event that a lecturer may ask for to the mark or kind of the step that shows it.
    events: dict[str, str]
    # The shapes of graph that the generator may use.
    shapes: tuple[str, ...] = ("random", "recursive")
    # A run is not used for a sheet if any of its steps has this mark.
    avoids: str = "repair"
    # If the run takes the demands in their listed order, the sheet gives that order.
    follows_order: bool = False
    # If given, these weights replace the generator's defaults.
    edge_weights: Sequence[int] = ()
    node_weights: tuple[int, int] | None = None
    # The generator's node weights are multiplied by this, so that they can be divided by hand.
    node_weight_factor: int = 1
    # These events need penalties or node weights, and so never occur on a textbook sheet.
    beyond_textbook: tuple[str, ...] = ("penalty",)
    # A run is used for a sheet only if one of its steps has this mark or kind.
    needs: str = "start"
    # The values of a run must be whole numbers, except in the steps of this kind.
    may_divide: str = ""
    # A run is used for a textbook sheet only if one of its steps has this mark or kind.
    textbook_needs: str = "start"
    # Whether a textbook's sheet states the instance as a table of sites against clients.
    has_cost_table: bool = False

    def first_table_only(self, task: str, *lost_events: str) -> "Worksheet":
        """Return the sheet for a run without the clean-up, which the second table is about."""
        return self._replace(
            task=task,
            tables=lambda instance, steps: self.tables(instance, steps)[:1],
            events={name: mark for name, mark in self.events.items() if name not in lost_events},
        )


def listed(names: Sequence[str], items: Iterable[int]) -> str:
    return ", ".join(sorted({names[item] for item in items})) or NOTHING


def amounts(names: Sequence[str], values: Iterable[tuple[int, Number]]) -> str:
    """Return the nonzero values with their names, as in "a: 2, c: 1"."""
    return (
        ", ".join(sorted(f"{names[at]}: {show(value)}" for at, value in values if value)) or NOTHING
    )
