"""The kinds of demand. Each knows where an instance lists it, and what stands for it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product
from typing import TYPE_CHECKING, Literal

from cover.base import limits
from cover.base.errors import InputError
from cover.base.limits import Limit

if TYPE_CHECKING:
    from cover.model.instance import Instance
    from cover.model.rooted_graph import RootedGraph

# Something in a picture, by its position in the instance. A "demand" is drawn as an arc.
PlaceKind = Literal["node", "edge", "demand"]
Place = tuple[PlaceKind, int]


@dataclass(frozen=True)
class DemandKind(ABC):
    listed_in: str  # the instance's list that holds them, with their penalties
    drawn_as: PlaceKind

    @abstractmethod
    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        """The nodes that name each demand."""

    @abstractmethod
    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        """Those that each demand is drawn along."""

    def places(self, instance: "Instance") -> Sequence[int]:
        """The node, edge or arc that stands for each."""
        return range(len(self.ends(instance)))

    def sites(self, instance: "Instance") -> Sequence[int]:
        """The nodes that are not demands themselves."""
        return range(len(instance.nodes))

    def nearest_nodes(self, instance: "Instance") -> Sequence[Sequence[int]]:
        """Those that meet each demand, where nodes are what is bought."""
        return self.ends(instance)

    def implied_ends(self, instance: "Instance") -> list[tuple[int, int]]:
        """The edges of points in the plane."""
        limits.POINTS.enforce(len(instance.nodes), "The instance")
        return list(combinations(range(len(instance.nodes)), 2))

    def counts(self, instance: "Instance") -> dict[str, int]:
        """The instance's size, by noun."""
        pairs = {"demand": len(instance.demands)} if instance.demands else {}
        if instance.plane:
            return {"point": len(instance.nodes), **pairs}
        return {"node": len(instance.nodes), "edge": len(instance.edges), **pairs}

    def admit(self, instance: "Instance") -> None:  # noqa: B027
        """Raise InputError if the graph cannot have demands of this kind."""

    def usual_count(self, nodes: int) -> int:
        """How many to pick at random, on top of those that a graph of this size brings."""
        return 0


class _Edges(DemandKind):
    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        return instance.ends

    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        return [[edge] for edge in range(len(graph.instance.edges))]


class _Pairs(DemandKind):
    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        return instance.demand_ends

    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        if graph.instance.rules.met_by != "path":  # Then no one path is the demand's.
            return [[] for _ in graph.instance.demands]
        return list(map(graph.edges_along, graph.demand_paths(limit)))

    def usual_count(self, nodes: int) -> int:
        return (nodes + 2) // 3 if nodes > 1 else 0


class _Clients(DemandKind):
    """Some of the nodes. All others are sites."""

    def ends(self, instance: "Instance") -> Sequence[Sequence[int]]:
        return [(node,) for node in instance.client_nodes]

    def edges(self, graph: "RootedGraph", limit: Limit) -> list[list[int]]:
        return self.incident(graph.instance)

    def places(self, instance: "Instance") -> Sequence[int]:
        return instance.client_nodes

    def nearest_nodes(self, instance: "Instance") -> Sequence[Sequence[int]]:
        return [
            sorted(sum(instance.ends[edge]) - node for edge in edges)
            for node, edges in zip(instance.client_nodes, self.incident(instance))
        ]

    def implied_ends(self, instance: "Instance") -> list[tuple[int, int]]:
        sites = self.sites(instance)
        limits.EDGES.enforce(len(sites) * len(instance.clients), "The instance")
        return list(product(sites, instance.client_nodes))

    def sites(self, instance: "Instance") -> Sequence[int]:
        return sorted(set(range(len(instance.nodes))).difference(instance.client_nodes))

    def counts(self, instance: "Instance") -> dict[str, int]:
        rules, clients = instance.rules, len(instance.clients)
        return {rules.node_noun: len(instance.nodes) - clients, rules.demand_noun: clients}

    def admit(self, instance: "Instance") -> None:
        rules, clients = instance.rules, set(instance.client_nodes)
        client, site = rules.demand_noun, rules.node_noun
        for node in instance.client_nodes:
            if instance.nodes[node].weight:
                raise InputError(
                    f"The {client} {instance.names[node]} has a weight, but only {site}s have one."
                )
        for edge, (u, v) in enumerate(instance.ends):
            if (u in clients) == (v in clients):
                lack = f" No node is listed as one of the {client}s, under 'clients'."
                raise InputError(
                    f"Edge {instance.edge_names[edge]} joins two {client if u in clients else site}"
                    f"s. In {rules.title.lower()}, each edge joins one {site} and one {client}."
                    + lack
                    * (not clients)
                )

    def incident(self, instance: "Instance") -> list[list[int]]:
        """Each client's edges."""
        incident: dict[int, list[int]] = {node: [] for node in instance.client_nodes}
        for edge, (u, v) in enumerate(instance.ends):
            incident[u if u in incident else v].append(edge)
        return list(incident.values())


EVERY_EDGE = _Edges("edges", "edge")
PAIRS = _Pairs("demands", "demand")
CLIENTS = _Clients("clients", "node")
