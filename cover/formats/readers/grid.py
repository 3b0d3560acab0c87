"""Turn a grid of text cells into a table, by finding the title rows and the header.

    My network
    from,to,cost
    a,b,3

Here the first row is a title, and the second row is the header. A file may lack either.
"""

import re
import unicodedata
from collections import Counter
from itertools import pairwise

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import are_numbers, looks_numeric
from cover.formats.tables import USUAL_NAMES, Row, Table, plain_name

# Each row is a pair of its number, counted from 1, and its cells. Empty rows are left out.
Grid = list[tuple[int, list[str]]]

_USUAL = {name for names in USUAL_NAMES.values() for name in names.split()}
_PLAINLY_HEADERS = {"source", "target", "from", "to", "parent", "child", "weight", "id"}
_SEARCHED_ROWS, _MOST_TITLES = 20, 2
_TOTAL = re.compile(r"(grand )?(total|sum)s?:?", re.IGNORECASE)
_ID_HEADING = re.compile(r"\w+([_ ](?i:id)|[a-z]I[dD])")
_DEFAULT_NAME = re.compile(r"(V|X|Var|[Cc]ol(umn)?|[Ff]ield)[ _.]?[0-9]")


def table_from_grid(
    grid: Grid, header: bool | None, where: str, *, ends: int = 2
) -> tuple[Table, list[str]]:
    """Return the grid as a table, with remarks on how the grid was read.

    If `header` is None, guess whether there is a header. Messages put `where` after each row
    number, as in "row 7 of sheet 'Edges'". `ends` is the number of node names in a row: 2 for edges
    and 1 for nodes.
    """
    if not grid:
        return Table(typed_by_hand=True), []
    grid = without_margin(grid)
    start = _named_header(grid, ends) if header is not False else None
    if start is None:
        start = _first_full_row(grid, ends)
        header = is_header(grid[start:], ends) if header is None else header
    else:
        header = True
    notes = [f"Skipped row {number}{where} as a title." for number, _ in grid[:start]]
    top, body = grid[start][1] if header else [], grid[start + header :]
    width = max(len(cells) for _, cells in grid[start:])
    limits.TABLE_COLUMNS.enforce(width, f"The table{where}")
    if header:
        body = [row for row in body if row[1] != top]
        _refuse_second_table(top, body, where)
        _refuse_overlong_rows(body, len(top), where)
    elif body:
        notes.append(f"Found no header{where}; the data begins in row {body[0][0]}.")
    columns = _column_names(top, width)
    rows = [Row(f"row {number}{where}", dict(zip(columns, cells))) for number, cells in body]
    return Table(columns, rows, typed_by_hand=True, has_header=header), notes


def with_corner(grid: Grid) -> Grid:
    """Add an empty first cell to a header that has no cell above the row numbers.

    R's write.table and a printed pandas data frame both leave that cell out.
    """
    if len(grid) < 2 or any(len(cells) != len(grid[0][1]) + 1 for _, cells in grid[1:]):
        return grid
    (number, top), firsts = grid[0], [cells[0] for _, cells in grid[1:]]
    is_named = len(top) > 1 and (names_columns(top) or has_default_names(top))
    if is_named and is_ascending(firsts) and not all(map(looks_numeric, top)):
        return [(number, ["", *top]), *grid[1:]]
    return grid


def is_ascending(cells: list[str]) -> bool:
    """Return whether the cells are increasing whole numbers. Filtered row numbers have gaps."""
    if not all(re.fullmatch("[0-9]{1,9}", cell) for cell in cells):
        return False
    return all(int(a) < int(b) for a, b in pairwise(cells))


def has_default_names(cells: list[str]) -> bool:
    """Return whether the cells are automatic column names, like pandas' 0, 1 or R's V1, V2."""
    counted = [str(at) for at in range(len(cells))]
    return cells == counted or all(map(_DEFAULT_NAME.fullmatch, cells[:2]))


def names_columns(cells: list[str], least: int = 2) -> bool:
    return len({plain_name(cell) for cell in cells[:100]} & _USUAL) >= least


