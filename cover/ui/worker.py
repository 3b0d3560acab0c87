"""A process that runs the functions sent to it. Unlike a thread, it can be ended at any time."""

import inspect
import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

import cover
from cover.base.errors import CoverError
from cover.base.progress import Progress

_PROGRESS, _RESULT, _FAILURE = range(3)


class WorkerLostError(CoverError):
    pass


class Worker:
    def __init__(self) -> None:
        home = str(Path(cover.__file__).parents[1])
        start = f"import sys; sys.path.insert(0, {home!r}); import {__name__} as w; w.serve()"
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", start], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    @property
    def megabytes(self) -> float:
        """The memory that the worker uses.

        On Windows this includes child processes, because a venv's Python only launches the real
        one.
        """
        import psutil

        try:
            process = psutil.Process(self._process.pid)
            family = [process, *(process.children() if sys.platform == "win32" else ())]
            return sum(member.memory_info().rss for member in family) / 1e6
        except psutil.Error:
            return 0

    def call(self, work: Callable[..., Any], report: Progress) -> Any:
        """Run the work in the process. If it has a parameter `progress`, that calls `report`."""
        orders, answers = self._process.stdin, self._process.stdout
        assert orders and answers
        try:
            _send(orders, work)
            while (answer := pickle.load(answers))[0] == _PROGRESS:
                report(*answer[1:])
        except (EOFError, OSError, pickle.UnpicklingError):
            self.end()
            raise WorkerLostError("The work was stopped, perhaps for lack of memory.") from None
        if answer[0] == _FAILURE:
            raise answer[1]
        return answer[1]

    def end(self) -> None:
        self._process.kill()
        self._process.wait()


def serve() -> None:
    """Run the worker's main loop. This is called in the worker's own process."""
    # Ctrl+C is meant for the server. When the server ends, the pipe closes and the worker exits.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    # On Windows, importing numpy hangs while another thread waits on piped standard input.
    pipe = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    orders: SimpleQueue[Any] = SimpleQueue()
    threading.Thread(target=_listen, args=(pipe, orders), daemon=True).start()
    while True:
        _answer(answers, *orders.get())


def _listen(pipe: IO[bytes], orders: SimpleQueue[Any]) -> None:
    try:
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                orders.put(pickle.load(pipe))
    finally:
        os._exit(0)


def _answer(answers: IO[bytes], work: Callable[..., Any]) -> None:
    options = {}
    if "progress" in inspect.signature(work).parameters:
        options["progress"] = lambda *report: _send(answers, _PROGRESS, *report)
    try:
        _send(answers, _RESULT, work(**options))
    except Exception as error:  # `Worker.call` raises the error again in the server.
        error.add_note(traceback.format_exc())
        _send(answers, _FAILURE, error)


def _send(pipe: IO[bytes], *message: Any) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()
