"""The optimum according to HiGHS, wherever no algorithm of Cover's own is exact."""

from dataclasses import replace
from functools import partial

from cover.algorithms.exact.solver import solve_exactly
from cover.algorithms.record import EXACT_CHOICE, Algorithm


def bounded_by(approximation: Algorithm) -> Algorithm:
    """For the instances that the approximation suits, with its lower bound."""
    return replace(
        approximation,
        key=f"{EXACT_CHOICE}, bounded by {approximation.key}",
        choice=EXACT_CHOICE,
        title="Integer program",
        solve=partial(solve_exactly, approximation.solve),
        story=None,
        improve=None,
        is_exact=True,
        uses_floats=True,
    )
