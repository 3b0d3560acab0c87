"""Builds the player's data, including the comparison for What if and the true optimum."""

import json
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from cover.algorithms.record import EXACT_CHOICE
from cover.backend.answering import FirstLook
from cover.backend.graphs import packed_graph
from cover.base.collector import collector_paused
from cover.base.errors import CoverError
from cover.engine.solve import solve, solve_and_check
from cover.formats.document import Snapshot
from cover.library.run import Run
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.result import Result
from cover.model.what_if import with_changes
from cover.render.layout.stages import MOST_NODES_ADAPTED, Layouts
from cover.render.lessons.annotations import Annotations
from cover.render.lessons.untaught import Untaught, without_untaught
from cover.render.pictures.picture import require_drawable
from cover.render.player.game import optimum_payload
from cover.render.player.payload import player_payload
from cover.render.player.storyboard import Storyboard

TIME_LIMIT = 30.0


class Playable(NamedTuple):
    instance: Instance  # Any changes of What if are already applied.
    payload: bytes  # This is the player's data, as JSON.
    what_if: dict[str, Any] | None = None
    # For a first look, this is the step that was asked for. For a whole run, it is None.
    only_step: int | None = None


@lru_cache(maxsize=1)
def run_of(instance: Instance, algorithm: str | None) -> Run:
    """Return the run. The last run is cached, because an export or the optimum often follows."""
    return Run(instance, algorithm, TIME_LIMIT)


def playable(
    instance: Instance,
    algorithm: str | None,
    changes: str = "",
    untaught: Untaught | None = None,
    first_look: FirstLook | None = None,
    annotations: Annotations | None = None,
) -> Playable:
    """Build the player's data: for one step if a first look is asked for, and else for all steps.

    Raise LimitError if the instance is too large to draw.
    """
    require_drawable(instance)
    told = (first_look.step or 0) if first_look else None
    if not changes:
        run = run_of(instance, algorithm)
        story = Storyboard(run, annotations=annotations) if annotations else run.storyboard
        return Playable(instance, _payload(story, untaught, first_look), None, told)
    try:
        story, comparison = _tried(instance, algorithm, changes)
        payload = _payload(story, untaught and untaught._replace(last=None), first_look)
        if not first_look:
            # Free the storyboard now, because freeing it later would delay the next change.
            _tried.cache_clear()
        return Playable(story.trace.instance, payload, comparison, told)
    except CoverError as error:
        fault = {"fault": f"{error} This is the run without your changes."}
        return playable(instance, algorithm, "", untaught, first_look)._replace(what_if=fault)


def true_optimum(instance: Instance, algorithm: str | None) -> dict[str, Any]:
    """Return a sentence about the optimum, and the items that the optimum buys.

    If the search fails, the sentence says why, and the items are None.
    """
    try:
        run = run_of(instance, algorithm)
        return optimum_payload(run, *solve_and_check(run.graph, EXACT_CHOICE, TIME_LIMIT))
    except CoverError as error:
        return {"sentence": str(error), "items": None}


@lru_cache(maxsize=1)
def _tried(
    instance: Instance, algorithm: str | None, changes: str
) -> tuple[Storyboard, dict[str, Any]]:
    """Return the storyboard of the changed instance, and its comparison with the original."""
    changed, told = with_changes(instance, changes)
    before, layouts = _original(instance, algorithm)
    run = run_of(changed, algorithm)
    return Storyboard(run, layouts), _comparison(run, told, before)


@lru_cache(maxsize=4)
def _original(instance: Instance, algorithm: str | None) -> tuple[Result, Layouts | None]:
    """Return the result without changes. It is cached, as every change is compared with it.

    For a small graph, also return the layouts, so that the nodes stay in place after a change.
    """
    if len(instance.nodes) > MOST_NODES_ADAPTED:
        return solve(instance, algorithm=algorithm, time_limit=TIME_LIMIT), None
    run = run_of(instance, algorithm)
    return run.result, run.storyboard.picture.layouts


@collector_paused()
def _payload(story: Storyboard, untaught: Untaught | None, first_look: FirstLook | None) -> bytes:
    run = story.trace
    if first_look:
        step = min(first_look.step or 0, len(run.steps) - 1)
        board = story.first_look(step, first_look.stage or 0)
    else:
        board = story.board
    payload = player_payload(run, board)
    payload = without_untaught(payload, run, untaught) if untaught else payload
    # Keeping the default ASCII escapes and skipping the check for cycles halves the time to write.
    return json.dumps(payload, check_circular=False, separators=(",", ":")).encode()


def _comparison(run: Run, told: list[str], old: Result) -> dict[str, Any]:
    changed, new = run.instance, run.result
    title = f"{changed.title.removesuffix(' (what if)')[:200] or 'A graph'} (what if)"
    return {
        "question": f"What if {'; and '.join(told)}?",
        "figures": [
            ("Cost", show(old.cost), show(new.cost)),
            ("Lower bound", show(old.lower_bound), show(new.lower_bound)),
        ],
        # "tree" holds the changed graph, of any shape, which the browser can save as a new graph.
        "tree": packed_graph(
            Snapshot(replace(changed, title=title), algorithm=run.choice)
        ).for_browser(),
    }
