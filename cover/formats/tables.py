"""What every reader produces: tables of nodes, edges and demands, not yet interpreted."""

import re
from collections.abc import Collection, Container, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from cover.base import limits
from cover.formats.document import SavedMoment

# The usual names for each role, most telling first.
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
    place: str  # as a message names it: "row 7", "edges[2]"
    cells: Mapping[str, Any]


@dataclass
class Table:
    columns: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    # Set for delimited text and sheets, whose columns and numbers are spelled by people.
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
    # Nodes to be connected to the root, each with any penalty.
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
    # Nodes that the file names outside any edge or node table.
    lone: list[Any] = field(default_factory=list)
    # The columns for roles that the reader has found by evidence, and not by their names.
    found: dict[str, str | None] = field(default_factory=dict)
    # Why this is no graph as it stands. Its rows can still be shown, for the user to pick columns.
    doubt: str = ""
    # The user has named the format, and so vouches for this reading.
    is_format_named: bool = False
    # A matrix has numbers above it, but not beside it, that do not count its nodes.
    has_odd_numbers_as_names: bool = False
    moment: SavedMoment = field(default_factory=SavedMoment)


def plain_name(column: str) -> str:
    """'Length (km)' and '# From_Node' become 'length' and 'fromnode'."""
    return re.sub(r"[(\[].*|[\W_]", "", column.casefold())


def names_parents(column: str) -> bool:
    return plain_name(column).startswith(_PARENT_NAMES)


def edge_row(place: str, *values: Any) -> Row:
    """The two ends, and then any weight and penalty."""
    cells = zip(("source", "target", "weight", "penalty"), values)
    return Row(place, {role: value for role, value in cells if value is not None})


def prefix_apart(sites: Collection[str], clients: Container[str], letter: str) -> str:
    """What to put before each site's name so that none is a client's. Both may be numbered."""
    prefix = ""
    while any(prefix + name in clients for name in sites):
        prefix += letter
    return prefix


def once_each(rows: Iterable[Row]) -> list[Row]:
    """Where an edge is listed from both its ends alike, that is not a parallel edge."""
    seen: dict[tuple[str, str], str] = {}
    kept = []
    for row in rows:
        ends, weight = (str(row.cells["source"]), str(row.cells["target"])), row.cells.get("weight")
        if seen.get((ends[1], ends[0])) != str(weight):
            kept.append(row)
        seen[ends] = str(weight)
    return kept


def table_of(rows: Iterable[Row]) -> Table:
    """A table of records, with a column for each key that holds a plain value somewhere."""
    listed = list(rows)
    columns = {
        str(key): None
        for row in listed
        for key, value in row.cells.items()
        if not isinstance(value, dict)
    }
    limits.TABLE_COLUMNS.enforce(len(columns), "The number of attributes")
    return Table(list(columns), listed)
