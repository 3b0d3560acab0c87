"""Small pieces of English for the sentences."""

from collections.abc import Sequence

from cover.model.numbers import Number, show

_MOST_LISTED = 5


def listing(words: Sequence[str]) -> str:
    """'a', 'a and b', 'a, b and c', 'a, b, c, d and 7 others'."""
    if len(words) < 2:
        return "".join(words)
    if len(words) > _MOST_LISTED:
        return f"{', '.join(words[: _MOST_LISTED - 1])} and {len(words) - _MOST_LISTED + 1} others"
    return f"{', '.join(words[:-1])} and {words[-1]}"


def named(noun: str, names: Sequence[str], items: Sequence[int]) -> str:
    """'node a' or 'nodes a and b'."""
    if len(items) == 1:
        return f"{noun} {names[items[0]]}"
    return f"{noun}s {listing([names[item] for item in items])}"


def agree(items: Sequence[object], one: str, many: str) -> str:
    return one if len(items) == 1 else many


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def opening(text: str) -> str:
    return text[:1].upper() + text[1:]


def summed(terms: Sequence[Number]) -> str:
    """'2 + 3 = 5', or only the total for one term or many."""
    total = show(sum(terms))
    return f"{' + '.join(map(show, terms))} = {total}" if 1 < len(terms) <= 5 else total
