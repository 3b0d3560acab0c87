"""How long work reports on itself: the fraction done, and what it is doing now."""

from collections.abc import Callable

Progress = Callable[[float, str], None]


def quiet(fraction: float, activity: str) -> None:
    """Ignore the report."""
