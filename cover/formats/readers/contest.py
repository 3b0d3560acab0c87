"""Read a graph in the style of programming contests.

    3 2
    1 2 5
    2 3 4

The first line counts the nodes and, optionally, the edges. The nodes' weights may come before or
after the edges.
"""

import re
from itertools import takewhile
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import looks_numeric
from cover.formats.readers.grid import Grid
from cover.formats.readers.source import Evidence, Source
from cover.formats.shape import Shape
from cover.formats.tables import Row, Tables, edge_row, table_of

_WHOLE = re.compile("0|[1-9][0-9]{0,8}")


class _Input(NamedTuple):
    names: list[str]  # The names are in the same order as the weights.
    weights: Grid  # This holds the line of node weights, or is empty.
    edges: Grid


def is_contest(source: Source) -> Evidence:
    grid = source.cells.grid
    if source.header is not None or not _counts(grid) or not (found := _fitting(grid)):
        return Evidence.NONE
    # If every line has two cells, the first line `n m` could be an edge too. It is surely a count
    # only if the other lines form a connected graph and all lines together do not form a tree.
    is_apart = len(grid[0][1]) == 1 or any(len(cells) != 2 for _, cells in grid[1:])
    if is_apart:
        return Evidence.SURE
    is_whole = Shape(((u, v) for _, (u, v) in found.edges), found.names).pieces == 1
    is_a_tree_too = Shape((u, v) for _, (u, v) in grid).is_tree
    return Evidence.SURE if is_whole and not is_a_tree_too else Evidence.SOME


def is_faulty_contest(source: Source) -> Evidence:
    """Recognise contest input whose counts are wrong, so that the user gets a fitting error.

    A first line of whole numbers that is shorter than every other line is neither an edge nor a
    title.
    """
    grid = source.cells.grid
    if source.header is not None or not _counts(grid):
        return Evidence.NONE
    is_short = all(len(cells) > len(grid[0][1]) for _, cells in grid[1:])
    has_data = any(map(looks_numeric, grid[1][1]))
    return Evidence.SURE if is_short and has_data else Evidence.NONE


def read_contest(source: Source) -> Tables:
    grid = source.cells.grid
    if not _counts(grid):
        raise InputError("Contest input begins with a line like '7' or '7 6' (nodes, then edges).")
    if not (found := _fitting(grid)):
        raise InputError(
            f"Line {grid[0][0]}, {' '.join(grid[0][1])!r}, looks like a count of nodes"
            f"{' and one of edges' * (len(grid[0][1]) > 1)}, but what follows is not that many "
            "edges between such nodes. Correct the count, and write one edge on each line, and "
            "not a list of parents. If the first line is an edge, use --format table."
        )
    weights = {
        name: Row(f"line {number}", {"id": name, "weight": weight})
        for number, cells in found.weights
        for name, weight in zip(found.names, cells)
    }
    names = dict.fromkeys([*(name for _, cells in found.edges for name in cells[:2]), *found.names])
    nodes = (weights.get(name) or Row("line 1", {"id": name}) for name in names)
    edges = (edge_row(f"line {number}", *cells) for number, cells in found.edges)
    tables = Tables("contest input", table_of(edges), table_of(nodes))
    tables.edges.typed_by_hand = tables.nodes.typed_by_hand = True
    tables.notes = [*source.uncommented[1], f"Took line {grid[0][0]} for a count."]
    return tables


def _counts(grid: Grid) -> list[int]:
    first = grid[0][1] if len(grid) > 1 else []
    return list(map(int, first)) if len(first) < 3 and all(map(_WHOLE.fullmatch, first)) else []


def _fitting(grid: Grid) -> _Input | None:
    """Split the lines into node weights and edges so that the counts fit, or return None."""
    counts, body = _counts(grid), grid[1:]
    singles = [cells[0] for _, cells in takewhile(lambda line: len(line[1]) == 1, body)]
    if len(singles) == counts[0] > 1:  # Each node's weight is on a line of its own.
        body = [(body[0][0], singles), *body[len(singles) :]]
    if len(counts) == 1 and len(body[0][1]) == 1 and len(second := _counts(body)) == 1:
        counts, body = counts + second, body[1:]
    size = counts[0]
    if not 0 < size <= limits.NODES.most:
        return None
    splits: list[tuple[Grid, Grid]] = [([], body), (body[:1], body[1:]), (body[-1:], body[:-1])]
    # If only `n` is given, first try the n - 1 edges of a tree, and then any number of edges.
    wishes: list[int | None] = [*counts[1:]] or [size - 1, None]
    for wanted in wishes:
        for weights, edges in splits if wanted is not None else splits[:1]:
            if wanted in (len(edges), None) and _are_edges(edges) and _are_weights(weights, size):
                ends = [name for _, cells in edges for name in cells[:2]]
                names = _names(ends, size, must_be_used=wanted is None)
                # The single count is the number of edges, not of nodes.
                if names is None and wanted is None and len(edges) == size:
                    names = list(dict.fromkeys(ends))
                if names and (not weights or all(map(_WHOLE.fullmatch, names))):
                    return _Input(names, weights, edges)
    return None


def _are_edges(lines: Grid) -> bool:
    widths = {len(cells) for _, cells in lines}
    return widths in ({2}, {3}) and all(looks_numeric(n) for _, cells in lines for n in cells[2:])


def _are_weights(lines: Grid, size: int) -> bool:
    return all(len(cells) == size and all(map(looks_numeric, cells)) for _, cells in lines)


def _names(ends: list[str], size: int, must_be_used: bool) -> list[str] | None:
    """Return the names of all `size` nodes, or None if the edges' ends do not fit that count.

    Numbered nodes count from 1, or from 0 if 0 occurs. Named nodes must all occur in the edges.
    """
    used = dict.fromkeys(ends)
    if all(map(_WHOLE.fullmatch, used)):
        start = 0 if "0" in used else 1
        if max(map(int, used)) < start + size and not (must_be_used and len(used) < size):
            return [str(node) for node in range(start, start + size)]
        return None
    return list(used) if len(used) == size else None
