"""The tables of nodes, edges and demands that readers produce.

The cells are still as the file wrote them. Later, `columns.py` decides what each column means.
"""

import re
from collections.abc import Collection, Container, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from cover.base import limits
from cover.formats.document import SavedMoment

# The usual column names for each role, in order of preference.
USUAL_NAMES = {
    "source": (
        "source from parent parentid src sourceid sourcenode fromnode frombus fromid node1 tail "
        "start u manager managerid supervisor supervisorid reportsto"
    ),
    "target": (
        "target to child childid children dst dest destination targetid targetnode tonode tobus "
        "toid node2 head end v"
    ),
    "weight": "weight edgeweight cost length dist distance branchlength len w value",
    "penalty": "penalty prize pi π",
    "node_id": "id node nodes nodeid name vertex bus",
    "node_weight": "weight nodeweight cost w",
    "label": "label name",
}
_PARENT_NAMES = ("parent", "manager", "supervisor", "reportsto")


class Row(NamedTuple):
    place: str  # Where the row is in the file, for messages: "row 7" or "edges[2]".
    cells: Mapping[str, Any]


@dataclass
class Table:
    columns: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    # True for delimited text and spreadsheets, where people spell names and numbers in many ways.
    typed_by_hand: bool = False
    has_header: bool = True
    comma_is_decimal: bool = False

    def usual_column(self, role: str) -> str | None:
        plain = {plain_name(column): column for column in reversed(self.columns)}
        return next((plain[name] for name in USUAL_NAMES[role].split() if name in plain), None)


@dataclass
class Tables:
    kind: str
    edges: Table
    nodes: Table = field(default_factory=Table)
    demands: Table = field(default_factory=Table)
    clients: Table = field(default_factory=Table)
    # The nodes that must be connected to the root. A row may also give a penalty.
    terminals: Table = field(default_factory=Table)
    # Whether an edge may bring in a node that the node table lacks.
    nodes_are_implied: bool = False
    # Cover's own documents fix each key's meaning, so nothing is guessed.
    is_native: bool = False
    problem: Any = None
    root: Any = None
    is_plane: bool = False
    title: str = ""
    notes: list[str] = field(default_factory=list)
    # Nodes that the file names outside its tables, such as a name alone on a line.
    lone: list[Any] = field(default_factory=list)
    # Maps a role to the column that the reader has already chosen for that role.
    found: dict[str, str | None] = field(default_factory=dict)
    # If not empty, this message says why the rows do not look like a graph. The rows are kept so
    # that the user can see them and pick the columns.
    doubt: str = ""
    # The user has named the format, so Cover can trust this reading.
    is_format_named: bool = False
    # True for a matrix whose names stand only above it, and are numbers that do not count up from 0
    # or 1. Such a row could hold the nodes' weights instead.
    has_odd_numbers_as_names: bool = False
    moment: SavedMoment = field(default_factory=SavedMoment)


def plain_name(column: str) -> str:
    """Simplify a column's name for comparing. For example, 'Length (km)' becomes 'length'."""
    return re.sub(r"[(\[].*|[\W_]", "", column.casefold())


def names_parents(column: str) -> bool:
    return plain_name(column).startswith(_PARENT_NAMES)


def edge_row(place: str, *values: Any) -> Row:
    """Make an edge's row from its source, its target, and optionally its weight and penalty."""
    cells = zip(("source", "target", "weight", "penalty"), values)
    return Row(place, {role: value for role, value in cells if value is not None})


def prefix_apart(sites: Collection[str], clients: Container[str], letter: str) -> str:
    """Return a prefix for the sites' names that makes them differ from all clients' names.

    Files often number both from 1. The prefix is `letter`, repeated as often as needed, and is
    empty if no names clash.
    """
    prefix = ""
    while any(prefix + name in clients for name in sites):
        prefix += letter
    return prefix


def once_each(rows: Iterable[Row]) -> list[Row]:
    """Drop each row that repeats an earlier edge in the other direction with the same weight.

    Matrices and adjacency lists give each edge from both ends. Those are not parallel edges.
    """
    seen: dict[tuple[str, str], str] = {}
    kept = []
    for row in rows:
        ends, weight = (str(row.cells["source"]), str(row.cells["target"])), row.cells.get("weight")
        if seen.get((ends[1], ends[0])) != str(weight):
            kept.append(row)
        seen[ends] = str(weight)
    return kept


def table_of(rows: Iterable[Row]) -> Table:
    """Make a table with a column for each key of the rows, except keys that only hold dicts."""
    listed = list(rows)
    columns = {
        str(key): None
        for row in listed
        for key, value in row.cells.items()
        if not isinstance(value, dict)
    }
    limits.TABLE_COLUMNS.enforce(len(columns), "The number of attributes")
    return Table(list(columns), listed)
