"""The longer sentences of a multicut run."""

from cover.algorithms.multicut_paper.direction import Direction, Release
from cover.algorithms.multicut_paper.events import Moved, Reviewed, Witnessed
from cover.algorithms.multicut_paper.move import Stop
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.story.words import agree, counted, named, opening

_RELEASES_TOLD = 3


class MulticutWords:
    def __init__(self, instance: Instance) -> None:
        self.nodes, self.edges, self.demands = (
            instance.names,
            instance.edge_names,
            instance.demand_names,
        )

    def is_edge(self, edge: int) -> bool:
        """False for the gadget's edges."""
        return edge < len(self.edges)

    def move(self, event: Moved, xi: Number) -> str:
        releases = event.direction.releases
        sentences = [
            f"ξ({self.demands[event.demand]}) rises by {show(event.length)}, to {show(xi)}"
            f"{self.payers(event.direction, ', paid at ')}.",
            *(self._release(release, event.length) for release in releases[:_RELEASES_TOLD]),
        ]
        if len(releases) > _RELEASES_TOLD:
            sentences.append(
                f"The same happens at {counted(len(releases) - _RELEASES_TOLD, 'other node')}."
            )
        return " ".join([*sentences, self.stops(event.stops)])

    def payers(self, direction: Direction, lead: str) -> str:
        places = self._places(direction.edges, direction.free_nodes + direction.relaxed_nodes)
        return f"{lead}{places}" if places else ""

    def stops(self, stops: list[Stop]) -> str:
        nodes = [stop.place for stop in stops if stop.cause == "node full"]
        edges = [stop.place for stop in stops if stop.cause == "edge full"]
        sentences = []
        if full := self._places(edges, nodes):
            filled = [*nodes, *filter(self.is_edge, edges)]
            sentences.append(f"{opening(full)} {agree(filled, 'is', 'are')} now full.")
        if not all(map(self.is_edge, edges)):
            sentences.append("ξ has reached the demand's penalty.")
        others = [self._other_stop(stop) for stop in stops if not stop.cause.endswith("full")]
        return " ".join(sentences + others[: 2 - len(sentences)])

    def slack(self, edges: list[int]) -> str:
        if not edges:
            return ""
        state = agree(edges, "is no longer tight: its", "are no longer tight: their")
        return f" {opening(named('edge', self.edges, edges))} {state} two ends hold more than ξ."

    def bottlenecks(self, edges: list[int], when: str) -> str:
        if not edges:
            return ""
        state = agree(
            edges,
            f"is {when} a bottleneck: it and both its",
            f"are {when} bottlenecks: they and their",
        )
        return f" {opening(named('edge', self.edges, edges))} {state} ends are paid for."

    def witness(self, event: Witnessed, xi: Number) -> str:
        price = f"ξ({self.demands[event.demand]})"
        if not self.is_edge(event.edge):
            return (
                f"{price} stops at {show(xi)}, its penalty: no demand offers more than walking "
                "away would cost. The penalty is its witness."
            )
        sentence = (
            f"{price} is stuck at {show(xi)}: edge {self.edges[event.edge]} is a bottleneck, and "
            "no earlier share can leave either end. It joins F as the witness"
        )
        if not event.tight_for_all:
            return (
                f"{sentence}. The paper wants one that is tight for all demands, but there is none."
            )
        if len(event.candidates) > 1:
            return f"{sentence}, as a deepest such edge that is tight for all demands."
        return f"{sentence}."

    def review(self, event: Reviewed) -> str:
        sentences = [f"Back to demand {self.demands[event.demand]}."]
        for edge, node, _ in event.added:
            sentences.append(
                f"It paid for part of node {self.nodes[node]}, which the cut has bought, so it "
                f"keeps its own bottleneck there, {self.edges[edge]}."
            )
        witness = self._item(event.witness)
        if removed := [edge for edge in event.removed if edge != event.witness]:
            sentences.append(f"That replaces {' and '.join(map(self._item, removed))}, lower down.")
        if event.keeper != event.witness:
            sentences.append(
                f"Its witness, {witness}, is dropped: {self._item(event.keeper)} lies above it on "
                "the path and cuts all that it had to."
            )
        elif not self.is_edge(event.witness):
            sentences.append("Its witness is its penalty, and no kept edge stands in for that yet.")
        elif all(edge != event.witness for edge, _, _ in event.added):
            sentences.append(f"No kept edge lies above its witness, {witness}, so it is kept.")
        return " ".join(sentences)

    def _item(self, edge: int) -> str:
        return self.edges[edge] if self.is_edge(edge) else "the penalty"

    def _places(self, edges: list[int], nodes: list[int]) -> str:
        edges = list(filter(self.is_edge, edges))
        parts = [named("edge", self.edges, edges)] if edges else []
        return " and ".join(parts + ([named("node", self.nodes, nodes)] if nodes else []))

    def _release(self, release: Release, length: Number) -> str:
        places = self._places(release.onto_edges, release.onto_nodes)
        outcome = f"and pays at {places} instead" if places else "that it no longer needs"
        return (
            f"Node {self.nodes[release.node]} is full, so it is relaxed: demand "
            f"{self.demands[release.donor]} takes back {show(release.rate * length)} {outcome}."
        )

    def _other_stop(self, stop: Stop) -> str:
        demand = self.demands[stop.demand]
        if stop.cause == "share empty":
            return f"Demand {demand} has no share of node {self.nodes[stop.place]} left."
        if not self.is_edge(stop.place):
            return f"Demand {demand} now pays all of its ξ at its source node."
        edge = f"Edge {self.edges[stop.place]}"
        if stop.cause == "turns tight":
            return f"{edge} is now tight for demand {demand}."
        return f"{edge} no longer holds anything of demand {demand}."
