"""Find the two columns that hold the ends of the edges, even if the header does not name them.

The search tries pairs of columns and looks at the graph that each pair would give. A pair is
"sound" if its rows seldom repeat, and if either its graph is connected or its columns are alike.
Two columns are "alike" if they share a name, or both hold words, or both hold only numbers.
"""

import re
from functools import cache
from itertools import combinations

from cover.formats.cells import is_missing, is_spoilt_number, looks_numeric
from cover.formats.shape import Shape
from cover.formats.tables import USUAL_NAMES, Table, names_parents, plain_name

Pair = tuple[str, str]

PICK = "Pick the columns of the two ends (--source, --target)."
_SEARCHED_COLUMNS = 6
_NUMBER_NAMES = {*USUAL_NAMES["weight"].split(), *USUAL_NAMES["penalty"].split()} - {"w", "value"}
_COUNTER_NAMES = re.compile(r"|column1|unnamed0|edge.*|no|nr|index|row.*|line.*|branch|link|arc|x")
_WHOLE_FLOAT = re.compile(r"(-?[0-9]+)\.0")


class DoubtError(Exception):
    """The table does not look like a table of edges, or could be read in several ways."""


def find_ends(table: Table) -> Pair:
    source, target = table.usual_column("source"), table.usual_column("target")
    return (source, target) if source and target else _Search(table, source, target).ends()


def rival_ends(table: Table, ends: Pair) -> Pair | None:
    """Return columns 2 and 3 if they could also be the ends, with edge ids in column 1."""
    if len(table.columns) < 3 or ends != tuple(table.columns[:2]) or table.usual_column("target"):
        return None
    rival = table.columns[1], table.columns[2]
    if len(table.rows) < 3 or not _are_ids(table, ends[0]):
        return None
    shape = Shape((row.cells.get(rival[0], ""), row.cells.get(rival[1], "")) for row in table.rows)
    ours = Shape((row.cells.get(ends[0], ""), row.cells.get(ends[1], "")) for row in table.rows)
    return rival if shape.pieces < max(2, ours.pieces) and not shape.faults else None


def _are_ids(table: Table, column: str) -> bool:
    cells = {row.cells.get(column, "") for row in table.rows}
    return len(cells) == len(table.rows) and all(map(str.isdigit, cells))


def whole(name: str) -> str:
    """Turn a name like '1.0' into '1'. pandas adds the '.0' in a column with missing values."""
    return found[1] if name.endswith(".0") and (found := _WHOLE_FLOAT.fullmatch(name)) else name


