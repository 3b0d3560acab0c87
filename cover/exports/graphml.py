"""The instance and its solution as GraphML, which Cover reads back."""

import io
import json
from collections.abc import Callable, Iterable
from fractions import Fraction

from cover.model.instance import Instance
from cover.model.networkx_graphs import to_networkx
from cover.model.numbers import INF, Number, spell
from cover.model.result import Result


def solution_graphml(instance: Instance, result: Result) -> bytes:
    import networkx as nx

    graph = to_networkx(instance)
    chosen = {frozenset(edge) for edge in result.edges}
    bought = set(result.nodes)
    typed = _number_type(instance.numbers())
    for node, data in graph.nodes(data=True):
        data.update(weight=typed(data["weight"]), bought=node in bought)
    for u, v, data in graph.edges(data=True):
        data.update(weight=typed(data["weight"]), chosen=frozenset((u, v)) in chosen)
        if (penalty := data.pop("penalty")) != INF:
            data["penalty"] = typed(penalty)
    demands = [[source, target, spell(penalty)] for source, target, penalty in instance.demands]
    if instance.clients:
        clients = [[node, spell(penalty)] for node, penalty in instance.clients]
        graph.graph["clients"] = json.dumps(clients, ensure_ascii=False)
    graph.graph.update(
        root="" if instance.root is None else str(instance.root),
        demands=json.dumps(demands, ensure_ascii=False),
        cost=spell(result.cost),
        lower_bound=spell(result.lower_bound),
    )
    writer, stream = nx.GraphMLWriter(graph), io.BytesIO()
    doubles = {key.get("id") for key in writer.xml.iter("key") if key.get("attr.type") == "double"}
    for data in writer.xml.iter("data"):
        if data.text == "inf" and data.get("key") in doubles:
            # XML Schema spells infinity in capitals.
            data.text = "INF"
    writer.dump(stream)
    return stream.getvalue()


def _number_type(numbers: Iterable[Number]) -> Callable[[Number], float | str]:
    """Return `float`, which other tools can read, or `spell` if a float would lose a digit."""
    lossless = all(Fraction(repr(float(n))) == n for n in set(numbers) - {INF})
    return float if lossless else spell
