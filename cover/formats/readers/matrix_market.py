"""Read an adjacency matrix in Matrix Market format.

    %%MatrixMarket matrix coordinate real symmetric
    3 3 1
    2 1 5

The `coordinate` form lists `row column value`. The `array` form lists values column by column.
"""

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.numbered import node_number, whole_number
from cover.formats.tables import Row, Tables, edge_row, once_each, table_of

_Lines = list[tuple[str, list[str]]]


def read_matrix_market(text: str) -> Tables:
    limits.TABLE_ROWS.enforce(text.count("\n"), "The file")
    banner = text.lstrip().partition("\n")[0].lower().split()
    numbered = ((f"line {n}", line.split()) for n, line in enumerate(text.split("\n"), 1))
    lines = [(place, words) for place, words in numbered if words and words[0][0] != "%"]
    is_dense = "array" in banner
    if not lines or len(lines[0][1]) != 3 - is_dense or "complex" in banner:
        raise InputError("Cover reads a real Matrix Market file that begins with its size.")
    place, words = lines[0]
    size, columns, *promised = (whole_number(word, place) for word in words)
    if size != columns:
        raise InputError(f"The matrix is {size} by {columns}, and an adjacency matrix is square.")
    limits.NODES.enforce(size, "The graph")
    if is_dense:
        promised = [size * size if "general" in banner else size * (size + 1) // 2]
    if len(lines) - 1 != promised[0]:
        raise InputError(
            f"The file promises {promised[0]} entries but holds {len(lines) - 1}. Is it cut short?"
        )
    entries = _placed(lines[1:], size, "general" in banner) if is_dense else lines[1:]
    edges = once_each(_edge(place, words, size) for place, words in entries)
    nodes = (Row(place, {"id": node}) for node in range(1, size + 1))
    return Tables("Matrix Market", table_of(edges), table_of(nodes))


def _placed(lines: _Lines, size: int, is_full: bool) -> _Lines:
    """Return the nonzero entries of the `array` form, each with its row and column in front."""
    spots = (
        [str(row), str(column)]
        for column in range(1, size + 1)
        for row in range(1 if is_full else column, size + 1)
    )
    return [
        (place, spot + words)
        for spot, (place, words) in zip(spots, lines)
        if words[0].lower().partition("e")[0].strip("-+0.")
    ]


def _edge(place: str, words: list[str], size: int) -> Row:
    if len(words) not in (2, 3):
        raise InputError(f"In {place}, an entry needs a row, a column and at most a value.")
    return edge_row(place, *(node_number(word, size, place) for word in words[:2]), *words[2:])
