"""Convert between instances and networkx graphs.

The conversion never ignores an argument silently. If it cannot tell what the caller meant, it gives
a warning and goes on, so that a program written for an earlier release still runs.
"""

import inspect
import numbers
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.model.graphs import simplify
from cover.model.instance import Instance
from cover.model.numbers import INF
from cover.model.problems import (
    DEFAULT_PROBLEM,
    PAIRS_PROBLEM,
    PROBLEMS,
    problem_named,
)
from cover.model.problems.problem import Problem
from cover.model.result import Result
from cover.model.weighted_graph import Client, Demand, Edge, Node, NodeId

if TYPE_CHECKING:
    import networkx as nx

# An attribute's name, or a function of (u, v, data) for an edge, or of (node, data) for a node.
Attribute = str | Callable[..., Any] | None
# These functions take a tuple of all the fields, and are several times quicker than the classes.
_new_node, _new_edge = partial(tuple.__new__, Node), partial(tuple.__new__, Edge)


class OwnSolution(NamedTuple):
    nodes: list[Any]
    edges: list[tuple[Any, Any]]


@collector_paused()
def from_networkx(
    graph: "nx.Graph[Any]",
    problem: str | None = None,
    demands: Iterable[Sequence[Any]] | None = None,
    root: Any = None,
    *,
    weight: Attribute = "weight",
    node_weight: Attribute = "weight",
    penalty: Attribute = "penalty",
    clients: Iterable[Any] | None = None,
) -> Instance:
    """Convert a networkx graph to an instance. The graph itself is not changed.

    A node that is a string or an integer becomes its own id. Any other node gets the id
    `str(node)`, and `own_solution` turns such ids back into the graph's nodes. The node attributes
    "label", "x" and "y" are copied.

    Parameters
    ----------
    graph : networkx graph
        A graph of any networkx class. If `graph.graph` has the entries that `to_networkx` writes,
        they are the defaults for the problem, the demands, the root and the clients.
    problem : str, optional
        "eds" (edge dominating set), "multicut", "vertex-cover", "set-cover", "steiner-forest" or
        "facility-location". The default is "multicut" if you give demands, and else "eds".
    demands : list or dict, optional
        The pairs of nodes, for multicut and Steiner forest. Write [("a", "b")] for a pair without a
        penalty, and [("a", "b", 5)] or {("a", "b"): 5} for a pair with the penalty 5.
    root : node, optional
        The node at which a tree is rooted. In Steiner forest, it is the node to which the nodes
        with prizes must be connected.
    weight : str, function or None, default "weight"
        The attribute that holds the edge weights, or a function of (u, v, data). An edge without
        the attribute weighs 1, and an edge for which the function returns None is left out. In
        vertex cover and set cover, `weight` may name an attribute of the nodes, as in networkx.
    node_weight : str, function or None, default "weight"
        The attribute that holds the node weights, or a function of (node, data). A node without a
        weight weighs 0, except that a vertex of vertex cover or a set of set cover weighs 1.
    penalty : str, function or None, default "penalty"
        The attribute or function that gives the penalties of the edges or of the clients. In
        Steiner forest, it may give the nodes' prizes. A node with a prize must be connected to
        `root`, or the solution pays the prize as a penalty. A missing penalty is infinite.
    clients : list or dict, optional
        The clients of facility location, or the elements of set cover. Write ["x"] for a client
        without a penalty, and [("x", 5)] or {"x": 5} for a client with the penalty 5.

    Returns
    -------
    Instance
        The instance.

    Raises
    ------
    InputError
        If the problem is unknown, a weight is not valid, or an argument names an unknown node.

    Warns
    -----
    UserWarning
        If an argument cannot be used, as when `weight` names an attribute that no edge has. Cover
        also warns if two opposite edges of a directed graph have different weights.

    Notes
    -----
    Cover ignores the directions of edges, and keeps only the cheapest of several parallel edges. In
    vertex cover, a loop forces its node into the cover, so Cover replaces the loop by an edge to a
    new node of infinite weight. The other problems drop loops.

    Examples
    --------
    >>> import cover
    >>> import networkx as nx
    >>> roads = nx.Graph()
    >>> roads.add_weighted_edges_from([("a", "b", 2), ("b", "c", 3), ("a", "c", 9)], weight="km")
    >>> instance = cover.from_networkx(roads, "steiner-forest", [("a", "c")], weight="km")
    >>> result = cover.solve(instance)
    >>> result.edges, result.cost
    ([('a', 'b'), ('b', 'c')], 5)
    """
    stored = graph.graph
    pairs = _listed(stored.get("demands", ()) if demands is None else demands, penalty)
    if problem is None:
        are_given = demands is not None and pairs
        problem = PAIRS_PROBLEM if are_given else stored.get("problem", DEFAULT_PROBLEM)
    rules, reader = problem_named(problem), _GraphReader(graph)
    if "edge" not in rules.buys.weighed and node_weight == "weight" and reader.weighs_nodes(weight):
        weight, node_weight = None, weight
    prizes = reader.prizes(penalty, rules)
    listed = _listed(stored.get("clients", ()) if clients is None else clients, penalty, True)
    own_clients = [reader.client(client, prizes) for client in listed]
    own_demands = list(map(reader.demand, pairs))
    if prizes and not rules.has_clients:
        own_demands = _with_prizes(own_demands, prizes, None if root is None else reader.id(root))
    nodes = reader.nodes(node_weight, rules.buys.usual_node_weight, own_clients)
    edges = reader.edges(weight, None if prizes else penalty, "edge" in rules.buys.weighed)
    if rules.heeds_loops and reader.has_loops:
        _force_loops(nodes, edges)
    root = stored.get("root") if root is None else root
    instance = Instance(
        nodes,
        reader.simplified(edges),
        own_demands,
        problem,
        None if root is None else reader.id(root),
        stored.get("title", ""),
        own_clients,
    )
    return _in_the_plane(instance) if stored.get("plane") else instance


