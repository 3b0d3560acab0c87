"""Read an adjacency matrix, which is a square block of numbers.

       a  b  c
    a  0  3  0
    b  3  0  4
    c  0  4  0

The nodes' names may stand above the block, beside it, in both places, or nowhere.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import is_missing, looks_numeric
from cover.formats.readers.grid import (
    Grid,
    has_default_names,
    is_ascending,
    without_margin,
)
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Row, Tables, edge_row, once_each, table_of

_ZERO = re.compile(r"[-+]?0*[.,]?0+(e[-+]?\d+)?|false", re.IGNORECASE)
_ENDLESS = {"inf", "infinity", "∞"}
_MOST_TITLES = 2
# Up to this size, a table of edges can happen to be square and have zeros on its diagonal.
_SMALL = 4


class Matrix(NamedTuple):
    names: list[str]
    rows: Grid  # The rows are in the order of the names, and are padded to full length.
    skipped: list[int]
    has_names_only_above: bool


def is_matrix(source: Source) -> Evidence:
    grid = source.cells.grid
    if source.columns.source or not (matrix_in(grid) or _has_labels(grid) or _slip_in(grid)):
        return Evidence.NONE
    return Evidence.SURE if len(grid) > 2 else Evidence.SOME


def read_matrix(source: Source) -> Tables:
    matrix = matrix_in(source.cells.grid, source.is_named)
    if not matrix:
        grid = source.cells.grid
        if slip := _slip_in(grid):
            raise InputError(f"The adjacency matrix has {slip}, which is no number.")
        widest = max((len(cells) for _, cells in grid), default=0)
        raise InputError(
            "An adjacency matrix is a square block of numbers, with each node's name once above "
            f"and beside it. This is not, with {len(grid)} rows of up to {widest} cells."
        )
    tables = matrix_tables(matrix)
    tables.edges.comma_is_decimal = source.cells.separator == ";"
    tables.notes += source.uncommented[1]
    return tables


def matrix_in(grid: Grid, is_vouched: bool = False) -> Matrix | None:
    if not grid or len(grid) > max(len(cells) for _, cells in grid) + 2 + _MOST_TITLES:
        return None
    grid, skipped = without_margin(grid), list[int]()
    for _ in range(_MOST_TITLES + 1):
        for names, rows, is_labelled in _blocks(grid):
            if _is_numeric(rows) and (is_vouched or is_labelled or _is_adjacency(rows)):
                is_only_above = names == grid[0][1] and len(grid[1][1]) <= len(names)
                return Matrix(names, rows, skipped, is_only_above)
        if len(grid) < 3 or len(grid[0][1]) > 1:
            break
        grid, skipped = grid[1:], [*skipped, grid[0][0]]
    return None


def matrix_tables(matrix: Matrix, where: str = "") -> Tables:
    names, rows, skipped, has_names_only_above = matrix
    # If the matrix uses infinity for a missing edge, then 0 is a real weight.
    has_zeros = any(
        cell.casefold() in _ENDLESS
        for at, (_, cells) in enumerate(rows)
        for cell in cells[:at] + cells[at + 1 :]
    )
    edges = once_each(
        edge_row(f"row {number}{where}", names[at], name, "1" if _is_true(cell) else cell)
        for at, (number, cells) in enumerate(rows)
        for name, cell in zip(names, cells)
        if not _is_nothing(cell) or (has_zeros and name != names[at] and _ZERO.fullmatch(cell))
    )
    nodes = (Row(f"row {number}{where}", {"id": name}) for name, (number, _) in zip(names, rows))
    tables = Tables("adjacency matrix", table_of(edges), table_of(nodes))
    tables.edges.typed_by_hand = True
    is_counted = any({*names} == {str(first + at) for at in range(len(names))} for first in (0, 1))
    are_numbers = has_names_only_above and all(map(looks_numeric, names))
    tables.has_odd_numbers_as_names = are_numbers and not is_counted
    tables.notes = [f"Skipped row {number}{where} as a title." for number in skipped]
    tables.notes.append(f"Took {'infinity' if has_zeros else '0'} to mean no edge.")
    return tables


def _slip_in(grid: Grid) -> str:
    """Describe the first faulty cell in a grid that would otherwise be a matrix, or return ""."""
    if not 3 < len(grid) <= len(grid[1][1]) + 2:
        return ""
    for _, rows, is_labelled in _blocks(without_margin(grid)):
        odd = {cell for cell in {c for _, cells in rows for c in cells} if not _is_entry(cell)}
        places = [(y, x) for y, (_, row) in enumerate(rows) for x, c in enumerate(row) if c in odd]
        if not 0 < len(places) <= max(2, len(rows) // 2):
            continue
        blanked = {*places, *((x, y) for y, x in places)}
        rest = [
            (number, ["0" if (y, x) in blanked else cell for x, cell in enumerate(cells)])
            for y, (number, cells) in enumerate(rows)
        ]
        if is_labelled or (len(rows) > _SMALL and _is_adjacency(rest)):
            number, cells = rows[places[0][0]]
            column = places[0][1] + 1 + max(len(row) for _, row in grid) - len(cells)
            return f"{cells[places[0][1]][:40]!r} in row {number}, column {column}"
    return ""


def _has_labels(grid: Grid) -> bool:
    """Return whether the grid looks like a matrix with names, even if it is not square.

    The sign is that most words in the first row also begin later rows.
    """
    heads = {cell for _, cells in grid[:1] for cell in cells[1:] if not looks_numeric(cell)}
    labels = heads & {cells[0] for _, cells in grid[1:]}
    inner = [cell for _, cells in grid[1:3] for cell in cells[1:]]
    is_mostly_numeric = 2 * sum(map(_is_entry, inner)) > len(inner)
    return len(labels) > max(2, len(heads) // 2) and is_mostly_numeric


def _blocks(grid: Grid) -> Iterator[tuple[list[str], Grid, bool]]:
    """Yield each way to read the grid as a square block, as (names, rows, is_labelled).

    `is_labelled` is true if the same names stand above and beside the block, which is enough
    evidence for a matrix.
    """
    top, size = grid[0][1], len(grid) - 1
    labels = [cells[0] for _, cells in grid[1:]]
    heads = top[-size:]
    # A number in the top left cell may be an entry of a matrix without names.
    has_corner = len(top) == size or not looks_numeric(top[0])
    if size > 1 and len(top) in (size, size + 1) and (rows := _square(grid[1:], 1)):
        is_counted = size > 2 and heads == [str(at + 1) for at in range(size)] and _has_edges(rows)
        if set(heads) == set(labels) and len(set(heads)) == size and (has_corner or is_counted):
            by_label = dict(zip(labels, rows))
            is_plain = not all(map(looks_numeric, heads)) or size > _SMALL
            yield heads, [by_label[head] for head in heads], is_plain
        elif size > 2 and str(heads).casefold() == str(labels).casefold() and has_corner:
            yield labels, rows, True
        elif len(set(labels)) == size and has_corner and has_default_names(heads):
            yield labels, rows, False
        elif has_corner and is_ascending(labels) and size > _SMALL:
            yield heads, rows, False
    if rows := _square(grid, 0):
        yield [str(at + 1) for at in range(len(rows))], rows, False
    if len(set(top)) == len(top) == size and (rows := _square(grid[1:], 0)):
        yield top, rows, False
    labels = [top[0], *labels]
    if len(set(labels)) == len(labels) > 2 and (rows := _square(grid, 1)):
        yield labels, rows, False


def _square(grid: Grid, margin: int) -> Grid:
    size = len(grid)
    widest = max((len(cells) for _, cells in grid), default=0)
    if size < 2 or widest != size + margin:
        return []
    # A short row is allowed only in a matrix that uses blank cells for missing edges.
    if any(len(cells) < widest for _, cells in grid) and all(all(cells) for _, cells in grid):
        return []
    limits.TABLE_CELLS.enforce(size * size, "The matrix")
    return [(number, (cells + [""] * widest)[margin:widest]) for number, cells in grid]


def _is_numeric(rows: Grid) -> bool:
    return all(map(_is_entry, {cell for _, cells in rows for cell in cells}))


def _is_entry(cell: str) -> bool:
    return looks_numeric(cell) or _is_nothing(cell) or _is_true(cell)


def _has_edges(rows: Grid) -> bool:
    return not all(_is_nothing(cell) for _, cells in rows for cell in cells)


def _is_adjacency(grid: Grid) -> bool:
    rows = [["" if _is_nothing(cell) else cell for cell in cells] for _, cells in grid]
    is_symmetric = rows == list(map(list, zip(*rows)))
    diagonal = {cells[at] for at, (_, cells) in enumerate(grid)}
    if len(rows) <= _SMALL and (len(diagonal) > 1 or diagonal & {"inf", "null"}):
        return False
    if any(row[at] for at, row in enumerate(rows)):
        return is_symmetric and len(rows) > _SMALL
    # A small matrix that is not symmetric could be a list of edges. But a directed tree's matrix
    # has a row of zeros, and in a list of edges that row would be a loop.
    is_full = all(cells[-1] for _, cells in grid)
    return is_symmetric or (is_full and (len(rows) > _SMALL or not all(map(any, rows))))


def _is_nothing(cell: str) -> bool:
    return (
        is_missing(cell)
        or cell == "."
        or cell.casefold() in _ENDLESS
        or bool(_ZERO.fullmatch(cell))
    )


def _is_true(cell: str) -> bool:
    return cell.casefold() == "true"
