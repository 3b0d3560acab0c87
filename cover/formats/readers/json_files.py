"""JSON input: Cover's own documents, networkx's node-link data, and id/parent lists."""

import json
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.document import FORMAT, VERSION
from cover.formats.tables import Row, Table, Tables, plain_name, table_of
from cover.formats.text import enforce_nesting


def parse_json(text: str) -> Any:
    """Decimals stay text, so that no digit is lost."""
    limits.JSON_VALUES.enforce(sum(map(text.count, ",[{")), "The file")
    enforce_nesting(text, "[{", "]}")
    try:
        return json.loads(text, parse_float=str, parse_constant=str, parse_int=_whole_number)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON is broken at line {error.lineno}, column {error.colno}: {error.msg}."
        ) from None


def tables_from_json(document: Any) -> Tables:
    if isinstance(document, list):
        return _from_list(records(document, "item"))
    is_native = isinstance(document, dict) and document.get("format") == FORMAT
    if is_native:
        _require_known_version(document.get("version", VERSION))
    if not isinstance(document, dict) or not {"nodes", "edges", "links"} & document.keys():
        raise InputError(
            "The JSON holds no graph. Cover reads an object with 'nodes' and 'edges' (or 'links'), "
            "or a list of objects with 'id' and 'parent'."
        )
    key = "links" if "links" in document and "edges" not in document else "edges"
    graph = document["graph"] if isinstance(document.get("graph"), dict) else {}
    demands = document.get("demands", graph.get("demands") if "problem" in graph else None)
    tables = Tables(
        "Cover instance" if is_native else "node-link JSON",
        records(document.get(key), key),
        records(document.get("nodes"), "nodes", ("id",)),
        records(demands, "demands", ("source", "target", "penalty")),
        nodes_are_implied="nodes" not in document,
        is_native=is_native,
        problem=document.get("problem", graph.get("problem")),
        root=document.get("root", graph.get("root")),
        title=document["title"] if isinstance(document.get("title"), str) else "",
    )
    if not is_native and tables.nodes.rows and "id" not in map(plain_name, tables.nodes.columns):
        _number_nodes(tables)
    return tables


def records(items: Any, key: str, order: tuple[str, ...] = ("source", "target", "weight")) -> Table:
    """A JSON list as a table. An item is an object, or its values in the given order."""
    if items is not None and not isinstance(items, list):
        raise InputError(f"'{key}' must be a list.")
    limits.TABLE_ROWS.enforce(len(items or ()), f"The list '{key}'")
    rows = []
    for at, item in enumerate(items or ()):
        if not isinstance(item, dict):
            item = dict(zip(order, item if isinstance(item, list) else [item]))
        rows.append(Row(f"{key}[{at}]", item))
    return table_of(rows)


def _whole_number(digits: str) -> int | str:
    return int(digits) if len(digits) <= limits.DIGITS.most else digits


def _require_known_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError(
            f"The version is {repr(version)[:40]}; it must be a whole number from 1, "
            "with no quotes and no decimal point."
        )
    if version > VERSION:
        raise InputError(
            f"This was written by a newer Cover, in format version {version}. "
            f"This Cover reads up to version {VERSION}: please upgrade it."
        )


def _number_nodes(tables: Tables) -> None:
    """d3's older files have no ids, and links count nodes from 0."""
    if all(type(row.cells.get("source")) is int for row in tables.edges.rows):
        rows = enumerate(tables.nodes.rows)
        tables.nodes = table_of(Row(row.place, {"id": at, **row.cells}) for at, row in rows)


def _from_list(table: Table) -> Tables:
    parent, node = table.usual_column("source"), table.usual_column("node_id")
    if not (parent and node and plain_name(parent).startswith("parent")):
        return Tables("JSON edge list", table, nodes_are_implied=True)
    edges = [
        Row(row.place, {"source": row.cells[parent], "target": row.cells.get(node), **_rest(row)})
        for row in table.rows
        if row.cells.get(parent) not in (None, "")
    ]
    roots = (row.cells.get(node) for row in table.rows if row.cells.get(parent) in (None, ""))
    return Tables("id/parent list", table_of(edges), table, root=next(roots, None))


def _rest(row: Row) -> dict[str, Any]:
    """An item's `weight` or `cost` is the node's; its other attributes may describe its edge."""
    taken = ("id", "parent", "parentid", "source", "target", "weight", "cost", "w", "value")
    return {key: value for key, value in row.cells.items() if plain_name(key) not in taken}
