"""Excel workbooks: an edge sheet, and optional sheets named for nodes and demands."""

import io
import warnings
import zipfile
from typing import Any

from cover.base import limits
from cover.base.errors import CoverError, InputError
from cover.formats.readers.grid import Grid, table_from_grid, trimmed
from cover.formats.tables import Table, Tables, plain_name

_SHEET_NAMES = {
    "nodes": ("node", "vertex", "vertices"),
    "demands": ("demand", "pair"),
    "edges": ("edge", "link", "line", "branch"),
}


def read_workbook(data: bytes, header: bool | None, role: str = "edges") -> Tables:
    """A sheet whose name says nothing is taken for `role`."""
    grids = _grids(data)
    named = {
        kind: next((title for title in grids if plain_name(title).startswith(names)), None)
        for kind, names in _SHEET_NAMES.items()
    }
    unnamed = [title for title in grids if title not in named.values()]
    named[role] = named[role] or max(
        unnamed, key=lambda title: _has_rows(grids[title]), default=None
    )
    if named[role] is None:
        raise InputError(f"The workbook has no sheet of {role}.")
    tables = Tables("Excel workbook", Table(), nodes_are_implied=True)
    for kind, title in named.items():
        if title is not None:
            table, notes = table_from_grid(
                grids[title],
                header if kind == "edges" else None,
                f" of sheet {title!r}",
                ends=1 if kind == "nodes" else 2,
            )
            setattr(tables, kind, table)
            tables.notes += [f"Took sheet {title!r} for the {kind}.", *notes]
    return tables


def _has_rows(grid: Grid) -> bool:
    return any(len(cells) > 1 for _, cells in grid)


def _grids(data: bytes) -> dict[str, Grid]:
    import openpyxl

    limits.FILE_BYTES.enforce(len(data), "The file")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        limits.UNPACKED_WORKBOOK.enforce(size, "The workbook")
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
    """A formula that was never computed is read as its text, so it cannot pass for a blank."""
    values.reset_dimensions()
    formulas.reset_dimensions()
    grid, count = [], 0
    for number, (row, typed) in enumerate(zip(values.values, formulas.values), 1):
        count += len(row)
        limits.TABLE_ROWS.enforce(number, f"Sheet {values.title!r}")
        limits.TABLE_CELLS.enforce(count, f"Sheet {values.title!r}")
        if cells := trimmed([_text(b if a is None else a) for a, b in zip(row, typed)]):
            grid.append((number, cells))
    return grid


def _text(value: object) -> str:
    # Excel keeps 15 digits; the rest of a double is noise, as in 0.30000000000000004.
    return f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)
