"""A file for the dialog that opens it: a look at its table, and the tree that it gives."""

from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

from cover.api.trees import Tree, tree_of
from cover.base.errors import CoverError
from cover.formats.columns import ROLES, UNUSED, Columns, resolve_columns, table_for
from cover.formats.recognition import File, Options, Reading, interpret, read
from cover.formats.tables import Tables
from cover.model.reductions import FacilityLocation


class Preview(NamedTuple):
    rows: list[dict[str, str]]
    # For each role that can be given: the usual column, and all of them.
    roles: dict[str, tuple[str, list[str]]]


class Candidate(NamedTuple):
    tree: Tree
    notes: list[str]
    reduction: FacilityLocation | None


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
    return _preview(reading), Candidate(tree_of(snapshot), notes, reduction)


def _preview(reading: Reading) -> Preview:
    tables = reading.content
    if not isinstance(tables, Tables) or tables.is_native:
        return Preview([], {})
    edges, usual = tables.edges, resolve_columns(tables, Columns())
    return Preview(
        [{c: str(row.cells.get(c, "")) for c in edges.columns[:30]} for row in edges.rows[:50]],
        {
            role: (getattr(usual, role) or UNUSED, [UNUSED, *columns])
            for role in ROLES
            if (columns := table_for(tables, role).columns)
        },
    )
