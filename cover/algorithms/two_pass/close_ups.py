"""The close-ups of two-pass. Most compare a price ξ with the room at each edge of its path."""

from collections.abc import Callable

from cover.algorithms.two_pass.events import LeftUncut, Priced, Ruled, Toll, Weighed
from cover.model.numbers import INF, Number, brief
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import Place
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of, undecided
from cover.story.close_up_maker import CloseUpMaker, sign
from cover.story.ledger import Ledger
from cover.story.steps import Step


class TwoPassCloseUpMaker(CloseUpMaker):
    most_spent = 2

    def __init__(self, graph: RootedGraph, ledger: Ledger) -> None:
        super().__init__(graph, ledger)
        self._tops: dict[int, int] = {}

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Priced):
            self._tops[event.demand] = event.top
            return self._rooms(event) if step.kind == "lend" else self._price(event)
        if isinstance(event, Ruled):
            return self._ruling(event)
        if isinstance(event, Weighed):
            return self.trade_off(event.edge, event.freed_nodes, event.demands, event.dropped)
        assert isinstance(event, LeftUncut)
        heading = "These prices reached their penalties"
        return CloseUp(
            [block_of(heading, event.demands, self._walker, lambda j: -self.penalties[j])]
        )

    def before(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Priced):
            rooms = self._rooms(event)
            return rooms._replace(blocks=[undecided(rooms.blocks[0])._replace(line=0)])
        if isinstance(event, Ruled):
            rows = [row._replace(is_decisive=False) for row in self._ruling(event).blocks[0].rows]
            return CloseUp([Block("When did it fill?", rows)])
        if isinstance(event, Weighed):
            return self.solution_so_far("The cut so far", [event.edge])
        return super().before(step)

    def payments(self, place: Place) -> list[Part]:
        """Return the payments towards the place's weight, counted as the proof counts them.

        What a cut edge collected beyond its own weight counts as paid to the edge's lower end.
        """
        kind, at = place
        edge = self.graph.parent_edge[at] if kind == "node" else at
        if kind == "demand" or not self.ledger.look("role", edge):
            return super().payments(place)
        own, beyond, room = [], [], self.weight(("edge", edge))
        for payer, share in self.ledger.shares("edge", edge):
            own.append(Part("edge", min(share, room), "", payer))
            beyond.append(Part("node", share - own[-1].amount, "", payer))
            room -= own[-1].amount
        if kind == "edge":
            return own
        in_turn = [
            p for p in super().payments(place) if p.payer is not None and self._tops[p.payer] == at
        ]
        return in_turn + beyond

    def _rooms(self, event: Priced) -> CloseUp:
        def row(toll: Toll) -> Row:
            lent = self.ledger.amount("edge lent", toll.edge)
            paid = self.ledger.amount("edge paid", toll.edge)
            # Payments use up an edge's own weight before what it was lent.
            own = max(0, self.weight(("edge", toll.edge)) - paid)
            parts = [
                Part("room", own, "edge"),
                Part("room", lent if own else toll.edge_room, self.nodes[toll.lower]),
                Part("room", toll.node_room, self.nodes[toll.upper]),
            ]
            return Row(self.edges[toll.edge], parts, brief(toll.room), ("edge", toll.edge))

        heading = f"The room along {self.demands[event.demand]}'s path"
        block = self._with_penalty(event, heading, row)._replace(line=0)
        remark = "An edge's own room, its lower end's, and its upper end's."
        return CloseUp([block], remark * self.has_node_weights)

    def _price(self, event: Priced) -> CloseUp:
        def row(toll: Toll) -> Row:
            share, upper = event.shares.get(toll.upper, 0), self.nodes[toll.upper]
            own = event.price - share
            parts = [
                Part("edge", own, "edge", event.demand),
                Part("node", share, upper, event.demand),
                Part("room", toll.edge_room - own, "edge"),
                Part("room", toll.node_room - share, upper),
            ]
            left = toll.room - event.price
            note = f"{brief(left)} left" if left else sign("bottleneck")
            return Row(self.edges[toll.edge], parts, note, ("edge", toll.edge), not left)

        heading = f"Each edge must collect ξ({self.demands[event.demand]})"
        block = self._with_penalty(event, heading, row)._replace(line=event.price)
        payers = "Only an edge and its upper end pay. " * self.has_node_weights
        return CloseUp([block], f"{payers}Hollow bars are room.")

    def _with_penalty(self, event: Priced, heading: str, row: Callable[[Toll], Row]) -> Block:
        penalty = [self.penalty_row(event.demand)] * (self.penalties[event.demand] != INF)
        block = block_of(
            heading, event.tolls, row, lambda toll: toll.room, MOST_ROWS - len(penalty)
        )
        return block._replace(rows=[*block.rows, *penalty], line_name="ξ")

    def _ruling(self, event: Ruled) -> CloseUp:
        depth, reach = self.graph.depth, self.nodes[event.reach]

        def row(place: Place, room: Number, turn: int | None) -> Row:
            is_late = turn is not None and depth[turn] < depth[event.reach]
            note = "full from the start" if turn is None else f"full in {self.nodes[turn]}'s turn"
            shares = CloseUpMaker.payments(self, place)
            found = self.weight_row(place, shares, room)
            if place[0] == "node" and event.upper_is_bought:
                return found._replace(note="bought already")
            return found._replace(
                note=f"{brief(room)} left" if room else note, is_decisive=bool(room or is_late)
            )

        room = self.weight(("node", event.upper)) - self.ledger.amount("node paid", event.upper)
        rows = [
            row(("edge", event.edge), 0, event.edge_turn),
            row(("node", event.upper), room, event.node_turn),
        ]
        why = f"The edge above {reach} is cut, so later turns do not count."
        if event.cut_above is None:
            why = "Nothing above is cut, so all turns count, up to the root's."
        subject, rows = ("Were both", rows) if self.has_node_weights else ("Was it", rows[:1])
        block = Block(f"{subject} full by the end of {reach}'s turn?", rows)
        return CloseUp([block], f"{'Yes' if event.is_cut else 'No'}. {why}")

    def _walker(self, demand: int) -> Row:
        return self.penalty_row(demand)._replace(name=self.demands[demand], is_decisive=False)
