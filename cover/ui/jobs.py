"""Slow work runs in a thread, so the page keeps answering while a progress bar moves."""

import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

import streamlit as st

from cover.base.progress import Progress

Outcome = TypeVar("Outcome")
_PATIENCE = 0.3


class _AbandonedError(Exception):
    pass


class _Job:
    def __init__(self, identity: Hashable, work: Callable[[Progress], Any], activity: str) -> None:
        self.identity, self.activity, self.fraction = identity, activity, 0.0
        self.is_abandoned = False
        self.started = time.monotonic()
        self.future: Future[Any] = Future()
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def _run(self, work: Callable[[Progress], Any]) -> None:
        try:
            self.future.set_result(work(self._report))
        except Exception as error:  # It is raised again in the page that waits.
            self.future.set_exception(error)

    def _report(self, fraction: float, activity: str) -> None:
        if self.is_abandoned:
            raise _AbandonedError
        self.fraction, self.activity = fraction, activity


def computed(
    slot: str,
    identity: Hashable,
    work: Callable[[Progress], Outcome],
    activity: str = "Solving",
    seconds: float = 0,
) -> Outcome:
    """The outcome of the work, kept in the visitor's slot until the identity changes.

    The bar also creeps towards its end over `seconds`, for HiGHS, which reports nothing.
    """
    job = st.session_state.get(f"job-{slot}")
    if job is None or job.identity != identity:
        if job:
            job.is_abandoned = True
        job = st.session_state[f"job-{slot}"] = _Job(identity, work, activity)
    # The placeholder is always there, so that what follows it keeps its place in the page.
    bar = st.empty()
    while not wait([job.future], _PATIENCE).done:
        elapsed = time.monotonic() - job.started
        fraction = max(job.fraction, min(0.99, elapsed / seconds) if seconds else 0)
        bar.progress(fraction, f"{job.activity}… {elapsed:.0f} s")
    bar.empty()
    outcome: Outcome = job.future.result()
    return outcome
