"""The base class that makes close-ups, with the rows and blocks that algorithms share.

A place is a node, an edge or a demand, given as (kind, position). The weight of a demand's place is
the demand's penalty. An item is a thing that the problem buys: a node, or an edge.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import islice

from cover.model.numbers import INF, Number, brief
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import Place
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row, block_of, foremost
from cover.story.ledger import Ledger
from cover.story.steps import Step
from cover.story.words import listing, times

_MOST_IN_KEY = 3
_SHARING = "Edges that meet at a node pay for it only once."
_SIGNS = {
    **{"chosen": "✓ chosen", "dropped": "✕ dropped", "witness": "★ witness"},
    **{"companion": "▲ companion", "bottleneck": "◆ bottleneck", "tight": "tight", "full": "full"},
}


def sign(look: str) -> str:
    """Return the name of a look with the glyph that marks it in the picture, as in "✓ chosen"."""
    return _SIGNS.get(look, "")


class CloseUpMaker:
    """Makes the close-up of each step. A subclass implements `during`, and usually `before`.

    The steps must come in order, because a subclass may remember earlier steps. For each step,
    `asking` is called before the ledger applies the step's changes, and `close_up` afterwards.
    """

    # The most times that the proof lets one price be spent on the solution. It is 0 for an
    # algorithm whose proof does not count in that way.
    most_spent = 0
    # Whether a payment is split into the shares of the demands that made it.
    names_payers = True

    def __init__(self, graph: RootedGraph, ledger: Ledger) -> None:
        self.graph, self.instance, self.ledger = graph, graph.instance, ledger
        self.nodes, self.edges = self.instance.names, self.instance.edge_names
        self.demands, self.penalties = self.instance.demand_names, self.instance.penalties
        self.buys = self.instance.rules.buys
        self.has_node_weights = any(node.weight for node in self.instance.nodes)
        self._sharing = _SHARING * (self.has_node_weights and self.buys.kind == "edge")

    def close_up(self, step: Step) -> CloseUp:
        if step.kind == "start":
            items, noun = self.instance.rules.items(self.instance), self.instance.rules.item_noun
            what = f"each {noun} costs" if len(items) <= MOST_ROWS else f"the cheapest {noun}s cost"
            return self.prices(f"What {what}", items)
        return self.verdict() if step.event is None else self.during(step)

    def during(self, step: Step) -> CloseUp:
        """Return the close-up of a step that tells one of the solver's events."""
        raise NotImplementedError

    def asking(self, step: Step) -> CloseUp:
        """Return the close-up to show while the student is asked to predict the step."""
        if step.kind == "verdict":
            return CloseUp([self._bills()], "Each payment has its payer's colour.")
        return self.before(step)

    def before(self, step: Step) -> CloseUp:
        return self.solution_so_far("The solution so far", [])

    def verdict(self) -> CloseUp:
        """Return the close-up of the last step, which shows who paid for the solution.

        This close-up is also shown when a run ends because another algorithm takes over.
        """
        if not self.most_spent:
            return CloseUp([self._bills()], "Filled: paid by the dual. Hollow: paid on top of it.")
        spent = {demand: sum(amounts) for demand, amounts in self.spending().items()}
        payers = foremost(spent, lambda demand: -spent[demand], _MOST_IN_KEY)
        key = [(demand, self._spending(demand, spent[demand])) for demand in payers]
        remark = f"Spent, against {times(self.most_spent)} the price: "
        return CloseUp(
            [self._bills()], remark if key else "The dual pays for nothing here.", sorted(key)
        )

    def spending(self) -> dict[int, list[Number]]:
        """Return each demand's payments towards the parts of the solution."""
        spent = defaultdict(list)
        for part in (part for place in self._bought() for part in self.payments(place)):
            if part.payer is not None and part.amount:
                spent[part.payer].append(part.amount)
        return spent

    def _bought(self) -> list[Place]:
        places = [place for item in sorted(self.ledger.held) for place in self._paid_with(item)]
        places += [("node", node) for node in sorted(self.ledger.bought)]
        places = [*dict.fromkeys(places), *(("demand", j) for j in self.ledger.owed)]
        return [place for place in places if self.weight(place)]

    def _bills(self) -> Block:
        heading = "Who paid for the solution"
        return block_of(heading, self._bought(), self.bill, lambda place: -self.weight(place))

    def solution_so_far(self, heading: str, first: Sequence[int]) -> CloseUp:
        """Show edges with their costs and roles: those in `first`, then the solution's others."""
        edges = dict.fromkeys([*first[:MOST_ROWS], *islice(self.ledger.held, MOST_ROWS)])
        rows = [
            self.price_row(edge)._replace(
                note=sign(self.ledger.look("role", edge)), is_decisive=edge in first
            )
            for edge in islice(edges, MOST_ROWS)
        ]
        left_out = len({*first, *self.ledger.held}) - len(rows)
        return CloseUp([Block(heading, rows, left_out)], self._sharing)

    def trade_off(
        self, item: int, freed: Sequence[int], exposed: Sequence[int], dropped: bool
    ) -> CloseUp:
        """Compare what dropping an item saves with the penalties that would then be owed.

        `freed` lists the ends that only this item touches, and `exposed` lists the demands that
        only this item meets.
        """
        place, noun = (self.buys.kind, item), self.instance.rules.item_noun
        saved = [self._part(place), *(self._part(("node", end)) for end in freed)]
        name = self.instance.names_of(self.buys.kind)[item]
        saving, owed = sum(p.amount for p in saved), sum(self.penalties[j] for j in exposed)
        if not self.instance.has_penalties:
            return self._need_for(name, Row("saves", saved, brief(saving), place, dropped), exposed)
        rows = [
            Row("saves", saved, brief(saving), place, dropped),
            Row("owes", self.penalty_parts(exposed), brief(owed), None, not dropped),
        ]
        block = Block(f"Without {name}, the solution…", rows, 0, saving)
        return CloseUp([block], f"The {noun} goes if it saves at least what is then owed.")

    def _need_for(self, name: str, saving: Row, exposed: Sequence[int]) -> CloseUp:
        """List the demands that only this item meets, for an instance without penalties."""
        rules = self.instance.rules

        def row(demand: int) -> Row:
            return Row(self.demands[demand], [], f"not {rules.met}", ("demand", demand), True)

        block = block_of(f"Without {name}, the solution…", exposed, row, int, MOST_ROWS - 1)
        remark = f"The {rules.item_noun} goes if every {rules.demand_noun} is still {rules.met}."
        return CloseUp([block._replace(rows=[saving, *block.rows])], remark)

    def penalty_parts(self, demands: Sequence[int]) -> list[Part]:
        if endless := [demand for demand in demands if self.penalties[demand] == INF]:
            return [Part("penalty", INF, listing("demand", self.demands, endless))]
        parts = [Part("penalty", self.penalties[j], self.demands[j]) for j in demands[:MOST_ROWS]]
        return [
            *parts,
            Part("penalty", sum(self.penalties[j] for j in demands[MOST_ROWS:]), "more"),
        ]

    def penalty_row(self, demand: int) -> Row:
        xi, penalty = self.ledger.amount("xi", demand), self.penalties[demand]
        parts = [Part("node", xi, "ξ", demand), Part("room", penalty - xi)]
        note = "reached" if xi == penalty else f"π = {brief(penalty)}"
        return Row("penalty", parts, note, ("demand", demand), xi == penalty, True)

    def price_row(self, item: int) -> Row:
        place = self.buys.kind, item
        parts = [self._part(paid) for paid in self._paid_with(item)]
        name = self.instance.names_of(self.buys.kind)[item]
        return Row(name, parts, brief(self._price_of(item)), place)

    def weight_row(self, place: Place, parts: Sequence[Part], room: Number) -> Row:
        kind, at = place
        form = {"node": f"{self.instance.rules.node_noun} {{}}", "edge": "{}", "demand": "π({})"}[
            kind
        ]
        name = form.format(self.instance.names_of(kind)[at])
        return Row(name, [*parts, Part("room", room)], brief(self.weight(place)), place)

    def ends(self, edge: int) -> list[int]:
        """Return the edge's two ends, with the end nearer to the root first."""
        return sorted(self.instance.ends[edge], key=self.graph.depth.__getitem__)

    def weight(self, place: Place) -> Number:
        kind, at = place
        if kind == "demand":
            return self.penalties[at]
        return self.instance.parts(kind)[at].weight  # type: ignore[no-any-return]

    def payments(self, place: Place) -> list[Part]:
        """Return what the dual has paid towards the place's own weight."""
        kind, at = place
        if kind == "demand":
            return [Part("node", self.ledger.amount("xi", at), "", at)]
        if not self.names_payers:
            return [Part(kind, self.ledger.amount(f"{kind} paid", at))]
        return [Part(kind, share, "", payer) for payer, share in self.ledger.shares(kind, at)]

    def prices(self, heading: str, items: Collection[int]) -> CloseUp:
        block = block_of(heading, items, self.price_row, self._price_of)
        return CloseUp([block], self._sharing)

    def _price_of(self, item: int) -> Number:
        return self.buys.cost(self.instance, [item])

    def _paid_with(self, item: int) -> list[Place]:
        """Return the places that buying the item pays for: a node, or an edge between its ends."""
        ends = sorted(self.buys.ends(self.instance, item), key=self.graph.depth.__getitem__)
        places: list[Place] = [("node", end) for end in ends]
        places.insert(1, (self.buys.kind, item))
        return places

    def _part(self, place: Place) -> Part:
        if place[0] == "edge":
            return Part("edge", self.weight(place), "edge")
        return Part("node", self.weight(place), self.nodes[place[1]])

    def bill(self, place: Place) -> Row:
        """Return a row that splits the place's weight into each payer's share and the rest."""
        # The style "node" draws each payer's full colour. Edges need no paler style here, because
        # the row's name already tells an edge from a node.
        parts = [
            Part(
                "node",
                part.amount,
                "" if part.payer is None else self.demands[part.payer],
                part.payer,
            )
            for part in self.payments(place)
        ]
        return self.weight_row(place, parts, self.weight(place) - sum(p.amount for p in parts))

    def _spending(self, demand: int, total: Number) -> str:
        xi = self.ledger.amount("xi", demand)
        relation = "≤" if total <= self.most_spent * xi else ">"
        return f"{self.demands[demand]}: {brief(total)} {relation} {self.most_spent} × {brief(xi)}"
