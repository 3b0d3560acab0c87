"""The judge of a run that a user made with `Recorder`.

It reports an unmet set, or an item bought too early, in the verdict instead of raising an error. It
requires no factor, because it does not know the user's problem.
"""

from collections.abc import Sequence

from cover.checker import Verdict
from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.checker.solution import chosen_items
from cover.model.numbers import INF, Number, show
from cover.model.result import Dual, Result, ratio_text

_MOST_NAMED = 3


class RecordingJudge(Judge):
    peeling = None

    def unmet(self, chosen: set[int]) -> list[int]:
        sets = self.instance.parts("demand")
        return [j for j, own in enumerate(sets) if chosen.isdisjoint(own.items)]

    def dual_value(self, dual: Dual | None) -> Number:
        reading, sets = DualReading(self, dual), self.instance.parts("demand")
        reading.confirm_prices(lambda demand: sets[demand].items)
        return reading.value

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        bound, _ = self.confirm_bound(result)
        least = f"no solution for the raised sets costs less than {show(bound)}"
        return bound, [f"The dual is feasible, so {least}."]

    def verdict(self, result: Result, early: Sequence[int]) -> Verdict:
        """Check the result. `early` lists the items that were bought before they were full."""
        instance, chosen = self.instance, chosen_items(self, result)
        kind, unmet = instance.rules.buys.kind, self.unmet(chosen)
        bought = sum(instance.parts(kind)[item].weight for item in chosen)
        penalties = instance.penalties
        owed = sum(penalties[j] for j in unmet)
        self.confirm_cost(result, bought + owed)
        met = "met or paid for" if instance.has_penalties else "met"
        found = [f"Every raised set is {met}, and the cost is {show(result.cost)}."]
        if lacking := [instance.demand_names[j] for j in unmet if penalties[j] == INF]:
            found = [f"This is no solution. These sets are not {met}: {_listed(lacking)}."]
        if names := [instance.names_of(kind)[item] for item in early]:
            found.append(f"Bought before it was full: {kind} {_listed(names)}.")
        bound, claims = self.confirm(result)
        if result.cost != INF and bound:
            ratio = "equals" if result.cost == bound else f"is at most {ratio_text(result)} times"
            claims.append(f"The cost {ratio} the lower bound.")
        edges, nodes = (bought, 0) if kind == "edge" else (0, bought)
        return Verdict(edges, nodes, owed, result.cost == bound, (*found, *claims))


def _listed(names: list[str]) -> str:
    rest = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + f" and {rest:,} more" * (rest > 0)
