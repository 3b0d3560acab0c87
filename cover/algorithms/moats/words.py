"""What moats and the things that they fill are called."""

from collections.abc import Sequence
from typing import Protocol

from cover.model.demand_kinds import Place

_MOST_MEMBERS = 4


class Naming(Protocol):
    @property
    def nodes(self) -> Sequence[str]: ...
    @property
    def edges(self) -> Sequence[str]: ...
    @property
    def demands(self) -> Sequence[str]: ...


def group_name(names: Sequence[str], nodes: Sequence[int]) -> str:
    """{a, b}, or {a, b, …} for many or long names."""
    shown = [names[node] for node in nodes[: 2 if len(nodes) > _MOST_MEMBERS else None]]
    shown = shown[:1] if sum(map(len, shown)) > 20 else shown
    return "{" + ", ".join(shown + ["…"] * (len(shown) < len(nodes))) + "}"


def racer_name(naming: Naming, place: Place) -> str:
    kind, at = place
    if kind == "demand":
        return f"the penalty of {naming.demands[at]}"
    return f"{kind} {(naming.nodes if kind == 'node' else naming.edges)[at]}"
