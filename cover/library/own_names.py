"""Translate between the user's names for a recorder's items and the positions that Cover uses.

An item is a node or an edge, whichever the recorder buys.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from contextlib import suppress
from typing import Any

from cover.base.errors import InputError
from cover.model.instance import Instance


class OwnNames:
    def __init__(self, instance: Instance, nodes: Sequence[Any]) -> None:
        """`nodes` lists the user's own object for each node, in the order of the instance."""
        self._instance, self._has_edges = instance, instance.rules.buys.kind == "edge"
        self._nodes = {node: position for position, node in enumerate(nodes)}
        self._edges = {frozenset(ends): edge for edge, ends in enumerate(instance.ends)}
        self.items = [(nodes[u], nodes[v]) for u, v in instance.ends] if self._has_edges else nodes

    def find(self, item: Any) -> int | None:
        with suppress(InputError):
            if not self._has_edges:
                return self._node(item)
            if isinstance(item, tuple | list | Set) and len(item) == 2:
                return self._edges.get(frozenset(map(self._node, item)))
        return None

    def _node(self, node: Any) -> int:
        """Find a node's position by equality, as networkx does, or else by the node's id."""
        with suppress(KeyError, TypeError):
            return self._nodes[node]
        return self._instance.position(node)

    def position(self, item: Any) -> int:
        if (found := self.find(item)) is not None:
            return found
        advice = " An edge is a pair of nodes, like (u, v)." * self._has_edges
        if isinstance(item, list):
            advice = " To pass a list's members one by one, put * before it."
        kind = self._instance.rules.buys.kind
        raise InputError(f"The graph has no {kind} {repr(item)[:80]}.{advice}")

    def positions(self, items: Iterable[Any]) -> list[int]:
        return list(dict.fromkeys(map(self.position, items)))


class Items(Set[Any]):
    """A read-only set of items, in the order of `positions`. An edge matches in either order."""

    def __init__(self, names: OwnNames, positions: Collection[int]) -> None:
        self._names, self._positions = names, positions

    @classmethod
    def _from_iterable(cls, items: Iterable[Any]) -> set[Any]:
        return set(items)

    def __contains__(self, item: object) -> bool:
        return self._names.find(item) in self._positions

    def __iter__(self) -> Iterator[Any]:
        return iter([self._names.items[at] for at in self._positions])

    def __reversed__(self) -> Iterator[Any]:
        return iter(list(self)[::-1])

    def __sub__(self, other: Set[Any]) -> "Items":
        gone = set(map(self._names.find, other))
        return Items(self._names, dict.fromkeys(at for at in self._positions if at not in gone))

    def __len__(self) -> int:
        return len(self._positions)

    def __repr__(self) -> str:
        return "{" + ", ".join(map(repr, self)) + "}"
