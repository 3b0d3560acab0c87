"""The data of a close-up, which is a small bar chart of the constraint that decides a step.

A close-up consists of blocks, and a block consists of rows. Each row is one bar of stacked parts. A
block may also have a line across its bars, at the value that the bars are compared with.
"""

import heapq
from collections.abc import Callable, Collection, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from cover.model.numbers import Number
from cover.model.weighted_graph import Place

Item = TypeVar("Item")
MOST_ROWS = 7


class Part(NamedTuple):
    """A piece of a bar. The style "room" means weight that is still unpaid, and is drawn hollow."""

    style: Literal["node", "edge", "penalty", "room"]
    amount: Number
    label: str = ""
    # The demand whose colour the part takes.
    payer: int | None = None
    # The text to show in place of `amount`, if any.
    figure: str = ""


class Row(NamedTuple):
    name: str
    parts: Sequence[Part]
    note: str = ""
    # What the row stands for in the picture: a `Place`, or ("region", its number).
    place: tuple[str, int] | None = None
    is_decisive: bool = False
    # True for a row that is the alternative to all the others, such as paying the penalty. When a
    # block is shortened, this row is the last to be left out.
    is_alternative: bool = False
    # Other places that the row's parts come from. The picture keeps these places in view too.
    also_weighs: Sequence[Place] = ()
    # In a block with a `span`, this is the amount that reaches the line.
    unit: Number = 1


class Block(NamedTuple):
    heading: str
    rows: Sequence[Row]
    # The number of rows that did not fit.
    left_out: int = 0
    # The value at which the line is drawn, and an optional name for that value, such as "ξ".
    line: Number | None = None
    line_name: str = ""
    # If this is given, each bar is measured in its row's own `unit`, and the full width holds this
    # many units. The line is then a limit, and whatever passes it is drawn as overfill.
    span: Number = 0


class CloseUp(NamedTuple):
    blocks: Sequence[Block]
    remark: str = ""
    # The colour key. Each entry is a demand and the words that stand beside that demand's colour.
    key: Sequence[tuple[int, str]] = ()


def undecided(block: Block) -> Block:
    """Return the block without the notes, highlights and line that would give an answer away."""
    rows = [row._replace(note="", is_decisive=False) for row in block.rows]
    return block._replace(rows=rows, line=None)


def foremost(
    items: Collection[Item], urgency: Callable[[Item], Any], most: int = MOST_ROWS
) -> list[Item]:
    """Return all items in their given order if they fit, or else the `most` of least `urgency`."""
    return list(items) if len(items) <= most else heapq.nsmallest(most, items, key=urgency)


def block_of(
    heading: str,
    items: Collection[Item],
    row: Callable[[Item], Row],
    urgency: Callable[[Item], Any],
    most: int = MOST_ROWS,
) -> Block:
    shown = foremost(items, urgency, most)
    return Block(heading, list(map(row, shown)), len(items) - len(shown))
