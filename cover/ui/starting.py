"""Run by `cover app`, which gives it Streamlit's settings and any file to open."""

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
    from cover.ui.server import serve  # It takes a second to load, which the worker can use.

    serve(settings)


def _prepare(opening: Snapshot) -> None:
    """A worker keeps its last run, and the first visitor's job goes to the last that was used."""
    algorithm = algorithm_in_force(opening.instance.rules, opening.algorithm)
    with suppress(CoverError):  # The page will say so.
        awaited(partial(playable, opening.instance, algorithm, first_look=FirstLook(opening.step)))


if __name__ == "__main__":
    start(**globals()["given"])
