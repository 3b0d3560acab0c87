"""The close-ups of the tree reductions. Most compare buying each edge of a star with avoiding."""

from collections.abc import Callable

from cover.algorithms.eds_tree.events import Reduced, Spoke, Undone
from cover.algorithms.eds_tree.narration import star_of
from cover.model.numbers import brief
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import Place
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of, undecided
from cover.story.close_up_maker import CloseUpMaker, sign
from cover.story.ledger import Ledger
from cover.story.steps import Step


class EdsTreeCloseUpMaker(CloseUpMaker):
    names_payers = False

    def __init__(self, graph: RootedGraph, ledger: Ledger) -> None:
        super().__init__(graph, ledger)
        self._pending: list[Reduced] = []
        self._undone: list[Undone] = []

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Undone):
            self._undone.append(event)
            return self._undoing(event, self._pending.pop())
        assert isinstance(event, Reduced)
        reduction, centre = event.reduction, self.nodes[event.reduction.centre]
        amount = brief(reduction.amount)
        if step.kind == "increase":
            heading = f"Each edge at {centre} gives up {amount}"
            spent = [reduction.cheapest] * (event.buy_cost == reduction.amount)
            block = self._star(heading, event, spent, self._paid_row)
            return CloseUp([block], "Filled: paid now, centre first. Hollow: still unpaid.")
        if step.kind == "reduce":
            self._pending.append(event)
        winners = [reduction.cheapest] if reduction.removes_star else []
        block = self._star(
            f"The star at {centre}: buy an edge, or avoid?", event, winners, self._price_row
        )
        return CloseUp(
            [self._with_avoiding(block, event, not winners)],
            f"Every solution pays at least {amount} here.",
        )

    def before(self, step: Step) -> CloseUp:
        event = self._pending[-1] if isinstance(step.event, Undone) else step.event
        if not isinstance(event, Reduced):
            return super().before(step)
        centre = self.nodes[event.reduction.centre]
        heading = f"The star at {centre}{', as it was then' * (event is not step.event)}"
        block = self._with_avoiding(self._star(heading, event, [], self._price_row), event, False)
        return CloseUp([undecided(block)], "Each bar has what was still unpaid.")

    def verdict(self) -> CloseUp:
        paid = [undone for undone in self._undone if undone.reduction.amount or undone.added]
        block = block_of(
            "What each reduction bought", paid, self._purchase, lambda u: -u.reduction.amount
        )
        total = brief(sum(undone.reduction.amount for undone in paid))
        return CloseUp([block], f"Together they are {total}, which is the cost.")

    def _undoing(self, event: Undone, reduced: Reduced) -> CloseUp:
        centre, amount = self.nodes[event.reduction.centre], brief(event.reduction.amount)
        taken = [spoke.edge for spoke in star_of(reduced) if spoke.edge in self.ledger.held]
        block = self._star(
            f"Back at {centre}: what its {amount} buys", reduced, taken, self._price_row
        )
        rows = [row._replace(note=sign("chosen")) if row.is_decisive else row for row in block.rows]
        block = self._with_avoiding(block._replace(rows=rows), reduced, event.rule == "avoid")
        return CloseUp([block], f"Undoing this reduction raises the cost by {amount}.")

    def _star(
        self,
        heading: str,
        event: Reduced,
        winners: list[int],
        row: Callable[[Reduced, Spoke], Row],
    ) -> Block:
        block = block_of(
            heading,
            star_of(event),
            lambda spoke: row(event, spoke)._replace(is_decisive=spoke.edge in winners),
            lambda spoke: (spoke.edge not in winners, spoke.edge_weight + spoke.end_weight),
            MOST_ROWS - 1,
        )
        return block._replace(line=event.reduction.amount)

    def _price_row(self, event: Reduced, spoke: Spoke) -> Row:
        parts = [
            Part("node", event.centre_weight, self.nodes[event.reduction.centre]),
            Part("edge", spoke.edge_weight, "edge"),
            Part("node", spoke.end_weight, self.nodes[spoke.end]),
        ]
        note = brief(sum(part.amount for part in parts))
        note += ", cheapest" * (spoke.edge == event.reduction.cheapest)
        return Row(self.edges[spoke.edge], parts, note, ("edge", spoke.edge))

    def _paid_row(self, event: Reduced, spoke: Spoke) -> Row:
        row = self._price_row(event, spoke)
        paid, unpaid, due = [], [], event.reduction.amount
        for part in row.parts:
            paid.append(part._replace(amount=min(part.amount, due)))
            unpaid.append(Part("room", part.amount - paid[-1].amount, part.label))
            due -= paid[-1].amount
        return row._replace(parts=paid + unpaid, note=sign(self.ledger.look("status", spoke.edge)))

    def _with_avoiding(self, block: Block, event: Reduced, wins: bool) -> Block:
        hanging = {
            end: edge for edge in event.reduction.hanging for end in self.instance.ends[edge]
        }
        parts = [
            Part("edge", cap, self.edges[hanging[spoke.end]])
            if spoke.end in hanging
            else Part("penalty", cap, f"π({self.edges[spoke.edge]})")
            for spoke, cap in zip(event.below[:MOST_ROWS], event.caps)
        ]
        parts.append(Part("penalty", sum(event.caps[MOST_ROWS:]), "more"))
        row = Row(
            "avoid", parts, brief(event.avoid_cost), ("node", event.reduction.centre), wins, True
        )
        spokes = event.below[:MOST_ROWS]
        weighed: list[Place] = [("edge", hanging.get(spoke.end, spoke.edge)) for spoke in spokes]
        return block._replace(rows=[*block.rows, row._replace(also_weighs=weighed)])

    def _purchase(self, event: Undone) -> Row:
        centre = event.reduction.centre
        added = event.added
        note = f"{len(added)} edges" if len(added) > 1 else "".join(self.edges[e] for e in added)
        otherwise = "penalties" if event.rule == "avoid" else "a chosen edge"
        part = Part(
            "node" if event.added or event.rule != "avoid" else "penalty", event.reduction.amount
        )
        place: Place = ("edge", event.added[0]) if event.added else ("node", centre)
        return Row(f"at {self.nodes[centre]}", [part], note or otherwise, place)
