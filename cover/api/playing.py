"""What a page needs for its player."""

import json
from typing import Any

from cover.algorithms.record import EXACT_CHOICE
from cover.api.run import Run
from cover.base.errors import CoverError
from cover.engine.solve import solve_and_check
from cover.formats.document import Snapshot
from cover.render.game import optimum_payload
from cover.render.payload import player_payload
from cover.render.picture import require_drawable


def playable(snapshot: Snapshot, time_limit: float) -> tuple[Run, str]:
    """The run, and its payload as JSON. Raises LimitError if it is too large to draw."""
    require_drawable(snapshot.instance)
    run = Run(snapshot.instance, snapshot.algorithm, time_limit)
    payload = player_payload(run, run.board)
    return run, json.dumps(payload, ensure_ascii=False, separators=(",", ":"))


def true_optimum(run: Run) -> dict[str, Any]:
    """A sentence, with the optimum's edges unless it is about a failure."""
    try:
        return optimum_payload(run, *solve_and_check(run.forest, EXACT_CHOICE, run.time_limit))
    except CoverError as error:
        return {"sentence": str(error), "edges": None}