class _Search:
    def __init__(self, table: Table, source: str | None, target: str | None) -> None:
        self.table, self.shape = table, cache(self._shape)
        spare = [
            column
            for column in table.columns[:_SEARCHED_COLUMNS]
            if column not in (source, target) and plain_name(column) not in _NUMBER_NAMES
        ]
        if source and names_parents(source) and (child := table.usual_column("node_id")):
            spare = list(dict.fromkeys([child, *spare]))
        self.is_half_named = bool(source or target)
        self.pairs: list[Pair] = (
            [(source or column, target or column) for column in spare]
            if self.is_half_named
            else list(combinations(spare, 2))
        )

    def ends(self) -> Pair:
        """Return the first two columns after any row numbers, unless another pair fits better.

        Raise DoubtError if no pair fits, or if several pairs fit equally well.
        """
        if not self.pairs:
            raise DoubtError(
                f"The table has no two columns for the ends of edges, only {self._listed()}. If it "
                "is a table of nodes, pass it beside the edges (--node-table)."
            )
        first = self._past_row_numbers()
        wordy = (pair for pair in self.pairs if self._shares_words(pair) and self._is_sound(pair))
        if self._is_sound(first) and self.shape(first).shared:
            if self.table.has_header or not self._shares_words(first):
                return first
            return self._only(list(wordy))
        if sharing := list(wordy):
            return self._only(sharing)
        if self._is_sound(first) and not self._is_between_words(first):
            return first
        trees = [pair for pair in self.pairs if self.shape(pair).is_tree]
        return self._only([pair for pair in trees if self._is_alike(pair)])

    def _past_row_numbers(self) -> Pair:
        first = self.pairs[0]
        following = next((pair for pair in self.pairs if first[0] not in pair), None)
        if self.is_half_named or not following:
            return first
        counter, ours, theirs = first[0], self.shape(first), self.shape(following)
        is_so_named = self.table.has_header and _COUNTER_NAMES.fullmatch(plain_name(counter))
        if counter == "column 1" and is_so_named and self._is_sound(following):
            return following if theirs.pieces <= ours.pieces or not ours.shared else first
        if not (self._is_sound(following) and (is_so_named or self._is_alike(following))):
            return first
        if {u for u, _ in ours.pairs} in ({"e"}, {"E"}, {"edge"}) and not self._is_alike(first):
            # The first column may be a tag on every line, as in 'e 1 2'.
            return following if ours.faults else self._only([first, *[following] * theirs.is_tree])
        if not self._counts_rows(counter, bool(is_so_named)):
            return following if self._holds_ids(first, following, bool(is_so_named)) else first
        if (
            is_so_named
            or (ours.faults and (theirs.is_tree or (theirs.shared and not theirs.faults)))
            or (not ours.shared and self._has_words(following[1]))
        ):
            return following
        if theirs.is_tree and (len(self.table.columns) > 3 or plain_name(counter) == "id"):
            return self._only([first, following]) if ours.pieces == 1 else following
        return first

    def _holds_ids(self, first: Pair, following: Pair, is_so_named: bool) -> bool:
        """Return whether the first column holds edge ids, which may be in any order.

        The ids must be distinct whole numbers, and the next two columns must give a connected
        graph. Unless the header suggests ids, the first two columns must also give a worse graph.
        """
        ours, theirs = self.shape(first), self.shape(following)
        if not _are_ids(self.table, first[0]) or theirs.pieces > 1 or theirs.faults:
            return False
        # Read as nodes, a forest's weights can give a connected graph by chance. That is unlikely
        # if the graph is large, or if its nodes are exactly 1 to n.
        fewest = 5 if len(self.table.columns) > 3 else 7
        is_beyond_chance = len(theirs.nodes) >= (fewest if theirs.is_numbered else 10)
        is_forest = len(ours.pairs) == len(ours.nodes) - ours.pieces
        is_broken = (ours.faults or ours.pieces > 1) and not (is_forest and ours.is_numbered)
        return is_so_named or (is_beyond_chance and bool(is_broken))

    def _only(self, pairs: list[Pair]) -> Pair:
        if len(pairs) == 1:
            return pairs[0]
        if self._is_ragged():
            raise DoubtError(
                "The rows name different numbers of nodes, like lists of neighbours or an outline. "
                "Write one edge in each row, like 'a,b,3'."
            )
        if pairs:
            choices = ", or ".join(f"{a!r} and {b!r}" for a, b in pairs[:3])
            raise DoubtError(f"The ends of the edges could be {choices}. {PICK}")
        raise DoubtError(
            f"This does not look like a table of edges: no two of {self._listed()} hold names that "
            f"join up. Write one edge in each row, like 'a,b,3'. If each is one, {PICK.lower()}"
        )

    def _is_ragged(self) -> bool:
        """Return whether the rows name varying numbers of nodes, so that no two columns suffice."""
        wordy = [c for c in self.table.columns[:_SEARCHED_COLUMNS] if self._has_words(c)]
        sparse = [c for c in wordy if sum(not row.cells.get(c) for row in self.table.rows) > 1]
        sharing = {c for pair in self.pairs if self._shares_words(pair) for c in pair}
        return len(wordy) > 2 and (
            len(sparse) > 2 or bool(sharing & set(sparse) and not self.table.has_header)
        )

    def _listed(self) -> str:
        return ", ".join(repr(column[:30]) for column in self.table.columns[:_SEARCHED_COLUMNS])

    def _shape(self, pair: Pair) -> Shape:
        rows = ((row.cells.get(pair[0]), row.cells.get(pair[1])) for row in self.table.rows)
        return Shape((whole(u), whole(v)) for u, v in rows if u and v)

    def _is_sound(self, pair: Pair) -> bool:
        shape = self.shape(pair)
        repeats = len(shape.pairs) - len({(u, v) for u, v in shape.pairs if u != v})
        is_mostly_new = 2 * repeats <= len(shape.pairs) and not (repeats and len(shape.edges) < 2)
        return bool(shape.edges) and is_mostly_new and (shape.pieces == 1 or self._is_alike(pair))

    def _is_alike(self, pair: Pair) -> bool:
        """Return whether the columns share a name, both hold words, or both hold only numbers."""
        return bool(self.shape(pair).shared) or len(set(map(self._has_words, pair))) == 1

    def _is_between_words(self, pair: Pair) -> bool:
        """Return whether the pair mixes words and numbers while a further column holds words.

        In rows like 'a 4 b' and '4 a b', the number is the weight and not an end.
        """
        others = (column for other in self.pairs for column in other if column not in pair)
        return not self._is_alike(pair) and any(map(self._has_words, others))

    def _shares_words(self, pair: Pair) -> bool:
        return any(
            not (looks_numeric(name) or is_missing(name)) for name in self.shape(pair).shared
        )

    def _has_words(self, column: str) -> bool:
        cells = [row.cells.get(column) for row in self.table.rows[:1000]]
        words = [cell for cell in cells if not (is_missing(cell) or looks_numeric(cell))]
        is_slip = len(words) == 1 and len(cells) > 4 and is_spoilt_number(words[0])
        return bool(words) and not is_slip

    def _counts_rows(self, column: str, is_so_named: bool) -> bool:
        """Return whether the column counts up from 0 or 1, like 1, 2, 3 or e1, e2, e3."""
        cells = [row.cells.get(column, "") for row in self.table.rows]
        stem = cells[0][:-1]
        return (is_so_named or len(cells) > 1) and any(
            all(cell == f"{stem}{at}" for at, cell in enumerate(cells, start)) for start in (0, 1)
        )
