"""The close-ups of the paper's multicut.

Most compare a price ξ with what each edge of the path collects, at the edge and at its two ends.
"""

from collections.abc import Collection
from functools import cache

from cover.algorithms.multicut_paper import events
from cover.model.numbers import INF, brief
from cover.model.rooted_graph import RootedGraph
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of
from cover.story.close_up_maker import CloseUpMaker, sign
from cover.story.ledger import Ledger
from cover.story.steps import Step

_DONOR_ROWS = 2
_REMARKS = {
    "begin": "Hollow bars are the room that is left.",
    "increase": "Tight: solid ends at the line. Hollow: room that is left.",
    "skip": "A witness cuts this path already.",
    "witness": "The witness and its ends are full, and no share can leave.",
    "companion": "The companion holds the demand's share in place.",
    "review": "The aim is one kept edge on each leg.",
}


class MulticutCloseUpMaker(CloseUpMaker):
    most_spent = 2

    def __init__(self, graph: RootedGraph, ledger: Ledger) -> None:
        super().__init__(graph, ledger)
        pairs = self.instance.demand_ends
        self._path = cache(lambda demand: graph.edges_along(graph.path(*pairs[demand])))

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, events.Moved):
            return self._move(event, step)
        if "repair" in step.marks:
            return self.prices("The edges of those legs", step.focus.edges)
        if isinstance(event, events.Swept | events.Pruned | events.Repaired):
            return self.solution_so_far("The cut so far", step.focus.edges)
        demand, remark = step.focus.demands[0], _REMARKS[step.kind]
        if "penalty" in step.marks:
            remark = "No demand offers more than its penalty."
        return CloseUp([self._block(demand, step.focus.edges)], remark)

    def before(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, events.Moved | events.Witnessed | events.Reviewed):
            return CloseUp([self._block(event.demand, ())], _REMARKS["increase"])
        return super().before(step)

    def _move(self, event: events.Moved, step: Step) -> CloseUp:
        own = [stop for stop in event.stops if stop.demand == event.demand]
        full = {stop.place for stop in own if stop.cause == "node full"}
        stoppers = {stop.place for stop in own if stop.cause.startswith(("edge", "turns"))}
        leaning = (e for e in event.path.tight if e < len(self.edges))
        stoppers.update(e for e in leaning if not full.isdisjoint(self.instance.ends[e]))
        if not event.direction.releases:
            return CloseUp([self._block(event.demand, stoppers)], _REMARKS[step.kind])
        release = event.direction.releases[0]
        rising = self._block(event.demand, stoppers, MOST_ROWS - _DONOR_ROWS - 1)
        heading = f"{self.demands[release.donor]} moves its share off {self.nodes[release.node]}"
        yielding = self._block(release.donor, release.through, _DONOR_ROWS)
        return CloseUp([rising, yielding._replace(heading=heading, left_out=0)])

    def _block(self, demand: int, decisive: Collection[int], most: int = MOST_ROWS) -> Block:
        xi, chosen = self.ledger.amount("xi", demand), set(decisive)
        penalty = [self.penalty_row(demand)] * (self.penalties[demand] != INF)
        block = block_of(
            f"Each edge must collect ξ({self.demands[demand]})",
            self._path(demand),
            lambda edge: self._row(edge, demand)._replace(is_decisive=edge in chosen),
            lambda edge: (
                edge not in chosen,
                sum(part.amount for part in self._parts(edge, demand)),
            ),
            most - len(penalty),
        )
        return block._replace(rows=[*block.rows, *penalty], line=xi, line_name="ξ")

    def _parts(self, edge: int, demand: int) -> list[Part]:
        amount, ends = self.ledger.amount, self.ends(edge)
        return [
            Part("edge", amount("nu", edge, demand), "edge", demand),
            *(Part("node", amount("mu", end, demand), self.nodes[end], demand) for end in ends),
            Part("room", self.weight(("edge", edge)) - amount("edge paid", edge), "edge"),
            *(
                Part("room", self.weight(("node", end)) - amount("node paid", end), self.nodes[end])
                for end in ends
            ),
        ]

    def _row(self, edge: int, demand: int) -> Row:
        parts = self._parts(edge, demand)
        slack = sum(p.amount for p in parts if p.style != "room") - self.ledger.amount("xi", demand)
        room = sum(part.amount for part in parts if part.style == "room")
        status = f"{brief(room)} left" if room else sign("bottleneck")
        status = f"slack by {brief(slack)}" if slack else status
        return Row(
            self.edges[edge], parts, sign(self.ledger.look("role", edge)) or status, ("edge", edge)
        )


class UnprunedMulticutCloseUpMaker(MulticutCloseUpMaker):
    # Without the deletion phase, a price can be spent any number of times.
    most_spent = 0
