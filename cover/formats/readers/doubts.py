"""Look for signs that a table's rows are not edges, although two columns could be the ends.

Each `about_` method yields a message for every sign that it finds. The user sees the first message.
"""

import re
from collections.abc import Iterator
from functools import cached_property

from cover.formats.cells import looks_numeric
from cover.formats.readers.ends import Pair
from cover.formats.readers.grid import are_words
from cover.formats.shape import Shape
from cover.formats.tables import Row, Tables

# These patterns match cells in which a wrong split has left a piece of another syntax, like '->'.
_MARK = re.compile("[-=<>:→←↔–—]+")
_SPLINTER = re.compile(r'.*(->|<-|=>|--|[→←↔]|[-:]").*')
_RAGGED_END = re.compile(r"[(\[{<][^)\]}>]*|[^(\[{<]*[)\]}>]|.*[:;,]|.*: .*")
_UNSPLIT = re.compile(r"[^\s\d],\S|\S,[^\s\d]|\d,\d+$")
_WRAPPED = re.compile(r"[(\[][\d.]+[)\]]|-+[\d.]+-+>")
_ROOT_MARKS = {"-1", "None", "null", "NULL", "NA", "nan"}
_INSIST = "To take it as it is, use --format table."


class Doubts:
    def __init__(self, tables: Tables, ends: Pair) -> None:
        self.tables, self.table, self.ends = tables, tables.edges, ends
        self.rows = self.table.rows
        self.pairs = [(row.cells.get(ends[0], ""), row.cells.get(ends[1], "")) for row in self.rows]

    @cached_property
    def shape(self) -> Shape:
        return Shape(filter(all, self.pairs))

    def about_rows(self, has_roots: bool) -> Iterator[str]:
        totals = [
            name for name in self.pairs[-1] if name.casefold().rstrip(":") in ("total", "sum")
        ]
        is_apart = not any(
            name in pair for name in self.pairs[-1] if name for pair in self.pairs[:-1]
        )
        if totals and is_apart and len(self.rows) > 1:
            yield f"The last row, {self.rows[-1].place}, looks like a total. Delete it. {_INSIST}"
        if not all(self.table.usual_column(role) for role in ("source", "target")):
            yield from self._about_syntax()
        if len(self.rows) < 5_000 and self.shape.pieces > 1:
            yield from self._about_lists()
        if not self.table.has_header:
            yield from self._about_widths()
        if not has_roots:
            yield from self._about_nodes()

    def about_first_row(self, may_be_from_pandas: bool) -> Iterator[str]:
        cells = list(self.rows[0].cells.values())
        is_counting = may_be_from_pandas and cells == [str(at) for at in range(len(cells))]
        is_wordy = len(self.rows) > 2 and all(cells) and are_words(cells)
        is_size = len(self.rows) > 2 and cells[0] == str(len(self.rows))
        if not (is_counting or is_wordy or is_size):
            return
        others = Shape(filter(all, self.pairs[1:]))
        if is_size and others.is_tree and self.ends[0] == "column 1" and self.shape.pieces == 1:
            if not self.shape.is_tree:
                yield (
                    f"The first row could be an edge, or begin with a count of the {cells[0]} "
                    "nodes. Delete it, or keep it with --no-header."
                )
        elif others.pieces == 1 and not is_size:
            is_stranger = not others.nodes & set(self.pairs[0])
            is_odd = len(cells) > 2 or frozenset(self.pairs[0]) in others.edges
            if is_stranger or (is_counting and is_odd):
                yield (
                    f"The first row, {', '.join(cells)[:60]!r}, could be a header or an edge. Say "
                    "whether the table has a header (--header, --no-header)."
                )
            elif is_counting:
                self.tables.notes.append("Took 0, 1 for an edge. If pandas wrote it, use --header.")

    def _joins_up(self) -> bool:
        return self.shape.is_tree and bool(self.shape.shared)

    def _cells(self) -> Iterator[tuple[Row, str]]:
        return ((row, name) for row, pair in zip(self.rows, self.pairs) for name in pair)

    def _about_syntax(self) -> Iterator[str]:
        half = (len(self.rows) - 1) // 2
        for pattern, most in ((_MARK, 0), (_SPLINTER, 0), (_RAGGED_END, half)):
            odd = [(row, name) for row, name in self._cells() if pattern.fullmatch(name)]
            if len(odd) > most and not (pattern is _SPLINTER and self._joins_up()):
                yield (
                    f"In {odd[0][0].place}, {odd[0][1][:40]!r} looks like syntax that Cover does "
                    f"not know. Write each edge like 'a b 3'. {_INSIST}"
                )
        cells = (cell for row in self.rows for cell in row.cells.values())
        if not self.table.has_header and sum(bool(_WRAPPED.fullmatch(c)) for c in cells) > half:
            yield f"Numbers in brackets or arrows are no cells. Write lines like 'a b 3'. {_INSIST}"
        if not self.table.columns[2:] and all(any(map(_UNSPLIT.search, p)) for p in self.pairs):
            yield f"Every row has two kinds of separator. Put quotes around names. {_INSIST}"
        is_scattered = len(self.rows) < 5_000 and len(self.shape.nodes) == 2 * len(self.rows)
        has_decimals = any(re.match(r"-?\d+\.\d", name) for _, name in self._cells())
        has_title = self.tables.lone or any("title" in note for note in self.tables.notes)
        if is_scattered and (
            (has_decimals and len(self.rows) > 1) or (has_title and not self.table.columns[2:])
        ):
            yield f"No name comes up twice, so these rows do not look like edges. {_INSIST}"

    def _about_nodes(self) -> Iterator[str]:
        """Yield a doubt if one end lists each name once, as a table of nodes or of parents does."""
        for side, column in enumerate(self.ends):
            if len({pair[side] for pair in self.pairs}) < len(self.rows) or len(self.rows) < 3:
                continue
            is_named = self.table.usual_column("source") or self.table.usual_column("target")
            if (
                column == self.table.usual_column("node_id")
                and not is_named
                and not self.shape.is_tree
            ):
                yield (
                    f"This looks like a table of nodes, listed under {column!r}. Pass it beside "
                    f"the edges (--node-table). {_INSIST}"
                )
            marked = [row for row, p in zip(self.rows, self.pairs) if p[1 - side] in _ROOT_MARKS]
            is_bare = not (self.table.has_header or self.table.columns[2:])
            if is_bare and len(marked) == 1 and not _ROOT_MARKS & self.shape.shared:
                yield (
                    f"In {marked[0].place}, a name could be the mark of a root. If it is, add a "
                    f"header like 'id parent'. {_INSIST}"
                )

    def _about_lists(self) -> Iterator[str]:
        """Yield a doubt for each cell that lists several nodes or names a row's third node."""
        known = {name for name in self.shape.nodes if not looks_numeric(name)}
        advice = f"Write one edge in each row. {_INSIST}"
        for row, name in self._cells():
            if set(re.split(r" *[,;|] *", name)) - {name} & known:
                yield f"In {row.place}, {name[:40]!r} looks like a list of nodes. {advice}"
        for row in self.rows:
            own = {row.cells.get(end) for end in self.ends}
            for column in (c for c, cell in row.cells.items() if cell in known and cell not in own):
                yield f"In {row.place}, {column!r} names a third node. {advice}"

    def _about_widths(self) -> Iterator[str]:
        widths = {len(row.cells) for row in self.rows}
        thirds = [row.cells.get(column) for row in self.rows for column in self.table.columns[2:3]]
        has_words = "column 3" not in self.ends and thirds and not any(map(looks_numeric, thirds))
        if (len(widths) > 2 and max(widths) > 4) or (
            has_words and (len(widths) > 1 or self.shape.pieces == len(self.rows))
        ):
            row = max(self.rows, key=lambda row: len(row.cells))
            yield (
                f"This looks like prose or lists, not like edges: {row.place} has {len(row.cells)} "
                "parts. Put quotes around names with spaces. For a node and its neighbours on each "
                f"line, use --format adjacency. {_INSIST}"
            )
        numeric = [row for row, (_, v) in zip(self.rows, self.pairs) if looks_numeric(v)]
        if numeric and len(widths) > 1 and all(len(row.cells) == 2 for row in numeric):
            yield (
                f"In {numeric[0].place}, a number stands where the other rows have a second node. "
                f"To weigh a node, write 'node a 2'. {_INSIST}"
            )
