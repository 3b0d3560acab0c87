"""Check that a table of edges can state the chosen textbook problem.

Almost any rows of numbers can be read as edges. So we refuse a reading in which the problem lacks
something, such as its demands, while some numbers are unused. Those numbers probably held what is
missing.
"""

import re
from collections.abc import Iterator
from dataclasses import astuple, replace
from itertools import takewhile
from typing import NamedTuple

from cover.base.errors import InputError
from cover.formats.cells import is_blank, looks_numeric
from cover.formats.columns import UNUSED, Columns, unused_numbers
from cover.formats.shape import Shape
from cover.formats.tables import Row, Table, Tables, plain_name
from cover.model.problems import (
    FACILITY_LOCATION,
    PROBLEMS,
    SET_COVER,
    STEINER_FOREST,
    VERTEX_COVER,
)
from cover.model.problems.problem import Problem


class _Expected(NamedTuple):
    """What a file of one problem should look like."""

    sample_lines: tuple[str, ...]
    # Whether a column of edge weights is normal, even if the problem does not count them.
    has_edge_weights: bool = True
    # Whether a first row of two numbers, above longer rows, is more likely counts than an edge.
    may_begin_with_counts: bool = True


# A problem without a row here takes any table of edges as it stands.
_EXPECTED = {
    VERTEX_COVER.key: _Expected(("a b", "b c", "node b 3"), may_begin_with_counts=False),
    SET_COVER.key: _Expected(("set A 3: x y", "set B 2: y z"), has_edge_weights=False),
    STEINER_FOREST.key: _Expected(("a b 4", "b c 3", "demand a c")),
    FACILITY_LOCATION.key: _Expected(("site A 3: x=1 y=4", "site B 5: x=2 y=1")),
}
_CLIENT_NAMES = ("client", "customer", "element", "store", "shop", "demand")
_SITE_NAMES = ("site", "facility", "warehouse", "depot", "plant", "set", "subset")
_SITE_WEIGHT = re.compile(r"(open(ing)?|fixed|setup|site|facility|set)(cost|weight)")
# Columns whose names say that they are no costs, though they may be the only numbers.
_NO_COST = re.compile(
    r".*(capacit|supply|demand|prize|penalt|profit|population|quantit|flow).*|cap"
)
_PLAIN_TABLES = "edge table", "Excel workbook"


def with_working_form(complaint: str, problem: str | None) -> str:
    """Rewrite an error message so that it ends with sample lines for the chosen problem.

    The sample lines replace any advice about edges that does not suit the problem.
    """
    if problem not in _EXPECTED or re.search("--header|--no-header|like a total", complaint):
        return complaint
    has_edges = not PROBLEMS[problem].has_clients
    is_specific = has_edges and "--format" not in complaint
    cause = complaint if is_specific else re.split(r"(?<=[a-z'\d)]\.) (?=[A-Z])", complaint)[0]
    return f"{cause} {_form(PROBLEMS[problem])}"


def fitted(tables: Tables, picks: Columns, wishes: Columns, problem: str) -> tuple[Tables, Columns]:
    """Return the tables and the columns, adapted to the problem.

    `picks` has the columns as they were resolved, and `wishes` has the columns that the user named.
    Raise InputError if the tables cannot state the problem.
    """
    if tables.doubt:
        raise InputError(with_working_form(tables.doubt, problem))
    if problem not in _EXPECTED or tables.is_native or tables.problem is not None:
        return tables, picks
    rules, tables = PROBLEMS[problem], replace(tables, notes=list(tables.notes))
    for role in ("weight", "node_weight"):
        column = getattr(picks, role)
        if column and getattr(wishes, role) is None and _NO_COST.fullmatch(plain_name(column)):
            picks = replace(picks, **{role: None})
    if rules.has_clients:
        picks = _sites_first(picks) if wishes.source is None else picks
        picks = _with_site_weights(tables, picks, wishes, rules)
    elif rules.has_pairs:
        picks = _with_prizes(tables, picks)
    if cause := next(_misfits(tables, picks, wishes, rules), ""):
        raise InputError(f"{cause} {_form(rules)}")
    return tables, picks


def _form(rules: Problem) -> str:
    *lines, last = (f"'{line}'" for line in _EXPECTED[rules.key].sample_lines)
    points = "A table of points needs a header like name,x,y. " * (rules.has_pairs)
    return f"{points}To type such an instance, write lines like {', '.join(lines)} and {last}."


def _sites_first(picks: Columns) -> Columns:
    first, second = (plain_name(column or "") for column in (picks.source, picks.target))
    if first.startswith(_SITE_NAMES) or not (
        first.startswith(_CLIENT_NAMES) or second.startswith(_SITE_NAMES)
    ):
        return picks
    return replace(picks, source=picks.target, target=picks.source)


