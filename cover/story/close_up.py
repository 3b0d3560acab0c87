"""The close-up: the constraint that decides a step, as rows of stacked bars against a line."""

import heapq
from collections.abc import Callable, Collection, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from cover.model.demand_kinds import Place
from cover.model.numbers import Number

Item = TypeVar("Item")
MOST_ROWS = 7


class Part(NamedTuple):
    """A piece of a bar. Room is what could still be paid, and is drawn hollow."""

    style: Literal["node", "edge", "penalty", "room"]
    amount: Number
    label: str = ""
    payer: int | None = None
    figure: str = ""  # to show, if that is not its length


class Row(NamedTuple):
    name: str
    parts: Sequence[Part]
    note: str = ""
    place: tuple[str, int] | None = None  # a `Place`, or a "region"
    is_decisive: bool = False
    # The alternative to all the other rows, which stays however few there is room for.
    is_alternative: bool = False
    # Where its parts come from, if not from its own place. The view holds those too.
    also_weighs: Sequence[Place] = ()


class Block(NamedTuple):
    heading: str
    rows: Sequence[Row]
    left_out: int = 0
    # The line's value, and its name if it has one.
    line: Number | None = None
    line_name: str = ""


class CloseUp(NamedTuple):
    blocks: Sequence[Block]
    remark: str = ""
    # Words to stand beside a demand's colour.
    key: Sequence[tuple[int, str]] = ()


def undecided(block: Block) -> Block:
    """Without the marks that would answer a question."""
    rows = [row._replace(note="", is_decisive=False) for row in block.rows]
    return block._replace(rows=rows, line=None)


def foremost(
    items: Collection[Item], urgency: Callable[[Item], Any], most: int = MOST_ROWS
) -> list[Item]:
    """All the items in their order if they fit, or else those that sort first."""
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
