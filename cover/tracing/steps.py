"""What a trace is made of."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cover.checker import Verdict
from cover.errors import InputError
from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.result import Result

# ("xi", j)  ("mu", v, j)  ("nu", e, j)  ("node paid", v)  ("edge paid", e) hold numbers.
# ("status", e)  ("role", e)  ("edge aside", e)  ("node aside", v)  ("node role", v)  ("core", v)
# ("waived", j)  ("owed", j) hold the name of a look. A key that is absent stands for 0.
Key = tuple[str, int, *tuple[int, ...]]
Value = Number | str
State = dict[Key, Value]


class Change(NamedTuple):
    key: Key
    before: Value
    after: Value


class Focus(NamedTuple):
    """What a step points at, for that step only."""

    nodes: Sequence[int] = ()
    edges: Sequence[int] = ()
    demands: Sequence[int] = ()
    node_tags: Sequence[tuple[int, str]] = ()
    edge_tags: Sequence[tuple[int, str]] = ()
    # (edge, the end that a share leaves, whose share it is)
    flows: Sequence[tuple[int, int, int]] = ()


class Line(NamedTuple):
    """A line of pseudocode."""

    phase: str
    indent: int
    text: str


class Step(NamedTuple):
    kind: str
    phase: str
    line: int
    sentence: str
    changes: list[Change]
    dual_value: Number
    cost: Number
    focus: Focus
    # Notable things that happened, such as "increase", "bottleneck" or "relax".
    marks: list[str]
    event: object


@dataclass(frozen=True, eq=False)
class Trace:
    instance: Instance = field(repr=False)
    result: Result
    verdict: Verdict = field(repr=False)
    algorithm: str
    pseudocode: list[Line] = field(repr=False)
    steps: list[Step] = field(repr=False)

    def step_number(self, step: int) -> int:
        """Steps count from 0, the untouched instance; -1 is the verdict."""
        if not -len(self.steps) <= step < len(self.steps):
            raise InputError(
                f"There is no step {step}: this run has steps 0 to {len(self.steps) - 1}."
            )
        return step % len(self.steps)

    def state_at(self, step: int) -> State:
        state: State = {}
        for earlier in self.steps[: self.step_number(step) + 1]:
            for key, _, after in earlier.changes:
                state[key] = after
        return {key: value for key, value in state.items() if value != 0}