def to_networkx(instance: Instance) -> "nx.Graph[Any]":
    """Convert an instance to a networkx graph.

    `from_networkx` converts the graph back. However, networkx may list the edges in another order,
    and the order of the edges can change an algorithm's run.

    Parameters
    ----------
    instance : Instance
        The instance to convert.

    Returns
    -------
    networkx.Graph
        A new graph, whose numbers are still exact. Each node has the attribute "weight", and also
        "label", "x" and "y" if they are set. Each edge has "weight" and "penalty". The dict
        `graph.graph` holds "problem", "root", "demands" and "title", and also "clients" and "plane"
        if the instance uses them.

    Examples
    --------
    >>> import cover
    >>> graph = cover.to_networkx(cover.load("vertex-cover-triangle"))
    >>> dict(graph.nodes(data="weight"))
    {'a': 1, 'b': 1, 'c': 1}
    >>> graph.edges["a", "b"]
    {'weight': 1, 'penalty': inf}
    >>> graph.graph["problem"]
    'vertex-cover'
    """
    import networkx as nx

    # The problem of a recorded run is not in PROBLEMS, so `from_networkx` could not read it back.
    problem = instance.problem if instance.problem in PROBLEMS else DEFAULT_PROBLEM
    graph: nx.Graph[Any] = nx.Graph(problem=problem, root=instance.root)
    graph.graph.update(demands=[tuple(d) for d in instance.demands], title=instance.title)
    if instance.clients:
        graph.graph["clients"] = [tuple(client) for client in instance.clients]
    if instance.plane:
        graph.graph["plane"] = True
    for node in instance.nodes:
        known = {key: value for key, value in node._asdict().items() if value is not None}
        graph.add_node(known.pop("id"), **known)
    for edge in instance.edges:
        graph.add_edge(edge.source, edge.target, weight=edge.weight, penalty=edge.penalty)
    return graph


def own_solution(graph: "nx.Graph[Any]", result: Result) -> OwnSolution:
    """Return the nodes and edges of a result as the networkx graph's own objects.

    A result names each node by a string or an integer. You need this function if your graph has
    nodes of any other type, such as tuples.

    Parameters
    ----------
    graph : networkx graph
        The graph from which the instance was converted.
    result : Result
        A result for that instance.

    Returns
    -------
    OwnSolution
        A named tuple of two lists: `nodes` has nodes of the graph, and `edges` has pairs of them.

    Raises
    ------
    InputError
        If the result has a node that is not in the graph.

    Examples
    --------
    >>> import cover
    >>> import networkx as nx
    >>> grid = nx.grid_2d_graph(1, 3)
    >>> result = cover.solve(cover.from_networkx(grid, "vertex-cover"))
    >>> result.nodes
    ['(0, 1)']
    >>> cover.own_solution(grid, result).nodes
    [(0, 1)]
    """
    own = {_node_id(node): node for node in graph}
    if strangers := [node for node in result.nodes if node not in own]:
        raise InputError(f"The result buys the node {strangers[0]!r}, which the graph lacks.")
    return OwnSolution([own[v] for v in result.nodes], [(own[u], own[v]) for u, v in result.edges])


