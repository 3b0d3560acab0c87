"""What all solvers share: the observer that they report to."""

from collections.abc import Callable

Observer = Callable[[object], None] | None
