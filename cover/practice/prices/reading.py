"""Read a list of prices as people type or save it."""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.model.numbers import INF, Number, exact, is_numeral

_WRAPPING = re.compile(r"""[\[\](){}"'\ufeff]""")
_INNER_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_DECIMAL_COMMA = re.compile(r"[-−]?[0-9]+,[0-9]+")
# "1,000" could be one or a thousand, and "1,05" is surely not the two prices 1 and 5.
_THOUSANDS, _LEADING_ZERO = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}"), re.compile(r",0[0-9]")


def read_prices(answer: str, demands: list[str]) -> list[Number]:
    """Return a price for each of the named demands, or raise InputError."""
    limits.PRICES_CHARACTERS.enforce(len(answer), "The answer")
    text = re.sub(r" ?/ ?", "/", " ".join(_WRAPPING.sub(" ", answer).split()))
    words = _separated(text.strip(" ,;"), len(demands))
    if unread := next((word for word in words if not is_numeral(word)), None):
        raise InputError(
            f"{unread[:40]!r} is not a number. List only the prices, as in 1, 1/2, 0.5."
        )
    if len(words) != len(demands):
        raise InputError(
            f"The number of prices is {len(words)}, but it must be {len(demands)}. List them in "
            f"this order: {', '.join(demands)}."
        )
    return [_price(word, f"the price of {demand}") for word, demand in zip(words, demands)]


def _separated(text: str, count: int) -> list[str]:
    """Split the text into numbers, and decide what each comma between two digits means."""
    pieces = re.findall(r"(?:[^ ;,]|(?<=[0-9]),(?=[0-9]))+", text)
    if not (doubtful := [piece for piece in pieces if "," in piece]):
        return pieces
    if len(pieces) == 1 < count and not _LEADING_ZERO.search(text):
        return text.split(",")
    commas_are_decimal = "," not in _INNER_COMMA.sub("", text) and all(
        _DECIMAL_COMMA.fullmatch(piece) and not _THOUSANDS.fullmatch(piece) for piece in doubtful
    )
    if commas_are_decimal and len(pieces) == count:
        return [piece.replace(",", ".") for piece in pieces]
    raise InputError(
        f"In {doubtful[0][:40]!r}, a comma could be part of a price, or could separate two prices. "
        "Write decimals with a point, and put a space after each comma, as in 1.5, 2."
    )


def _price(word: str, place: str) -> Number:
    limits.PRICE_LENGTH.enforce(len(word), f"The text of {place}")
    if (price := exact(word, place)) == INF:
        raise InputError(f"A price must be finite, but {place} is ∞.")
    return price
