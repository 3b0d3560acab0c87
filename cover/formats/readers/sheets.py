"""Read the visible sheets of an Excel workbook as grids of text."""

import io
import re
import warnings
import zipfile
from typing import Any

from cover.base import limits
from cover.base.errors import CoverError, InputError
from cover.formats.readers.grid import Grid, trimmed

_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')


def sheet_grids(data: bytes) -> dict[str, Grid]:
    import openpyxl

    limits.FILE_BYTES.enforce(len(data), "The file")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        limits.UNPACKED_FILE.enforce(size, "The workbook")
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
                for computed in (True, False)
            )
            grids = {
                sheet.title: _grid(sheet, twin)
                for sheet, twin in zip(values.worksheets, formulas.worksheets)
                if sheet.sheet_state == "visible"
            }
    except CoverError:
        raise
    except Exception as error:  # openpyxl lets zip, XML, key and type errors through.
        raise InputError(f"The file is not a readable .xlsx workbook ({error}).") from None
    return {title: grid for title, grid in grids.items() if grid}


def _grid(values: Any, formulas: Any) -> Grid:
    """Return a sheet's cells, from openpyxl's two views of it: computed values and formulas.

    A formula that was never computed is read as its text, so that it is not mistaken for a blank.
    """
    values.reset_dimensions()
    formulas.reset_dimensions()
    grid, count, merged = [], 0, _merged_down(values)
    carried: dict[int, tuple[int, str]] = {}
    for number, (row, typed) in enumerate(zip(values.values, formulas.values), 1):
        count += len(row)
        limits.TABLE_ROWS.enforce(number, f"Sheet {values.title!r}")
        limits.TABLE_CELLS.enforce(count, f"Sheet {values.title!r}")
        cells = [_text(b if a is None else a) for a, b in zip(row, typed)]
        carried = {at: held for at, held in carried.items() if held[0] >= number}
        for at, last in merged.get(number, ()):
            carried[at] = last, cells[at] if at < len(cells) else ""
        for at, (_, text) in carried.items() if any(cells) else ():
            cells += [""] * (at + 1 - len(cells))
            cells[at] = text
        if cells := trimmed(cells):
            grid.append((number, cells))
    return grid


def _merged_down(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """Map each row to the merged ranges that begin in it, as pairs (column index, last row)."""
    from openpyxl.utils import range_boundaries

    # Search the XML, because openpyxl reports merged cells only if it loads the whole sheet, which
    # takes fifty times the memory.
    with sheet._get_source() as stream:
        ranges = _MERGED.findall(stream.read())
    merged: dict[int, list[tuple[int, int]]] = {}
    for cells in ranges:
        column, first, _, last = (side or 1 for side in range_boundaries(cells.decode()))
        limits.TABLE_COLUMNS.enforce(column, f"Sheet {sheet.title!r}")
        merged.setdefault(first, []).append((column - 1, last))
    return merged


def _text(value: object) -> str:
    # Excel keeps 15 digits; the rest of a double is noise, as in 0.30000000000000004.
    return f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)
