"""Read node-link JSON, which has a list of nodes and a list of edges.

    {"nodes": [{"id": "a"}, {"id": "b"}],
     "edges": [{"source": "a", "target": "b", "weight": 3}]}

Cover, networkx, d3 and vis all write this form.
"""

from typing import Any

from cover.base.errors import InputError
from cover.formats.document import FORMAT, VERSION, read_moment
from cover.formats.readers.records import CLIENT_ORDER, DEMAND_ORDER, EDGE_ORDER, records
from cover.formats.tables import Row, Tables, plain_name, table_of


def is_node_link(document: dict[str, Any]) -> bool:
    return document.get("format") == FORMAT or bool({"edges", "links"} & document.keys())


def read_node_link(document: dict[str, Any]) -> Tables:
    is_native = document.get("format") == FORMAT
    if is_native:
        _require_known_version(document.get("version", VERSION))
        if not {"nodes", "edges", "links"} & document.keys():
            raise InputError("The JSON holds no graph: it has neither 'nodes' nor 'edges'.")
    key = "links" if "links" in document and "edges" not in document else "edges"
    node_key = "vertices" if "vertices" in document and not is_native else "nodes"
    graph = document["graph"] if isinstance(document.get("graph"), dict) else {}
    demands = document.get("demands", graph.get("demands") if "problem" in graph else None)
    clients = document.get("clients") if is_native else "problem" in graph and graph.get("clients")
    tables = Tables(
        "Cover instance" if is_native else "node-link JSON",
        records(document.get(key), key, EDGE_ORDER, is_native=is_native),
        records(_listed(document.get(node_key), is_native), node_key, ("id",), is_native=is_native),
        records(demands, "demands", DEMAND_ORDER, is_native=is_native),
        records(clients or None, "clients", CLIENT_ORDER, is_native=is_native),
        nodes_are_implied=node_key not in document,
        is_native=is_native,
        problem=document.get("problem", graph.get("problem")),
        root=document.get("root", graph.get("root")),
        title=document["title"] if isinstance(document.get("title"), str) else "",
    )
    if is_native:
        tables.moment, tables.is_plane = read_moment(document), document.get("plane") is True
        if tables.is_plane and tables.edges.rows:
            raise InputError("In the plane the edges are implied. Leave out 'edges', or 'plane'.")
        return tables
    if tables.nodes.rows and "id" not in map(plain_name, tables.nodes.columns):
        _number_nodes(tables)
    tables.notes += [
        f"Left out the list {name[:40]!r}."
        for name, value in document.items()
        if isinstance(value, list) and value and name not in (key, node_key, "demands")
    ]
    return tables


def _listed(nodes: Any, is_native: bool) -> Any:
    """Return the nodes as a list, since some tools write an object that maps ids to nodes."""
    if is_native or not isinstance(nodes, dict):
        return nodes
    return [
        {**(about if isinstance(about, dict) else {"weight": about}), "id": name}
        for name, about in nodes.items()
    ]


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
    """Give the nodes the ids 0, 1, … if the edges refer to them by position, as in old d3 files."""
    column = tables.nodes.usual_column("node_id")
    are_named_so = any(type(row.cells.get(column or "")) is int for row in tables.nodes.rows)
    if not are_named_so and all(type(row.cells.get("source")) is int for row in tables.edges.rows):
        rows = enumerate(tables.nodes.rows)
        tables.nodes = table_of(Row(row.place, {"id": at, **row.cells}) for at, row in rows)
