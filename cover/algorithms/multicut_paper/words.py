"""The longer sentences of a multicut run."""

from collections.abc import Sequence

from cover.algorithms.multicut_paper.direction import Direction, Release
from cover.algorithms.multicut_paper.events import Moved, Reviewed, Witnessed
from cover.algorithms.multicut_paper.move import Stop
from cover.model.numbers import Number, show
from cover.story.words import agree, counted, in_two_lines, listing, named, opening

_PLACES_TOLD = 3


class MulticutWords:
    def __init__(self, nodes: Sequence[str], edges: Sequence[str], demands: Sequence[str]) -> None:
        self.nodes, self.edges, self.demands = nodes, edges, demands

    def is_edge(self, edge: int) -> bool:
        """Return whether the edge is one of the instance's own, and not part of a gadget."""
        return edge < len(self.edges)

    def move(self, event: Moved, xi: Number, slack: list[int], bottlenecks: list[int]) -> str:
        """Describe the rise and what ended it, with as many further details as fit."""
        stop, *other_stops = self.stops(event.stops)
        releases = event.direction.releases
        chain = [each for each in releases[1:] if each.node in releases[0].onto_nodes][:1]
        rise = f"ξ({self.demands[event.demand]}) rises by {show(event.length)}, to {show(xi)}"
        if releases:
            rise += f". {self._release(releases[0], event.length)}"
            rise += "".join(self._link(each, event.length) for each in chain)
        else:
            rise += f"{self.payers(event.direction, ', paid at ')}."
        more = counted(others := len(releases) - 1 - len(chain), "more share")
        return in_two_lines(
            f"{rise} {stop}",
            f"That also moves {more}." if others > 0 else "",
            self.bottlenecks(bottlenecks, "now"),
            *other_stops,
            self._slack(slack),
        )

    def payers(self, direction: Direction, lead: str) -> str:
        places = self._places(direction.edges, direction.free_nodes + direction.relaxed_nodes)
        return f"{lead}{places}" if places else ""

    def stops(self, stops: list[Stop]) -> list[str]:
        """Return one or two sentences that say what ended a move."""
        nodes = [stop.place for stop in stops if stop.cause == "node full"]
        edges = [stop.place for stop in stops if stop.cause == "edge full"]
        sentences = []
        if not all(map(self.is_edge, edges)):
            sentences.append("ξ has reached the demand's penalty.")
        if filled := [*nodes, *filter(self.is_edge, edges)]:
            sentences.append(
                f"That fills {self._places(edges, nodes)}."
                if len(filled) > 1
                else f"{opening(self._places(edges, nodes))} is now full."
            )
        others = [stop for stop in stops if not stop.cause.endswith("full")]
        return sentences + [self._other_stop(stop) for stop in others[: 2 - len(sentences)]]

    def bottlenecks(self, edges: list[int], when: str) -> str:
        if not edges:
            return ""
        state = agree(
            edges,
            f"is {when} a bottleneck: it and both its",
            f"are {when} bottlenecks: they and their",
        )
        return f"{opening(named('edge', self.edges, edges))} {state} ends are paid for."

    def _slack(self, edges: list[int]) -> str:
        if not edges:
            return ""
        state = agree(edges, "is now slack: its", "are now slack: their")
        return f"{opening(named('edge', self.edges, edges))} {state} two ends hold more than ξ."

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
            return f"{sentence}. No such edge is tight for all demands."
        if len(event.candidates) > 1:
            return f"{sentence}, as a deepest such edge that is tight for all demands."
        return f"{sentence}."

    def review(self, event: Reviewed) -> str:
        witness, kept = self._item(event.witness), [companion.edge for companion in event.added]
        sentences = [f"Back to demand {self.demands[event.demand]}."]
        if kept:
            nodes = list(dict.fromkeys(companion.node for companion in event.added))
            sentences.append(
                f"It paid for part of {named('node', self.nodes, nodes)}, now bought, so it takes "
                f"its bottleneck there into the cut: {listing('edge', self.edges, kept)}."
            )
        if event.keeper != event.witness:
            sentences.append(
                f"Its witness, {witness}, is dropped: {self._item(event.keeper)} lies above it."
            )
        elif not self.is_edge(event.witness):
            sentences.append("Its witness is its penalty, and no kept edge stands in for that yet.")
        elif event.witness not in kept:
            sentences.append(f"No kept edge lies above its witness, {witness}, so it is kept.")
        removed = [edge for edge in event.removed if edge != event.witness and self.is_edge(edge)]
        replaced = f"That replaces {listing('edge', self.edges, removed)}, lower down."
        return in_two_lines(" ".join(sentences), replaced * bool(removed))

    def _item(self, edge: int) -> str:
        return self.edges[edge] if self.is_edge(edge) else "the penalty"

    def _places(self, edges: list[int], nodes: list[int]) -> str:
        edges = list(filter(self.is_edge, edges))
        kinds = ("edge", self.edges, edges), ("node", self.nodes, nodes)
        if len(edges) + len(nodes) > _PLACES_TOLD:
            return " and ".join(counted(len(items), noun) for noun, _, items in kinds if items)
        return " and ".join(named(*kind) for kind in kinds if kind[2])

    def _release(self, release: Release, length: Number) -> str:
        places = self._places(release.onto_edges, release.onto_nodes)
        outcome = f"and pays at {places} instead" if places else "that it no longer needs"
        return (
            f"Node {self.nodes[release.node]} is full, so it is relaxed: demand "
            f"{self.demands[release.donor]} takes back {show(release.rate * length)} {outcome}."
        )

    def _link(self, release: Release, length: Number) -> str:
        places = self._places(release.onto_edges, release.onto_nodes)
        return (
            f" For that, {self.demands[release.donor]} moves {show(release.rate * length)} "
            f"out of {self.nodes[release.node]}{f', to {places}' * bool(places)}."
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
