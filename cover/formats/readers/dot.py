"""Graphviz DOT, parsed by pydot."""

import re
import threading
from collections.abc import Mapping
from itertools import pairwise, product
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.tables import Row, Tables, table_of
from cover.formats.text import QUOTED, brackets, enforce_nesting

_PARSER_LOCK = threading.Lock()  # pyparsing is not thread-safe.
_Defaults = dict[str, dict[str, str]]


def read_dot(text: str) -> Tables:
    from pydot.dot_parser import GraphParser

    _enforce_size(text)
    try:
        with _PARSER_LOCK:
            graphs = GraphParser.parser.parse_string(text, parse_all=True)
    except Exception as error:  # pydot's parse actions let type and recursion errors through.
        raise InputError(f"The DOT cannot be read: {str(error)[:200]}.") from None
    walk = _Walk()
    walk.visit(graphs[0].obj_dict, {"node": {}, "edge": {}})
    nodes = (Row(f"node {name}", {**data, "id": name}) for name, data in walk.nodes.items())
    tables = Tables("DOT", table_of(walk.edges), table_of(nodes))
    if len(graphs) > 1:
        tables.notes.append(f"The file holds {len(graphs)} graphs; took the first.")
    return tables


def _enforce_size(text: str) -> None:
    """pydot parses a subgraph twice over, so its time doubles with each level of braces."""
    advice = " Save it as an edge table or as JSON."
    limits.DOT_BYTES.enforce(len(text), "The file", advice)
    enforce_nesting(text, "{", "}")
    spans = pairwise([*brackets(text, "{", "}"), (len(text), 0)])
    work = sum((end - start) << depth for (start, depth), (end, _) in spans) // 2
    limits.DOT_BYTES.enforce(work, "Counting each level of subgraphs double, the file", advice)


class _Walk:
    """Collects nodes and edges in file order, with subgraphs and default attributes resolved."""

    def __init__(self) -> None:
        self.nodes: dict[str, dict[str, str]] = {}
        self.edges: list[Row] = []

    def visit(self, graph: Mapping[str, Any], inherited: _Defaults) -> list[str]:
        """Returns the nodes that the graph names."""
        defaults = {kind: dict(values) for kind, values in inherited.items()}
        groups = (
            group for kind in ("nodes", "edges", "subgraphs") for group in graph[kind].values()
        )
        named = []
        for part in sorted(
            (p for group in groups for p in group), key=lambda p: p["sequence"] or 0
        ):
            attributes = _attributes(part)
            if part["type"] == "edge":
                named += self._edge(part["points"], attributes, defaults)
            elif part["type"] != "node":
                named += self.visit(part, defaults)
            elif part["name"].lower() in ("node", "edge", "graph"):
                defaults.get(part["name"].lower(), {}).update(attributes)
            else:
                named += self._end(part["name"], defaults)
                self.nodes[named[-1]].update(attributes)
        return list(dict.fromkeys(named))

    def _edge(self, points: Any, attributes: dict[str, str], defaults: _Defaults) -> list[str]:
        sources, targets = (self._end(point, defaults) for point in points)
        limits.EDGES.enforce(len(self.edges) + len(sources) * len(targets), "The graph")
        for u, v in product(sources, targets):
            cells = {**defaults["edge"], **attributes, "source": u, "target": v}
            self.edges.append(Row(f"edge {u}–{v}", cells))
        return sources + targets

    def _end(self, point: Any, defaults: _Defaults) -> list[str]:
        if not isinstance(point, str):
            return self.visit(point, defaults)
        quoted = QUOTED.match(point)
        name = _unquoted(quoted[0]) if quoted else point.split(":")[0]  # A port may follow.
        self.nodes.setdefault(name, dict(defaults["node"]))
        return [name]


def _attributes(part: Mapping[str, Any]) -> dict[str, str]:
    given = ((_unquoted(key), _unquoted(str(value))) for key, value in part["attributes"].items())
    return {key: "" if value == r"\N" else re.sub(r"\\[nlr]", " ", value) for key, value in given}


def _unquoted(text: str) -> str:
    return text[1:-1].replace('\\"', '"') if text.startswith('"') else text
