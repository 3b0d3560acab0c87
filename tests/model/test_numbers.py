from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from cover import InputError, LimitError
from cover.model.numbers import INF, brief, exact, show, spell


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (0.1, Fraction(1, 10)),
        ("0.1", Fraction(1, 10)),
        (" 1/3 ", Fraction(1, 3)),
        ("1.51E-4", Fraction(151, 10**6)),
        ("4/2", 2),
        ("7500.", 7500),
        (Decimal("2.50"), Fraction(5, 2)),
        (np.int64(3), 3),
        (np.float32(0.1), Fraction(1, 10)),
        ("Infinity", INF),
        (float("inf"), INF),
    ],
)
def test_numbers_are_read_exactly(given, meant):
    assert exact(given, "it") == meant
    assert type(exact(given, "it")) is type(meant)


@pytest.mark.parametrize(
    "given", ["", "abc", "1/0", "-1", -0.5, "-inf", float("nan"), True, None, [1]]
)
def test_other_values_are_refused_with_their_place(given):
    with pytest.raises(InputError, match="The weight of node a"):
        exact(given, "the weight of node a")


@pytest.mark.parametrize("given", ["1e999999999", "1e-61", "9" * 61, "9" * 9000, "1/" + "7" * 61])
def test_huge_numbers_are_refused(given):
    with pytest.raises(LimitError):
        exact(given, "it")


@pytest.mark.parametrize(
    "number", [0, 10**59, Fraction(1, 3), Fraction(5, 2), Fraction(1, 10**30), INF]
)
def test_spelling_round_trips(number):
    assert exact(spell(number), "it") == number


def test_a_rounded_figure_says_so():
    assert [show(Fraction(5, 2)), brief(Fraction(5, 2))] == ["2.5", "2.5"]
    assert brief(Fraction(123456, 1000003)) == "≈0.123"
