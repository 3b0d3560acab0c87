"""Starts the app. `cover app` runs this module with Streamlit's settings and any file to open."""

import threading
from contextlib import suppress
from functools import partial
from typing import Any

from cover.backend.answering import FirstLook
from cover.backend.graphs import algorithm_in_force, is_light
from cover.backend.playing import playable
from cover.base.errors import CoverError
from cover.formats.document import Snapshot
from cover.ui.pool import awaited


def start(settings: dict[str, Any], opening: Snapshot | None) -> None:
    if opening and not is_light(opening.instance):
        threading.Thread(target=_prepare, args=[opening], daemon=True).start()
    # This import takes a second, so it comes after the worker has been given its job.
    from cover.ui.server import serve

    serve(settings)


def _prepare(opening: Snapshot) -> None:
    """Solve the opening file in a worker before the first visitor asks for it.

    The worker caches the run, and the pool gives the next job to the worker that it used last.
    """
    algorithm = algorithm_in_force(opening.instance.rules, opening.algorithm)
    with suppress(CoverError):  # The page will meet the same error, and show it.
        awaited(
            partial(
                playable, opening.instance, algorithm, first_look=FirstLook().if_useful(opening)
            )
        )


if __name__ == "__main__":
    start(**globals()["given"])
