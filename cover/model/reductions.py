"""The paper's reductions from the textbook problems to edge dominating set and multicut.

Each class holds an instance of the original problem. `image` returns the reduced instance, and
`carry_back` turns a solution of the image into a solution of the original. `as_itself` returns the
original as an `Instance`, without any reduction.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InfeasibleError
from cover.model.instance import Instance
from cover.model.numbers import INF, Number
from cover.model.problems import FACILITY_LOCATION, SET_COVER, VERTEX_COVER
from cover.model.result import Result
from cover.model.weighted_graph import Client, Demand, Edge, Node

_COLUMN, _ROW = 130, 100


class CarriedBack(NamedTuple):
    """A solution of the original problem.

    `chosen` lists its sets, facilities or vertices. `served_by` maps each served client to its
    facility, or each covered element to its set.
    """

    chosen: list[str]
    served_by: dict[str, str]
    cost: Number


@dataclass(frozen=True)
class SitesToDomination:
    """The reduction from facility location or set cover to edge dominating set.

    Set cover is the case of facility location in which every connection that exists costs 0.
    """

    opening_costs: Mapping[str, Number]
    connections: Mapping[str, Mapping[str, Number]]  # client → facility → cost
    is_set_cover: bool = False
    penalties: Mapping[str, Number] = field(default_factory=dict)  # only the finite ones

    @classmethod
    def of(cls, instance: Instance) -> "SitesToDomination":
        """Build the reduction of an instance of set cover or facility location."""
        names, is_set_cover = instance.names, instance.problem == SET_COVER.key
        opening_costs = {names[v]: instance.nodes[v].weight for v in instance.rules.sites(instance)}
        connections = {
            names[node]: {
                names[sum(instance.ends[e]) - node]: 0 if is_set_cover else instance.edges[e].weight
                for e in edges
            }
            for node, edges in zip(instance.client_nodes, instance.client_edges())
        }
        finite = {name: p for name, p in zip(connections, instance.penalties) if p != INF}
        return cls(opening_costs, connections, is_set_cover, finite)

    def image(self) -> Instance:
        """Return the instance of edge dominating set, whose graph is bipartite.

        Each client gets a pendant edge to a new node of infinite weight. The pendant edge cannot be
        bought, so it can only be dominated by an edge from the client to a facility. A client's
        penalty goes on its pendant edge, and its other edges then get the penalty 0.
        """
        limits.EDGES.enforce(sum(map(len, self.connections.values())), "The instance")
        self._require_service()
        facilities, clients, pendants = self._ids()
        nodes = [
            *_row([Node(facilities[f], cost, f) for f, cost in self.opening_costs.items()], 0),
            *_row([Node(node, 0, client) for client, node in clients.items()], 1.8),
            *_row([Node(node, INF, f"{client}′") for client, node in pendants.items()], 2.8),
        ]
        edges = [
            Edge(
                facilities[facility], clients[client], cost, 0 if client in self.penalties else INF
            )
            for client, costs in self.connections.items()
            for facility, cost in costs.items()
        ]
        edges += [
            Edge(clients[client], pendants[client], 0, self.penalties.get(client, INF))
            for client in self.connections
        ]
        return Instance(
            nodes, edges, title="Set cover" if self.is_set_cover else "Facility location"
        )

    def as_itself(self) -> Instance:
        rules = SET_COVER if self.is_set_cover else FACILITY_LOCATION
        sites, clients, _ = self._ids()
        nodes = [Node(sites[name], cost, name) for name, cost in self.opening_costs.items()]
        nodes += [Node(node, 0, name) for name, node in clients.items()]
        return Instance(
            [node._replace(label=None) if node.label == node.id else node for node in nodes],
            [
                Edge(sites[site], clients[client], cost)
                for client, costs in self.connections.items()
                for site, cost in costs.items()
            ],
            problem=rules.key,
            title=rules.title,
            clients=[Client(node, self.penalties.get(name, INF)) for name, node in clients.items()],
        )

    def carry_back(self, result: Result) -> CarriedBack:
        facilities, clients, _ = self._ids()
        bought = {frozenset(edge) for edge in result.edges}
        served_by = {
            client: min(joined, key=costs.__getitem__)
            for client, costs in self.connections.items()
            if (
                joined := [
                    f for f in costs if frozenset((facilities[f], clients[client])) in bought
                ]
            )
        }
        used = set(served_by.values())
        chosen = [facility for facility in self.opening_costs if facility in used]
        cost = sum(self.opening_costs[facility] for facility in chosen)
        cost += sum(self.connections[client][facility] for client, facility in served_by.items())
        cost += sum(p for client, p in self.penalties.items() if client not in served_by)
        return CarriedBack(chosen, served_by, cost)

    def _ids(self) -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
        # The ids are numbered, because a facility and a client may share a name.
        facility, client = ("S", "e") if self.is_set_cover else ("F", "c")
        facilities = {name: f"{facility}{n}" for n, name in enumerate(self.opening_costs, 1)}
        clients = {name: f"{client}{n}" for n, name in enumerate(self.connections, 1)}
        return facilities, clients, {name: f"{node}'" for name, node in clients.items()}

    def _require_service(self) -> None:
        for client, costs in self.connections.items():
            is_served = any(cost + self.opening_costs[f] != INF for f, cost in costs.items())
            if not is_served and client not in self.penalties:
                lack = "lies in no set" if self.is_set_cover else "can reach no facility"
                raise InfeasibleError(
                    f"No solution has finite cost: {client} {lack} of finite cost."
                )


@dataclass(frozen=True)
class CoverToMulticut:
    """The reduction from vertex cover to multicut. The node weights of `graph` are the costs."""

    graph: Instance

    def image(self) -> Instance:
        """Return a multicut in a star, with a leaf for each vertex and a demand for each edge."""
        centre = "∗"
        while centre in self.graph.names or any(node.id == centre for node in self.graph.nodes):
            centre += "∗"
        return Instance(
            [Node(centre), *(Node(node.id, 0, node.label) for node in self.graph.nodes)],
            [Edge(centre, node.id, node.weight) for node in self.graph.nodes],
            [Demand(edge.source, edge.target, edge.penalty) for edge in self.graph.edges],
            "multicut",
            title="Vertex cover",
        )

    def as_itself(self) -> Instance:
        return replace(self.graph, problem=VERTEX_COVER.key, title=VERTEX_COVER.title)

    def carry_back(self, result: Result) -> CarriedBack:
        chosen = [self.graph.position(leaf) for _, leaf in result.edges]
        cost = sum(self.graph.nodes[vertex].weight for vertex in chosen)
        taken = set(chosen)
        uncovered = (
            e for e, ends in zip(self.graph.edges, self.graph.ends) if taken.isdisjoint(ends)
        )
        cost += sum(edge.penalty for edge in uncovered)
        return CarriedBack([self.graph.names[vertex] for vertex in chosen], {}, cost)


def _row(nodes: Sequence[Node], level: float) -> list[Node]:
    middle = (len(nodes) - 1) / 2
    return [node._replace(x=(n - middle) * _COLUMN, y=level * _ROW) for n, node in enumerate(nodes)]
