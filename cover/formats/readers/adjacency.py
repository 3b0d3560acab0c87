"""Read adjacency lists, in which each line has a node and then its neighbours.

    a: b(3), c(4)
    b: d

An arrow may replace the colon. A list without weights may leave the colon out, as in `a b c`.
"""

import re
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import looks_numeric
from cover.formats.readers.source import Evidence, Source
from cover.formats.shape import Shape
from cover.formats.tables import Tables, edge_row, once_each, table_of

_HEADED = re.compile(r'("[^"]*+"|[^":→,]{1,200}?) *(?::|-?->|→)(.*)')
_NAME = r'"[^"]*+"|\'[^\']*+\''
_NUMBER = r"[-+]?[\d.][\d./eE+-]*+|inf"
# Matches one neighbour: b, b(4), b:4, b=4 or (b, 4). `_items` also accepts "b 4", and names with
# spaces, if commas separate the neighbours.
_ITEM = re.compile(
    rf"[\s,;]*+(?:\( *({_NAME}|[^\s,()]++) *, *({_NUMBER}) *\)"
    rf"|({_NAME}|[^\s,;:=()\[\]>]++)(?: *[(:=] *({_NUMBER})\)?)?(?![^\s,;]))"
)


class _Line(NamedTuple):
    number: int
    head: str
    items: list[tuple[str, str | None]]  # Each item is a neighbour and its weight, if any.


def is_adjacency_list(source: Source) -> Evidence:
    if source.suffix == "adjlist":
        return Evidence.SURE
    is_headed = bool(source.lines) and _HEADED.fullmatch(source.lines[0][1])
    if source.header is not None or source.columns.source or not (lines := _lines(source)):
        return Evidence.NONE
    heads = {line.head for line in lines}
    pairs = {(line.head, name) for line in lines for name, _ in line.items}
    is_mutual = bool(pairs) and pairs == {(v, u) for u, v in pairs}
    if len(heads) < len(lines) or (all(len(line.items) == 1 for line in lines) and not is_mutual):
        return Evidence.NONE
    named = {name for _, name in pairs}
    if any(map(looks_numeric, named)) and not any(map(looks_numeric, heads)):
        return Evidence.NONE  # Numbers after named nodes are weights, not neighbours.
    if is_mutual:
        return Evidence.SURE
    if is_headed or (pairs and named <= heads):
        return Evidence.SOME
    # The lines could also be edges with extra columns. Take them for lists only if a name after the
    # second column also begins a line, and the later names join separate pieces into a tree.
    later = {name for line in lines for name, _ in line.items[1:]}
    firsts = Shape((line.head, line.items[0][0]) for line in lines if line.items)
    if source.lines[0][1] == "0,1,2":  # This line is more likely the header that pandas writes.
        return Evidence.NONE
    is_needed = later & heads and firsts.pieces > 1 and Shape(pairs).is_tree
    return Evidence.SOME if is_needed else Evidence.NONE


def read_adjacency_list(source: Source) -> Tables:
    lines = _lines(source)
    if not lines:
        raise InputError("This is no adjacency list. Write each line like 'a: b c' or 'a b c'.")
    edges = once_each(
        edge_row(f"line {number}", head, name, weight)
        for number, head, items in lines
        for name, weight in items
    )
    tables = Tables("adjacency list", table_of(edges), nodes_are_implied=True)
    tables.lone, tables.notes = [line.head for line in lines], list(source.uncommented[1])
    return tables


def _lines(source: Source) -> list[_Line] | None:
    if not source.lines or not _HEADED.fullmatch(source.lines[0][1]):
        grid = source.cells.grid
        if len({cells[0] for _, cells in grid}) < len(grid) and not source.is_named:
            return None
        return [_Line(n, head, [(c, None) for c in cells if c]) for n, (head, *cells) in grid]
    limits.GRAPH_FILE_BYTES.enforce(len(source.text), "The file", " Save it as a table.")
    lines = []
    has_numbered_heads = any(re.match(r"[^:→>]* \d+ *[-:→]", text) for _, text in source.lines)
    has_commas = any("," in re.sub(_NAME, "", text) for _, text in source.lines)
    for number, text in source.lines:
        found = _HEADED.fullmatch(text) or re.fullmatch(r"([^\s,]+)()", text)
        items = (
            _items(found[2], has_commas or " " in re.sub(_NAME, "", found[1]), has_numbered_heads)
            if found
            else None
        )
        if not found or items is None:
            return None
        lines.append(_Line(number, _unquoted(found[1]), items))
    return lines


def _items(
    text: str, are_set_off_by_commas: bool, has_numbered_heads: bool
) -> list[tuple[str, str | None]] | None:
    text = text.strip().rstrip(",;")
    if text[:1] + text[-1:] in ("[]", "{}"):
        text = text[1:-1].strip()
    if are_set_off_by_commas and text and not re.search(r"[(:=\"'>;]", text):
        names = [name.strip() for name in text.split(",")]
        # 'b 4' is a name and a weight, unless names that begin lines end in numbers too.
        parts = [re.fullmatch(rf"(.+) ({_NUMBER})", name) for name in names]
        if all(parts) and not has_numbered_heads:
            return [(part[1], part[2]) for part in parts if part]
        is_clear = all(names) and (has_numbered_heads or not any(parts))
        return [(name, None) for name in names] if is_clear else None
    items, at = [], 0
    while at < len(text):
        if not (item := _ITEM.match(text, at)):
            return None
        items.append((_unquoted(item[1] or item[3]), item[2] or item[4]))
        at = item.end()
    return items


def _unquoted(name: str) -> str:
    return name[1:-1] if re.fullmatch(_NAME, name) else name
