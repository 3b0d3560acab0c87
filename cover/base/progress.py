"""The callback through which long work reports the fraction done and its current activity."""

from collections.abc import Callable

Progress = Callable[[float, str], None]


def quiet(fraction: float, activity: str) -> None:
    """Ignore the report."""
