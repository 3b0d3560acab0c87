"""Apply changes of weights and penalties to an instance, written like `n3:5,e0:1/2,p1:inf`.

The letter n stands for a node's weight, e for an edge's weight, and p for a demand's penalty. The
position after the letter counts from 0. So `n3:5` gives the fourth node the weight 5.
"""

import re
from collections import defaultdict

from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.model.numbers import Number, exact, show
from cover.model.weighted_graph import PlaceKind

_CHANGE = re.compile(r"([nep])(\d{1,9}):(.+)", re.ASCII)
_KINDS: dict[str, PlaceKind] = {"n": "node", "e": "edge", "p": "demand"}


def with_changes(instance: Instance, changes: str) -> tuple[Instance, list[str]]:
    """Return the changed instance, and a description of each change."""
    told, nouns = [], {"demand": instance.rules.demand_noun}
    changed: dict[PlaceKind, dict[int, Number]] = defaultdict(dict)
    for change in filter(None, changes.split(",")):
        found = _CHANGE.fullmatch(change)
        if not found or int(found[2]) >= len(instance.parts(_KINDS[found[1]])):
            raise InputError(
                f"The change {change[:40]!r} names no weight or penalty of this graph."
            )
        kind, at = _KINDS[found[1]], int(found[2])
        place = f"the {_field(kind)} of {nouns.get(kind, kind)} {instance.names_of(kind)[at]}"
        old = changed[kind].get(at, getattr(instance.parts(kind)[at], _field(kind)))
        changed[kind][at] = exact(found[3], place)
        told.append(f"{place} is {show(changed[kind][at])}, not {show(old)}")
    for kind, numbers in changed.items():
        parts = list(instance.parts(kind))
        for at, number in numbers.items():
            parts[at] = parts[at]._replace(**{_field(kind): number})
        instance = instance.with_parts(kind, parts)
    return instance, told


def _field(kind: PlaceKind) -> str:
    return "penalty" if kind == "demand" else "weight"
