"""Split CSV, TSV, Markdown tables and plain text into a grid of cells."""

import csv
import io
import re
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.grid import Grid, names_columns, trimmed

_SAMPLE_LENGTH = 100_000
# Matches a line drawn under a header or around a table: |---|:-:|, +---+ or ---- ----.
_RULE = re.compile(r"^[-=:+| \t]{3,}+$", re.MULTILINE)


class Cells(NamedTuple):
    grid: Grid
    separator: str


def split_cells(text: str, where: str = "") -> Cells:
    declared = re.match(r'"?sep=([^\w\n"])"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    is_markdown = any("|" in rule and "-" in rule for rule in _RULE.findall(text[:_SAMPLE_LENGTH]))
    text = _RULE.sub("", text)
    if is_markdown:
        return Cells(_markdown_rows(text, where), "|")
    if not declared and " " in text and not re.search(r";[^\n]", text):
        text = text.replace(";", "") if re.match(r"\s*\S+ \S+( [\d.]+)?;", text) else text
    separator = declared[1] if declared else _separator(text)
    limits.TABLE_CELLS.enforce(text.count(separator), f"The table{where}")
    return Cells(split_rows(text, separator, where), separator)


def _markdown_rows(text: str, where: str) -> Grid:
    limits.TABLE_CELLS.enforce(text.count("|"), f"The table{where}")
    grid = []
    for number, line in enumerate(text.split("\n"), 1):
        parts = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
        if cells := trimmed([part.replace("\\|", "|") for part in parts]):
            grid.append((number, cells))
    return grid


def split_rows(text: str, separator: str, where: str = "") -> Grid:
    if separator == " ":
        text = re.sub(r"[\t\xa0]", " ", text)
    elif '"' in text:
        # People often type a space after the closing quote, which the csv module would refuse.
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


def _separator(text: str) -> str:
    """Guess the separator: the first mark that splits a header or most rows, or else a space."""
    sample = re.sub(r'"[^"\n]*"', "q", text.lstrip()[:_SAMPLE_LENGTH])
    lines = [line.strip() for line in sample.split("\n") if line.strip()]
    for mark in "\t;|,":
        if any(names_columns(line.split(mark)) for line in lines[:20]):
            return mark
    commas = {re.sub(r"(?<=;)[\d.]+,\d+", "", line).count(",") for line in lines[:-1] or lines}
    if (
        commas != {0}
        and len(commas) == 1
        and not any(all(m in line for line in lines) for m in "\t;| ")
    ):
        return ","  # The lines have equally many commas, and no other mark is in every line.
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
