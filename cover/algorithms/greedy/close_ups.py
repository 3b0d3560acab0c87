"""The close-ups of the greedy algorithm: the offers, and what each node collects."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from functools import cached_property

from cover.algorithms.greedy.events import Fitted, Offer, Taken
from cover.model.numbers import INF, Number, brief, equation, ratio
from cover.story.close_up import Block, CloseUp, Part, Row, block_of
from cover.story.close_up_maker import CloseUpMaker
from cover.story.steps import Step

_MOST_ROWS = 6
# More shares than this would be too thin to tell apart, so they are shown as one.
_MOST_SHARES = 12
_LEAST_SPAN, _HEADROOM = Fraction(5, 4), Fraction(26, 25)


class GreedyCloseUpMaker(CloseUpMaker):
    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Fitted):
            return self._fit(event, step.kind == "shrink")
        assert isinstance(event, Taken)
        return self._charged(event) if step.kind == "charge" else self._offers(event)

    def before(self, step: Step) -> CloseUp:
        event, rules = step.event, self.instance.rules
        if isinstance(event, Fitted):
            block = self._collected(self.weighted_nodes)
            rows = [row._replace(is_decisive=False) for row in block.rows]
            rows.sort(key=lambda row: row.place or ())
            return CloseUp([block._replace(rows=rows)], "The line is the weight.")
        if not isinstance(event, Taken):
            return self.close_up(step)
        rows = [
            self.weight_row(place, [], weight)._replace(note=f"{count} new")
            for place, weight, count in sorted(event.offers, key=in_listed_order)
        ]
        remark = f"Bars are weights. Each note counts the new {rules.demand_noun}s."
        return CloseUp([Block("Some of what is on offer", rows)], remark)

    @cached_property
    def weighted_nodes(self) -> list[int]:
        """The nodes that could be overfilled. A node of weight 0 never collects anything."""
        items = self.instance.rules.items(self.instance)
        return [node for node in items if 0 < self.weight(("node", node)) < INF]

    def fullness(self, node: int) -> Number:
        return ratio(self.ledger.amount("node paid", node), self.weight(("node", node)))

    def _offers(self, event: Taken) -> CloseUp:
        def row(offer: Offer) -> Row:
            is_taken = offer is event.offers[0]
            parts = [Part("edge", offer.price)] * is_taken
            found = self.weight_row(offer.place, parts, 0 if is_taken else offer.price)
            note = equation(f"{brief(offer.weight)} ÷ {offer.count}", offer.price)
            return found._replace(note=note, is_decisive=is_taken)

        block = Block("The lowest offers", [*map(row, event.offers)])
        return CloseUp([block], f"Offer = weight ÷ new {self.instance.rules.demand_noun}s.")

    def _charged(self, event: Taken) -> CloseUp:
        nodes = {node for demand in event.demands for node in self._candidates[demand]}
        weighted = [node for node in sorted(nodes) if 0 < self.weight(("node", node)) < INF]
        if not weighted:
            return self.prices("What is bought", [event.offers[0].place[1]])
        block, item = self._collected(weighted), self.instance.rules.item_noun
        if any(row.is_decisive for row in block.rows):
            return CloseUp([block], f"A {item} whose bar passes the line is overfilled.")
        return CloseUp([block], f"Each bar is scaled so that the {item}'s weight is on the line.")

    def _fit(self, event: Fitted, is_divided: bool) -> CloseUp:
        def row(own: Row) -> Row:
            assert own.place
            node = own.place[1]
            note = equation("ratio", self.fullness(node))
            return own._replace(note=note, is_decisive=node == event.fullest)

        # Both steps have the same span, so that the bars are seen to shrink.
        block = self._collected(self.weighted_nodes)
        span = max(_LEAST_SPAN, event.divisor * _HEADROOM)
        block = block._replace(rows=[*map(row, block.rows)], span=span)
        remark = "Every bar is divided by s." if is_divided else "Ratio = collected ÷ weight."
        return CloseUp([block], remark)

    def _collected(self, nodes: Collection[int]) -> Block:
        """Show what the fullest of the nodes collect, with all their weights on one line."""
        heading = f"What each {self.instance.rules.item_noun} collects"
        block = block_of(heading, nodes, self._row, lambda node: -self.fullness(node), _MOST_ROWS)
        span = max([_LEAST_SPAN, *(self.fullness(node) * _HEADROOM for node in nodes)])
        return block._replace(line=1, line_name="weight", span=span)

    def _row(self, node: int) -> Row:
        paid, weight = self.ledger.amount("node paid", node), self.weight(("node", node))
        parts = self.bill(("node", node)).parts[:-1]
        parts = parts if len(parts) <= _MOST_SHARES else [Part("node", paid)]
        found = self.weight_row(("node", node), parts, max(0, weight - paid))
        relation = ">" if paid > weight else "<" if paid < weight else "="
        note = f"{brief(paid)} {relation} {brief(weight)}"
        return found._replace(note=note, is_decisive=paid > weight, unit=weight)

    @cached_property
    def _candidates(self) -> Sequence[Sequence[int]]:
        return self.instance.rules.meeting_nodes(self.instance)


def in_listed_order(offer: Offer) -> tuple[bool, int]:
    """The key that sorts offers without giving away which is the lowest."""
    kind, at = offer.place
    return kind != "node", at
