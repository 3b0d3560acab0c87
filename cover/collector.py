"""Python's cycle collector walks every live object each time that enough new ones pile up.

The solvers and narrators make many small objects and no cycles, so for them it is pure cost, and
one that grows faster than the instance.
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