class _GraphReader:
    def __init__(self, graph: "nx.Graph[Any]") -> None:
        self.graph = graph
        # Nodes are found by equality, as networkx finds them, so 1 is also 1.0.
        self.ids = {node: _node_id(node) for node in graph}
        self.node_data: list[Mapping[Any, Any]] = [data for _, data in graph.nodes(data=True)]
        self.has_loops = any(node in neighbours for node, neighbours in graph.adjacency())

    def id(self, node: Any) -> NodeId:
        return self.ids[node] if node in self.graph else _node_id(node)

    def weighs_nodes(self, weight: Attribute) -> bool:
        """Return whether `weight` is meant for the nodes, in a problem without edge weights."""
        if callable(weight):
            return _arity(weight) < 3
        return weight != "weight" and (weight is None or self._is_on_nodes(weight))

    def prizes(self, penalty: Attribute, rules: Problem) -> dict[NodeId, Any]:
        """Return the penalties that the nodes carry, if the problem has clients or terminals."""
        if not (rules.has_clients or rules.has_terminals):
            return {}
        if penalty is None or (callable(penalty) and _arity(penalty) > 2):
            return {}
        values = zip(self.ids.values(), self._node_values(penalty))
        return {node: prize for node, prize in values if prize is not None}

    def client(self, given: Any, prizes: Mapping[NodeId, Any]) -> Client:
        if isinstance(given, tuple | list) and len(given) == 2 and given not in self.graph:
            return Client(self.id(given[0]), given[1])
        return Client(self.id(given), prizes.get(self.id(given), INF))

    def demand(self, given: Sequence[Any]) -> Demand:
        if not isinstance(given, tuple | list) or len(given) not in (2, 3):
            raise InputError(
                f"The demand {given!r} must be (source, target) or that and a penalty."
            )
        return Demand(self.id(given[0]), self.id(given[1]), *given[2:])

    def nodes(self, weight: Attribute, usual: int, clients: list[Client]) -> list[Node]:
        if isinstance(weight, str) and weight != "weight" and not self._is_on_nodes(weight):
            _warn(f"No node has the attribute {weight!r}, so each weighs {usual}.")
        weightless, attributes = {client.node for client in clients}, self.node_data
        weights = [
            (0 if name in weightless else usual) if value is None else value
            for name, value in zip(self.ids.values(), self._node_values(weight))
        ]
        others = ([data.get(key) for data in attributes] for key in ("label", "x", "y"))
        return list(map(_new_node, zip(self.ids.values(), weights, *others)))

    def edges(self, weight: Attribute, penalty: Attribute, do_weights_count: bool) -> list[Edge]:
        # Without iter(), list() would first go through all the edges just to count them.
        found = list(iter(self.graph.edges(data=True)))
        weights = self._edge_values(found, weight, "weight", 1)
        penalties = self._edge_values(found, penalty, "penalty", INF)
        if weight not in ("weight", None) and not do_weights_count and set(weights) - {1}:
            _warn("Edge weights do not count in this problem. Name the nodes' with node_weight.")
        ends = (map(self.ids.__getitem__, map(itemgetter(end), found)) for end in (0, 1))
        edges = list(map(_new_edge, zip(*ends, weights, penalties)))
        if callable(weight):  # As in networkx, a function hides an edge by giving it no weight.
            edges = [edge for edge in edges if edge.weight is not None]
        if do_weights_count and self.graph.is_directed():
            _warn_of_opposite_arcs(edges)
        return edges

    def simplified(self, edges: list[Edge]) -> list[Edge]:
        if self.graph.is_directed() or self.graph.is_multigraph():
            return simplify(edges)[0]
        return [edge for edge in edges if edge.source != edge.target] if self.has_loops else edges

    def _is_on_nodes(self, name: str) -> bool:
        return any(name in data for data in self.node_data)

    def _node_values(self, attribute: Attribute) -> list[Any]:
        """Return each node's value of the attribute, or None for a node without a value."""
        if callable(attribute):
            count = _arity(attribute)
            return [attribute(*node[:count]) for node in zip(self.graph, self.node_data)]
        return [data.get(attribute) for data in self.node_data]

    def _edge_values(
        self, edges: list[Any], attribute: Attribute, usual_name: str, usual: Any
    ) -> list[Any]:
        if callable(attribute):
            if _arity(attribute) < 3:
                _warn(f"The function for {usual_name} is not used: it must take (u, v, data).")
                return [usual] * len(edges)
            return [attribute(*edge) for edge in edges]
        is_named = attribute not in (usual_name, None)
        if is_named and edges and not any(attribute in data for _, _, data in edges):
            elsewhere = " Some nodes have it." * self._is_on_nodes(str(attribute))
            lack = f"No edge has the attribute {attribute!r}"
            _warn(f"{lack}, so each {usual_name} is {usual}.{elsewhere}")
        return [data.get(attribute, usual) for _, _, data in edges]


