"""The nodes, edges, demands and clients of an instance, and the tests that make them valid.

Nothing here depends on the problem, so the problems' classes can take a `WeightedGraph`.
"""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain
from numbers import Integral, Real
from operator import attrgetter, eq
from typing import Any, Literal, NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.model.numbers import INF, Number, are_plain, exact, is_plain
from cover.model.plane import distances

NodeId = str | int
Pair = tuple[int, int]
# A place is a node, an edge or a demand, given by its position in the instance.
PlaceKind = Literal["node", "edge", "demand"]
Place = tuple[PlaceKind, int]

# XML, TeX and UTF-8 cannot hold these characters.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
_FARTHEST = 1e9


class Node(NamedTuple):
    """A node of an instance, as a named tuple.

    A node's fields are checked and converted only when you put the node into an `Instance`.

    Attributes
    ----------
    id : str or int
        The name by which edges, demands and results refer to the node.
    weight : number, default 0
        What a solution pays if it buys the node. Where a solution buys edges, it pays this weight
        once if any bought edge touches the node. See `Instance` for the forms of a number.
    label : str, optional
        The name that pictures and sentences show in place of the id.
    x, y : float, optional
        The node's position in pictures. An instance with `plane=True` also takes its edge weights
        from these coordinates.

    Examples
    --------
    >>> import cover
    >>> instance = cover.Instance([cover.Node("a", "1/3", label="Depot"), cover.Node("b")], [])
    >>> instance.nodes[0]
    Node(id='a', weight=Fraction(1, 3), label='Depot', x=None, y=None)
    >>> instance.nodes[1].weight
    0
    """

    id: NodeId
    weight: Number = 0
    label: str | None = None
    x: float | None = None
    y: float | None = None


class Edge(NamedTuple):
    """An undirected edge of an instance, as a named tuple.

    Attributes
    ----------
    source, target : str or int
        The ids of the edge's two ends.
    weight : number, default 1
        What a solution pays if it buys the edge. Vertex cover and set cover buy nodes, so they
        ignore this weight. See `Instance` for the forms of a number.
    penalty : number, default math.inf
        What a solution pays if it leaves the edge uncovered in vertex cover, or undominated in edge
        dominating set. The other problems ignore this penalty.

    Examples
    --------
    Covering this edge would cost 5, so the solution pays the penalty instead.

    >>> import cover
    >>> nodes, edge = [cover.Node("a", 5), cover.Node("b", 7)], cover.Edge("a", "b", penalty=2)
    >>> result = cover.solve(cover.Instance(nodes, [edge], problem="vertex-cover"))
    >>> result.nodes, result.cost
    ([], 2)
    """

    source: NodeId
    target: NodeId
    weight: Number = 1
    penalty: Number = INF


class Demand(NamedTuple):
    """A pair of nodes that a multicut must separate, or that a Steiner forest must connect.

    A demand is a named tuple.

    Attributes
    ----------
    source, target : str or int
        The ids of the two nodes.
    penalty : number, default math.inf
        What a solution pays if it leaves the demand unmet. An infinite penalty means that the
        demand must be met. See `Instance` for the forms of a number.

    Examples
    --------
    >>> import cover
    >>> nodes = [cover.Node("a"), cover.Node("b"), cover.Node("c")]
    >>> edges = [cover.Edge("a", "b", 4), cover.Edge("b", "c", 3)]
    >>> demands = [cover.Demand("a", "c")]
    >>> cover.solve(cover.Instance(nodes, edges, demands, "multicut")).edges
    [('b', 'c')]
    >>> cover.solve(cover.Instance(nodes, edges, demands, "steiner-forest")).edges
    [('a', 'b'), ('b', 'c')]
    """

    source: NodeId
    target: NodeId
    penalty: Number = INF


class Client(NamedTuple):
    """A client of facility location, or an element of set cover, as a named tuple.

    The nodes that are not listed as clients are the sites, or the sets. Every edge must join such a
    node to a client. In set cover, an edge says that the set contains the element.

    Attributes
    ----------
    node : str or int
        The id of the client's node, which must have the weight 0.
    penalty : number, default math.inf
        What a solution pays if it leaves the client unserved. An infinite penalty means that the
        client must be served. See `Instance` for the forms of a number.

    Examples
    --------
    Opening the site costs 3, and serving client x costs 1. Client y is so far away that its penalty
    of 2 is cheaper.

    >>> import cover
    >>> instance = cover.Instance(
    ...     nodes=[cover.Node("site", 3), cover.Node("x"), cover.Node("y")],
    ...     edges=[cover.Edge("site", "x", 1), cover.Edge("site", "y", 9)],
    ...     problem="facility-location",
    ...     clients=[cover.Client("x"), cover.Client("y", penalty=2)],
    ... )
    >>> result = cover.solve(instance)
    >>> result.edges, result.cost
    ([('site', 'x')], 6)
    """

    node: NodeId
    penalty: Number = INF


