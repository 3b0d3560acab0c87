"""The narration of a user's own algorithm. It says what was done, and cannot know why."""

from collections import defaultdict
from collections.abc import Sequence
from typing import ClassVar

from cover.algorithms.recorded.events import Bought, Dropped, Raised, Said
from cover.checker import Verdict
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, show
from cover.model.result import Result, ratio_text
from cover.story.narrator import Narrator
from cover.story.steps import Focus, Line
from cover.story.words import agree, in_two_lines, listing, named, opening, summed


class RecordingNarrator(Narrator):
    PSEUDOCODE: ClassVar = {
        "start": Line("Start", 0, "recording = Recorder(graph)"),
        "increase": Line("Recorded", 1, "raise_duals(sets)"),
        "buy": Line("Recorded", 1, "buy(item)"),
        "drop": Line("Recorded", 1, "drop(item)"),
        "say": Line("Recorded", 1, "say(sentence)"),
        "verdict": Line("Verdict", 0, "finish()"),
    }
    OPENING = (
        "A set of {0}s stands for the constraint: buy one of these. Its price ξ is collected by "
        "each of its {0}s, and none may collect more than its weight. Only {0}s have weights here."
    )

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.kind, self.sets = instance.rules.buys.kind, instance.parts("demand")
        self.items = self.nodes if self.kind == "node" else self.edges
        self.symbol = "mu" if self.kind == "node" else "nu"
        self.bought: set[int] = set()
        self.raised: set[int] = set()
        self.raised_at: dict[int, list[int]] = defaultdict(list)

    def begin(self) -> None:
        self.step("start", self.OPENING.format(self.kind))

    def on_raised(self, event: Raised) -> None:
        sets, first = list(dict.fromkeys(event.sets)), event.sets[0]
        is_new = first not in self.raised
        for j in event.sets:
            self._pay(j, self.amount(("xi", j)) + event.amount)
        self._settle(sets)
        self.marks += ["increase"] * bool(event.amount)
        who, full = named("set", self.demands, sets), named(self.kind, self.items, event.full)
        prices = f"The {agree(sets, 'price', 'prices')} of {who}"
        rise = f"{prices} {agree(sets, 'rises', 'rise')} by {show(event.amount)}"
        capped = [j for j in sets if self.amount(("xi", j)) == self.penalties[j]]
        sentence = f"{rise}, which fills {full}."
        if not event.amount:
            sentence = f"{prices} cannot rise: {full} {agree(event.full, 'has', 'have')} no room."
        elif not event.full:
            sentence = f"{rise}, up to the penalty of {listing('set', self.demands, capped)}."
        members = f"The set holds {named(self.kind, self.items, self.sets[first].items)}."
        is_told = is_new and len(sets) == 1 and not self.sets[first].name.startswith("{")
        sentence = in_two_lines(sentence, members * is_told)
        self.step("increase", sentence, self._focus(event.full)._replace(demands=sets))

    def on_bought(self, event: Bought) -> None:
        items, first = event.items, event.items[0]
        self._hold(items, True)
        self.marks.append("choice")
        sentence = f"{self._named(items)} {agree(items, 'is', 'are')} bought."
        shares = (self.amount((self.symbol, first, j)) for j in self.raised_at[first])
        why = f"The prices have paid its whole weight: {summed(list(filter(None, shares)))}."
        why *= len(items) == 1 and bool(self._weight(first))
        if early := [item for item in items if self._room(item)]:
            name, room = self.items[early[0]], show(self._room(early[0]))
            why = f"But {name} is not full: no price has paid {room} of its weight."
        self.step("buy", in_two_lines(sentence, why), self._focus(items))

    def on_dropped(self, event: Dropped) -> None:
        items = event.items
        exposed = [j for j in self._hold(items, False) if self._is_unmet(j)]
        self.marks.append("drop")
        saved = show(sum(map(self._weight, items)))
        loss = "No raised set loses its last bought member."
        if exposed:
            loss = f"That leaves {named('set', self.demands, exposed)} unmet."
        sentence = f"{self._named(items)} {agree(items, 'is', 'are')} dropped, which saves {saved}."
        self.step(
            "drop", in_two_lines(sentence, loss), self._focus(items)._replace(demands=exposed)
        )

    def on_said(self, event: Said) -> None:
        self.step("say", event.sentence)

    def conclude(self, result: Result, verdict: Verdict) -> None:
        unmet = list(filter(self._is_unmet, range(len(self.sets))))
        for j in unmet:
            self.set_owed(j, self.penalties[j] != INF)
        if not (lacking := [j for j in unmet if self.penalties[j] == INF]):
            super().conclude(result, verdict)
            return
        self._event = None
        sentence = (
            f"This is no solution: {named('set', self.demands, lacking)} "
            f"{agree(lacking, 'has', 'have')} no bought member"
            f"{', and no penalty' * self.instance.has_penalties}. The dual proves "
            f"that meeting all raised sets costs at least {show(result.lower_bound)}."
        )
        self.step("verdict", sentence, Focus(demands=lacking))

    def standing(self, result: Result, verdict: Verdict) -> str:
        lead = f"No solution for the raised sets costs less than {show(result.lower_bound)}"
        if verdict.optimal:
            return f"{lead}, so for them this one is optimal."
        within = f", so for them this one is within {ratio_text(result)} times the optimum"
        return f"{lead}{within * bool(result.lower_bound)}."

    def _pay(self, j: int, price: Number) -> None:
        for item in () if j in self.raised else self.sets[j].items:
            self.raised_at[item].append(j)
        self.raised.add(j)
        self.set_xi(j, price)
        self.set_shares(self.symbol, {(item, j): price for item in self.sets[j].items})

    def _hold(self, items: Sequence[int], is_bought: bool) -> list[int]:
        """Mark the items as bought or dropped, and return the raised sets that contain them."""
        self.bought.symmetric_difference_update(items)
        for item in items:
            if self.kind == "node":
                self.set_node_role(item, "bought" if is_bought else "dropped")
            else:
                self.set_role(item, "chosen" if is_bought else "dropped")
        self._settle(sets := sorted({j for item in items for j in self.raised_at[item]}))
        return sets

    def _settle(self, sets: Sequence[int]) -> None:
        for j in sets:
            self.set_owed(j, self.amount(("xi", j)) == self.penalties[j] and self._is_unmet(j))

    def _is_unmet(self, j: int) -> bool:
        return self.bought.isdisjoint(self.sets[j].items)

    def _weight(self, item: int) -> Number:
        return self.instance.parts(self.kind)[item].weight  # type: ignore[no-any-return]

    def _room(self, item: int) -> Number:
        return self._weight(item) - self.amount((f"{self.kind} paid", item))

    def _named(self, items: Sequence[int]) -> str:
        return opening(named(self.kind, self.items, items))

    def _focus(self, items: Sequence[int]) -> Focus:
        return Focus(nodes=items) if self.kind == "node" else Focus(edges=items)
