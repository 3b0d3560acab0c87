"""Typeset text as plain data, from which the browser builds its elements.

The data never holds HTML source. Tags and attributes come only from the lists in markdown.py and
formulas.py, so nothing that a lesson says can become a script.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.model.weighted_graph import Place, PlaceKind

PLACE_KINDS: tuple[PlaceKind, ...] = "node", "edge", "demand"


class Markup(NamedTuple):
    tag: str
    attributes: dict[str, str]
    children: tuple["Markup | str", ...]


def within(parts: Iterable[Markup | str]) -> Iterator[Markup]:
    """Yield each element, and all the elements inside it."""
    for part in parts:
        if isinstance(part, Markup):
            yield part
            yield from within(part.children)


def plain_text(part: Markup | str) -> str:
    return part if isinstance(part, str) else "".join(map(plain_text, part.children))


def place_named(instance: Instance, kind: PlaceKind, name: str) -> Place:
    """Find a node, an edge or a demand. Two ends may come in either order, with - or – between."""
    names, wanted = instance.names_of(kind), name.strip()
    if wanted in names:
        return kind, names.index(wanted)
    pairs = {"node": (), "edge": instance.ends, "demand": instance.covered_ends}[kind]
    for at, ends in enumerate(pairs):
        own = [instance.names[node] for node in ends]
        if wanted in (dash.join(order) for dash in "–-" for order in (own, own[::-1])):
            return kind, at
    raise InputError(f"The page's instance has no {kind} {wanted[:60]!r}.")


def mention(instance: Instance, kind: PlaceKind, name: str) -> dict[str, str]:
    """Return the attributes of an element that lights up this place in the picture."""
    return {"data-place": "{}{}".format(*place_named(instance, kind, name))}
