"""Slow work in a page: it runs in the pool while a progress bar moves, and its outcome is kept."""

import time
from collections.abc import Hashable
from functools import partial
from typing import TypeVar, cast

import streamlit as st

from cover.ui.pool import Job, shared_pool

Outcome = TypeVar("Outcome")
_PATIENCE = 0.3


def computed(
    cache_key: str,
    identity: Hashable,
    work: partial[Outcome],
    activity: str = "Solving",
    seconds: float = 0,
    *,
    is_light: bool = False,
) -> Outcome:
    """The outcome of the work, kept for the visitor under the key until the identity changes.

    The bar also creeps towards its end over `seconds`, for HiGHS, which reports nothing. Light work
    is done on the spot, so that it never queues behind others' long jobs.
    """
    # The placeholder is always there, so that what follows it keeps its place in the page.
    bar, key = st.empty(), f"job-{cache_key}"
    known, kept = st.session_state.get(key, (None, None))
    if is_light:
        if known != identity:
            st.session_state[key] = identity, (kept := work())
        return cast(Outcome, kept)
    job = kept if known == identity else None
    while job is None or not job.wait(_PATIENCE) or job.is_abandoned:
        if job is None or job.is_abandoned:
            st.session_state[key] = identity, (job := Job(shared_pool(), work, seconds))
        else:
            bar.progress(*_progress(job, activity, seconds))
    bar.empty()
    return cast(Outcome, job.result())


def _progress(job: Job, activity: str, seconds: float) -> tuple[float, str]:
    if job.started is None:
        return 0, "The server is busy with other visitors' work. Yours is waiting its turn…"
    elapsed = time.monotonic() - job.started
    fraction = max(job.fraction, min(0.99, elapsed / seconds) if seconds else 0)
    return fraction, f"{job.activity or activity}… {elapsed:.0f} s"
