"""Turn a JSON list of nodes, edges, demands or clients into a table."""

from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.tables import Row, Table, table_of

EDGE_ORDER = ("source", "target", "weight", "column 4")
DEMAND_ORDER = ("source", "target", "penalty")
CLIENT_ORDER = ("node", "penalty")
# Cytoscape, graphology and other tools nest an item's attributes under these keys.
_WRAPPERS = ("data", "attributes", "attrs", "attr", "properties", "metadata")


def records(items: Any, key: str, order: tuple[str, ...], *, is_native: bool = False) -> Table:
    """Return a table with a row for each item. `key` names the list in messages.

    An item is an object, or a list of values whose columns are named by `order`.
    """
    if items is not None and not isinstance(items, list):
        raise InputError(f"'{key}' must be a list.")
    limits.TABLE_ROWS.enforce(len(items or ()), f"The list '{key}'")
    rows = []
    for at, item in enumerate(items or ()):
        place = f"{key}[{at}]"
        if not isinstance(item, dict):
            item = _in_order(item if isinstance(item, list) else [item], order, place, is_native)
        rows.append(Row(place, item if is_native else unwrapped(item)))
    return table_of(rows)


def unwrapped(item: dict[str, Any]) -> dict[str, Any]:
    for wrapper in _WRAPPERS:
        if isinstance(item.get(wrapper), dict):
            item = {**item[wrapper], **item}
    # After a d3 simulation, a link's ends are whole node objects instead of ids.
    for end in ("source", "target"):
        if isinstance(item.get(end), dict):
            item = {**item, end: item[end].get("id", item[end].get("name"))}
    return item


def _in_order(values: list[Any], order: tuple[str, ...], place: str, is_native: bool) -> Any:
    if is_native:
        return dict(zip(order[:3], values))
    attributes = {}
    # networkx writes (u, v, attributes) or (u, v, key, attributes).
    if values and isinstance(values[-1], dict):
        values, attributes = values[:-1][:2], values[-1]
    # A node's name can be a tuple, as in a grid graph. Such a name arrives here as a list.
    has_tuples = order[0] == "source" and [type(value) for value in values[:2]] == [list, list]
    plain = values[2:] if has_tuples else values
    if len(values) > len(order) or any(isinstance(value, list | dict) for value in plain):
        raise InputError(f"{place} should hold {', '.join(order[:3])}, each a plain value.")
    return {**attributes, **dict(zip(order, values))}
