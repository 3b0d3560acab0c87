"""A file for the dialog that opens it: a look at its table, and the tree that it gives."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from cover.backend.trees import Tree, tree_of
from cover.base.errors import CoverError
from cover.formats.columns import ROLES, UNUSED, Columns, resolve_columns, table_for
from cover.formats.readers.catalogue import READERS
from cover.formats.recognition import File, Options, Reading, interpret, read
from cover.formats.tables import Tables
from cover.model.instance import Instance
from cover.model.reductions import FacilityLocation
from cover.model.rooted_graph import RootedGraph
from cover.story.words import counted, opening

HEADERS: dict[str, bool | None] = {"Detect": None, "Yes": True, "No": False}
ENCODINGS = [
    None,
    "utf-8",
    "utf-16",
    "cp1252",
    "cp1250",
    "cp1251",
    "cp1253",
    "mac_roman",
    "gb18030",
    "big5",
    "cp932",
    "euc_kr",
]
ROLE_TITLES = {
    "source": "From",
    "target": "To",
    "weight": "Edge weight",
    "penalty": "Edge penalty",
    "node_id": "Node id",
    "node_weight": "Node weight",
    "label": "Node label",
}
FORMAT_TITLES = {name: opening(re.sub("^an? ", "", r.title)) for name, r in READERS.items()}
GLIMPSE_TITLE = "The graph as it was read"
_STRUCTURAL = ("source", "target", "node_id")
_GLIMPSED_NODES = 18


class Preview(NamedTuple):
    rows: list[dict[str, str]]
    # For each role that can be given: the usual column, and all of them.
    roles: dict[str, tuple[str, list[str]]]


class Candidate(NamedTuple):
    tree: Tree
    notes: list[str]
    reduction: FacilityLocation | None
    glimpse: Instance

    @property
    def caption(self) -> str:
        is_part = len(self.glimpse.edges) < len(self.tree.instance.edges)
        return f"These are the {len(self.glimpse.nodes)} nodes nearest to the root." * is_part


def look_at(file: File, options: Options, problem: str) -> tuple[Preview, Candidate | CoverError]:
    """A file that reads but makes no tree still has its preview, in which to pick other columns."""
    reading = read(file, options)
    try:
        snapshot, notes, reduction = interpret(reading, options.columns, problem)
    except CoverError as error:
        return _preview(reading), error
    if not snapshot.instance.title and snapshot.step is None:
        titled = replace(snapshot.instance, title=PurePath(file.name).stem[:200])
        snapshot = replace(snapshot, instance=titled)
    return _preview(reading), Candidate(
        tree_of(snapshot), notes, reduction, glimpse(snapshot.instance)
    )


class Several(NamedTuple):
    trees: list[Tree]
    # For each file, what was read or why nothing was, and whether that is a fault.
    reports: list[tuple[str, bool]]
    label: str  # for the button that takes them


def look_at_several(files: list[File], options: Options, problem: str) -> Several:
    trees, reports = [], []
    for file in files:
        try:
            opened = look_at(file, options, problem)[1]
        except CoverError as error:
            opened = error
        if isinstance(opened, CoverError):
            alone = " Open it by itself to choose." * ("--" in str(opened))
            reports.append((f"{opened}{alone}", True))
        else:
            trees.append(opened.tree)
            reports.append((" ".join([f"{file.name}: {opened.tree.size}.", *opened.notes]), False))
    return Several(trees, reports, f"Add {counted(len(trees), 'graph')} to My graphs")


def glimpse(instance: Instance) -> Instance:
    """The instance if it is small, or else its nodes nearest to the root."""
    if len(instance.nodes) <= _GLIMPSED_NODES and len(instance.edges) <= 3 * _GLIMPSED_NODES:
        return replace(instance, demands=instance.demands[:_GLIMPSED_NODES])
    graph = RootedGraph(instance)
    order = (node for levels in graph.levels for level in levels for node in level)
    near = set(islice(order, _GLIMPSED_NODES))
    edges = [edge for edge, ends in zip(instance.edges, instance.ends) if near.issuperset(ends)]
    nodes = [instance.nodes[node]._replace(x=None, y=None) for node in sorted(near)]
    clients = [c for c, node in zip(instance.clients, instance.client_nodes) if node in near]
    return replace(
        instance, nodes=nodes, edges=edges[: 3 * _GLIMPSED_NODES], demands=[], clients=clients
    )


def _preview(reading: Reading) -> Preview:
    tables = reading.content
    if not isinstance(tables, Tables) or tables.is_native:
        return Preview([], {})
    edges, usual = tables.edges, resolve_columns(tables, Columns())
    is_a_table = bool(tables.doubt) or "source" in tables.found
    roles = {}
    for role in ROLES:
        columns, pick = table_for(tables, role).columns, getattr(usual, role)
        if not is_a_table:  # Where the format itself says what the ends are, they are no choice.
            fixed = [getattr(usual, name) for name in _STRUCTURAL]
            columns = [] if pick and role in _STRUCTURAL else [c for c in columns if c not in fixed]
        if columns:
            roles[role] = pick or UNUSED, [UNUSED, *columns]
    rows = [{c: str(row.cells.get(c, "")) for c in edges.columns[:30]} for row in edges.rows[:50]]
    return Preview(rows, roles)
