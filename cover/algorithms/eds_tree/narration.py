"""The narration of edge dominating set in a forest."""

from typing import ClassVar

from cover.algorithms.eds_tree.events import Reduced, Spoke, Undone
from cover.checker import Verdict
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.model.result import Result
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.words import agree, counted, in_two_lines, named, opening, summed

CASE_NAMES = {"A": "Case A", "B": "Case B", "base": "Base case"}


def star_of(event: Reduced) -> list[Spoke]:
    return [event.above, *event.below] if event.above else event.below


class EdsTreeNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "ξ ← 0.  Going up, star by star:"),
        "case A": Line("Up", 1, "A: a deepest leaf edge has π > 0"),
        "case B": Line("Up", 1, "B: none has; take the grandparent"),
        "case base": Line("Up", 1, "Base: only the root's star is left"),
        "increase": Line("Up", 1, "raise ξ by min(buy, avoid)"),
        "reduce": Line("Up", 1, "set the star aside, or zero its π"),
        "touched": Line("Down", 0, "Going down: F meets the centre? done"),
        "parent edge": Line("Down", 1, "else add e₀, if F bought its paid parent"),
        "cheapest": Line("Down", 1, "else add the cheapest edge, if it won"),
        "avoid": Line("Down", 1, "else pay π, or add hanging edges"),
        "verdict": Line("Verdict", 0, "return F, which costs Σξ"),
    }
    OPENING = (
        "Every edge must touch a chosen edge[[, or pay its penalty π]]. The run works up from the "
        "leaves, star by star, filling the weights with what any solution must pay."
        "[[| An edge is marked with π = 0 once it is accounted for.]]"
    )

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.incident = instance.incident_edges()
        self.node_left = [node.weight for node in instance.nodes]
        self.edge_left = [edge.weight for edge in instance.edges]
        # For each reduction: its event, its focus, and the keys to clear when it is undone.
        self.pending: list[tuple[Reduced, Focus, list[tuple[str, int]]]] = []
        self._update_statuses(list(range(len(self.edges))))
        self._uses.clear()

    def on_reduced(self, event: Reduced) -> None:
        case, centre = event.reduction.case, event.reduction.centre
        tags = [(centre, "centre")]
        focus = Focus([centre], [spoke.edge for spoke in star_of(event)], node_tags=tags)
        self.marks.append(f"case {case}")
        cheapest = [(event.reduction.cheapest, "e*")]
        self.step(f"case {case}", self._comparison(event), focus._replace(edge_tags=cheapest))
        if event.reduction.amount:
            self._increase(event, focus)
        self._reduce(event, focus)

    def on_undone(self, event: Undone) -> None:
        reduced, focus, hidden = self.pending.pop()
        for key in hidden:
            self.set(key, 0)
        for edge in event.added:
            self.set_role(edge, "chosen")
        owed = self._unserved(reduced) if event.rule == "avoid" else []
        for edge in owed:
            self.set_owed(edge, True)
        self.marks += ["choice"] * bool(event.added) + ["penalty"] * bool(owed)
        case, centre = CASE_NAMES[event.reduction.case], self.nodes[event.reduction.centre]
        sentence = f"Back to {centre} ({case}). {self._choice(event, reduced, owed)}"
        self.step(event.rule, sentence, focus)

    def standing(self, result: Result, verdict: Verdict) -> str:
        return (
            f"The reductions add up to Σξ = {show(result.lower_bound)}, and every solution pays at "
            "least that much, so this one is optimal."
        )

    def _comparison(self, event: Reduced) -> str:
        case, centre = event.reduction.case, self.nodes[event.reduction.centre]
        best = next(spoke for spoke in star_of(event) if spoke.edge == event.reduction.cheapest)
        terms = event.centre_weight, best.edge_weight, best.end_weight
        buy = f"Buying its cheapest edge, {self.edges[best.edge]}, costs {summed(terms)}."
        avoid = summed(event.caps)
        if case == "A":
            return (
                f"Case A: a deepest leaf edge under {centre} has π > 0. {buy} "
                f"Avoiding that, by the leaf edges' penalties, costs {avoid}."
            )
        if case == "B":
            return (
                f"Case B: every deepest leaf edge has π = 0, so take the grandparent {centre}. "
                f"{buy} Avoiding that, by penalties or hanging edges, costs {avoid}."
            )
        return (
            f"Base case: only the star at the root {centre} is left. {buy} "
            f"Avoiding that, by its penalties, costs {avoid}."
        )

    def _increase(self, event: Reduced, focus: Focus) -> None:
        risen = {spoke.edge: rise for spoke, rise in zip(event.below, event.rises) if rise}
        for edge, rise in risen.items():
            self.set_xi(edge, self.amount(("xi", edge)) + rise)
        self.marks.append("increase")
        amount, centre = show(event.reduction.amount), self.nodes[event.reduction.centre]
        rising = (
            f"ξ({self.edges[next(iter(risen))]}) rises by {amount}"
            if len(risen) == 1
            else f"the ξ of {counted(len(risen), 'edge')} rise by {amount} in all"
        )
        sentence = (
            f"Either way a solution pays {amount} here, so {rising}. "
            f"That much comes off every edge at {centre}, with its ends."
        )
        news = self._update_statuses(self._pay(event))
        self.step("increase", in_two_lines(sentence, *news), focus._replace(demands=list(risen)))

    def _pay(self, event: Reduced) -> list[int]:
        """Record the reduction's payments, and return the edges whose status may have changed."""
        amount, centre = event.reduction.amount, event.reduction.centre
        affected: list[int] = []

        def pay_node(node: int, paid: Number, left: Number) -> None:
            if paid:
                self.node_left[node] = left
                self.set(("node paid", node), self.amount(("node paid", node)) + paid)
                affected.extend(() if left else self.incident[node])

        # An infinite weight stays infinite, so a payment cannot be found by subtracting the weight
        # after the reduction from the weight before it.
        rest = amount - min(amount, event.centre_weight)
        pay_node(centre, amount - rest, event.centre_weight_after)
        for spoke in star_of(event) if rest else ():
            if paid := min(rest, spoke.edge_weight):
                self.edge_left[spoke.edge] = spoke.edge_weight_after
                self.set(("edge paid", spoke.edge), self.amount(("edge paid", spoke.edge)) + paid)
                affected.append(spoke.edge)
            pay_node(spoke.end, rest - paid, spoke.end_weight_after)
        return affected

    def _update_statuses(self, edges: list[int]) -> list[str]:
        """Mark the edges that have become full or bottlenecks, and return sentences about them."""
        full, bottlenecks = list[int](), list[int]()
        for edge in edges:
            if self.edge_left[edge] or self.state.get(("edge aside", edge)):
                continue
            u, v = self.instance.ends[edge]
            status = "full" if self.node_left[u] or self.node_left[v] else "bottleneck"
            if self.state.get(("status", edge)) != status:
                self.set(("status", edge), status)
                (full if status == "full" else bottlenecks).append(edge)
        self.marks += ["full"] * bool(full) + ["bottleneck"] * bool(bottlenecks)
        states = (
            (bottlenecks, "is a bottleneck: paid for, with both ends", "are bottlenecks"),
            (full, "is now full", "are now full"),
        )
        return [
            f"{opening(named('edge', self.edges, found))} {agree(found, one, many)}."
            for found, one, many in states
            if found
        ]

    def _reduce(self, event: Reduced, focus: Focus) -> None:
        reduction, below = event.reduction, [spoke.edge for spoke in event.below]
        centre = self.nodes[reduction.centre]
        leaves = event.grandchildren + (
            [s.end for s in event.below] if reduction.removes_star else []
        )
        hidden = [("node aside", leaf) for leaf in leaves]
        hidden += [("edge aside", edge) for edge in event.leaf_edges]
        if reduction.removes_star:
            hidden += [("edge aside", edge) for edge in below]
            waived = [event.above.edge] if event.above else []
            sentence = (
                f"Buying, at {show(event.buy_cost)}, is no dearer than avoiding, at "
                f"{show(event.avoid_cost)}, so F will have an edge at {centre}. "
                f"All below {centre} is set aside"
            )
            if waived:
                sentence += f", and {self.edges[waived[0]]} will be dominated, so its π is now 0"
        else:
            waived, is_tie = below, event.avoid_cost == event.buy_cost
            won = "wins the base case's tie with" if is_tie else "is cheaper than"
            sentence = (
                f"Avoiding, at {show(event.avoid_cost)}, {won} buying, at "
                f"{show(event.buy_cost)}, so {named('edge', self.edges, below)} "
                f"{agree(below, 'is', 'are')} accounted for: π is now 0 there"
            )
            if leaves:
                sentence += ", and the leaves below are set aside"
        hidden += [("waived", edge) for edge in waived if not self.state.get(("waived", edge))]
        for key in hidden:
            self.set(key, "waived" if key[0] == "waived" else "aside")
        self.marks.append(f"{reduction.case} {'buys' if reduction.removes_star else 'avoids'}")
        self.pending.append((event, focus, hidden))
        self.step("reduce", f"{sentence}.", focus)

    def _unserved(self, reduced: Reduced) -> list[int]:
        served = {end for edge in reduced.reduction.hanging for end in self.instance.ends[edge]}
        return [
            s.edge for s, cap in zip(reduced.below, reduced.caps) if cap and s.end not in served
        ]

    def _choice(self, event: Undone, reduced: Reduced, owed: list[int]) -> str:
        centre, amount = self.nodes[event.reduction.centre], show(event.reduction.amount)
        added = named("edge", self.edges, event.added)
        if event.rule == "touched":
            return (
                f"F already has an edge at {centre}, which dominates its star, so nothing is added."
            )
        if event.rule == "parent edge" and reduced.above:
            return (
                f"F has bought its parent {self.nodes[reduced.above.end]}, and the {amount} raised "
                f"here paid in full for {centre} and the edge between them, so {added} joins F."
            )
        if event.rule == "cheapest":
            return (
                f"F has no edge there, and buying won, so the cheapest, {added}, joins F for "
                f"{amount}."
            )
        actions = (
            [f"{added} {agree(event.added, 'joins', 'join')} F from below"] if event.added else []
        )
        if owed:
            total = summed([self.penalties[edge] for edge in owed])
            actions.append(f"the penalty is paid for {named('edge', self.edges, owed)}: {total}")
        outcome = " and ".join(actions) or "nothing is owed and nothing is added"
        return f"F has no edge there, and avoiding won, so {outcome}."
