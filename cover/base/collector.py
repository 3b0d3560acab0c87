"""Python's cycle collector walks every live object each time that enough new ones pile up.

Reading, solving and narrating make many small objects that all stay alive, so there it is pure
cost, and one that grows faster than the instance.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

_PAUSE = Lock()


@contextmanager
def collector_paused() -> Iterator[None]:
    """The first to come owns the pause, so that overlapping threads cannot keep it up for ever."""
    if not _PAUSE.acquire(blocking=False):
        yield
        return
    was_running = gc.isenabled()
    try:
        gc.disable()
        yield
    finally:
        if was_running:
            gc.enable()
        _PAUSE.release()
