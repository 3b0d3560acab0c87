"""Pause Python's cycle collector during work that makes many long-lived objects.

The collector walks every live object whenever enough new objects have piled up. Reading, solving
and narrating make many small objects that all stay alive. There the collector frees nothing, and
its cost grows faster than the instance.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

_PAUSE = Lock()


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turn the cycle collector off for the duration of the block.

    Only the first caller owns the pause, and the pause ends when that caller leaves. Otherwise
    threads that overlap could keep the collector off for ever.
    """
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
