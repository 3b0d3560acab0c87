"""The optimum according to HiGHS, for instances that no algorithm of Cover's solves exactly.

Start with solver.py. There are no steps to show, so this package has no story.
"""

from dataclasses import replace
from functools import partial

from cover.algorithms.exact.solver import solve_exactly
from cover.algorithms.record import EXACT_CHOICE, Algorithm


def bounded_by(approximation: Algorithm) -> Algorithm:
    """Return an exact algorithm for the instances that `approximation` suits.

    Its results carry the lower bound that `approximation` finds.
    """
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
