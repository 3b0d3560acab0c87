"""Read GraphML.

Cover does not use networkx's reader, which rounds decimals. That reader also silently skips nested
graphs, defaults with `for="all"`, plain XML attributes and some of yEd's labels.
"""

from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.markup import graph_tables, parsed, plain_xml
from cover.formats.tables import Tables

_SYNTAX = {"id", "source", "target", "directed", "sourceport", "targetport"}
# The tool Graph Online writes these attribute names.
_RENAMED = {"mainText": "label", "positionX": "x", "positionY": "y"}


def read_graphml(text: str) -> Tables:
    import networkx as nx

    plain = plain_xml(text)
    root = parsed("GraphML", lambda: fromstring(plain))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    graphs, keys = root.findall("graph"), _Keys(root)
    if not graphs:
        raise InputError("The GraphML has no <graph> element.")
    top = graphs[0]
    if top.find(".//hyperedge") is not None:
        raise InputError("The GraphML has hyperedges. Cover needs edges with two ends each.")
    cells = sum(len(keys.defaults[kind]) for kind in ("node", "edge") for _ in top.iter(kind))
    limits.TABLE_CELLS.enforce(cells, "With all its defaults, the graph")
    graph: Any = nx.MultiDiGraph() if top.get("edgedefault") == "directed" else nx.MultiGraph()
    graph.graph.update(keys.cells(top, "graph"))
    graph.add_nodes_from((_name(node, "id"), keys.cells(node, "node")) for node in top.iter("node"))
    for edge in top.iter("edge"):
        ends = _name(edge, "source"), _name(edge, "target")
        graph.edges[*ends, graph.add_edge(*ends)].update(keys.cells(edge, "edge"))
    tables = graph_tables("GraphML", graph)
    if len(graphs) > 1:
        tables.notes.append(f"The file holds {len(graphs)} graphs; took the first.")
    if top.find(".//graph") is not None:
        tables.notes.append("Took the nodes and edges of its nested graphs too.")
    return tables


def _name(element: Element, attribute: str) -> str:
    if (name := element.get(attribute)) is None:
        raise InputError(f"The GraphML has a <{element.tag}> with no {attribute}.")
    return name


def _kinds(key: Element, root: Element) -> list[str]:
    """Return the kinds of element that a key's default value applies to.

    A default with `for="all"` applies to nodes only if some node uses the key.
    """
    if (kind := key.get("for", "all")) != "all":
        return [kind]
    used = {data.get("key") for data in root.iterfind(".//node/data")}
    return ["graph", "edge", *["node"] * (key.get("id") in used)]


class _Keys:
    def __init__(self, root: Element) -> None:
        keys = root.findall("key")
        limits.TABLE_COLUMNS.enforce(len(keys), "The number of attributes")
        self.names = {key.get("id"): key.get("attr.name") or key.get("id", "") for key in keys}
        self.defaults = {
            kind: {
                self.names[key.get("id")]: default
                for key in keys
                if (default := key.findtext("default")) and kind in _kinds(key, root)
            }
            for kind in ("graph", "node", "edge")
        }

    def cells(self, element: Element, kind: str) -> dict[str, str]:
        plain = {_RENAMED.get(k, k): v for k, v in element.items() if k not in _SYNTAX}
        return {**self.defaults[kind], **plain, **dict(self._data(element))}

    def _data(self, element: Element) -> Iterator[tuple[str, str]]:
        for data in element.findall("data"):
            if not len(data) and data.text:
                yield self.names.get(data.get("key"), data.get("key", "")), data.text
            # yEd stores labels and positions in nested elements of its own.
            for label in (data.find(".//NodeLabel"), data.find(".//EdgeLabel")):
                if label is not None and label.text and label.text.strip():
                    yield "label", label.text.strip()
            if (place := data.find(".//Geometry")) is not None:
                yield from ((axis, place.get(axis, "")) for axis in "xy")
