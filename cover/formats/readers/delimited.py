"""CSV, TSV and plain text with one edge a line."""

import csv
import io
import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.grid import Grid, names_columns, table_from_grid, trimmed
from cover.formats.tables import Table

_COMMENT = re.compile(r"^[ \t]*(?:#+|%+|//)(?:[ \t]+(.*))?$", re.MULTILINE)
_SAMPLE_LENGTH = 100_000


def read_delimited(
    text: str, header: bool | None = None, where: str = "", *, ends: int = 2
) -> tuple[Table, list[str]]:
    limits.TABLE_ROWS.enforce(text.count("\n"), f"The table{where}")
    declared = re.match(r'"?sep=([^\w\n"])"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    text = _COMMENT.sub(_uncommented_header, text)
    separator = declared[1] if declared else _separator(text)
    limits.TABLE_CELLS.enforce(text.count(separator), f"The table{where}")
    table, notes = table_from_grid(split_rows(text, separator, where), header, where, ends=ends)
    table.comma_is_decimal = separator == ";"
    return table, notes


def split_rows(text: str, separator: str, where: str = "") -> Grid:
    if separator == " ":
        text = re.sub(r"[\t\xa0]", " ", text)
    elif '"' in text:
        # Typed by hand, a space often follows the closing quote.
        text = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    grid, number = [], 1
    try:
        for cells in reader:
            if cells := trimmed(cells):
                grid.append((number, cells))
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"Row {number}{where} cannot be read ({error}); check its quotes."
        ) from None
    return grid


def _uncommented_header(comment: re.Match[str]) -> str:
    """numpy and others put the header in a comment."""
    words = re.split(r"[\s,;|]+", (comment[1] or "").strip())
    return comment[1] if names_columns(words[:2]) else ""


def _separator(text: str) -> str:
    """The first mark that splits a header or most rows; failing that, white space."""
    sample = re.sub(r'"[^"\n]*"', "q", text.lstrip()[:_SAMPLE_LENGTH])
    lines = [line.strip() for line in sample.split("\n") if line.strip()]
    for mark in "\t;|,":
        if any(names_columns(line.split(mark)) for line in lines[:20]):
            return mark
    for mark in "\t;|,":
        marked = [at for at, line in enumerate(lines) if mark in line]
        if not marked or len(marked) * 2 < len(lines):
            continue
        mixed_spacing = mark == "\t" and any(
            mark not in line and " " in line for line in lines[marked[0] : marked[-1] + 2]
        )
        decimal = mark == "," and all(_has_decimal_commas_only(lines[at]) for at in marked)
        return " " if mixed_spacing or decimal else mark
    return " "


def _has_decimal_commas_only(line: str) -> bool:
    words = line.split()
    return len(words) > 2 and all(re.fullmatch(r"[^,]+|[\d.]+,\d+", word) for word in words)