class WeightedGraph:
    """The base class of `Instance`, which sets these attributes.

    Inside Cover, a node, an edge or a demand is its position in the sequences here.
    """

    nodes: Sequence[Node]
    edges: Sequence[Edge]
    demands: Sequence[Demand]
    clients: Sequence[Client]
    root: NodeId | None
    plane: bool
    # The nodes of the edges, of the demands and of the clients, as positions.
    ends: list[Pair]
    demand_ends: list[Pair]
    client_nodes: list[int]
    _positions: dict[str, int]

    def position(self, node: object, user: str = "The instance") -> int:
        """Return the position of the node with this id.

        If there is no such node, raise an InputError whose message has `user` as its subject.
        """
        for name in _spellings(node):
            if name in self._positions:
                return self._positions[name]
        raise InputError(f"{user} names the unknown node {str(node)[:80]!r}.")

    @cached_property
    def names(self) -> list[str]:
        """The nodes' names on screen: their labels, with the id added where two are alike."""
        plain = [node.label or str(node.id) for node in self.nodes]
        uses = Counter(plain)
        return [
            f"{name} ({node.id})" if uses[name] > 1 and node.label else name
            for name, node in zip(plain, self.nodes)
        ]

    @cached_property
    def edge_names(self) -> list[str]:
        return self._joined_names(self.ends)

    @property
    def listed_edges(self) -> Sequence[Edge]:
        """The edges that a file lists. Points in the plane imply their edges, and list none."""
        return () if self.plane else self.edges

    def incident_edges(self) -> list[list[int]]:
        """Return the edges at each node."""
        incident: list[list[int]] = [[] for _ in self.nodes]
        for edge, (u, v) in enumerate(self.ends):
            incident[u].append(edge)
            incident[v].append(edge)
        return incident

    def client_edges(self) -> list[list[int]]:
        """Return the edges at each client."""
        incident = self.incident_edges()
        return [incident[node] for node in self.client_nodes]

    def numbers(self) -> list[Number]:
        return [
            *map(attrgetter("weight"), chain(self.nodes, self.edges)),
            *map(attrgetter("penalty"), self.edges),
            *(demand.penalty for demand in self.demands),
            *(client.penalty for client in self.clients),
        ]

    def _set(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)

    def _joined_names(self, groups: Sequence[Sequence[int]]) -> list[str]:
        return ["–".join(map(self.names.__getitem__, nodes)) for nodes in groups]

    def _admit_nodes(self) -> None:
        nodes = tuple(self.nodes)
        self._set("nodes", nodes if _are_plain_nodes(nodes) else tuple(map(_valid_node, nodes)))
        names = [str(node.id) for node in self.nodes]
        self._set("_positions", dict(zip(names, range(len(names)))))
        if len(self._positions) < len(names):
            twice = next(name for at, name in enumerate(names) if self._positions[name] != at)
            raise InputError(f"Two nodes have the id {twice!r}.")
        root = 0 if self.root is None else self.position(self.root, "The root")
        self._set("root", self.nodes[root].id if self.nodes else None)

    def _imply_edges(self, ends: Callable[["WeightedGraph"], list[Pair]]) -> None:
        points = []
        for node in self.nodes:
            if node.x is None or node.y is None:
                raise InputError(
                    f"Node {node.id} has no x and y, which a point in the plane needs."
                )
            points.append((node.x, node.y))
        pairs, ids = ends(self), [node.id for node in self.nodes]
        lengths = zip(pairs, distances(points, pairs))
        self._set("edges", tuple(Edge(ids[u], ids[v], length) for (u, v), length in lengths))
        self._set("ends", pairs)

    def _admit_plain_edges(self) -> bool:
        """Take all edges at once if none needs converting, and return whether that was possible."""
        edges, size = tuple(self.edges), len(self.nodes)
        if set(map(type, edges)) != {Edge}:
            return False
        sources, targets, weights, penalties = zip(*edges)
        are_ids = set(map(type, sources + targets)) <= {int, str}
        if not (are_ids and are_plain(weights) and penalties.count(INF) == len(edges)):
            return False
        positions = {node.id: position for position, node in enumerate(self.nodes)}
        try:
            us, vs = (list(map(positions.__getitem__, ends)) for ends in (sources, targets))
        except KeyError:
            return False
        pairs = {u * size + v if u < v else v * size + u for u, v in zip(us, vs)}
        if len(pairs) < len(edges) or any(map(eq, us, vs)) or set(map(type, penalties)) != {float}:
            return False
        self._set("edges", edges)
        self._set("ends", list(zip(us, vs)))
        return True

    def _admit_edges(self) -> None:
        edges, ends, seen = [], [], set()
        nodes, known = self.nodes, self._positions.get
        for source, target, weight, penalty in self.edges:
            u, v = known(str(source)), known(str(target))
            if u is None or v is None:
                u, v = (self.position(end, f"Edge {source}–{target}") for end in (source, target))
            pair = (u, v) if u < v else (v, u)
            if u == v or pair in seen:
                fault = "joins a node to itself" if u == v else "is given twice"
                raise InputError(f"Edge {source}–{target} {fault}.")
            seen.add(pair)
            ends.append((u, v))
            # Plain numbers skip the conversion, since building its messages takes most of the time.
            if not (is_plain(weight) and penalty is INF):
                weight = exact(weight, f"the weight of edge {source}–{target}")
                penalty = _penalty(penalty, f"the penalty of edge {source}–{target}")
            edges.append(Edge(nodes[u].id, nodes[v].id, weight, penalty))
        self._set("edges", tuple(edges))
        self._set("ends", ends)

    def _admit_demands(self) -> None:
        demands, ends = [], []
        for source, target, penalty in self.demands:
            name = f"{source}–{target}"
            u, v = self.position(source, f"Demand {name}"), self.position(target, f"Demand {name}")
            ends.append((u, v))
            penalty = _penalty(penalty, f"the penalty of demand {name}")
            demands.append(Demand(self.nodes[u].id, self.nodes[v].id, penalty))
        self._set("demands", tuple(demands))
        self._set("demand_ends", ends)

    def _admit_clients(self) -> None:
        clients: dict[int, Client] = {}
        for client in self.clients.items() if isinstance(self.clients, Mapping) else self.clients:
            name, penalty = _as_client(client)
            if (node := self.position(name, "A client")) in clients:
                raise InputError(f"The client {name} is listed twice.")
            clients[node] = Client(self.nodes[node].id, _penalty(penalty, f"the penalty of {name}"))
        self._set("clients", tuple(clients.values()))
        self._set("client_nodes", list(clients))


