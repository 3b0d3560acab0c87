"""Read GML and GEXF through networkx. The GraphML reader shares the helpers here."""

import io
import re
import warnings
from collections.abc import Callable
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.json_text import parse_json
from cover.formats.readers.records import CLIENT_ORDER, DEMAND_ORDER, records
from cover.formats.tables import Row, Tables, table_of
from cover.formats.text import enforce_nesting
from cover.model.problems import PROBLEMS

GML_START = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE)
_GML_DECIMAL = re.compile(
    r'"[^"]*+"|(?<![^\s\[])([-+]?(?:\d++\.\d*+|\.\d++|\d++(?=[eE]))(?:[eE][-+]?\d++)?)(?![^\s\]])'
)


def read_gml(text: str) -> Tables:
    import networkx as nx

    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    enforce_nesting(text, "[", "]", limits.NESTING)
    # networkx refuses parallel edges unless the file announces them, and many files do not.
    text = GML_START.sub(r"\g<0> multigraph 1 ", text, count=1)
    # networkx would round decimals and read 2e-05 as 2, so quote the decimals to keep them as text.
    text = _GML_DECIMAL.sub(lambda found: f'"{found[1]}"' if found[1] else found[0], text)
    return graph_tables("GML", parsed("GML", lambda: nx.parse_gml(text, label="id")))


def read_gexf(text: str) -> Tables:
    import networkx as nx

    stream = io.BytesIO(plain_xml(text).encode())
    return graph_tables("GEXF", parsed("GEXF", lambda: nx.read_gexf(stream)))


def plain_xml(text: str) -> str:
    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    if "<!ENTITY" in text:
        raise InputError("The file defines XML entities, which Cover does not expand.")
    # The text is decoded already, so a declared encoding no longer applies.
    return re.sub(r"\A(\s*)<\?xml[^>]*\?>", r"\1", text)


def parsed(kind: str, parse: Callable[[], Any]) -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):
            return parse()
    except Exception as error:  # networkx lets XML, key, type and value errors through.
        raise InputError(f"The {kind} cannot be read: {str(error)[:200]}.") from None


def graph_tables(kind: str, graph: Any) -> Tables:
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
        tables.demands = records(demands, "demands", DEMAND_ORDER)
        clients = parse_json(str(about.get("clients", "[]")))
        tables.clients = records(clients, "clients", CLIENT_ORDER)
    return tables


def _record(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}
