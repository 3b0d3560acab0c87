"""Conversion from and to networkx, and spanning trees."""

import numbers
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from cover.base.errors import InputError
from cover.model.instance import Client, Demand, Edge, Instance, Node, NodeId
from cover.model.numbers import INF, exact
from cover.model.problems import DEFAULT_PROBLEM, PAIRS_PROBLEM, PROBLEMS, problem_named

if TYPE_CHECKING:
    import networkx as nx


def from_networkx(
    graph: "nx.Graph[Any]",
    problem: str | None = None,
    demands: Iterable[Sequence[Any]] | None = None,
    root: Any = None,
    *,
    weight: str = "weight",
    node_weight: str = "weight",
    penalty: str = "penalty",
    clients: Iterable[Any] | None = None,
) -> Instance:
    """Build an instance from any networkx graph, which is left as it is.

    Demands are (source, target) or (source, target, penalty), and make the problem `multicut`
    unless it is given. Clients are nodes, or (node, penalty). Directions and loops are ignored, and
    the cheapest parallel edge stays.
    """
    edges, _ = simplify(
        Edge(_node_id(u), _node_id(v), data.get(weight, 1), data.get(penalty, INF))
        for u, v, data in graph.edges(data=True)
    )
    pairs = [_demand(d) for d in (graph.graph.get("demands", ()) if demands is None else demands)]
    if problem is None:
        are_given = demands is not None and pairs
        problem = PAIRS_PROBLEM if are_given else graph.graph.get("problem", DEFAULT_PROBLEM)
    given = graph.graph.get("clients", ()) if clients is None else clients
    listed = [_client(graph, client) for client in given]
    usual, weightless = problem_named(problem).buys.usual_node_weight, {c.node for c in listed}
    nodes = [
        Node(
            name := _node_id(node),
            data.get(node_weight, 0 if name in weightless else usual),
            *map(data.get, ("label", "x", "y")),
        )
        for node, data in graph.nodes(data=True)
    ]
    root = graph.graph.get("root") if root is None else root
    root_id = None if root is None else _node_id(root)
    return Instance(nodes, edges, pairs, problem, root_id, graph.graph.get("title", ""), listed)


def to_networkx(instance: Instance) -> "nx.Graph[Any]":
    """Exact numbers stay exact. The problem, root, demands and clients are in `graph.graph`."""
    import networkx as nx

    problem = instance.problem if instance.problem in PROBLEMS else DEFAULT_PROBLEM  # recorded
    graph: nx.Graph[Any] = nx.Graph(problem=problem, root=instance.root)
    graph.graph.update(demands=[tuple(d) for d in instance.demands], title=instance.title)
    if instance.clients:
        graph.graph["clients"] = [tuple(client) for client in instance.clients]
    for node in instance.nodes:
        known = {key: value for key, value in node._asdict().items() if value is not None}
        graph.add_node(known.pop("id"), **known)
    for edge in instance.edges:
        graph.add_edge(edge.source, edge.target, weight=edge.weight, penalty=edge.penalty)
    return graph


def simplify(edges: Iterable[Edge]) -> tuple[list[Edge], list[str]]:
    """Drop loops and keep the cheapest of parallel edges, with a note on each kind of change."""
    kept: dict[frozenset[str], Edge] = {}
    loops, parallels = [], []
    for edge in edges:
        name = f"{edge.source}–{edge.target}"
        ends = frozenset((str(edge.source), str(edge.target)))
        if len(ends) == 1:
            loops.append(name)
        elif (first := kept.setdefault(ends, edge)) is not edge:
            parallels.append(name)
            weights = [exact(twin.weight, f"the weight of edge {name}") for twin in (first, edge)]
            if weights[1] < weights[0]:
                kept[ends] = edge
    changes = (
        ("Merged {} parallel edge{}, keeping the cheapest", parallels),
        ("Dropped {} loop{}", loops),
    )
    return list(kept.values()), [
        f"{words.format(len(names), 's' * (len(names) > 1))}: "
        f"{', '.join(names[:5])}{' and more' * (len(names) > 5)}."
        for words, names in changes
        if names
    ]


def spanning_tree(instance: Instance) -> Instance:
    """The instance on a spanning forest of least edge weight."""
    from networkx.utils import UnionFind

    pieces: Any = UnionFind()
    kept = []
    for edge in sorted(range(len(instance.edges)), key=lambda edge: instance.edges[edge].weight):
        u, v = instance.ends[edge]
        if pieces[u] != pieces[v]:
            pieces.union(u, v)
            kept.append(edge)
    return instance.with_parts("edge", [instance.edges[edge] for edge in sorted(kept)])


def _node_id(node: object) -> NodeId:
    whole = isinstance(node, numbers.Integral) and not isinstance(node, bool)
    return int(str(node)) if whole else str(node)


def _client(graph: "nx.Graph[Any]", given: Any) -> Client:
    is_pair = isinstance(given, tuple | list) and len(given) == 2 and given not in graph
    return Client(_node_id(given[0]), given[1]) if is_pair else Client(_node_id(given))


def _demand(demand: Sequence[Any]) -> Demand:
    if not isinstance(demand, tuple | list) or len(demand) not in (2, 3):
        raise InputError(f"The demand {demand!r} must be (source, target) or that and a penalty.")
    return Demand(_node_id(demand[0]), _node_id(demand[1]), *demand[2:])
