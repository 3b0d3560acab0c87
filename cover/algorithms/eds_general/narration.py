"""The narration of edge dominating set in a graph with cycles."""

from typing import ClassVar

from cover.algorithms.eds_general import events
from cover.checker import Verdict
from cover.model.numbers import show
from cover.model.result import Result
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.unpruned import UnprunedNarrator, revised
from cover.story.words import agree, counted, named, opening


class EdsGeneralNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "F ← ∅"),
        "relaxation": Line("LP", 0, "solve the strong LP for y, and its dual"),
        "core": Line("LP", 0, "core ← nodes that a demand uses by ¼"),
        "facilities": Line("Greedy", 0, "clients ← core;  facilities ← the rest"),
        "star": Line("Greedy", 1, "add the star of least cost a client"),
        "trim": Line("Clean-up", 0, "drop each edge that is not needed"),
        "verdict": Line("Verdict", 0, "return F: cost ≤ 4·(1 + ln |core|)·LP"),
    }
    FADED_PHASES = "Clean-up", "Verdict"
    OPENING = (
        "Every edge must touch a chosen edge[[, or pay its penalty π]]. This graph has a cycle, "
        "and on general graphs the problem is NP-hard, so the run only approximates: it rounds the "
        "strong LP."
    )

    def on_relaxed(self, event: events.Relaxed) -> None:
        dual = event.solution
        for demand, xi in enumerate(dual.xi):
            self.set_xi(demand, xi)
        self.set_shares(
            "mu", {(v, j): mu for v, own in enumerate(dual.mu) for j, mu in own.items()}
        )
        self.set_shares("nu", dual.nu)
        used: dict[int, float] = {}
        for (_, edge), use in event.solution.uses.items():
            used[edge] = max(use, used.get(edge, 0))
        self.marks.append("increase")
        self.step(
            "relaxation",
            f"A solver finds the strong LP's optimum, using {counted(len(used), 'edge')} to the "
            "extent tagged. Its dual, made exact, fills the weights as shown and is worth "
            f"{show(self.dual_value)}: no solution costs less.",
            Focus(edge_tags=[(e, f"y {use:.2g}") for e, use in used.items()]),
        )

    def on_corechosen(self, event: events.CoreChosen) -> None:
        for node in event.core:
            self.set(("core", node), "core")
        members = named("node", self.nodes, event.core) if event.core else "no node"
        self.step(
            "core",
            f"The core has each node that one demand uses by at least ¼: {members}. The LP "
            "has paid at least a quarter of each, and every edge that it half dominates has an "
            "end there.",
            Focus(event.core),
        )

    def on_facilitieslisted(self, event: events.FacilitiesListed) -> None:
        self.step(
            "facilities",
            "Each node of the core needs a chosen edge: it is a client, as in facility location. "
            f"The facilities are {counted(len(event.nodes), 'neighbour')} outside it and "
            f"{counted(len(event.edges), 'edge')} inside it; each opens for its own weight.",
            Focus(event.nodes, event.edges),
        )

    def on_starchosen(self, event: events.StarChosen) -> None:
        star = event.star
        for edge in star.edges:
            self.set_role(edge, "chosen")
        self.marks.append("choice")
        centre = (
            f"edge {self.edges[star.edges[0]]}"
            if star.centre is None
            else f"node {self.nodes[star.centre]}"
        )
        self.step(
            "star",
            f"The cheapest star is at {centre}: it serves "
            f"{named('client', self.nodes, star.clients)} for {show(star.cost)}, which is "
            f"{show(star.price)} a client. Still waiting: {event.uncovered or 'none'}.",
            Focus(star.clients, star.edges),
        )

    def on_trimmed(self, event: events.Trimmed) -> None:
        if event.dropped:
            self.set_role(event.edge, "dropped")
            self.marks.append("drop")
        loss = f"owe {show(event.new_penalties)} more in penalties"
        if not self.instance.has_penalties:
            loss = f"leave {'an' if event.exposed else 'no'} edge undominated"
        self.step(
            "trim",
            f"Without edge {self.edges[event.edge]} the solution would save {show(event.saving)} "
            f"and {loss}, so the edge {'is dropped' if event.dropped else 'stays'}.",
            Focus(edges=[event.edge]),
        )

    def conclude(self, result: Result, verdict: Verdict) -> None:
        touched = {node for edge in self.held for node in self.instance.ends[edge]}
        for edge, ends in enumerate(self.instance.ends):
            self.set_owed(edge, bool(self.penalties[edge]) and touched.isdisjoint(ends))
        super().conclude(result, verdict)

    def afterword(self, result: Result) -> str:
        if not (owed := sorted(self.owed)):
            return ""
        paying = agree(owed, "pays its", "pay their")
        return f"{opening(named('edge', self.edges, owed))} {paying} penalty."


class UnprunedEdsNarrator(UnprunedNarrator, EdsGeneralNarrator):
    PSEUDOCODE: ClassVar = revised(EdsGeneralNarrator.PSEUDOCODE, trim=None)
    LEFT_OUT = "the clean-up"
    KEEPS_FACTOR = True
