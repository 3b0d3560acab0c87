"""Read a graph from JSON, or from Python's lists and dicts, in any of the common structures.

    [["a", "b", 3], ["b", "c", 4]]
    {"a": {"b": 3}, "b": {"c": 4}}
    [{"id": "a", "parent": null}, {"id": "b", "parent": "a"}]

`_SHAPES`, at the end of the module, lists the structures that a JSON object may have.
"""

from collections.abc import Callable
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import looks_numeric
from cover.formats.json_text import parse_json
from cover.formats.readers.grid import names_columns
from cover.formats.readers.matrix import matrix_in, matrix_tables
from cover.formats.readers.nested import has_children, read_nested
from cover.formats.readers.node_link import is_node_link, read_node_link
from cover.formats.readers.parents import split_parent_table
from cover.formats.readers.records import EDGE_ORDER, records, unwrapped
from cover.formats.shape import Shape
from cover.formats.tables import Row, Table, Tables, names_parents, once_each, plain_name, table_of

Document = dict[str, Any]
_NODE_ONLY = ("weight", "cost", "w", "value")


def read_json(text: str) -> Tables:
    return tables_from_json(parse_json(text))


def tables_from_json(document: Any) -> Tables:
    if isinstance(document, list):
        return _from_list(document)
    if isinstance(document, dict) and document.get("format") == "cover-trees":
        raise InputError("This holds all of My graphs. Open My graphs, and choose Restore.")
    for has_shape, read in _SHAPES if isinstance(document, dict) else ():
        if has_shape(document):
            return read(document)
    raise InputError(
        "The JSON holds no graph. Cover reads an object with 'nodes' and 'edges' (or 'links'), "
        "nested 'children', each node with its neighbours, a list of edges, a list of objects "
        "with 'id' and 'parent', or a matrix."
    )


def _from_list(items: list[Any]) -> Tables:
    if items and all(isinstance(item, list) for item in items):
        return _from_lists(items)
    if any(isinstance(item, dict) and has_children(item) for item in items):
        return read_nested(items)
    if items and all(isinstance(item, dict) and "data" in item for item in items):
        return _cytoscape({"elements": items})
    table = records(items, "item", EDGE_ORDER)
    parent, node = table.usual_column("source"), table.usual_column("node_id")
    if parent and node and names_parents(parent):
        return _parent_list(table, parent, node)
    return Tables("JSON edge list", table, nodes_are_implied=True)


def _from_lists(items: list[list[Any]]) -> Tables:
    if len(items) <= len(items[0]) + 1:
        cells = [["" if cell is None else str(cell) for cell in item] or [""] for item in items]
        if all(map(any, cells)) and (matrix := matrix_in(list(enumerate(cells, 1)))):
            return matrix_tables(matrix)
    words = [cell for cell in items[0] if isinstance(cell, str) and len(cell) > 1]
    if names_columns(words) and not set(words) & {str(c) for item in items[1:] for c in item[:2]}:
        return _from_list([dict(zip(map(str, items[0]), item)) for item in items[1:]])
    return Tables("list of edges", records(items, "item", EDGE_ORDER), nodes_are_implied=True)


def _parent_list(table: Table, parent: str, node: str) -> Tables:
    """Read items that each name their parent.

    An item's `weight` or `cost` belongs to the node. Its other attributes, such as `length`, may
    describe the edge to the parent.
    """
    columns = [column for column in table.columns if plain_name(column) not in _NODE_ONLY]
    tables = Tables("id/parent list", Table(columns, table.rows), table)
    tables.found = {"source": parent, "target": node, "node_id": node}
    split_parent_table(tables, parent, node, None)
    return tables


def _has_adjacency(document: Document) -> bool:
    return all(isinstance(document.get(key), list) for key in ("nodes", "adjacency"))


