"""Long work stops when nobody waits for it, and only so much runs at once."""

import time
from functools import partial

import psutil
import pytest

import cover
from cover.backend.reports.formulations import FORMULATIONS
from cover.backend.reports.relaxing import gap_families, relaxations
from cover.base.settings import Settings, read_settings
from cover.lp import strong
from cover.ui import pool
from cover.ui.pool import Job, Pool


def finished(job):
    assert job.wait(60)
    return job.result()


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_outcomes_errors_and_progress_come_back():
    workers, tour = Pool(Settings(workers=1)), cover.load("multicut-tour")
    assert finished(Job(workers, partial(cover.solve, tour))) == cover.solve(tour)
    with pytest.raises(cover.InputError, match="no algorithm 'nonesuch'"):
        finished(Job(workers, partial(cover.solve, tour, algorithm="nonesuch")))
    finished(job := Job(workers, partial(gap_families, FORMULATIONS["multicut"].gap_families, 3)))
    assert job.activity == "Solving for n = 3"


@pytest.mark.slow
def test_a_job_that_nobody_waits_for_is_ended_and_the_next_gets_its_place(monkeypatch):
    monkeypatch.setattr(pool, "GRACE", 1.0)
    workers = Pool(Settings(workers=1))
    process = finished(Job(workers, partial(eval, "__import__('os').getpid()")))
    endless = Job(workers, partial(exec, "while True: pass"))
    eventually(lambda: endless.wait(0) or endless.started)
    queued = Job(workers, partial(abs, -3))
    for _ in range(30):
        assert not (endless.wait(0.05) or queued.wait(0))
    assert (queued.started, psutil.pid_exists(process)) == (None, True)
    assert finished(queued) == 3
    assert (endless.is_abandoned, psutil.pid_exists(process)) == (True, False)


def test_a_worker_that_dies_gives_a_message_and_is_replaced():
    workers = Pool(Settings(workers=1))
    with pytest.raises(cover.CoverError, match="lack of memory"):
        finished(Job(workers, partial(exec, "import os; os._exit(1)")))
    assert finished(Job(workers, partial(abs, -3))) == 3


def test_a_worker_leaves_standard_input_alone():
    """Or importing numpy would hang on Windows."""
    is_null = "(os := __import__('os')).path.samestat(os.fstat(0), os.stat(os.devnull))"
    assert finished(Job(Pool(Settings()), partial(eval, is_null)))


@pytest.mark.parametrize(
    ("variable", "value", "work", "message"),
    [
        ("COVER_JOB_SECONDS", "2", "while True: pass", r"2 seconds \(COVER_JOB_SECONDS"),
        (
            "COVER_WORKER_MEGABYTES",
            "200",
            "x = b'x' * 3 * 10**8\nwhile x: pass",
            "200 MB of memory",
        ),
    ],
)
def test_a_job_past_a_limit_is_stopped_with_its_name(monkeypatch, variable, value, work, message):
    monkeypatch.setenv(variable, value)
    monkeypatch.setenv("COVER_WORKERS", "1")
    workers = Pool(read_settings())
    with pytest.raises(cover.CoverError, match=f"limit of {message}"):
        finished(Job(workers, partial(exec, work)))
    assert (workers.settings.workers, finished(Job(workers, partial(abs, -3), 60))) == (1, 3)
    monkeypatch.setenv(variable, "lots")
    with pytest.raises(cover.InputError, match=f"{variable} is 'lots'"):
        read_settings()


def test_the_relaxations_solve_the_strong_lp_once(monkeypatch):
    instance, built, build = cover.load("eds-with-cycles"), [], strong.strong_program
    monkeypatch.setattr(strong, "strong_program", lambda *a: built.append(a) or build(*a))
    found = relaxations(instance, "paper", 10)
    assert len(built) == 1
    assert found.dual[1] == found.result.lower_bound == found.bounds.strong_lp.value
    assert cover.bounds(cover.load("eds-lp-gap")).strong_lp.value == 2.5
