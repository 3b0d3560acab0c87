"""The close-ups of moat growing.

They show what fills next, who paid for a purchase, and how often the forest crosses each moat.
"""

from collections import Counter

from cover.algorithms.moats.events import Bought, Died, Growing, Grown, Weighed
from cover.algorithms.moats.words import group_name
from cover.algorithms.race_story import close_up_before_race, race_close_up
from cover.model.numbers import Number, brief, ratio
from cover.model.rooted_graph import RootedGraph
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of
from cover.story.close_up_maker import CloseUpMaker
from cover.story.ledger import Ledger
from cover.story.steps import Step


class MoatsCloseUpMaker(CloseUpMaker):
    def __init__(self, graph: RootedGraph, ledger: Ledger) -> None:
        super().__init__(graph, ledger)
        self.moats: dict[int, Growing] = {}

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Grown):
            self.moats |= {moat.number: moat for moat in event.moats}
            return race_close_up(self, event.race, event.racers, "moat")
        if isinstance(event, Bought):
            row = self.bill(event.place)._replace(note="✓ bought", is_decisive=True)
            remark = "Each share has the colour of the demand that its moat was charged to."
            return CloseUp([Block("Who paid for it", [row])], remark)
        if isinstance(event, Weighed):
            row = self.bill(event.place)._replace(is_decisive=True)
            note = "✕ dropped" if event.demand is None else "✓ stays"
            remark = f"It lies on the path of no {'live ' * self.instance.has_penalties}demand."
            if event.demand is not None:
                remark = f"It lies on the forest's only path for {self.demands[event.demand]}."
            return CloseUp([Block("Does a demand need it?", [row._replace(note=note)])], remark)
        demands = [event.demand] if isinstance(event, Died) else step.focus.demands
        heading = "Prices against their penalties"
        return CloseUp([block_of(heading, demands, self._penalty, int)])

    def before(self, step: Step) -> CloseUp:
        event = step.event
        if not isinstance(event, Grown):
            return self.solution_so_far("The forest so far", [])
        return close_up_before_race(self, event.race, "moat")

    def asking(self, step: Step) -> CloseUp:
        return self.before(step)

    def verdict(self) -> CloseUp:
        crossings, widths = self.crossings(), {m: self._width(m) for m in self.moats}
        if not widths:
            return CloseUp([Block("Nothing had to be paid for", [])])
        bought = sum(widths[moat] * count for moat, count in crossings.items())
        average = ratio(bought, sum(widths.values()))

        def row(moat: int) -> Row:
            group = self.moats[moat].group
            part = Part("node", crossings[moat], "", group.demand)
            note = f"× {brief(widths[moat])} wide"
            return Row(group_name(self.nodes, group.nodes), [part], note, ("region", moat))

        heading = "How often the forest crosses each moat"
        block = block_of(heading, widths, row, lambda m: (-crossings[m], -widths[m]), MOST_ROWS - 2)
        total = f"× {brief(sum(widths.values()))} = {brief(bought)}"
        mean = Row(
            "average",
            [Part("edge", average, figure=f"{float(average):.3g}")],
            total,
            None,
            True,
            True,
        )
        if self.has_node_weights:
            remark = "A node on the rim counts too. Many moats can pay into one node."
            return CloseUp([block._replace(rows=[*block.rows, mean])], remark)
        remark = "At any time the forest has no stopped leaf, so the mean is at most 2."
        return CloseUp([block._replace(rows=[*block.rows, mean], line=2)], remark)

    def crossings(self) -> Counter[int]:
        """Return, for each moat, how many edges and nodes of its rim are in the solution."""
        held, bought = self.ledger.held, self.ledger.bought
        return Counter(
            {
                number: sum(edge in held for edge, _ in moat.rim_edges)
                + sum(node in bought for node in moat.rim_nodes)
                for number, moat in self.moats.items()
            }
        )

    def _width(self, moat: int) -> Number:
        return self.ledger.amount("region", moat)

    def _penalty(self, demand: int) -> Row:
        return self.penalty_row(demand)._replace(name=self.demands[demand])


class UnprunedMoatsCloseUpMaker(MoatsCloseUpMaker):
    def verdict(self) -> CloseUp:
        pruned = super().verdict()
        if not self.moats or self.has_node_weights:
            return pruned
        blocks = [block._replace(line=None) for block in pruned.blocks]
        return CloseUp(blocks, "Unpruned, the mean can exceed 2.")
