"""An instance: a weighted graph together with the problem that is posed on it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.model.numbers import INF, Number, common_denominator
from cover.model.problems import DEFAULT_PROBLEM, PROBLEMS, problem_named
from cover.model.problems.problem import Problem
from cover.model.weighted_graph import (
    Client,
    Demand,
    Edge,
    Node,
    NodeId,
    Pair,
    PlaceKind,
    WeightedGraph,
    printable,
)


@dataclass(frozen=True)
class Instance(WeightedGraph):
    """A weighted, undirected graph together with the problem to solve on it.

    An instance checks its data when you create it, and cannot be changed afterwards. Use
    `dataclasses.replace` to make a changed copy. Each parameter is also an attribute. All other
    attributes, and all methods, are internal.

    Give a weight or a penalty as an int, a Fraction, a float, or a string such as "1/3" or "inf".
    It must not be negative. The instance stores it as an int, a Fraction or `math.inf`. A float is
    read as the decimal that Python prints for it, so 0.1 is exactly one tenth.

    Parameters
    ----------
    nodes : sequence of Node
        The nodes, which must have different ids.
    edges : sequence of Edge
        The edges. Loops and parallel edges are not allowed.
    demands : sequence of Demand, optional
        The pairs of nodes, for multicut and Steiner forest.
    problem : str, default "eds"
        One of these names:

        - "eds" (edge dominating set): buy edges so that every edge shares a node with a bought
          edge.
        - "multicut": buy edges of a forest whose removal separates the two nodes of every demand.
        - "vertex-cover": buy nodes so that every edge has a bought end.
        - "set-cover": buy nodes (the sets) so that every client (an element) has a bought
          neighbour.
        - "steiner-forest": buy edges that connect the two nodes of every demand.
        - "facility-location": buy an edge from every client to a site.

        A solution that buys edges also pays once for each node that those edges touch.
    root : str or int, optional
        The id of the node at which a tree is rooted, for multicut and edge dominating set. The
        default is the first node.
    title : str, optional
        The title that the app and the exports show.
    clients : sequence of Client, optional
        The clients of facility location, or the elements of set cover.
    plane : bool, default False
        Whether the nodes are points in the plane. If so, give every node an `x` and a `y`, and pass
        an empty list of edges. Cover joins every two nodes, or every site and client, by an edge
        whose weight is their distance, rounded up.

    Raises
    ------
    InputError
        If the data is not valid. For example, an edge may name an unknown node.

    Examples
    --------
    >>> import cover
    >>> instance = cover.Instance(
    ...     nodes=[cover.Node("a", 2), cover.Node("b", "1/3"), cover.Node("c")],
    ...     edges=[cover.Edge("a", "b", 0.5), cover.Edge("a", "c")],
    ...     demands=[cover.Demand("b", "c")],
    ...     problem="multicut",
    ... )
    >>> instance.edges[0].weight
    Fraction(1, 2)

    The cut pays 1/2 for its edge, and 2 + 1/3 for the ends of that edge.

    >>> result = cover.solve(instance)
    >>> result.edges, result.cost
    ([('a', 'b')], Fraction(17, 6))
    """

    nodes: Sequence[Node]
    edges: Sequence[Edge]
    demands: Sequence[Demand] = ()
    problem: str = DEFAULT_PROBLEM
    root: NodeId | None = None
    title: str = ""
    clients: Sequence[Client] = ()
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
            self._imply_edges(self.rules.implied_ends)
        elif not self._admit_plain_edges():
            self._admit_edges()
        self._admit_demands()
        self.rules.admit(self)
        if Fraction in set(map(type, numbers := self.numbers())):
            common_denominator(numbers)

    @cached_property
    def covered_ends(self) -> Sequence[Sequence[int]]:
        """The nodes that name each of the problem's demands."""
        return self.rules.demand_nodes(self)

    @cached_property
    def demand_names(self) -> list[str]:
        return self._joined_names(self.covered_ends)

    @property
    def penalties(self) -> list[Number]:
        return self.rules.penalties(self)

    @cached_property
    def has_penalties(self) -> bool:
        """Whether any demand may be left unmet, at a finite price."""
        return any(penalty != INF for penalty in self.penalties)

    @property
    def is_to_scale(self) -> bool:
        """Whether the nodes are points in the plane, whose distances are the edges' weights."""
        return self.plane and self.rules.in_plane

    def parts(self, kind: PlaceKind) -> Sequence[Any]:
        """Return the nodes, the edges, or whatever the problem takes for its demands."""
        return getattr(self, self._list_of(kind))  # type: ignore[no-any-return]

    def names_of(self, kind: PlaceKind) -> list[str]:
        return self.names if kind == "node" else getattr(self, f"{kind}_names")

    def with_parts(self, kind: PlaceKind, parts: Sequence[Any]) -> "Instance":
        lists: dict[str, Any] = {self._list_of(kind): parts}
        # Once the edges are set by hand, the points in the plane no longer imply them.
        are_edges = "edges" in lists
        return replace(self, **lists, plane=self.plane and not are_edges)

    def with_unit_weights(self) -> "Instance":
        """Return a copy in which each item weighs 1. If the items are edges, the nodes weigh 0."""
        buys, changed = self.rules.buys, self
        for kind in buys.weighed:
            items = set(self.rules.items(self) if kind == buys.kind else ())
            parts = enumerate(self.parts(kind))
            changed = changed.with_parts(
                kind, [part._replace(weight=int(at in items)) for at, part in parts]
            )
        return changed

    def posed_as(self, problem: str) -> tuple["Instance", list[str]]:
        """Return the instance as another problem, and a remark on anything that this changed.

        If that problem buys nodes and no node has a weight, each node gets the weight 1.
        """
        if problem == self.problem:
            return self, []
        posed = replace(self, problem=problem)
        if posed.rules.has_clients and not self.clients:
            return posed, [f"No node is listed as one of the {posed.rules.demand_noun}s."]
        if not posed.rules.buys.usual_node_weight or any(node.weight for node in self.nodes):
            return posed, []
        return posed.with_unit_weights(), [posed.rules.unweighted_remark]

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

    def _list_of(self, kind: PlaceKind) -> str:
        return self.rules.demand_list if kind == "demand" else f"{kind}s"
