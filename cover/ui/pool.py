"""All visitors' long work shares a few workers, and goes on only while somebody waits for it."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

from cover.base import limits
from cover.ui.worker import Worker

# A rerun takes over the wait well within this time.
GRACE = 2.0
_TICK = 0.1
# A worker keeps its last run for exports, and with it much memory.
_IDLE_SECONDS = 120.0


class Pool:
    def __init__(self, size: int = limits.JOBS_AT_ONCE) -> None:
        self.places = threading.Semaphore(size)
        self._idle: dict[Worker, threading.Timer] = {}
        self._lock = threading.Lock()

    def hire(self) -> Worker:
        with self._lock:
            while self._idle:
                worker, timer = self._idle.popitem()
                timer.cancel()
                if worker.is_alive:
                    return worker
        return Worker()

    def take_back(self, worker: Worker) -> None:
        timer = threading.Timer(_IDLE_SECONDS, self._dismiss, [worker])
        timer.daemon = True
        with self._lock:
            self._idle[worker] = timer
        timer.start()

    def _dismiss(self, worker: Worker) -> None:
        with self._lock:
            if self._idle.pop(worker, None):
                worker.end()


class Job:
    """The work and its outcome must pickle."""

    def __init__(self, pool: Pool, work: Callable[..., Any]) -> None:
        self.fraction, self.activity = 0.0, ""
        self.started: float | None = None  # None while it waits its turn
        self.is_abandoned = False
        self._wanted_until = time.monotonic() + GRACE
        self._future: Future[Any] = Future()
        threading.Thread(target=self._watch, args=(pool, work), daemon=True).start()

    def wait(self, seconds: float) -> bool:
        """Whether it has ended. Waiting is what keeps it going."""
        self._wanted_until = time.monotonic() + seconds + GRACE
        return bool(wait([self._future], seconds).done) or self.is_abandoned

    def result(self) -> Any:
        return self._future.result()

    def _watch(self, pool: Pool, work: Callable[..., Any]) -> None:
        while not pool.places.acquire(timeout=_TICK):
            if self._gives_up():
                return
        try:
            worker, self.started = pool.hire(), time.monotonic()
            threading.Thread(target=self._run, args=(worker, work), daemon=True).start()
            while not wait([self._future], _TICK).done:
                if self._gives_up():
                    worker.end()
                    return
            pool.take_back(worker)
        except OSError as error:
            self._future.set_exception(error)
        finally:
            pool.places.release()

    def _gives_up(self) -> bool:
        self.is_abandoned = time.monotonic() > self._wanted_until
        return self.is_abandoned

    def _run(self, worker: Worker, work: Callable[..., Any]) -> None:
        try:
            self._future.set_result(worker.call(work, self._report))
        except Exception as error:
            self._future.set_exception(error)

    def _report(self, fraction: float, activity: str) -> None:
        self.fraction, self.activity = fraction, activity
