"""Python's cycle collector walks every live object each time that enough new ones pile up.

Reading, solving and narrating make many small objects that all stay alive, so there it is pure
cost, and one that grows faster than the instance.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
