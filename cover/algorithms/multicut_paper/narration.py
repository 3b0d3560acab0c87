"""The narration of multicut. The gadget's nodes and edges appear only as penalties."""

from typing import ClassVar

from cover.algorithms.multicut_paper import events
from cover.algorithms.multicut_paper.words import MulticutWords
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.result import Result
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.unpruned import UnprunedNarrator, revised
from cover.story.words import agree, in_two_lines, named

_NO_PATH = events.PathState([], [], [])


class MulticutNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "all prices and shares ← 0;  F ← ∅"),
        "begin": Line("Increase", 0, "for each demand, deepest top first:"),
        "skip": Line("Increase", 1, "skip it if a witness cuts its path"),
        "increase": Line("Increase", 1, "raise ξ, paying at H and U,"),
        "relax": Line("Increase", 2, "and at R by moving older shares"),
        "witness": Line("Increase", 1, "stuck: a bottleneck is the witness"),
        "companion": Line("Increase", 1, "add the edges that pin its ends"),
        "review": Line("Deletion", 0, "backwards: keep or drop each witness"),
        "sweep": Line("Deletion", 1, "drop the rest, and what is redundant"),
        "repair": Line("Repair", 0, "if cost > 2·Σξ: cut one leg of each"),
        "takeover": Line("Repair", 1, "if that fails or is slow: use two-pass"),
        "verdict": Line("Verdict", 0, "return the cut: cost ≤ 2·Σξ"),
    }
    FADED_PHASES: ClassVar[tuple[str, ...]] = "Deletion", "Repair", "Verdict"
    OPENING = (
        "Cut every demand's path[[, or pay its penalty]]. Each demand in turn will offer a price "
        "ξ, which every edge on its path must collect, from its own weight or from its ends."
    )

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.words = MulticutWords(self.nodes, self.edges, self.demands)
        self.statuses: dict[int, str] = {}

    def on_skipped(self, event: events.Skipped) -> None:
        self._show_path(_NO_PATH)
        self.step(
            "skip",
            f"Demand {self.demands[event.demand]} is skipped: the witness "
            f"{self.edges[event.witness]} already cuts its path, so its ξ stays 0.",
            Focus(edges=[event.witness], demands=[event.demand]),
        )

    def on_began(self, event: events.Began) -> None:
        self._show_path(_NO_PATH)
        bottlenecks = self._show_path(event.path)
        sentence = (
            f"Demand {self.demands[event.demand]} is next: none that is left has a deeper top node "
            f"than {self.nodes[event.top]}, and no witness cuts its path."
        )
        tight = "At ξ = 0 all its edges are tight: each must collect any rise at once."
        focus = Focus(demands=[event.demand], node_tags=[(event.top, "top")])
        self.step(
            "begin",
            in_two_lines(sentence, self.words.bottlenecks(bottlenecks, "already"), tight),
            focus,
        )

    def on_moved(self, event: events.Moved) -> None:
        demand, direction, real = event.demand, event.direction, self.words.is_edge
        self.set_xi(demand, self.amount(("xi", demand)) + event.length)
        self.set_shares("mu", event.node_shares)
        self.set_shares("nu", {key: nu for key, nu in event.edge_shares.items() if real(key[0])})
        releases = direction.releases
        self.marks += ["increase", *["relax"] * bool(releases)]
        if any(release.node not in direction.relaxed_nodes for release in releases):
            self.marks.append("chain")
        slack = sorted(self.statuses.keys() - set(event.path.tight))
        bottlenecks = self._show_path(event.path)
        sentence = self.words.move(event, self.amount(("xi", demand)), slack, bottlenecks)
        relaxed = dict.fromkeys(release.node for release in releases)
        focus = Focus(
            nodes=[
                stop.place for stop in event.stops if stop.cause in ("node full", "share empty")
            ],
            edges=[
                s.place
                for s in event.stops
                if s.cause.startswith(("edge", "turns")) and real(s.place)
            ],
            demands=list(dict.fromkeys([demand, *(release.donor for release in releases)])),
            node_tags=[*((v, "U") for v in direction.free_nodes), *((v, "R") for v in relaxed)],
            edge_tags=[(edge, "H") for edge in direction.edges if real(edge)],
            flows=[(e, r.node, r.donor) for r in releases for e in r.through if real(e)],
        )
        self.step("relax" if releases else "increase", sentence, focus)

    def on_witnessed(self, event: events.Witnessed) -> None:
        self._hold(event.edge, "witness")
        self.marks.append("witness" if self.words.is_edge(event.edge) else "penalty")
        if not event.tight_for_all:
            self.marks.append("slack witness")
        sentence = self.words.witness(event, self.amount(("xi", event.demand)))
        self.step("witness", sentence, self._focus([event.edge], event.demand))

    def on_companion(self, event: events.Companion) -> None:
        if event.edge in self.held:
            return
        self._hold(event.edge, "companion")
        self.marks.append("companion")
        share = show(self.amount(("mu", event.node, event.demand)))
        self.step(
            "companion",
            f"Demand {self.demands[event.demand]} has paid {share} at node "
            f"{self.nodes[event.node]}, and its bottleneck {self.edges[event.edge]} is why that "
            "share cannot move. So that edge joins F as a companion.",
            Focus([event.node], [event.edge], [event.demand]),
        )

    def on_reviewed(self, event: events.Reviewed) -> None:
        self._show_path(_NO_PATH)
        kept = [*(companion.edge for companion in event.added), event.keeper]
        dropped = [*event.removed, *[event.witness] * (event.keeper != event.witness)]
        for edge in dropped:
            self._hold(edge, "dropped")
        for edge in kept:
            self._hold(edge, "chosen")
        self.marks += ["choice", *["drop"] * bool(dropped)]
        self.step("review", self.words.review(event), self._focus(kept + dropped, event.demand))

    def on_swept(self, event: events.Swept) -> None:
        edges = sorted(self.held.difference(event.cut))
        waived = sorted(self.owed.difference(event.uncut_demands))
        self.settle(event.cut, event.uncut_demands)
        sentences = []
        if edges:
            sentences.append(
                f"No demand asked for {named('edge', self.edges, edges)}, "
                f"so {agree(edges, 'it is', 'they are')} dropped."
            )
        if waived:
            sentences.append(
                f"The cut separates {named('demand', self.demands, waived)} after all, "
                "so no penalty is due there."
            )
        if sentences:
            self.marks.append("drop")
            self.step("sweep", " ".join(sentences), Focus(edges=edges, demands=waived))

    def on_pruned(self, event: events.Pruned) -> None:
        self.set_role(event.edge, "dropped")
        self.marks += ["drop", "prune"]
        self.step(
            "sweep",
            f"Edge {self.edges[event.edge]} is redundant after all, and is dropped: "
            f"{named('edge', self.edges, event.others)} also {agree(event.others, 'cuts', 'cut')} "
            f"{named('demand', self.demands, event.demands)}.",
            Focus(edges=[event.edge, *event.others], demands=event.demands),
        )

    def on_repaired(self, event: events.Repaired) -> None:
        self.marks.append("repair")
        self.step(
            "repair",
            f"The cost, {show(event.refused_cost)}, is more than twice Σξ = "
            f"{show(self.dual_value)}. That is rare. To repair it, each demand "
            "takes the leg of its path that holds its earliest witness.",
            Focus(edges=event.leg_edges),
        )
        self.settle(event.cut, event.uncut_demands)
        self.marks.append("choice")
        sentence = f"Those legs are then cut at the least possible cost: {self._outcome(event.cut)}"
        self.step("repair", sentence, Focus(edges=event.cut))

    def afterword(self, result: Result) -> str:
        return f"The cut comes from the {result.route}."

    def _outcome(self, cut: list[int]) -> str:
        return (
            f"{named('edge', self.edges, cut) if cut else 'no edge'}, for {show(self.cost)} in all."
        )

    def _focus(self, edges: list[int], demand: int) -> Focus:
        return Focus(edges=list(filter(self.words.is_edge, edges)), demands=[demand])

    def _hold(self, edge: int, role: str) -> None:
        if self.words.is_edge(edge):
            self.set_role(edge, role)
        else:
            self.set_owed(edge - len(self.edges), role != "dropped")

    def _show_path(self, path: events.PathState) -> list[int]:
        """Mark the current demand's tight edges and bottlenecks. Return the new bottlenecks."""
        statuses = dict.fromkeys(path.tight, "tight") | dict.fromkeys(
            path.bottlenecks, "bottleneck"
        )
        statuses = {edge: status for edge, status in statuses.items() if self.words.is_edge(edge)}
        fresh = {edge: s for edge, s in statuses.items() if self.statuses.get(edge) != s}
        for edge in self.statuses.keys() - statuses.keys():
            self.set(("status", edge), 0)
        for edge, status in fresh.items():
            self.set(("status", edge), status)
        self.statuses = statuses
        self.marks += sorted(set(fresh.values()))
        return [edge for edge, status in fresh.items() if status == "bottleneck"]


class UnprunedMulticutNarrator(UnprunedNarrator, MulticutNarrator):
    PSEUDOCODE: ClassVar = revised(
        MulticutNarrator.PSEUDOCODE,
        review=None,
        sweep=Line("Penalties", 0, "[[a demand that F cuts pays no penalty]]"),
        repair=None,
        takeover=None,
        verdict=Line("Verdict", 0, "return all of F, with no deletion"),
    )
    FADED_PHASES = "Penalties", "Verdict"
    LEFT_OUT = "the deletion phase"

    def on_swept(self, event: events.Swept) -> None:
        self._show_path(_NO_PATH)
        super().on_swept(event)

    def afterword(self, result: Result) -> str:
        return ""
