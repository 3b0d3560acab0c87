"""What a component is called."""

from collections.abc import Sequence

_MOST_MEMBERS = 4


def group_name(names: Sequence[str], nodes: Sequence[int]) -> str:
    """{a, b}, or {a, b, …} for many or long names."""
    shown = [names[node] for node in nodes[: 2 if len(nodes) > _MOST_MEMBERS else None]]
    shown = shown[:1] if sum(map(len, shown)) > 20 else shown
    return "{" + ", ".join(shown + ["…"] * (len(shown) < len(nodes))) + "}"
