"""Run a solver with a narrator listening."""

from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.solving import algorithm_for, solve_and_check
from cover.tracing.eds_general import EdsGeneralNarrator
from cover.tracing.eds_tree import EdsTreeNarrator
from cover.tracing.multicut import MulticutNarrator
from cover.tracing.narrator import Narrator
from cover.tracing.steps import Trace

NARRATORS: dict[str, type[Narrator]] = {
    "eds-tree": EdsTreeNarrator,
    "eds-general": EdsGeneralNarrator,
    "multicut": MulticutNarrator,
}


def record(instance: Instance, time_limit: float) -> Trace:
    forest = Forest(instance)
    algorithm = algorithm_for(forest)
    narrator = NARRATORS[algorithm](instance)
    result, verdict = solve_and_check(forest, time_limit, narrator)
    narrator.conclude(result, verdict)
    pseudocode = list(narrator.PSEUDOCODE.values())
    return Trace(instance, result, verdict, algorithm, pseudocode, narrator.steps)
