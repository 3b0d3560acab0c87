"""A trace: the solver's events, recorded as it runs, and told as steps when they are first read."""

from functools import cached_property

from cover.algorithms.table import algorithm_for
from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.engine.solve import solve_and_check
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.story.narrator import TOO_LONG
from cover.story.steps import State, Step


class Trace:
    def __init__(self, instance: Instance, time_limit: float = limits.SOLVER_SECONDS) -> None:
        self.instance = instance
        self.events: list[object] = []
        self._size = 0
        with collector_paused():
            forest = Forest(instance)
            self.story = algorithm_for(forest).story
            self.algorithm = algorithm_for(forest).key
            self.result, self.verdict = solve_and_check(forest, time_limit, self._record)
        self.pseudocode = list(self.story.narrator.PSEUDOCODE.values())

    @cached_property
    def steps(self) -> list[Step]:
        with collector_paused():
            narrator = self.story.narrator(self.instance)
            for event in self.events:
                narrator.tell(event)
            narrator.conclude(self.result, self.verdict)
        return narrator.steps

    def step_number(self, step: int) -> int:
        """Steps count from 0, the untouched instance; -1 is the verdict."""
        count = len(self.steps)
        if not -count <= step < count:
            raise InputError(f"There is no step {step}: this run has steps 0 to {count - 1}.")
        return step % count

    def state_at(self, step: int) -> State:
        state: State = {}
        for earlier in self.steps[: self.step_number(step) + 1]:
            for key, _, after in earlier.changes:
                state[key] = after
        return {key: value for key, value in state.items() if value != 0}

    def _record(self, event: object) -> None:
        self.events.append(event)
        # Most events together are no larger than the instance; the others say their size.
        self._size += getattr(event, "size", 1)
        if self._size > limits.TRACE_CHANGES.most:
            limits.TRACE_CHANGES.enforce(self._size, "The trace", TOO_LONG)
