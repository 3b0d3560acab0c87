"""An instance: a weighted graph, a problem, and that problem's demands."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import chain
from numbers import Integral, Real
from operator import attrgetter, eq
from typing import Any, NamedTuple

from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.model.demand_kinds import PlaceKind
from cover.model.numbers import INF, Number, are_plain, common_denominator, exact, is_plain
from cover.model.plane import distances
from cover.model.problems import DEFAULT_PROBLEM, PROBLEMS, Problem, problem_named

NodeId = str | int
Pair = tuple[int, int]

# XML, TeX and UTF-8 cannot hold these.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
_FARTHEST = 1e9
_MOST_TABLE_EDGES = 30


class Node(NamedTuple):
    id: NodeId
    weight: Number = 0
    label: str | None = None
    x: float | None = None
    y: float | None = None


class Edge(NamedTuple):
    """The penalty is owed, where the edges are the demands, if this one is left unmet."""

    source: NodeId
    target: NodeId
    weight: Number = 1
    penalty: Number = INF


class Demand(NamedTuple):
    """The penalty is owed, in a multicut, if the two nodes stay connected."""

    source: NodeId
    target: NodeId
    penalty: Number = INF


class Client(NamedTuple):
    """A node that is a demand, as an element is in set cover."""

    node: NodeId
    penalty: Number = INF


@dataclass(frozen=True)
class Instance:
    """A valid instance. Numbers may be given as ints, fractions, floats or strings.

    Inside Cover, a node, edge or demand is its position in these sequences.
    """

    nodes: Sequence[Node]
    edges: Sequence[Edge]
    demands: Sequence[Demand] = ()
    problem: str = DEFAULT_PROBLEM
    root: NodeId | None = None
    title: str = ""
    clients: Sequence[Client] = ()
    # If so, the edges are implied by the nodes' positions, whatever is given.
    plane: bool = False
    rules: Problem = field(init=False, repr=False, compare=False)
    _positions: dict[str, int] = field(init=False, repr=False, compare=False)
    ends: list[Pair] = field(init=False, repr=False, compare=False)
    demand_ends: list[Pair] = field(init=False, repr=False, compare=False)
    client_nodes: list[int] = field(init=False, repr=False, compare=False)

    @collector_paused()
    def __post_init__(self) -> None:
        self._set("rules", self._rules())
        limits.NODES.enforce(len(self.nodes), "The instance")
        limits.EDGES.enforce(len(self.edges), "The instance")
        limits.DEMANDS.enforce(len(self.demands), "The instance")
        self._set("title", printable(self.title, "The title"))
        self._admit_nodes()
        self._admit_clients()
        if self.plane:
            self._imply_edges()
        elif not self._admit_plain_edges():
            self._admit_edges()
        self._admit_demands()
        self.rules.demands.admit(self)
        if Fraction in set(map(type, numbers := self.numbers())):
            common_denominator(numbers)

    def position(self, node: object, user: str = "The instance") -> int:
        for name in _spellings(node):
            if name in self._positions:
                return self._positions[name]
        raise InputError(f"{user} names the unknown node {str(node)[:80]!r}.")

    @cached_property
    def names(self) -> list[str]:
        """What the reader sees: labels, with the id added where two are alike."""
        plain = [node.label or str(node.id) for node in self.nodes]
        uses = Counter(plain)
        return [
            f"{name} ({node.id})" if uses[name] > 1 and node.label else name
            for name, node in zip(plain, self.nodes)
        ]

    @cached_property
    def edge_names(self) -> list[str]:
        return self._joined_names(self.ends)

    @cached_property
    def covered_ends(self) -> Sequence[Sequence[int]]:
        """The nodes that name each of the problem's demands."""
        return self.rules.demands.ends(self)

    @cached_property
    def demand_names(self) -> list[str]:
        return self._joined_names(self.covered_ends)

    @property
    def penalties(self) -> list[Number]:
        return [demand.penalty for demand in self.parts("demand")]

    @cached_property
    def has_penalties(self) -> bool:
        """Whether any demand may be left unmet, at a finite price."""
        return any(penalty != INF for penalty in self.penalties)

    @property
    def listed_edges(self) -> Sequence[Edge]:
        """Those that are not implied."""
        return () if self.plane else self.edges

    @property
    def is_to_scale(self) -> bool:
        """Whether it is drawn as points in the plane, whose distances are the edges' weights."""
        return self.plane and self.rules.in_plane

    @property
    def hides_edges(self) -> bool:
        """Whether all edges are there, and too many to draw before they matter."""
        clients, edges = len(self.clients), len(self.edges)
        is_table = self.rules.met_by == "edge" and edges == clients * (len(self.nodes) - clients)
        return self.is_to_scale or (is_table and edges > _MOST_TABLE_EDGES)

    def parts(self, kind: PlaceKind) -> Sequence[Any]:
        """The nodes, the edges, or the problem's demands."""
        return getattr(self, self._list_of(kind))  # type: ignore[no-any-return]

    def names_of(self, kind: PlaceKind) -> list[str]:
        return self.names if kind == "node" else getattr(self, f"{kind}_names")

    def with_parts(self, kind: PlaceKind, parts: Sequence[Any]) -> "Instance":
        lists: dict[str, Any] = {self._list_of(kind): parts}
        are_edges = "edges" in lists  # Once they are set by hand, they are no longer implied.
        return replace(self, **lists, plane=self.plane and not are_edges)

    def numbers(self) -> list[Number]:
        return [
            *map(attrgetter("weight"), chain(self.nodes, self.edges)),
            *map(attrgetter("penalty"), self.edges),
            *(demand.penalty for demand in self.demands),
            *(client.penalty for client in self.clients),
        ]

    def with_unit_weights(self) -> "Instance":
        """Each thing to buy weighs 1, and whatever else counts weighs 0."""
        buys, changed = self.rules.buys, self
        for kind in buys.weighed:
            items = set(buys.offered(self) if kind == buys.kind else ())
            parts = enumerate(self.parts(kind))
            changed = changed.with_parts(
                kind, [part._replace(weight=int(at in items)) for at, part in parts]
            )
        return changed

    def posed_as(self, problem: str) -> tuple["Instance", list[str]]:
        """With remarks. Where nodes are bought and none has a weight, the problem is unweighted."""
        if problem == self.problem:
            return self, []
        posed = replace(self, problem=problem)
        if posed.rules.demands.listed_in == "clients" and not self.clients:
            return posed, [f"No node is listed as one of the {posed.rules.demand_noun}s."]
        if not posed.rules.buys.usual_node_weight or any(node.weight for node in self.nodes):
            return posed, []
        return posed.with_unit_weights(), [unweighted_remark(posed.rules)]

    def with_positions(self, points: Iterable[tuple[float, float]]) -> "Instance":
        nodes = [node._replace(x=x, y=y) for node, (x, y) in zip(self.nodes, points)]
        return replace(self, nodes=nodes)

    def without_positions(self) -> "Instance":
        return replace(
            self, nodes=[node._replace(x=None, y=None) for node in self.nodes], plane=False
        )

    def require_own_problem(self) -> None:
        if self.problem not in PROBLEMS:
            raise InputError(
                "Only your own code can make a recorded run again, and no link, snapshot or "
                "instance can hold that. Export its replay (.html) or a picture, or use its graph."
            )

    def _rules(self) -> Problem:
        return problem_named(self.problem)

    def _set(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)

    def _list_of(self, kind: PlaceKind) -> str:
        return self.rules.demands.listed_in if kind == "demand" else f"{kind}s"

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

    def _imply_edges(self) -> None:
        points = []
        for node in self.nodes:
            if node.x is None or node.y is None:
                raise InputError(
                    f"Node {node.id} has no x and y, which a point in the plane needs."
                )
            points.append((node.x, node.y))
        ends, ids = self.rules.demands.implied_ends(self), [node.id for node in self.nodes]
        lengths = zip(ends, distances(points, ends))
        self._set("edges", tuple(Edge(ids[u], ids[v], length) for (u, v), length in lengths))
        self._set("ends", ends)

    def _admit_plain_edges(self) -> bool:
        """Take the edges as they stand, if none needs a change. This is the quick way for many."""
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
            # Naming the place takes most of the time.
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


def unweighted_remark(rules: Problem) -> str:
    return f"No {rules.item_noun} has a weight, so each weighs 1."


def _spellings(node: object) -> Iterator[str]:
    """A whole number finds its node however it is spelled, so 1 finds 1.0."""
    yield str(node)
    if isinstance(node, Real) and not isinstance(node, bool) and node % 1 == 0:
        yield from (str(math.floor(node)), f"{math.floor(node)}.0")


def _as_client(given: Any) -> Client:
    """A name alone, or with its penalty."""
    if isinstance(given, tuple | list) and len(given) not in (1, 2):
        raise InputError(f"The client {given!r} must be a node, or that and a penalty.")
    return Client(*given) if isinstance(given, tuple | list) else Client(given)


def _penalty(value: Number, place: str) -> Number:
    return INF if value == INF else exact(value, place)


def _are_plain_nodes(nodes: Sequence[Node]) -> bool:
    """Whether all are valid as they stand, with short ids, whole weights and nothing else."""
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
