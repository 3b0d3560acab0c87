"""Measure the graph that a list of pairs of names would form.

Readers use these measures to judge a possible reading. For example, two columns whose names form a
tree are probably the ends of the edges.
"""

from collections.abc import Iterable


class Shape:
    def __init__(self, pairs: Iterable[tuple[str, str]], lone: Iterable[str] = ()) -> None:
        self.pairs = list(pairs)
        self.edges = {frozenset(pair) for pair in self.pairs if pair[0] != pair[1]}
        self.nodes = {*lone, *(name for pair in self.pairs for name in pair)}
        self.pieces = self._count_pieces()

    @property
    def faults(self) -> int:
        """The number of pairs that are loops or that repeat an edge."""
        return len(self.pairs) - len(self.edges)

    @property
    def is_tree(self) -> bool:
        return self.pieces == 1 and len(self.pairs) == len(self.nodes) - 1

    @property
    def is_numbered(self) -> bool:
        """Whether the nodes are consecutive numbers that start at 0 or 1."""
        return any(self.nodes == set(map(str, range(at, at + len(self.nodes)))) for at in (0, 1))

    @property
    def shared(self) -> set[str]:
        """The names that come first in some pair and also come second in some pair."""
        return {u for u, _ in self.pairs} & {v for _, v in self.pairs}

    def _count_pieces(self) -> int:
        leaders = {name: name for name in self.nodes}

        def leader(name: str) -> str:
            while leaders[name] != name:
                leaders[name] = leaders[leaders[name]]
                name = leaders[name]
            return name

        for u, v in self.pairs:
            leaders[leader(u)] = leader(v)
        return sum(name == above for name, above in leaders.items())
