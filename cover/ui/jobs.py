"""Runs a page's slow work in the pool, shows a progress bar, and caches the outcome."""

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
    """Return the outcome of the work. This is the app's `Compute`.

    Each visitor's outcome is cached under `cache_key` until `identity` changes. HiGHS reports no
    progress, so the bar also advances with time, and is nearly full after `seconds`. Light work
    runs in this process, so that it never waits behind other visitors' long jobs.
    """
    # Add the placeholder even if no bar is needed, so that later elements keep their places.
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
