"""The base class that turns a solver's events into steps."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from cover.base import limits
from cover.checker import Verdict
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.model.result import Result, ratio_text
from cover.story.steps import HELD_ROLES, Change, Focus, Key, Line, Region, State, Step, Value
from cover.story.words import Names, in_two_lines, listing, worded

TAKEOVER = "takeover"
TOO_LONG = " The instance can still be solved without a trace."


class Narrator:
    """Keeps the state of a run, and records each change to that state in a step.

    A subclass has a method for each event of its solver, named in lower case: `on_priced` handles
    `Priced`. The method changes the state through `set` and its variants. It then calls `step`,
    which gathers the changes made since the previous step.
    """

    # The line of pseudocode for each kind of step, in the order in which the lines are shown.
    PSEUDOCODE: ClassVar[dict[str, Line]]
    OPENING: ClassVar[str]
    # In these phases the picture fades the duals, so that the solution stands out.
    FADED_PHASES: ClassVar[tuple[str, ...]] = "Pruning", "Verdict"

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self._uses: list[tuple[str, int, str]] = []
        self.nodes = Names("node", instance.names, self._uses)
        self.edges = Names("edge", instance.edge_names, self._uses)
        self.demands = Names("demand", instance.demand_names, self._uses)
        self.penalties = instance.penalties
        self.steps: list[Step] = []
        self.state: State = {}
        self.dual_value: Number = 0
        self.cost: Number = 0
        self.held: set[int] = set()
        self.owed: set[int] = set()
        self.marks: list[str] = []
        self.time: Number = 0
        self.regions: list[Region] = []
        self._degree: Counter[int] = Counter()
        self._changes: list[Change] = []
        self._change_count = 0
        self._event: object = None
        self._chapter = self._first_line = 0
        self._lines = {
            kind: (line.phase, at) for at, (kind, line) in enumerate(self.PSEUDOCODE.items())
        }

    @property
    def opening(self) -> str:
        return worded(self.OPENING, self.instance.has_penalties)

    def begin(self) -> None:
        self.step("start", self.opening)

    def hand_over(self, reason: str, title: str, successor: "Narrator") -> None:
        """Add a step that says why another algorithm takes over.

        The successor's steps continue the same list, and its first step resets the state.
        """
        self._event = None
        self.marks.append(TAKEOVER)
        self.step(TAKEOVER, f"{reason} {title} takes over, and starts afresh.")
        successor.steps, successor._change_count = self.steps, self._change_count
        successor._changes[:0] = [
            Change(key, was, 0) for key, was in self.state.items() if was != 0
        ]
        successor._chapter = self._chapter + 1
        successor._first_line = self._first_line + len(self.PSEUDOCODE)

    def tell(self, event: object) -> None:
        self._event = event
        handler: Callable[[Any], None] = getattr(self, f"on_{type(event).__name__.lower()}")
        handler(event)

    def set(self, key: Key, value: Value) -> None:
        before = self.state.get(key, 0)
        if before != value:
            self.state[key] = value
            self._changes.append(Change(key, before, value))

    def amount(self, key: Key) -> Number:
        return self.state.get(key, 0)  # type: ignore[return-value]

    def set_xi(self, demand: int, value: Number) -> None:
        self.dual_value += value - self.amount(("xi", demand))
        self.set(("xi", demand), value)

    def set_shares(self, symbol: str, shares: dict[tuple[int, int], Number]) -> None:
        """Set "mu" or "nu" for each (place, demand), and update the total paid at each place."""
        total = "node paid" if symbol == "mu" else "edge paid"
        gains: dict[int, Number] = {}
        for (place, demand), value in shares.items():
            gains[place] = gains.get(place, 0) + value - self.amount((symbol, place, demand))
            self.set((symbol, place, demand), value)
        for place, gain in gains.items():
            self.set((total, place), self.amount((total, place)) + gain)

    def set_role(self, edge: int, role: str) -> None:
        """Set the edge's role. If the edge joins or leaves the solution, update the cost.

        A node counts as bought while some edge of the solution touches it.
        """
        self.set(("role", edge), role)
        if (role in HELD_ROLES) == (edge in self.held):
            return
        self.held ^= {edge}
        sign = 1 if role in HELD_ROLES else -1
        self.cost += sign * self.instance.edges[edge].weight
        for node in self.instance.ends[edge]:
            self._degree[node] += sign
            if self._degree[node] == (sign > 0):
                self.set_node_role(node, "bought" if sign > 0 else 0)

    def set_node_role(self, node: int, role: Value) -> None:
        was_bought = self.state.get(("node role", node)) == "bought"
        if was_bought != (role == "bought"):
            self.cost += self.instance.nodes[node].weight * (-1 if was_bought else 1)
        self.set(("node role", node), role)

    def set_owed(self, demand: int, owed: bool) -> None:
        if owed != (demand in self.owed):
            self.owed ^= {demand}
            self.cost += self.penalties[demand] * (1 if owed else -1)
            self.set(("owed", demand), "owed" if owed else 0)

    def settle(self, edges: Iterable[int], unmet: Iterable[int]) -> None:
        """Make `edges` the whole solution, and let exactly the `unmet` demands pay penalties."""
        chosen, owed = set(edges), set(unmet)
        for edge in sorted(self.held | chosen):
            self.set_role(edge, "chosen" if edge in chosen else "dropped")
        for demand in sorted(self.owed | owed):
            self.set_owed(demand, demand in owed)

    def step(self, kind: str, sentence: str, focus: Focus = Focus()) -> None:  # noqa: B008
        phase, line = self._lines[kind]
        line += self._first_line
        changes, totals = self._changes, (self.dual_value, self.cost)
        named = [(part, at) for part, at, name in self._uses if name in sentence]
        self._uses.clear()
        marks, event, chapter = self.marks, self._event, self._chapter
        self.steps.append(
            Step(
                kind,
                phase,
                line,
                sentence,
                changes,
                *totals,
                focus,
                marks,
                event,
                chapter,
                named,
                self.time,
            )
        )
        self._changes, self.marks = [], []
        self._change_count += len(changes)
        limits.TRACE_STEPS.enforce(len(self.steps), "The trace", TOO_LONG)
        limits.TRACE_CHANGES.enforce(self._change_count, "The trace", TOO_LONG)

    def conclude(self, result: Result, verdict: Verdict) -> None:
        self._event = None
        for key in [key for key in self.state if key[0] == "status"]:
            self.set(key, 0)
        parts = [f"{n} for {noun}" for noun, n in verdict.cost_breakdown(self.instance).items()]
        split = f": {listing('part', parts, range(len(parts)))}" if parts else ""
        sentence = f"The cost is {show(result.cost)}{split}. {self.standing(result, verdict)}"
        self.step("verdict", in_two_lines(sentence, self.afterword(result)))

    def afterword(self, result: Result) -> str:
        return ""

    def standing(self, result: Result, verdict: Verdict) -> str:
        """Return a sentence that compares the cost with the lower bound."""
        bound = show(result.lower_bound)
        if verdict.optimal:
            return f"The dual is feasible and worth {bound} too, so this solution is optimal."
        return (
            f"The dual proves that no solution costs less than {bound}, so "
            f"this one is within {ratio_text(result)} times the optimum."
        )
