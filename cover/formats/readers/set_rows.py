"""Read set cover from a table with a row for each set.

    set,cost,elements
    A,3,x y
    B,2,y z

The costs are optional. The elements may share one cell, or have a cell each.
"""

import re

from cover.base.errors import InputError
from cover.formats.cells import looks_numeric
from cover.formats.readers.grid import Grid, with_column_first, without_titles, without_total
from cover.formats.readers.sides import set_of, sided_tables
from cover.formats.tables import Tables, plain_name
from cover.model.problems import SET_COVER

KIND = "a table with a row for each set"
_ELEMENTS = re.compile(r"elements|members|items|covers|(element|member|item)1")
_SET = re.compile(r"(sub)?sets?(name|id)?|name")
_COST = re.compile(r"(set)?(cost|weight|price)s?")


def lists_sets(grid: Grid) -> bool:
    """Return whether each row describes a different set.

    Either the header names a column of elements, or all rows are like `A 3 x y`, where the cost is
    the only number.
    """
    rows = with_column_first(without_titles(grid), _SET)
    if len(rows) < 2:
        return False
    if _elements_column(rows[0][1]):
        return len({cells[0] for _, cells in rows}) == len(rows)
    return len({cells[0] for _, cells in rows}) == len(rows) and all(
        len(cells) > 2 and looks_numeric(cells[1]) and not any(map(looks_numeric, cells[2:]))
        for _, cells in rows
    )


def set_tables(grid: Grid, where: str = "") -> Tables:
    rows, notes = without_total(with_column_first(without_titles(grid), _SET), where)
    first = _elements_column(rows[0][1]) if rows else None
    heads, body = (rows[0][1], rows[1:]) if first else (["set", "cost", "elements"], rows)
    first = first or 2
    at_cost = next((at for at, head in enumerate(heads) if _COST.fullmatch(plain_name(head))), 0)
    # The elements may continue in later cells, unless another named column follows them.
    is_last = all(re.fullmatch(r"(\D+\d+)?", head) for head in heads[first + 1 :])
    end = None if is_last else first + 1
    sites = []
    for number, cells in body:
        place = f"row {number}{where}"
        if not is_last and len(cells) > len(heads):
            raise InputError(f"In {place}, put quotes around the list of elements.")
        cost = "".join(cells[at_cost : at_cost + 1]) if at_cost else "1"
        if not (cells[0] and cost):
            raise InputError(f"The set in {place} needs a name and a cost.")
        sites.append(set_of(cells[0], place, cost, cells[first:end]))
    separator = _separator([list(site.edges) for site in sites])
    sites = [set_of(*site[:3], _split(list(site.edges), separator)) for site in sites]
    tables = sided_tables(KIND, SET_COVER, sites)
    tables.nodes.typed_by_hand = True
    unused = [
        head
        for at, head in enumerate(heads[:first] if is_last else heads)
        if at not in (0, at_cost, first)
    ]
    tables.notes += [f"Left out the column {head[:40]!r}." for head in unused]
    tables.notes += [SET_COVER.unweighted_remark] * (not at_cost) + notes
    return tables


def _elements_column(heads: list[str]) -> int | None:
    return next(
        (at for at, head in enumerate(heads) if _ELEMENTS.fullmatch(plain_name(head))), None
    )


def _separator(lists: list[list[str]]) -> str:
    """Return the pattern that separates the elements within a cell.

    A name may contain spaces, so spaces separate elements only if nothing else does.
    """
    is_parted = any(len(cells) > 1 or re.search("[,;|]", "".join(cells)) for cells in lists)
    return r"\s*[,;|]\s*" if is_parted else r"\s+"


def _split(cells: list[str], separator: str) -> list[str]:
    parts = (part for cell in cells for part in re.split(separator, cell.strip("{}[]() ")))
    return [name for part in parts if (name := part.strip("'\" "))]
