"""Other numbers to try on an instance, written like `n3:5,e0:1/2,p1:inf`.

A letter says what changes: a node's weight, an edge's weight, or a penalty. They count from 0.
"""

import re
from dataclasses import replace
from typing import Any

from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.model.numbers import exact, show

_CHANGE = re.compile(r"([nep])(\d{1,9}):(.+)", re.ASCII)


def with_changes(instance: Instance, changes: str) -> tuple[Instance, list[str]]:
    """The changed instance, and each change in words."""
    rules, told = instance.rules, []
    parts: dict[str, Any] = {
        kind: list(getattr(instance, kind)) for kind in ("nodes", "edges", "demands")
    }
    meanings = {
        "n": ("nodes", "weight", "node", instance.names),
        "e": ("edges", "weight", "edge", instance.edge_names),
        "p": (rules.demands_in, "penalty", rules.demand_noun, instance.demand_names),
    }
    for change in filter(None, changes.split(",")):
        found = _CHANGE.fullmatch(change)
        if not found or int(found[2]) >= len(meanings[found[1]][3]):
            raise InputError(f"The change {change[:40]!r} names no weight or penalty of this tree.")
        (kind, field, noun, names), at = meanings[found[1]], int(found[2])
        place = f"the {field} of {noun} {names[at]}"
        old, new = getattr(parts[kind][at], field), exact(found[3], place)
        parts[kind][at] = parts[kind][at]._replace(**{field: new})
        told.append(f"{place} is {show(new)}, not {show(old)}")
    return replace(instance, **parts), told