def _listed(given: Iterable[Any], penalty: Attribute, are_nodes: bool = False) -> list[Any]:
    """Return the demands or the clients as a list, also if they are given as a mapping.

    The values of a dict are penalties. The values of a networkx view are dicts of attributes, in
    which `penalty` names the penalty.
    """
    if not isinstance(given, Mapping):
        return list(given)
    listed = []
    for key, value in given.items():
        owed = value.get(penalty, INF) if isinstance(value, Mapping) else value
        listed.append((key, owed) if are_nodes else (*key, owed) if isinstance(key, tuple) else key)
    return listed


def _with_prizes(
    demands: list[Demand], prizes: Mapping[NodeId, Any], root: NodeId | None
) -> list[Demand]:
    """Turn each node's prize into the penalty of a demand between the root and that node."""
    sources = {demand.source for demand in demands}
    if not demands and root is not None:
        return [
            Demand(root, node, prize) for node, prize in prizes.items() if prize and node != root
        ]
    if len(sources) == 1:
        return [
            d._replace(penalty=prizes.get(d.target, INF)) if d.penalty == INF else d
            for d in demands
        ]
    _warn(
        "The nodes' prizes are not used. A prize is the penalty of not joining its node to a root, "
        "so give root= and no demands, or give each demand its own penalty."
    )
    return demands


def _force_loops(nodes: list[Node], edges: list[Edge]) -> None:
    """Replace each loop, in place, by an edge to a new node that cannot be bought."""
    loops = [at for at, (source, target, _, _) in enumerate(edges) if source == target]
    taken = {str(node.id) for node in nodes}
    for at in loops:
        name = f"{edges[at].source} (loop)"
        while name in taken:
            name += "′"
        taken.add(name)
        nodes.append(Node(name, INF))
        edges[at] = edges[at]._replace(target=name)


def _warn_of_opposite_arcs(arcs: list[Edge]) -> None:
    weights = {arc[:2]: arc.weight for arc in arcs}
    for (u, v), weight in weights.items():
        if weights.get((v, u), weight) != weight:
            _warn(
                f"The arcs between {u} and {v} weigh {weight} and {weights[v, u]}. Cover's graphs "
                "have no directions, so only the cheaper of two opposite arcs is kept."
            )
            return


def _in_the_plane(instance: Instance) -> Instance:
    """Return the instance with `plane=True`, if its edges are still those that its points imply."""
    if any(node.x is None or node.y is None for node in instance.nodes):
        return instance
    points = replace(instance, plane=True)
    implied, given = ({frozenset(e[:2]): e[2:] for e in each.edges} for each in (points, instance))
    return points if implied == given else instance


def _node_id(node: object) -> NodeId:
    if type(node) is int or type(node) is str:
        return node
    is_whole = isinstance(node, numbers.Integral) and not isinstance(node, bool)
    return int(str(node)) if is_whole else str(node)


def _arity(function: Callable[..., Any]) -> int:
    """Return how many arguments the function needs.

    A built-in function without a signature is assumed to take one argument, which is a node.
    """
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return 1
    if any(parameter.kind == parameter.VAR_POSITIONAL for parameter in parameters):
        return 3
    return sum(parameter.default is parameter.empty for parameter in parameters)


def _warn(message: str) -> None:
    """Give a warning that points at the caller's line outside Cover."""
    files = (frame.filename for frame in inspect.stack(0))
    level = next((at for at, file in enumerate(files, 1) if not _is_ours(file)), 2)
    warnings.warn(message, stacklevel=level)


def _is_ours(file: str) -> bool:
    return file.startswith(str(Path(__file__).parents[1])) or file.endswith("contextlib.py")
