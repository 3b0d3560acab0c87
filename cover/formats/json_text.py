"""Parse JSON without rounding its numbers."""

import json
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.text import enforce_nesting


def parse_json(text: str) -> Any:
    """Parse JSON within Cover's limits. Decimals stay strings, so that no digit is lost."""
    limits.JSON_VALUES.enforce(sum(map(text.count, ",[{")), "The file")
    enforce_nesting(text, "[{", "]}", limits.JSON_NESTING)
    try:
        return json.loads(text, parse_float=str, parse_constant=str, parse_int=_whole_number)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON is broken at line {error.lineno}, column {error.colno}: {error.msg}."
        ) from None


def _whole_number(digits: str) -> int | str:
    return int(digits) if len(digits) <= limits.DIGITS.most else digits
