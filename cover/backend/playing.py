"""What a page needs for its player."""

import json
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from cover.algorithms.record import EXACT_CHOICE
from cover.backend.trees import tree_of
from cover.base.errors import CoverError
from cover.engine.solve import solve, solve_and_check
from cover.formats.document import Snapshot
from cover.library.run import Run
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.result import Result
from cover.model.what_if import with_changes
from cover.render.lessons.untaught import Untaught, without_untaught
from cover.render.pictures.picture import require_drawable
from cover.render.player.game import optimum_payload
from cover.render.player.payload import player_payload

TIME_LIMIT = 30.0


class Playable(NamedTuple):
    instance: Instance  # with the changes that are being tried
    payload: bytes  # JSON
    what_if: dict[str, Any] | None = None


@lru_cache(maxsize=1)
def run_of(instance: Instance, algorithm: str | None) -> Run:
    """Exports and the optimum are usually asked of the run that was made last."""
    return Run(instance, algorithm, TIME_LIMIT)


def run_identity(
    digest: str, algorithm: str | None, changes: str, untaught: Untaught | None
) -> str:
    """The player starts afresh when this changes."""
    hidden = untaught and (untaught.last, len(untaught.terms), len(untaught.rules))
    return f"{digest} {algorithm} {changes} {hidden}"


def playable(
    instance: Instance, algorithm: str | None, changes: str = "", untaught: Untaught | None = None
) -> Playable:
    """Raises LimitError if the instance is too large to draw."""
    require_drawable(instance)
    if not changes:
        return Playable(instance, _payload(run_of(instance, algorithm), untaught))
    before = _result_of(instance, algorithm)
    try:
        changed, told = with_changes(instance, changes)
        run = run_of(changed, algorithm)
        return Playable(
            changed,
            _payload(run, untaught and untaught._replace(last=None)),
            _comparison(run, told, before),
        )
    except CoverError as error:
        fault = f"{error} This is the run without your changes."
        return playable(instance, algorithm, "", untaught)._replace(what_if={"fault": fault})


def true_optimum(instance: Instance, algorithm: str | None) -> dict[str, Any]:
    """A sentence, with the optimum's items unless it is about a failure."""
    try:
        run = run_of(instance, algorithm)
        return optimum_payload(run, *solve_and_check(run.graph, EXACT_CHOICE, TIME_LIMIT))
    except CoverError as error:
        return {"sentence": str(error), "items": None}


@lru_cache(maxsize=1)
def _result_of(instance: Instance, algorithm: str | None) -> Result:
    """One change after another is compared with the same original."""
    return solve(instance, algorithm=algorithm, time_limit=TIME_LIMIT)


def _payload(run: Run, untaught: Untaught | None) -> bytes:
    payload = player_payload(run, run.board)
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
        "tree": tree_of(
            Snapshot(replace(changed, title=title), algorithm=run.choice)
        ).for_browser(),
    }
