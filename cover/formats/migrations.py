"""A moment that an earlier format version saved, as the same moment of today's run."""

from cover.algorithms.table import algorithm_for, usual_choice
from cover.base.errors import CoverError
from cover.engine.solve import solve
from cover.engine.trace import Trace
from cover.formats.document import SavedMoment, Snapshot
from cover.model.instance import Instance
from cover.model.rooted_graph import RootedGraph
from cover.story.narrator import TAKEOVER


def migrated(instance: Instance, saved: SavedMoment) -> Snapshot:
    step, algorithm = saved.step, saved.algorithm
    if algorithm is None and step is not None:
        algorithm = usual_choice(instance.rules)
    if saved.version == 1 and step:
        step = _step_from_version_1(instance, algorithm, step)
    if saved.is_laid_out:  # They are made again, for the stage that they are now on.
        instance = instance.without_positions()
    return Snapshot(instance, step, saved.view, algorithm)


def _step_from_version_1(instance: Instance, choice: str | None, step: int) -> int:
    """Where another algorithm now takes over, version 1 had one step and then the verdict."""
    try:
        can_differ = algorithm_for(RootedGraph(instance), choice).fallback
        if not (can_differ and solve(instance, algorithm=choice).takeover):
            return step
        kinds = [told.kind for told in Trace(instance, choice).steps]
    except CoverError:
        return step  # The instance still opens; whoever runs it gets the message.
    takeover = kinds.index(TAKEOVER)
    # A run that gave up unseen has lost its steps, and the takeover says why.
    is_verdict = step > takeover and kinds[takeover - 1] != "start"
    return len(kinds) - 1 if is_verdict else min(step, takeover)
