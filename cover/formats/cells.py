"""Read numbers as people type them in tables, such as `1,5`, `1 000` and `6 min`."""

import re
from collections.abc import Iterable, Sequence
from itertools import filterfalse, islice
from typing import Any

from cover.base.errors import InputError
from cover.formats.tables import Table
from cover.model.numbers import Number, exact, is_numeral

_SPACED = re.compile(r"\d{1,3}([ \xa0\u202f'’]\d{3})+([.,]\d+)?")
_POINT_STYLE = re.compile(r"\d{1,3}(,\d{3})+\.\d+|\d{1,3}(,\d{3}){2,}")
_COMMA_STYLE = re.compile(r"\d{1,3}(\.\d{3})+,\d+|\d{1,3}(\.\d{3}){2,}|[-+]?\d*,\d+([eE][-+]?\d+)?")
_EITHER_STYLE = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WITH_UNIT = re.compile(
    r"(?:(?P<before>[€$£¥])\s*)?(?P<number>\d[\d.,]*)"
    r"(?(before)|\s*(?P<after>[^\W\d_]{1,12}(/\w{1,5})?|[%€$£])\.?)"
)
_SHEET_ERROR = re.compile(r"#[A-ZÄÖÜ/0]{3,10}[!?]|Err:\d{3}")
_ROWS_CONSULTED = 1000
_MISSING = {"na", "n/a", "<na>", "#n/a", "nan", "null", "none", "nil", "\\n", "-", "–", "—"}
_SPREADSHEET_SLIPS = {
    r"\d{4}-\d\d-\d\d 00:00:00": "a date. A spreadsheet turns 1/2 into one; type it as 0.5",
    "=.+": "a formula with no saved value. Open the file in a spreadsheet program and save it",
}


def looks_numeric(cell: object) -> bool:
    text = str(cell)
    return is_numeral(text) or any(p.fullmatch(text) for p in (_SPACED, _POINT_STYLE, _COMMA_STYLE))


def are_numbers(cells: Sequence[object]) -> bool:
    """Return whether nearly all of the cells are numbers.

    A few typos are allowed, so that one bad cell does not turn a column of numbers into text.
    """
    most = min(len(cells) // 3, 1 + len(cells) // 20)
    # Stop counting early, so that a long column of words is rejected quickly.
    slips = islice(filterfalse(looks_numeric, cells), most + 1)
    return bool(cells) and len(list(slips)) <= most


def is_sheet_error(cell: object) -> bool:
    return bool(_SHEET_ERROR.fullmatch(str(cell)))


def is_spoilt_number(cell: object) -> bool:
    """Return whether the cell looks like a number gone wrong, such as '4o' or '#REF!'."""
    text = str(cell)
    return is_sheet_error(text) or (text[:1].isdigit() and not looks_numeric(text))


def has_units(table: Table, column: str) -> bool:
    """Return whether most cells of the column are numbers with a unit, like '6 min' or '$5'."""
    cells = [cell for row in table.rows[:_ROWS_CONSULTED] if (cell := row.cells.get(column))]
    return 2 * sum(bool(_WITH_UNIT.fullmatch(str(cell))) for cell in cells) > len(cells)


def common_unit(table: Table, column: str) -> str:
    """Return the unit that all filled cells of the column share, or "" if there is none.

    A column with '5k' and '200' has no common unit, so '5k' is never read as 5.
    """
    if not has_units(table, column):
        return ""
    cells = (cell for row in table.rows if not is_blank(cell := row.cells.get(column)))
    found = [_WITH_UNIT.fullmatch(str(cell)) for cell in cells]
    units = {(f["before"] or f["after"]) if f and is_numeral(f["number"]) else "" for f in found}
    return units.pop() if len(units) == 1 and len(found) > 1 else ""


def is_blank(cell: object) -> bool:
    return cell is None or cell == ""


def is_missing(cell: object) -> bool:
    """Return whether the cell is blank or marks a missing value, like 'NA' or 'null'."""
    return is_blank(cell) or str(cell).casefold() in _MISSING


def number_column(
    table: Table, column: str | None, names: list[str], default: Number
) -> list[Number]:
    """Return the column's exact number for each row, with `default` for a blank cell.

    `names[i]` describes the number of row i in error messages, as in 'the weight of edge a–b'.
    """
    if column is None:
        return [default] * len(table.rows)
    cells = [row.cells.get(column) for row in table.rows]
    if common_unit(table, column):
        cells = [found["number"] if (found := _WITH_UNIT.fullmatch(str(c))) else c for c in cells]
    if table.typed_by_hand:
        cells = list(with_decimal_points(table, [cell or "" for cell in cells]))
        _refuse_spreadsheet_slips(cells, names, table)
    return [
        default if is_blank(cell) else exact(cell, f"{name} ({row.place})")
        for cell, name, row in zip(cells, names, table.rows)
    ]


def _refuse_spreadsheet_slips(cells: list[Any], names: list[str], table: Table) -> None:
    for pattern, cause in _SPREADSHEET_SLIPS.items():
        is_slip = re.compile(pattern).fullmatch
        for cell, name, row in zip(cells, names, table.rows):
            if is_slip(cell):
                raise InputError(f"The cell for {name} ({row.place}) is {cell[:40]!r}, {cause}.")


def with_decimal_points(table: Table, cells: list[str]) -> list[str]:
    cells = [re.sub(r"[^\d.,]", "", cell) if _SPACED.fullmatch(cell) else cell for cell in cells]
    marks: set[str] = set()
    if any(map(_EITHER_STYLE.fullmatch, cells)):
        others = (cell for row in table.rows[:_ROWS_CONSULTED] for cell in row.cells.values())
        marks = _decimal_marks(cells) or _decimal_marks(others)
    return [_respell(table, cell, row.place, marks) for cell, row in zip(cells, table.rows)]


def _decimal_marks(cells: Iterable[str]) -> set[str]:
    """Return the decimal marks that the cells use. Ambiguous cells like '1,234' do not count."""
    marks = set()
    for cell in filterfalse(_EITHER_STYLE.fullmatch, cells):
        if _COMMA_STYLE.fullmatch(cell):
            marks.add(",")
        elif _POINT_STYLE.fullmatch(cell) or ("." in cell and is_numeral(cell)):
            marks.add(".")
    return marks


def _respell(table: Table, cell: str, place: str, marks: set[str]) -> str:
    if _EITHER_STYLE.fullmatch(cell):
        mark, whole, decimal = cell[-4], cell[:-4] + cell[-3:], cell.replace(",", ".")
        if len(marks) == 1:
            return decimal if mark in marks else whole
        if not marks and mark == ("," if table.comma_is_decimal else "."):
            return decimal
        raise InputError(
            f"In {place}, the mark in {cell} could group thousands or start the decimals. "
            f"Write {whole} for the one, or {decimal}0 for the other."
        )
    if _POINT_STYLE.fullmatch(cell):
        return cell.replace(",", "")
    if _COMMA_STYLE.fullmatch(cell):
        return cell.replace(".", "").replace(",", ".")
    return cell
