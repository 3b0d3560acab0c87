"""Round large fractions for display, so that 68/3 is shown as ≈22.67.

The storyboard's sentences and values hold exact fractions, and a table gives the rounded spellings.
assets/js/player/rounding.js applies the same table, and shows the exact value in a tooltip.
"""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction

from cover.model.numbers import brief

_FRACTION = re.compile(r"(= )?(?<![\w/.])([0-9]+/[1-9][0-9]*)(?![\w/])")


def rounding_table(texts: Iterable[str], names: Iterable[str]) -> dict[str, str]:
    """Map each large fraction in the texts to its rounded spelling, unless it occurs in a name."""
    spellings = ((exact, brief(Fraction(exact))) for exact in _fractions(texts) - _fractions(names))
    return {exact: shown for exact, shown in sorted(spellings) if shown.startswith("≈")}


def with_rounding(text: str, table: Mapping[str, str]) -> str:
    def spelled(found: re.Match[str]) -> str:
        shown = table.get(found[2])
        return found[0] if not shown else shown.replace("≈", "≈ ") if found[1] else shown

    return _FRACTION.sub(spelled, text)


def _fractions(texts: Iterable[str]) -> set[str]:
    return {found[2] for text in texts if "/" in text for found in _FRACTION.finditer(text)}
