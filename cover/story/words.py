"""Small pieces of English for the sentences."""

import re
from collections.abc import Sequence
from typing import Any

from cover.model.numbers import Number, show

_MOST_LISTED = 3
# What two lines of the player hold.
LONGEST_SENTENCE = 220
_ABOUT_PENALTIES = re.compile(r"\[\[(.*?)(?:\|(.*?))?\]\]")


class Names(Sequence[str]):
    """Names that note each use, so that the picture can show what a sentence speaks of."""

    def __init__(self, kind: str, names: list[str], uses: list[tuple[str, int, str]]) -> None:
        self._kind, self._names, self._uses = kind, names, uses

    def __getitem__(self, at: Any) -> Any:
        name = self._names[at]
        self._uses.append((self._kind, at, name))
        return name

    def __len__(self) -> int:
        return len(self._names)


def listing(noun: str, names: Sequence[str], items: Sequence[int]) -> str:
    """'a', 'a, b and c', or '9 nodes (a, b, …)'. 'And 7 more' would read as an amount."""
    if len(items) > _MOST_LISTED:
        return f"{len(items)} {noun}s ({names[items[0]]}, {names[items[1]]}, …)"
    *first, last = [names[item] for item in items] or [""]
    return f"{', '.join(first)} and {last}" if first else last


def named(noun: str, names: Sequence[str], items: Sequence[int]) -> str:
    """'node a' or 'nodes a and b'."""
    if len(items) > _MOST_LISTED:
        return listing(noun, names, items)
    return f"{noun}{'s' * (len(items) != 1)} {listing(noun, names, items)}"


def in_two_lines(needed: str, *extras: str) -> str:
    """The first sentences, and as many of the others as there is room for."""
    for extra in filter(None, extras):
        if len(needed) + len(extra) < LONGEST_SENTENCE:
            needed += f" {extra}"
    return needed


def worded(template: str, has_penalties: bool) -> str:
    """Keep the `[[text]]` of a template only where there are penalties.

    `[[text|other]]` gives the other text where there are none. A template never holds a name.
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
    """'2 + 3 = 5', or only the total for one term or many."""
    total = show(sum(terms))
    return f"{' + '.join(map(show, terms))} = {total}" if 1 < len(terms) <= 5 else total
