"""The close-ups of LP rounding: the dual's prices, the core's threshold and each star's cost."""

from fractions import Fraction
from typing import Literal

from cover.algorithms.eds_general import events
from cover.algorithms.eds_general.solver import THRESHOLD
from cover.model.numbers import brief
from cover.model.weighted_graph import Place
from cover.story.close_up import MOST_ROWS, CloseUp, Part, Row, block_of
from cover.story.close_up_maker import CloseUpMaker
from cover.story.steps import Step


class EdsGeneralCloseUpMaker(CloseUpMaker):
    names_payers = False

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, events.Relaxed):
            xi = event.solution.xi
            paying = [demand for demand, price in enumerate(xi) if price]
            block = block_of(
                "The price ξ of each edge in the dual", paying, self._price, lambda j: -xi[j]
            )
            return CloseUp([block], f"Together they are {brief(sum(xi))}, a lower bound.")
        if isinstance(event, events.CoreChosen):
            return self._threshold(event)
        if isinstance(event, events.FacilitiesListed):
            places: list[Place] = [("node", node) for node in event.nodes]
            places += [("edge", edge) for edge in event.edges]
            heading = "What it costs to open each facility"
            return CloseUp([block_of(heading, places, self._facility, self.weight)])
        if isinstance(event, events.StarChosen):
            return self._star(event.star)
        assert isinstance(event, events.Trimmed)
        return self.trade_off(event.edge, event.freed_nodes, event.exposed, event.dropped)

    def _price(self, demand: int) -> Row:
        xi = self.ledger.amount("xi", demand)
        return Row(self.demands[demand], [Part("node", xi)], brief(xi), ("edge", demand))

    def _threshold(self, event: events.CoreChosen) -> CloseUp:
        core = set(event.core)

        def row(node: int) -> Row:
            part = Part("node", Fraction(f"{event.reliance[node]:.2g}"), "y")
            return Row(
                f"node {self.nodes[node]}",
                [part],
                "core" * (node in core),
                ("node", node),
                node in core,
            )

        heading = "The most that one edge's y puts at a node"
        block = block_of(
            heading, sorted(event.reliance), row, lambda node: (node not in core, node)
        )
        return CloseUp(
            [block._replace(line=Fraction(THRESHOLD))],
            "The nodes that reach the line are the core.",
        )

    def _facility(self, place: Place) -> Row:
        style: Literal["node", "edge"] = "node" if place[0] == "node" else "edge"
        return self.weight_row(place, [Part(style, self.weight(place))], 0)

    def _star(self, star: events.Star) -> CloseUp:
        links = sum(self.weight(("edge", edge)) for edge in star.edges)
        opening = "" if star.centre is None else self.nodes[star.centre]
        whole = [Part("node", star.cost - links, opening), Part("edge", links, "edges")]
        shares = block_of(
            "The cheapest star, shared among its clients",
            star.clients,
            lambda v: Row(f"client {self.nodes[v]}", [Part("node", star.price)], "", ("node", v)),
            int,
            MOST_ROWS - 1,
        )
        rows = [
            Row("the star", whole, brief(star.cost), ("edge", star.edges[0]), True),
            *shares.rows,
        ]
        return CloseUp(
            [shares._replace(rows=rows, line=star.price)],
            "No other star costs less for each client.",
        )
