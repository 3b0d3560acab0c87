"""Exact non-negative numbers: integers, fractions and infinity."""

import math
import numbers
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeGuard

from cover.base import limits
from cover.base.errors import InputError, LimitError

# The only float that a Number ever holds is INF.
Number = int | Fraction | float
INF = math.inf

_INFINITY = {"inf", "+inf", "infinity", "+infinity", "∞"}
_DECIMAL = re.compile(r"[+-]?([0-9]++\.?[0-9]*+|\.[0-9]++)(?:e([+-]?[0-9]+))?")
_FRACTION = re.compile(r"([+-]?[0-9]+) ?/ ?([0-9]+)")
_LARGEST = 10**limits.DIGITS.most
_LONGEST_DECIMAL = 24
_LARGEST_IN_SMALL_FRACTION = 12


def exact(value: object, place: str) -> Number:
    """Read a weight or penalty. A float means its shortest decimal, so 0.1 is one tenth."""
    if is_plain(value):
        return value
    if isinstance(value, numbers.Rational) and not isinstance(value, bool):
        number: Number = ratio(int(value.numerator), int(value.denominator))
    elif isinstance(value, str | numbers.Real | Decimal) and not isinstance(value, bool):
        number = _parse(str(value), place, limits.DIGITS)
    else:
        raise _not_a_number(value, place)
    if number != INF and max(map(abs, number.as_integer_ratio())) >= _LARGEST:
        raise LimitError(
            f"{_sentence(place)} is past the limit of {limits.DIGITS.most} digits, written out."
        )
    if number < 0:
        raise InputError(f"{_sentence(place)} is {show(number)}, but it cannot be negative.")
    return number


def is_plain(value: object) -> TypeGuard[int]:
    """Return whether the value is an int that is a valid weight without any conversion."""
    return type(value) is int and 0 <= value < _LARGEST


def are_plain(values: Sequence[Any]) -> bool:
    """Return whether there is at least one value, and `is_plain` holds for every value."""
    return set(map(type, values)) == {int} and min(values) >= 0 and max(values) < _LARGEST


def claimed_number(value: object, place: str) -> Number:
    """Read a number in a result. It may be longer than a weight, and the checker tests its sign."""
    if not isinstance(value, str | int) or isinstance(value, bool):
        raise _not_a_number(value, place)
    return _parse(str(value), place, limits.RESULT_DIGITS)


def is_numeral(text: str) -> bool:
    """Return whether the text is spelled like a number, whatever its sign or size."""
    text = _normal_spelling(text)
    return text in _INFINITY or bool(_DECIMAL.fullmatch(text) or _FRACTION.fullmatch(text))


def ratio(numerator: Number, denominator: Number) -> Number:
    """Divide exactly, and keep whole numbers as ints, which are many times faster."""
    if denominator == 1 and type(numerator) is int:
        return numerator
    quotient = Fraction(numerator) / Fraction(denominator)
    return quotient.numerator if quotient.denominator == 1 else quotient


def common_denominator(values: Iterable[Number]) -> int:
    common = 1
    for denominator in {value.denominator for value in values if type(value) is Fraction}:
        common = math.lcm(common, denominator)
        limits.DENOMINATOR_DIGITS.enforce(len(str(common)), "The weights' common denominator")
    return common


def show(number: Number) -> str:
    """Write the exact value for a reader, such as 3, 2.5, 1/3 or ∞."""
    if type(number) is int:
        return str(number)
    if number == INF:
        return "∞"
    top, bottom = number.as_integer_ratio()
    for places in range(_LONGEST_DECIMAL if 10**_LONGEST_DECIMAL % bottom == 0 else 0):
        if 10**places % bottom == 0:
            return format(Decimal(f"{top * 10**places // bottom}e-{places}"), "f")
    return f"{top}/{bottom}"


def brief(number: Number) -> str:
    """Write the value so that it is easy to compare, such as 3, 2/3, or ≈22.67 for 68/3."""
    text = show(number)
    is_large_fraction = "/" in text and max(number.as_integer_ratio()) > _LARGEST_IN_SMALL_FRACTION
    if len(text) <= 7 and not is_large_fraction:
        return text
    return f"≈{float(number):{'.2f' if 1 <= number < 100_000 else '.3g'}}"


def equation(name: str, number: Number) -> str:
    """Write a short equation, such as "ξ = 3", or "ξ ≈ 1.47" if the value is rounded."""
    text = brief(number)
    return f"{name} ≈ {text[1:]}" if text.startswith("≈") else f"{name} = {text}"


def spell(number: Number) -> str:
    """Write the exact value for a file, in which infinity is "inf"."""
    return "inf" if number == INF else show(number)


def _parse(original: str, place: str, digits: limits.Limit) -> Number:
    text = _normal_spelling(original)
    if text in _INFINITY:
        return INF
    # The length is halved because a fraction may have the full number of digits in both parts.
    digits.enforce(len(text) // 2 - 1, _sentence(place))
    if text.isascii() and text.isdigit():
        return int(text)
    if decimal := _DECIMAL.fullmatch(text):
        limits.EXPONENT.enforce(abs(int(decimal[2] or 0)), f"The exponent in {place}")
        return ratio(Fraction(text), 1)
    if (fraction := _FRACTION.fullmatch(text)) and int(fraction[2]):
        return ratio(int(fraction[1]), int(fraction[2]))
    raise _not_a_number(original, place)


def _normal_spelling(text: str) -> str:
    return text.strip().lower().replace("−", "-")


def _sentence(place: str) -> str:
    return place[:1].upper() + place[1:]


def _not_a_number(value: object, place: str) -> InputError:
    return InputError(
        f"{_sentence(place)} is {repr(value)[:40]}, which is not a number. "
        "Write it like 3, 0.5, 1/3 or inf."
    )
