"""Decide which constraint of the true dual each of a student's constraints is meant to be.

A *target* is a position in `WrittenProgram.dual_constraints`. A constraint is right if it is a
positive multiple of a target. Each other constraint is paired with the open target from which it
differs least, if it resembles any.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from cover.lp.simplex import Inequality
from cover.lp.written import WrittenProgram
from cover.model.numbers import Number, ratio
from cover.practice.dual.reading import Constraint


class Attempt(NamedTuple):
    """A wrong constraint, which is nearest to `scale` times its target, if it has one."""

    constraint: Constraint
    target: int | None = None
    scale: Number = 1


class Matching(NamedTuple):
    wrong: list[Attempt]  # in the student's order
    missing: list[int]  # the targets that no right constraint states


def normal_form(inequality: Inequality) -> Hashable:
    """Return a value that only the inequality's positive multiples share."""
    terms, bound = inequality
    first = terms[min(terms)] if terms else 1
    unit = max(first, -first)
    return frozenset((at, ratio(factor, unit)) for at, factor in terms.items()), ratio(bound, unit)


def match(program: WrittenProgram, constraints: Sequence[Constraint]) -> Matching:
    targets = defaultdict(list)
    for target, inequality in enumerate(program.dual_constraints):
        targets[normal_form(inequality)].append(target)
    stated, wrong = Counter[Hashable](), []
    for constraint in constraints:
        forms = list(map(normal_form, constraint.inequalities()))
        if all(form in targets for form in forms):
            stated.update(forms)
        else:
            wrong.append(constraint)
    missing = sorted(t for form, alike in targets.items() if form not in stated for t in alike)
    # One constraint is enough for identical targets, but the student may have tried to write both.
    twins = [target for form, times in stated.items() for target in targets[form][times:]]
    return Matching(_paired(program, wrong, missing, twins), missing)


def _paired(
    program: WrittenProgram, wrong: list[Constraint], missing: list[int], twins: list[int]
) -> list[Attempt]:
    pairs = []
    for at, constraint in enumerate(wrong):
        for target in missing + twins:
            true, is_sign = program.dual_constraints[target], target >= len(program.columns)
            if not _resembles(constraint.inequality, true, is_sign):
                continue
            differences, scale = _nearest_multiple(constraint, true)
            # A student writes y ≥ 0 last, so it is often still open when another row is meant.
            if differences == 1 or target not in twins:
                pairs.append((differences + is_sign, target in twins, target, at, scale))
    attempts, taken = list(map(Attempt, wrong)), set()
    for *_, target, at, scale in sorted(pairs):
        if attempts[at].target is None and target not in taken:
            attempts[at] = Attempt(wrong[at], target, scale)
            taken.add(target)
    return attempts


def _resembles(own: Inequality, true: Inequality, is_sign: bool) -> bool:
    shares_variable = not own.terms.keys().isdisjoint(true.terms)
    if is_sign:
        return shares_variable and (not own.bound or max(own.terms.values()) < 0)
    return shares_variable or own.bound == true.bound != 0


def _nearest_multiple(constraint: Constraint, true: Inequality) -> tuple[int, Number]:
    """Return the fewest differences from a multiple of `true`, and the factor of that multiple."""
    terms, bound = constraint.inequality
    shared = terms.keys() & true.terms.keys()
    # Each true coefficient is 1 or −1, so multiplying by it is the same as dividing.
    scales = [terms[at] * true.terms[at] for at in shared]

    def differences(scale: Number) -> int:
        wrong_terms = len(terms.keys() | true.terms.keys()) - scales.count(scale)
        return wrong_terms + (bound != scale * true.bound) + (constraint.is_equation or scale < 0)

    best = min({1, *scales}, key=lambda scale: (differences(scale), abs(scale) != 1, -scale))
    return differences(best), best
