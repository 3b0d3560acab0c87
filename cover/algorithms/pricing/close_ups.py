"""The close-ups of pricing. Most compare a price ξ with the room of each node that collects it."""

from collections.abc import Callable
from functools import cached_property

from cover.algorithms.pricing.events import Priced, Weighed
from cover.algorithms.pricing.narration import frequency
from cover.model.numbers import INF, brief
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of, undecided
from cover.story.close_up_maker import CloseUpMaker
from cover.story.steps import Step


class PricingCloseUpMaker(CloseUpMaker):
    @cached_property
    def most_spent(self) -> int:  # type: ignore[override]
        return frequency(self.instance)

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Weighed):
            return self.trade_off(event.node, [], event.demands, event.dropped)
        assert isinstance(event, Priced)
        return self._payers(event) if step.kind == "buy" else self._price(event)

    def before(self, step: Step) -> CloseUp:
        event = step.event
        if not isinstance(event, Priced):
            return self.prices("What is bought so far", self.ledger.bought)

        def row(node: int) -> Row:
            return self.weight_row(("node", node), [], event.rooms[node])

        heading = f"The room that {self.demands[event.demand]} could fill"
        block = undecided(self._with_penalty(event, heading, row))
        return CloseUp([block._replace(line=0)], "Room is weight that no price has paid yet.")

    def _price(self, event: Priced) -> CloseUp:
        def row(node: int) -> Row:
            left = event.rooms[node] - event.price
            found = self.weight_row(("node", node), [Part("node", event.price, "", demand)], left)
            note = f"{brief(left)} left" if left else "full"
            return found._replace(note=note, is_decisive=not left)

        demand, item = event.demand, self.instance.rules.item_noun
        heading = f"Each {item} collects all of ξ({self.demands[demand]})"
        block = self._with_penalty(event, heading, row)._replace(line=event.price)
        return CloseUp([block], "Hollow bars are the room that is left.")

    def _with_penalty(self, event: Priced, heading: str, row: Callable[[int], Row]) -> Block:
        penalty = [self.penalty_row(event.demand)] * (self.penalties[event.demand] != INF)
        most = MOST_ROWS - len(penalty)
        block = block_of(heading, event.rooms, row, event.rooms.__getitem__, most)
        return block._replace(rows=[*block.rows, *penalty], line_name="ξ")

    def _payers(self, event: Priced) -> CloseUp:
        def row(node: int) -> Row:
            if node not in event.filled:
                return self.bill(("node", node))
            return self.bill(("node", node))._replace(note="✓ bought", is_decisive=True)

        heading = f"Who has paid into these {self.instance.rules.item_noun}s"
        block = block_of(heading, event.rooms, row, event.rooms.__getitem__)
        return CloseUp([block], "Only what is paid in full is bought.")
