"""Which column or attribute means what: the user's choice, or else the usual names."""

from dataclasses import dataclass, fields

from cover.base.errors import InputError
from cover.formats.cells import is_blank, looks_numeric
from cover.formats.tables import Table, Tables, plain_name

UNUSED = "none"
ROLES = {
    "source": "one end of each edge",
    "target": "the other end",
    "weight": "edge weights",
    "penalty": "edge penalties",
    "node_id": "node ids",
    "node_weight": "node weights",
    "label": "node labels",
}
# In graph files these are part of the syntax, and not worth a note.
_FIXED = ("source", "target", "node_id")
NODE_ROLES = ("node_id", "node_weight", "label")


@dataclass(frozen=True)
class Columns:
    """For each role: a column's name, its number from 1, or "none". None leaves it to Cover."""

    source: str | None = None
    target: str | None = None
    weight: str | None = None
    penalty: str | None = None
    node_id: str | None = None
    node_weight: str | None = None
    label: str | None = None


_NATIVE = Columns("source", "target", "weight", "penalty", "id", "weight", "label")


def table_for(tables: Tables, role: str) -> Table:
    return tables.nodes if role in NODE_ROLES else tables.edges


def resolve_columns(tables: Tables, wishes: Columns) -> Columns:
    """In the answer, each role has an existing column or None."""
    usual = _NATIVE if tables.is_native else _usual_columns(tables)
    picks = {}
    for role in (field.name for field in fields(Columns)):
        wish, table = getattr(wishes, role), table_for(tables, role)
        pick = getattr(usual, role) if wish is None else _wished(table, str(wish), role)
        picks[role] = pick if pick in table.columns else None
    # A guess must not reuse a column that the user gave another role.
    for role in ("weight", "penalty"):
        if getattr(wishes, role) is None and picks[role] in (picks["source"], picks["target"]):
            picks[role] = None
    return Columns(**picks)


def end_columns(table: Table) -> tuple[str | None, str | None]:
    source, target = table.usual_column("source"), table.usual_column("target")
    if source and not target and plain_name(source).startswith("parent"):
        target = table.usual_column("node_id")
    spare = (c for c in table.columns if c not in (source, target) and table.typed_by_hand)
    return source or next(spare, None), target or next(spare, None)


def describe(tables: Tables, picks: Columns) -> list[str]:
    """Say what was taken for what, and what else might have been."""
    roles = [role for role in ROLES if table_for(tables, role).typed_by_hand or role not in _FIXED]
    taken = [f"{getattr(picks, r)!r} for {ROLES[r]}" for r in roles if getattr(picks, r)]
    notes = [f"Took {', '.join(taken)}."] if taken else []
    blanks = [row for row in tables.edges.rows if is_blank(row.cells.get(picks.weight or ""))]
    if picks.weight and blanks:
        notes.append(f"Edges with no weight weigh 1: {len(blanks)}, first in {blanks[0].place}.")
    if picks.weight is None and tables.edges.rows:
        ends = (picks.source, picks.target, picks.penalty)
        spare = [c for c in tables.edges.columns if c not in ends and _is_numeric(tables.edges, c)]
        offer = (
            f" Unused numbers: {', '.join(spare[:6])}{' and more' * (len(spare) > 6)}."
            if spare
            else ""
        )
        notes.append(f"Every edge weighs 1.{offer}")
    return notes


def _usual_columns(tables: Tables) -> Columns:
    edges, nodes = tables.edges, tables.nodes
    ends = end_columns(edges)
    node_id = nodes.usual_column("node_id") or next(iter(nodes.columns), None)
    weight = edges.usual_column("weight") or third_column(edges)
    if weight is None and tables.kind == "DOT" and _is_numeric(edges, "label"):
        weight = "label"
    node_weight = nodes.usual_column("node_weight")
    if not nodes.has_header and len(nodes.columns) > 1:
        node_weight = nodes.columns[1]
    label = nodes.usual_column("label")
    penalty = edges.usual_column("penalty")
    return Columns(
        *ends, weight, penalty, node_id, node_weight, None if label == node_id else label
    )


def third_column(table: Table) -> str | None:
    """Without a header, the third column holds the rows' numbers, if it holds any."""
    if table.has_header or len(table.columns) < 3:
        return None
    third = table.columns[2]
    return third if any(looks_numeric(row.cells.get(third)) for row in table.rows) else None


def _is_numeric(table: Table, column: str) -> bool:
    cells = [cell for row in table.rows[:200] if not is_blank(cell := row.cells.get(column))]
    return bool(cells) and all(map(looks_numeric, cells))


def _wished(table: Table, wish: str, role: str) -> str | None:
    if wish in table.columns:
        return wish
    for number, column in enumerate(table.columns, 1):
        if wish.casefold() in (column.casefold(), str(number)):
            return column
    if wish.casefold() == UNUSED:
        return None
    known = ", ".join(table.columns[:30]) or "none"
    raise InputError(f"There is no column {wish!r} for {ROLES[role]}. The columns are: {known}.")