def trimmed(cells: list[str]) -> list[str]:
    # macOS saves é as two characters; a name must match across tables however it was saved.
    cells = [unicodedata.normalize("NFC", cell.strip().strip("\u200b")) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def without_margin(grid: Grid) -> Grid:
    full = [cells for _, cells in grid if sum(map(bool, cells)) > 1] or [grid[0][1]]
    margin = min(next(at for at, cell in enumerate(cells) if cell) for cells in full)
    return [(number, cells if any(cells[:margin]) else cells[margin:]) for number, cells in grid]


def _named_header(grid: Grid, ends: int) -> int | None:
    usual_width = _usual_width(grid)
    for at, (_, cells) in enumerate(grid[:_SEARCHED_ROWS]):
        names = [plain_name(cell) for cell in cells]
        if not names_columns(cells, min(ends, len(cells))) or len(cells) < min(usual_width, 2):
            continue
        if at and len(grid[at - 1][1]) == len(cells) and any(map(looks_numeric, cells)):
            continue  # This is a row of data whose nodes have names like 'from' or 'id'.
        if len(set(names) & _PLAINLY_HEADERS) >= 2 and not _recurs(grid[at:], ends, both=True):
            return at
        starts_table = at == _first_full_row(grid, ends)
        if starts_table and len(max(names, key=len)) > 1 and not _recurs(grid[at:], ends):
            return at
    return None


def _usual_width(grid: Grid) -> int:
    return Counter(len(cells) for _, cells in reversed(grid)).most_common(1)[0][0]


def _first_full_row(grid: Grid, ends: int) -> int:
    """Return the index of the first row after any titles.

    A title has a single cell, or is a row of words with an empty row below it.
    """
    singles = next((at for at, (_, cells) in enumerate(grid) if len(cells) > 1), 0)
    if ends > 1 and singles and not is_header(grid[singles:], ends):
        named = {cell for _, cells in grid[singles:] for cell in cells[:ends]}
        if any(cells[0] in named for _, cells in grid[:singles]):
            return 0  # The single cells are nodes, not titles.
    usual = min(_usual_width(grid), 2)
    start = 0
    for at, ((number, cells), (following, _)) in enumerate(pairwise(grid[:_SEARCHED_ROWS])):
        is_prose = len(cells) > ends and not any(map(looks_numeric, cells[ends : ends + 1]))
        set_off = following > number + 1 and not names_columns(cells)
        if at == start and sum(map(bool, cells)) < usual:
            start += 1
        elif (
            is_prose
            and set_off
            and len(cells) != _usual_width(grid)
            and not _recurs(grid[at:], ends)
        ):
            start = at + 1
    return start + _is_short_title(grid[start:], ends)


def _is_short_title(grid: Grid, ends: int) -> bool:
    """Return whether the first row is a title like 'My tree', above edges that all have weights."""
    first = grid[0][1]
    return (
        len(grid) > 1
        and len(first) == ends > 1
        and are_words(first)
        and all(len(cells) > ends for _, cells in grid[1:])
        and are_numbers([cells[ends] for _, cells in grid[1:]])
        and not _recurs(grid, ends)
    )


def are_words(cells: list[str]) -> bool:
    """Return whether the cells could be a title or a header, like `my tree`.

    No cell may be a number, and some cell must be longer than one character.
    """
    return not any(map(looks_numeric, cells)) and max(map(len, cells)) > 1


def _recurs(grid: Grid, ends: int, *, both: bool = False) -> bool:
    """Return whether a name in the first row comes up again as a node, so the row is no header.

    With `both`, all of the first `ends` names must come up again.
    """
    first = grid[0][1]
    later = {cell for _, cells in grid[1:] if cells != first for cell in cells[:ends]}
    return (all if both else any)(cell in later for cell in first[:ends])


def is_header(grid: Grid, ends: int) -> bool:
    """Guess whether the first row is a header, even if it lacks the usual column names.

    The signs are a word above a column of numbers, automatic names like V1, names like `user_id`,
    and a blank cell above row numbers.
    """
    if len(grid) < 2:
        return False
    first = grid[0][1]
    if len(first) > ends and not first[0] and is_ascending([cells[0] for _, cells in grid[1:]]):
        return not _recurs(grid, ends) or has_default_names(first[1:])
    if _recurs(grid, ends) and not any(len(c) > 1 and names_columns([c], 1) for c in first[ends:]):
        return False
    if len(first) >= max(ends, 2) and has_default_names(first):
        # If the nodes are numbers, then a first row `0 1` is more likely an edge.
        names = (cell for _, cells in grid[1:] for cell in cells[:ends])
        return not any(map(looks_numeric if first[0] == "0" else _DEFAULT_NAME.fullmatch, names))
    if len(first) >= ends > 1 and all(map(_ID_HEADING.fullmatch, first[:ends])):
        return True
    for at, top in enumerate(grid[0][1]):
        below = [cells[at] for _, cells in grid[1:200] if at < len(cells) and cells[at]]
        if top and not looks_numeric(top) and are_numbers(below) and _is_heading(top, below):
            return True
    return False


def _is_heading(top: str, numbers: list[str]) -> bool:
    """Return whether `top` is a heading for the cells below, which are nearly all numbers.

    If the column has other text too, `top` may be one more odd name. Then `top` must be a word of
    at least two letters that does not come up again.
    """
    return all(map(looks_numeric, numbers)) or (
        top.isalpha() and top not in numbers and len(top) > 1
    )


def _column_names(header: list[str], width: int) -> list[str]:
    columns: dict[str, None] = {}
    for at in range(width):
        name = header[at] if at < len(header) and header[at] else f"column {at + 1}"
        columns[f"{name} (column {at + 1})" if name in columns else name] = None
    return list(columns)


def _refuse_second_table(top: list[str], body: Grid, where: str) -> None:
    advice = "Give each its own sheet, or pass the nodes as a second file (--node-table)."
    for (before, _), (number, cells) in pairwise(body):
        if (number > before + 1 or len(cells) != len(top)) and (
            len(set(map(plain_name, cells)) & {*_PLAINLY_HEADERS, "node", "penalty", "cost"}) > 1
        ):
            raise InputError(f"A second table seems to begin in row {number}{where}. {advice}")
    for at, (gap, name) in enumerate(pairwise(top[2:]), 2):
        is_gap = not gap and not any(len(cells) > at and cells[at] for _, cells in body)
        if is_gap and plain_name(name) in USUAL_NAMES["node_id"].split():
            raise InputError(f"A second table seems to begin in column {at + 2}{where}. {advice}")


def _refuse_overlong_rows(body: Grid, width: int, where: str) -> None:
    for number, cells in body:
        if len(cells) > width:
            raise InputError(
                f"Row {number}{where} has {len(cells)} cells, but the header has {width}. "
                "Put quotes around any name or number that holds the separator."
            )


def without_titles(grid: Grid) -> Grid:
    """Remove empty columns on the left, and up to two rows at the top that have a single cell."""
    grid = without_margin(grid) if grid else grid
    titles = next((at for at, (_, cells) in enumerate(grid) if sum(map(bool, cells)) > 1), 0)
    return grid[min(titles, _MOST_TITLES) :]


def without_total(grid: Grid, where: str) -> tuple[Grid, list[str]]:
    """Remove the last row if it is a spreadsheet's total. Return the grid and any remark."""
    if len(grid) > 2 and any(_TOTAL.fullmatch(cell) for cell in grid[-1][1]):
        return grid[:-1], [f"Left out row {grid[-1][0]}{where} as a total."]
    return grid, []


def with_column_first(grid: Grid, names: re.Pattern[str]) -> Grid:
    """Move the first column whose heading matches `names` to the front."""
    heads = grid[0][1] if grid else []
    at = next((at for at, head in enumerate(heads) if names.fullmatch(plain_name(head))), 0)
    rows = ((number, cells + [""] * (at + 1 - len(cells))) for number, cells in grid)
    return [(number, [cells[at], *cells[:at], *cells[at + 1 :]]) for number, cells in rows]
