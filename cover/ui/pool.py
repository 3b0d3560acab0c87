"""A few worker processes that all visitors share. A job runs only while somebody waits for it."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache
from typing import Any

from cover.base.settings import Settings, read_settings
from cover.ui.worker import Worker, WorkerLostError

# A job is abandoned if nobody has waited for it for this many seconds. A rerun interrupts the wait,
# but resumes it well within this time.
GRACE = 2.0
_TICK = 0.1
# An idle worker is ended after this time, because the run that it caches can take much memory.
_IDLE_SECONDS = 120.0


class Pool:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.places = settings, threading.Semaphore(settings.workers)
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
    """Work that runs in a worker. Both the work and its outcome must be picklable.

    `seconds` is the work's own time limit, which is added to the server's limit for a job.
    """

    def __init__(self, pool: Pool, work: Callable[..., Any], seconds: float = 0) -> None:
        self._settings, self._most_seconds = pool.settings, seconds + pool.settings.job_seconds
        self._excess = ""
        self.fraction, self.activity = 0.0, ""
        self.started: float | None = None  # This is None while the job waits for a worker.
        self.is_abandoned = False
        self._wanted_until = time.monotonic() + GRACE
        self._future: Future[Any] = Future()
        threading.Thread(target=self._watch, args=(pool, work), daemon=True).start()

    def wait(self, seconds: float) -> bool:
        """Wait for up to `seconds`, and return whether the job has ended or was abandoned.

        Call this repeatedly, because a job that nobody waits for is abandoned.
        """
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
                self._excess = self._excess or self._excess_of(worker, self.started)
                if self._excess:
                    worker.end()
            pool.take_back(worker)
        except OSError as error:
            self._future.set_exception(error)
        finally:
            pool.places.release()

    def _gives_up(self) -> bool:
        self.is_abandoned = time.monotonic() > self._wanted_until
        return self.is_abandoned

    def _excess_of(self, worker: Worker, started: float) -> str:
        """Name the limit that the job has exceeded, or return "" if it is within all limits."""
        if time.monotonic() - started > self._most_seconds:
            return f"{self._most_seconds:,g} seconds (COVER_JOB_SECONDS)"
        if worker.megabytes > self._settings.worker_megabytes:
            return f"{self._settings.worker_megabytes:,} MB of memory (COVER_WORKER_MEGABYTES)"
        return ""

    def _run(self, worker: Worker, work: Callable[..., Any]) -> None:
        try:
            self._future.set_result(worker.call(work, self._report))
        except Exception as error:
            stopped = WorkerLostError(
                f"The work was stopped at this server's limit of {self._excess}. Try a smaller "
                "instance, or the command line."
            )
            self._future.set_exception(stopped if self._excess else error)

    def _report(self, fraction: float, activity: str) -> None:
        self.fraction, self.activity = fraction, activity


@cache
def shared_pool() -> Pool:
    return Pool(read_settings())


def awaited(work: Callable[..., Any]) -> Any:
    job = Job(shared_pool(), work)
    while not job.wait(GRACE):
        pass
    return job.result()