def _with_site_weights(tables: Tables, picks: Columns, wishes: Columns, rules: Problem) -> Columns:
    """Move a column of site weights from the table of edges into a new table of nodes.

    Some files repeat a site's weight in the row of each of its edges. This function changes
    `tables`, and returns the new choice of columns.
    """
    edges = tables.edges
    named = (column for column in edges.columns if _SITE_WEIGHT.fullmatch(plain_name(column)))
    is_plain = edges.has_header or (not tables.lone and {len(r.cells) for r in edges.rows} == {3})
    column = next(named, picks.weight if is_plain and "edge" not in rules.buys.weighed else None)
    if (
        not column
        or tables.nodes.rows
        or tables.kind not in _PLAIN_TABLES
        or wishes.weight == UNUSED
    ):
        return picks
    sites: dict[str, Row] = {}
    for place, cells in (row for row in edges.rows if not is_blank(row.cells.get(column))):
        site = cells.get(picks.source or "", "")
        first = sites.setdefault(site, Row(place, {"id": site, column: cells[column]}))
        if first.cells[column] != cells[column]:
            raise InputError(
                f"The {rules.node_noun} {site} has {first.cells[column]} under {column!r} in "
                f"{first.place}, but {cells[column]} in {place}. It can have only one weight. "
                f"{_form(rules)}"
            )
    tables.nodes = replace(edges, columns=["id", column], rows=list(sites.values()))
    tables.edges = replace(edges, columns=[own for own in edges.columns if own != column])
    weight = None if picks.weight == column else picks.weight
    return replace(picks, weight=weight, node_id="id", node_weight=column)


def _with_prizes(tables: Tables, picks: Columns) -> Columns:
    """Change `tables` so that a node with a prize is a terminal with that penalty."""
    nodes = tables.nodes
    column = nodes.usual_column("penalty")
    if not column or column == picks.node_weight or tables.demands.rows:
        return picks
    rows = [
        Row(row.place, {"node": row.cells.get(picks.node_id or ""), "penalty": prize})
        for row in nodes.rows
        if not is_blank(prize := row.cells.get(column)) and str(prize).strip("0.,")
    ]
    tables.terminals = replace(nodes, columns=["node", "penalty"], rows=rows)
    tables.nodes = replace(nodes, columns=[own for own in nodes.columns if own != column])
    tables.notes.append(
        f"Took each node's {column!r} for the penalty of not joining it to the root."
    )
    return picks


def _misfits(tables: Tables, picks: Columns, wishes: Columns, rules: Problem) -> Iterator[str]:
    edges, has_pairs = tables.edges, rules.has_pairs
    if (tables.demands.rows or tables.terminals.rows) if has_pairs else picks.node_weight:
        return
    pairs = [
        (str(r.cells.get(picks.source or "")), str(r.cells.get(picks.target or "")))
        for r in edges.rows
    ]
    for row, (first, second) in (
        zip(edges.rows, pairs) if has_pairs and tables.kind in _PLAIN_TABLES else ()
    ):
        if first == "terminals" and len(row.cells) == 2:
            yield f"In {row.place}, {second} is the only terminal, so nothing is to be connected."
    if not has_pairs and tables.has_odd_numbers_as_names:
        yield "The numbers above the matrix could be the nodes' names or their weights."
    if tables.kind not in _PLAIN_TABLES or any(astuple(wishes)) or tables.is_format_named:
        return
    lack = "no demands" if has_pairs else f"no weights for the {rules.node_noun}s"
    # A graph's edges often have more numbers than Cover needs.
    is_list_of_edges = not rules.has_clients and (edges.has_header or _is_graph(edges, pairs))
    expected = _EXPECTED[rules.key]
    used = picks if expected.has_edge_weights else replace(picks, weight=None)
    row_ids = takewhile(lambda column: column not in (picks.source, picks.target), edges.columns)
    spare = [] if is_list_of_edges else unused_numbers(edges, (*astuple(used), *row_ids))
    spare += [] if has_pairs else unused_numbers(tables.nodes, astuple(picks))
    if spare:
        yield (
            f"Read as a list of edges, this gives {lack}, and leaves the numbers in {spare[0]!r} "
            "unused. If it is such a list, delete that column."
        )
    if has_pairs and not _has_named_ends(edges) and _look_like_points(pairs):
        yield (
            "Read as edges, these rows hardly join up. If they are edges, add a header like "
            "source,target,weight."
        )
    if expected.may_begin_with_counts and _begins_with_counts(edges):
        yield (
            f"Read as a list of edges, this gives {lack}. It seems to begin with counts, but what "
            "follows does not fit them."
        )


def _is_graph(edges: Table, pairs: list[tuple[str, str]]) -> bool:
    """Return whether the rows have equal lengths and form one connected, simple graph."""
    shape = Shape(pairs)
    is_even = len({len(row.cells) for row in edges.rows}) == 1
    return is_even and shape.pieces == 1 and not shape.faults


def _has_named_ends(edges: Table) -> bool:
    return all(edges.usual_column(role) for role in ("source", "target"))


def _begins_with_counts(edges: Table) -> bool:
    """Return whether the first row has just two whole numbers, and all other rows are longer."""
    first, *others = (list(row.cells.values()) for row in edges.rows or [Row("", {})])
    is_short = len(first) == 2 and bool(others) and all(len(cells) > 2 for cells in others)
    return is_short and not edges.has_header and all(str(cell).isdigit() for cell in first)


def _look_like_points(pairs: list[tuple[str, str]]) -> bool:
    """Return whether the pairs seem to be coordinates, which as edges give many small pieces."""
    has_numbers = all(looks_numeric(second) for _, second in pairs)
    return has_numbers and len(pairs) > 2 and 2 * Shape(pairs).pieces >= len(pairs)
