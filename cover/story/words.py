"""Small pieces of English for the sentences."""

import re
from collections.abc import Sequence
from typing import Any

from cover.model.numbers import Number, show

_MOST_LISTED = 3
# The number of characters that fit on two lines of the player.
LONGEST_SENTENCE = 220
_ABOUT_PENALTIES = re.compile(r"\[\[(.*?)(?:\|(.*?))?\]\]")


class Names(Sequence[str]):
    """A list of names that records each lookup, so that the picture can show what is named."""

    def __init__(self, kind: str, names: list[str], uses: list[tuple[str, int, str]]) -> None:
        self._kind, self._names, self._uses = kind, names, uses

    def __getitem__(self, at: Any) -> Any:
        name = self._names[at]
        self._uses.append((self._kind, at, name))
        return name

    def __len__(self) -> int:
        return len(self._names)


def listing(noun: str, names: Sequence[str], items: Sequence[int]) -> str:
    """Return "a", or "a, b and c", or for a long list "9 nodes (a, b, …)".

    A long list does not end in "and 7 more", because the 7 could be read as an amount.
    """
    if len(items) > _MOST_LISTED:
        return f"{len(items)} {noun}s ({names[items[0]]}, {names[items[1]]}, …)"
    *first, last = [names[item] for item in items] or [""]
    return f"{', '.join(first)} and {last}" if first else last


def named(noun: str, names: Sequence[str], items: Sequence[int]) -> str:
    """Return the names with their noun, as in "node a" or "nodes a and b"."""
    if len(items) > _MOST_LISTED:
        return listing(noun, names, items)
    return f"{noun}{'s' * (len(items) != 1)} {listing(noun, names, items)}"


def in_two_lines(needed: str, *extras: str) -> str:
    """Return `needed`, followed by each of the `extras` that still fits in the player."""
    for extra in filter(None, extras):
        if len(needed) + len(extra) < LONGEST_SENTENCE:
            needed += f" {extra}"
    return needed


def worded(template: str, has_penalties: bool) -> str:
    """Keep each `[[text]]` of a template only if the instance has penalties.

    `[[text|other]]` becomes `other` if there are no penalties. Call this before putting names into
    the template, because a user's name could contain brackets.
    """
    return _ABOUT_PENALTIES.sub(lambda found: found[1 if has_penalties else 2] or "", template)


def agree(items: Sequence[object], one: str, many: str) -> str:
    return one if len(items) == 1 else many


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def opening(text: str) -> str:
    return text[:1].upper() + text[1:]


def summed(terms: Sequence[Number]) -> str:
    """Return "2 + 3 = 5", or only the total if there is one term or there are more than five."""
    total = show(sum(terms))
    return f"{' + '.join(map(show, terms))} = {total}" if 1 < len(terms) <= 5 else total
