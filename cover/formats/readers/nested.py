"""Read a tree of nested JSON objects, as d3 and networkx's `tree_data` write it.

    {"name": "a", "children": [{"name": "b", "length": 3}, {"name": "c"}]}

A node's `length` is the weight of the edge to its parent.
"""

from collections import Counter
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.records import unwrapped
from cover.formats.tables import Row, Tables, plain_name, table_of

_OF_THE_EDGE = {"length", "branchlength", "dist", "distance", "edgeweight", "edgecost", "penalty"}


def has_children(item: dict[str, Any]) -> bool:
    children = item.get("children")
    return isinstance(children, list) and all(isinstance(child, dict) for child in children)


def read_nested(tops: list[Any]) -> Tables:
    found: list[tuple[int | None, dict[str, Any]]] = []
    waiting: list[tuple[int | None, Any]] = [(None, top) for top in reversed(tops)]
    while waiting:
        parent, item = waiting.pop()
        if not isinstance(item, dict) or not isinstance(item.get("children") or [], list):
            raise InputError(f"Each of the 'children' must be an object, and not {str(item)[:40]}.")
        children = [*(item.get("children") or []), *_hidden_children(item)]
        waiting += [(len(found), child) for child in reversed(children)]
        found.append((parent, {k: v for k, v in unwrapped(item).items() if k != "children"}))
        limits.NODES.enforce(len(found), "The tree")
    names = [next((i[k] for k in ("id", "name", "label") if k in i), "") for _, i in found]
    ids = distinct_ids(names)
    nodes, edges = [], []
    for (parent, item), node in zip(found, ids):
        place, ours = f"node {node}", {k for k in item if plain_name(k) in _OF_THE_EDGE}
        nodes.append(Row(place, {**{k: v for k, v in item.items() if k not in ours}, "id": node}))
        if parent is not None:
            edges.append(
                Row(place, {**{k: item[k] for k in ours}, "source": ids[parent], "target": node})
            )
    return Tables("nested JSON", table_of(edges), table_of(nodes), root=ids[0])


def distinct_ids(names: list[Any]) -> list[Any]:
    """Return an id for each name. Empty and repeated names are replaced by n1, n2, and so on."""
    uses = Counter(map(str, names))
    fresh = (name for n in range(1, 2 * len(names) + 1) if (name := f"n{n}") not in uses)
    return [
        name if name not in ("", None) and uses[str(name)] == 1 else next(fresh) for name in names
    ]


def _hidden_children(item: dict[str, Any]) -> list[Any]:
    """Return the children of a collapsed node, which d3 moves to `_children`."""
    hidden = item.get("_children")
    return hidden if isinstance(hidden, list) else []
