"""Record a solver's events as it runs, and turn them into steps when the steps are first read."""

from functools import cached_property

from cover.algorithms.record import Algorithm
from cover.algorithms.table import algorithm_for, traced_for
from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.engine.solve import Takeover, solve_and_check
from cover.model.instance import Instance
from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph
from cover.story.narrator import TOO_LONG, Narrator
from cover.story.record import Story
from cover.story.steps import Line, Region, State, Step


class Trace:
    # The name of the clean-up that the run leaves out, if it leaves one out.
    left_out = ""

    def __init__(
        self,
        instance: Instance,
        choice: str | None = None,
        time_limit: float = limits.SOLVER_SECONDS,
    ) -> None:
        self.instance, self.time_limit = instance, time_limit
        self.events: list[object] = []
        self._size = 0
        with collector_paused():
            self.graph = RootedGraph(instance)
            algorithm = algorithm_for(self.graph, choice)
            self.algorithm, self.choice, self.title = (
                algorithm.key,
                algorithm.choice,
                algorithm.title,
            )
            self.left_out = algorithm.left_out
            # Each takeover appends the story of the algorithm that takes over.
            self.stories = [_story_of(algorithm)]
            self.result, self.verdict = solve_and_check(
                self.graph, choice, time_limit, self._record
            )

    @property
    def pseudocode(self) -> list[Line]:
        """The lines of the algorithm's pseudocode, as a list.

        `run.pseudocode[step.line].text` is the text of the line that a step carries out. A line
        that does not apply to the instance may have an empty text.

        Examples
        --------
        >>> import cover
        >>> run = cover.trace("vertex-cover-triangle")
        >>> run.pseudocode[run.steps[2].line].text
        'buy each node that is now full'
        """
        has_penalties = self.instance.has_penalties
        return [line for story in self.stories for line in story.pseudocode(has_penalties)]

    @property
    def steps(self) -> list[Step]:
        """The steps of the run, as a list. Step 0 is the start, and step -1 is the verdict.

        Each step has the following public fields.

        kind : str
            What the step does, such as "increase" or "buy".
        phase : str
            The name of the algorithm's phase.
        line : int
            The position in `pseudocode` of the line that the step carries out.
        sentence : str
            The explanation that the animation shows. Its wording may change in later releases.
        changes : list of (key, before, after)
            The values that the step changes. Every key starts with the value 0. The keys of the
            dual variables are ("xi", j), ("mu", v, j) and ("nu", e, j), where j, v and e are the
            positions of a demand, a node and an edge in the instance. All other keys are internal.
        dual_value : number
            The value of the dual solution after the step. For "greedy", it is a lower bound only
            once the prices have been divided.
        cost : number
            The cost of the partial solution after the step.

        Raises
        ------
        LimitError
            If the run has too many steps.

        Examples
        --------
        Step 1 raises the dual variable of the first edge from 0 to 1.

        >>> import cover
        >>> step = cover.trace("vertex-cover-triangle").steps[1]
        >>> step.kind, step.phase
        ('increase', 'Pricing')
        >>> [tuple(change) for change in step.changes if change[0][0] == "xi"]
        [(('xi', 0), 0, 1)]
        """
        return self._narrated.steps

    @property
    def regions(self) -> list[Region]:
        return self._narrated.regions

    @cached_property
    def _narrated(self) -> Narrator:
        with collector_paused():
            narrators = (story.narrator(self.instance) for story in self.stories)
            narrator = next(narrators)
            narrator.begin()
            for event in self.events:
                if isinstance(event, Takeover):
                    earlier, narrator = narrator, next(narrators)
                    earlier.hand_over(event.reason, event.algorithm.title, narrator)
                    narrator.begin()
                else:
                    narrator.tell(event)
            narrator.conclude(self.result, self.verdict)
        return narrator

    def rivals(self) -> list[tuple[str, Result]]:
        """Return the title and the result of each algorithm that can be traced on this instance.

        The list includes this run's algorithm, but is empty if there is no other to compare with.
        An unpruned variant is listed only in its own run.
        """
        traced = traced_for(self.graph)
        algorithms = [a for a in traced if not a.left_out or a.choice == self.choice]
        return [
            (
                a.title + ", unpruned" * bool(a.left_out),
                self.result if a.choice == self.choice else self._result_of(a),
            )
            for a in (algorithms if len(algorithms) > 1 else ())
        ]

    def step_number(self, step: int) -> int:
        """Check that the step exists, and turn a negative number into a count from the start."""
        if step == 0:  # Step 0 exists even in a run that has too many steps to narrate.
            return 0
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

    def _result_of(self, algorithm: Algorithm) -> Result:
        return solve_and_check(self.graph, algorithm.choice, self.time_limit)[0]

    def _record(self, event: object) -> None:
        self.events.append(event)
        if isinstance(event, Takeover):
            self.stories.append(_story_of(event.algorithm))
        # An event that can be large has a `size`. All the other events together are no larger than
        # the instance, so each counts as 1.
        self._size += getattr(event, "size", 1)
        if self._size > limits.TRACE_CHANGES.most:
            limits.TRACE_CHANGES.enforce(self._size, "The trace", TOO_LONG)


def _story_of(algorithm: Algorithm) -> Story:
    if algorithm.story is None:
        raise InputError(
            f"The algorithm {algorithm.choice} has no steps to show. It can only solve."
        )
    return algorithm.story
