"""Parse counts and node numbers, for formats whose nodes are numbered from 1."""

import re

from cover.base.errors import InputError


def whole_number(word: str, place: str) -> int:
    if not re.fullmatch("[0-9]{1,18}", word):
        raise InputError(f"In {place}, {word[:40]!r} should be a whole number.")
    return int(word)


def node_number(word: str, size: int, place: str) -> int:
    if not 1 <= (node := whole_number(word, place)) <= size:
        raise InputError(f"In {place}, node {node} is outside the range 1 to {size}.")
    return node
