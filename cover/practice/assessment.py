"""The outcome of marking one answer."""

from typing import NamedTuple

from cover.model.numbers import Number


class Assessment(NamedTuple):
    """What `cover.mark` returns."""

    passed: bool
    # The exact value that the answer reaches, or None if it breaks the conditions of the task.
    value: Number | None
    message: str  # for the student