def _spellings(node: object) -> Iterator[str]:
    """Yield the ids that could name this node, so that the number 1 also finds the id 1.0."""
    yield str(node)
    if isinstance(node, Real) and not isinstance(node, bool) and node % 1 == 0:
        yield from (str(math.floor(node)), f"{math.floor(node)}.0")


def _as_client(given: Any) -> Client:
    """Accept a node's id, or a pair of an id and a penalty."""
    if isinstance(given, tuple | list) and len(given) not in (1, 2):
        raise InputError(f"The client {given!r} must be a node, or that and a penalty.")
    return Client(*given) if isinstance(given, tuple | list) else Client(given)


def _penalty(value: Number, place: str) -> Number:
    return INF if value == INF else exact(value, place)


def _are_plain_nodes(nodes: Sequence[Node]) -> bool:
    """Return whether all nodes have only a valid id and a whole weight, which is quick to test."""
    if set(map(type, nodes)) != {Node}:
        return False
    ids, weights, *others = zip(*nodes)
    if not are_plain(weights) or any(column.count(None) < len(nodes) for column in others):
        return False
    if set(map(type, ids)) == {str}:
        is_short = max(map(len, ids)) <= limits.NAME_LENGTH.most
        return is_short and all(map(str.strip, ids)) and not _UNPRINTABLE.search("".join(ids))
    return are_plain(ids)


def _valid_node(node: Node) -> Node:
    if isinstance(node.id, Integral) and not isinstance(node.id, bool):
        node = node._replace(id=int(node.id))
    name = str(node.id)
    limits.NAME_LENGTH.enforce(len(name), f"The node id {name[:20]!r}…")
    if type(node.id) not in (str, int) or not name.strip() or _UNPRINTABLE.search(name):
        raise InputError(f"The node id {node.id!r} must be printable text or a whole number.")
    weight = exact(node.weight, f"the weight of node {name}")
    label = None if node.label is None else printable(node.label, f"The label of node {name}")
    x, y = _coordinate(node.x, name), _coordinate(node.y, name)
    return Node(node.id, weight, label or None, x, y)


def printable(text: object, place: str) -> str:
    limits.NAME_LENGTH.enforce(len(str(text)), place)
    return _UNPRINTABLE.sub(" ", str(text)).strip()


def _coordinate(value: float | None, node: str) -> float | None:
    if value is None:
        return None
    try:
        coordinate = float(value)
    except (TypeError, ValueError, OverflowError):
        coordinate = math.nan
    if not abs(coordinate) <= _FARTHEST:
        raise InputError(
            f"The position of node {node} holds {str(value)[:40]!r}, not a coordinate."
        )
    return coordinate
