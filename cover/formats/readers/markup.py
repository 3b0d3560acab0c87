"""GraphML and GML, read by networkx."""

import re
import warnings
from collections.abc import Callable
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.json_files import parse_json, records
from cover.formats.tables import Row, Tables, table_of
from cover.formats.text import enforce_nesting
from cover.model.problems import PROBLEMS

GML_START = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE)


def read_graphml(text: str) -> Tables:
    import networkx as nx

    if re.search("<!ENTITY", text):
        raise InputError("The GraphML defines XML entities, which Cover does not expand.")
    # The text is decoded already, so a declared encoding no longer applies.
    text = re.sub(r"\A(\s*)<\?xml[^>]*\?>", r"\1", text)
    return _read("GraphML", text, lambda: nx.parse_graphml(text, force_multigraph=True))


def read_gml(text: str) -> Tables:
    import networkx as nx

    enforce_nesting(text, "[", "]")
    # networkx refuses parallel edges unless the file announces them, and many files do not.
    announced = GML_START.sub(r"\g<0> multigraph 1 ", text, count=1)
    return _read("GML", text, lambda: nx.parse_gml(announced, label="id"))


def _read(kind: str, text: str, parse: Callable[[], Any]) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = parse()
    except Exception as error:  # networkx lets XML, key, type and value errors through.
        raise InputError(f"The {kind} cannot be read: {str(error)[:200]}.") from None
    about = graph.graph
    node_default, edge_default = (
        _record(about.get(f"{part}_default")) for part in ("node", "edge")
    )
    nodes = (
        Row(f"node {node}", {**node_default, **data, "id": node})
        for node, data in graph.nodes(data=True)
    )
    edges = (
        Row(f"edge {u}–{v}", {**edge_default, **data, "source": u, "target": v})
        for u, v, data in graph.edges(data=True)
    )
    tables = Tables(kind, table_of(edges), table_of(nodes))
    if about.get("problem") in list(PROBLEMS):
        tables.problem, tables.root = about["problem"], about.get("root")
        tables.title = str(about.get("title", ""))
        demands = parse_json(str(about.get("demands", "[]")))
        tables.demands = records(demands, "demands", ("source", "target", "penalty"))
    return tables


def _record(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}