def _adjacency_data(document: Document) -> Tables:
    nodes, lists = records(document["nodes"], "nodes", ("id",)), document["adjacency"]
    if len(lists) != len(nodes.rows):
        raise InputError("'adjacency' must have one list for each of the 'nodes'.")
    rows = (
        Row(row.place, {**row.cells, "source": node.cells.get("id"), "target": row.cells.get("id")})
        for at, (node, items) in enumerate(zip(nodes.rows, lists))
        for row in records(items, f"adjacency[{at}]", ("id", "weight")).rows
    )
    return Tables("adjacency JSON", table_of(once_each(rows)), nodes)


def _cytoscape(document: Document) -> Tables:
    elements = document["elements"]
    if isinstance(elements, list):
        items = [unwrapped(item) if isinstance(item, dict) else {} for item in elements]
        elements = {
            kind: [item for item in items if ("source" in item) == (kind == "edges")]
            for kind in ("nodes", "edges")
        }
    tables = read_node_link({"edges": [], **elements})
    tables.kind = "Cytoscape JSON"
    return tables


def _is_wrapped(document: Document) -> bool:
    inner = next(iter(document.values())) if len(document) == 1 else None
    if isinstance(inner, list):
        return all(isinstance(item, dict) for item in inner) and any(
            has_children(item) or "parent" in item or "source" in item for item in inner
        )
    return isinstance(inner, dict) and (is_node_link(inner) or has_children(inner))


def _has_only_nodes(document: Document) -> bool:
    """Return whether the document has a list of nodes, and nothing else that could hold edges."""
    if not isinstance(nodes := document.get("nodes"), list):
        return False
    holders = [document | {"nodes": 0}, *(node for node in nodes if isinstance(node, dict))]
    return not any(v and isinstance(v, list | dict) for each in holders for v in each.values())


def _lists_neighbours(document: Document) -> bool:
    """Return whether the document maps each node to its neighbours.

    The forms are {"a": ["b"]}, {"a": {"b": 4}} and {"a": [["b", 4]]}. If there are several keys,
    some key must also be listed as a neighbour.
    """
    if not document or not all(isinstance(value, list | dict) for value in document.values()):
        return False
    if {"nodes", "vertices"} & document.keys():
        return False
    rows = _neighbours(document)
    shape = Shape(((row.cells["source"], str(row.cells["target"])) for row in rows), document)
    return bool(rows) and (bool(shape.shared) or len(document) == 1)


def _neighbours(document: Document) -> list[Row]:
    rows = []
    for name, items in document.items():
        if isinstance(items, dict):
            items = [[other, about] for other, about in items.items()]
        for row in records(items, name[:40], ("target", "weight")).rows:
            if any(isinstance(value, dict) for value in row.cells.values()):
                raise InputError(
                    f"{row.place} is nested further. Put nested nodes under 'children'."
                )
            other = next((row.cells[key] for key in _NEIGHBOUR_KEYS if key in row.cells), None)
            rows.append(Row(row.place, {**row.cells, "source": name, "target": other}))
        limits.TABLE_ROWS.enforce(len(rows), "The file")
    return rows


def _neighbour_lists(document: Document) -> Tables:
    rows = _neighbours(document)
    if not any("weight" in row.cells for row in rows):
        _refuse_numbers_among_names(document, rows)
    tables = Tables("adjacency JSON", table_of(once_each(rows)), nodes_are_implied=True)
    tables.lone = list(document)
    return tables


def _refuse_numbers_among_names(document: Document, rows: list[Row]) -> None:
    if not any(map(looks_numeric, document)):
        for row in rows:
            if type(row.cells["target"]) is int:
                raise InputError(f"The JSON holds no graph: {row.place} is a number, not a node.")


_NEIGHBOUR_KEYS = ("target", "to", "node", "id", "name")
_SHAPES: list[tuple[Callable[[Document], bool], Callable[[Document], Tables]]] = [
    (is_node_link, read_node_link),
    (_has_adjacency, _adjacency_data),
    (lambda document: isinstance(document.get("elements"), dict | list), _cytoscape),
    (has_children, lambda document: read_nested([document])),
    (_is_wrapped, lambda document: tables_from_json(*document.values())),
    (_lists_neighbours, _neighbour_lists),
    (_has_only_nodes, read_node_link),
]
