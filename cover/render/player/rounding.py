"""Sentences and values hold exact fractions. A reader is shown large ones rounded: ≈22.67 for 68/3.

assets/js/player/rounding.js applies the same table, and keeps the exact value for the pointer.
"""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction

from cover.model.numbers import brief

_FRACTION = re.compile(r"(= )?(?<![\w/.])([0-9]+/[1-9][0-9]*)(?![\w/])")


def rounding_table(texts: Iterable[str], names: Iterable[str]) -> dict[str, str]:
    """The rounded spelling of each large fraction in the texts, unless it is part of a name."""
    spellings = ((exact, brief(Fraction(exact))) for exact in _fractions(texts) - _fractions(names))
    return {exact: shown for exact, shown in sorted(spellings) if shown.startswith("≈")}


def with_rounding(text: str, table: Mapping[str, str]) -> str:
    def spelled(found: re.Match[str]) -> str:
        shown = table.get(found[2])
        return found[0] if not shown else shown.replace("≈", "≈ ") if found[1] else shown

    return _FRACTION.sub(spelled, text)


def _fractions(texts: Iterable[str]) -> set[str]:
    return {found[2] for text in texts if "/" in text for found in _FRACTION.finditer(text)}
