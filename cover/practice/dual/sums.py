"""Read tokens as a sum of terms. The text is parsed, and never evaluated as code."""

from collections.abc import Sequence

from cover.base import limits
from cover.base.errors import InputError
from cover.lp.simplex import Terms
from cover.model.numbers import Number, ratio
from cover.practice.dual.spelling import Token, quoted
from cover.render.lessons.written_programs import CONSTANT

_MISPLACED = {
    "group": "{} stands for several variables, so it can only be compared with a number, as in "
    "y >= 0. Write each term of a sum with its own variable.",
    "infinity": "{} can only stand alone, as an upper bound.",
    ")": "The bracket {} is not expected here.",
}


def read_sum(tokens: Sequence[Token]) -> Terms:
    """Return the coefficient of each variable, and the number that has none under CONSTANT."""
    reader = _Reader(tokens)
    terms = reader.sum(0)
    if reader.waiting:
        raise reader.unexpected()
    return terms


def is_constant(terms: Terms) -> bool:
    return terms.keys() <= {CONSTANT}


def added(left: Terms, right: Terms, sign: int) -> Terms:
    total = dict(left)
    for at, factor in right.items():
        total[at] = _short(total.get(at, 0) + sign * factor)
        if not total[at]:
            del total[at]
    return total


def _scaled(terms: Terms, by: Number) -> Terms:
    return {at: _short(factor * by) for at, factor in terms.items() if by}


def _short(number: Number) -> Number:
    longest = max(map(abs, number.as_integer_ratio()))
    limits.WRITTEN_DIGITS.enforce(len(str(longest)), "A number that the line works out to")
    return ratio(number, 1)


class _Reader:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self.waiting = list(reversed(tokens))
        self.last = Token("", "")

    def sum(self, depth: int) -> Terms:
        limits.NESTING.enforce(depth, "The line")
        terms: Terms = {}
        while True:
            self._took("+")
            sign = -1 if self._took("-") else 1
            terms = added(terms, self._product(depth), sign)
            if self._next() not in ("+", "-"):
                return terms

    def unexpected(self) -> InputError:
        last = quoted(self.last.text)
        if not self.waiting:
            return InputError(f"Something is missing after {last}.")
        kind, own = self._next(), quoted(self.waiting[-1].text)
        if kind in _MISPLACED:
            return InputError(_MISPLACED[kind].format(own))
        if kind in ("number", "variable", "("):
            return InputError(f"A sign, such as + or a comma, is missing between {last} and {own}.")
        return InputError(f"{own} is not expected {f'after {last}' if self.last.kind else 'here'}.")

    def _product(self, depth: int) -> Terms:
        terms = self._factor(depth)
        while True:
            if self._took("*"):
                terms = _multiplied(terms, self._factor(depth))
            elif self._took("/"):
                terms = _divided(terms, self._factor(depth))
            elif is_constant(terms) and self._next() in ("variable", "("):
                # Without a sign, "4 (2)" may be a bound and a label, or a mixed fraction.
                fault = self.unexpected()
                if is_constant(factor := self._factor(depth)):
                    raise fault
                terms = _multiplied(terms, factor)
            else:
                return terms

    def _factor(self, depth: int) -> Terms:
        if self._took("number"):
            return {CONSTANT: self.last.number} if self.last.number else {}
        if self._took("variable"):
            return {self.last.variables[0]: 1}
        if not self._took("("):
            raise self.unexpected()
        terms = self.sum(depth + 1)
        if not self._took(")"):
            raise self.unexpected() if self.waiting else InputError("A bracket is not closed.")
        return terms

    def _next(self) -> str:
        return self.waiting[-1].kind if self.waiting else ""

    def _took(self, kind: str) -> bool:
        if self._next() != kind:
            return False
        self.last = self.waiting.pop()
        return True


def _multiplied(left: Terms, right: Terms) -> Terms:
    if is_constant(left):
        return _scaled(right, left.get(CONSTANT, 0))
    if is_constant(right):
        return _scaled(left, right.get(CONSTANT, 0))
    raise InputError("A linear program cannot multiply two variables.")


def _divided(left: Terms, right: Terms) -> Terms:
    if not is_constant(right):
        raise InputError("A linear program cannot divide by a variable.")
    if not right:
        raise InputError("The line divides by 0.")
    return _scaled(left, ratio(1, right[CONSTANT]))
