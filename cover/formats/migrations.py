"""Open snapshots from earlier format versions at the matching step of today's run."""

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
    # Cover chose these positions, so it can lay the graph out again for the present screen.
    if saved.is_laid_out:
        instance = instance.without_positions()
    return Snapshot(instance, step, saved.view, algorithm)


def _step_from_version_1(instance: Instance, choice: str | None, step: int) -> int:
    """Convert a step's number from format version 1 to today's numbering.

    The numbers differ only in a run where a fallback algorithm now takes over. At that point,
    version 1 showed one more step and then the verdict.
    """
    try:
        can_differ = algorithm_for(RootedGraph(instance), choice).fallback
        if not (can_differ and solve(instance, algorithm=choice).takeover):
            return step
        kinds = [told.kind for told in Trace(instance, choice).steps]
    except CoverError:
        return step  # Let the instance open. The user sees the error when the instance is run.
    takeover = kinds.index(TAKEOVER)
    # If the takeover directly follows the start, the first algorithm's steps are no longer shown.
    # Such a snapshot opens at the takeover, which explains why.
    is_verdict = step > takeover and kinds[takeover - 1] != "start"
    return len(kinds) - 1 if is_verdict else min(step, takeover)
