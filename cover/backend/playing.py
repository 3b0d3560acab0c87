"""What a page needs for its player."""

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
from cover.render.lessons.untaught import Untaught, without_untaught
from cover.render.pictures.picture import require_drawable
from cover.render.player.game import optimum_payload
from cover.render.player.payload import player_payload
from cover.render.player.storyboard import Storyboard

TIME_LIMIT = 30.0


class Playable(NamedTuple):
    instance: Instance  # with the changes that are being tried
    payload: bytes  # JSON
    what_if: dict[str, Any] | None = None
    only_step: int | None = None  # the step that was asked for, if only that is told

    def about(self, identity: str) -> dict[str, Any]:
        """For assets/js/views/player.js."""
        return {"identity": identity, "whatIf": self.what_if, "firstLook": self.only_step}


@lru_cache(maxsize=1)
def run_of(instance: Instance, algorithm: str | None) -> Run:
    """Exports and the optimum are usually asked of the run that was made last."""
    return Run(instance, algorithm, TIME_LIMIT)


def playable(
    instance: Instance,
    algorithm: str | None,
    changes: str = "",
    untaught: Untaught | None = None,
    first_look: FirstLook | None = None,
) -> Playable:
    """Build the player's data: for one step if a first look is worth it, and else for all steps.

    Raise LimitError if the instance is too large to draw.
    """
    require_drawable(instance)
    is_small = len(instance.nodes) <= MOST_NODES_ADAPTED
    if untaught or (first_look and first_look.stage is None and is_small):
        first_look = None  # It would save too little time.
    told = (first_look.step or 0) if first_look else None
    if not changes:
        payload = _payload(run_of(instance, algorithm).storyboard, untaught, first_look)
        return Playable(instance, payload, None, told)
    try:
        story, comparison = _tried(instance, algorithm, changes)
        payload = _payload(story, untaught and untaught._replace(last=None), first_look)
        if not first_look:
            _tried.cache_clear()  # Now, since freeing it would hold up the next change.
        return Playable(story.trace.instance, payload, comparison, told)
    except CoverError as error:
        fault = {"fault": f"{error} This is the run without your changes."}
        return playable(instance, algorithm, "", untaught, first_look)._replace(what_if=fault)


def true_optimum(instance: Instance, algorithm: str | None) -> dict[str, Any]:
    """A sentence, with the optimum's items unless it is about a failure."""
    try:
        run = run_of(instance, algorithm)
        return optimum_payload(run, *solve_and_check(run.graph, EXACT_CHOICE, TIME_LIMIT))
    except CoverError as error:
        return {"sentence": str(error), "items": None}


@lru_cache(maxsize=1)
def _tried(
    instance: Instance, algorithm: str | None, changes: str
) -> tuple[Storyboard, dict[str, Any]]:
    changed, told = with_changes(instance, changes)
    before, layouts = _original(instance, algorithm)
    run = run_of(changed, algorithm)
    return Storyboard(run, layouts), _comparison(run, told, before)


@lru_cache(maxsize=4)
def _original(instance: Instance, algorithm: str | None) -> tuple[Result, Layouts | None]:
    """One change after another is compared with it, and a small one's nodes stay in its places."""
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
    # With escapes and no search for cycles, it is written in half the time.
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
        "tree": packed_graph(
            Snapshot(replace(changed, title=title), algorithm=run.choice)
        ).for_browser(),
    }
