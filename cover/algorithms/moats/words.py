"""The names of components in sentences and close-ups."""

from collections.abc import Sequence

_MOST_MEMBERS = 4


def group_name(names: Sequence[str], nodes: Sequence[int]) -> str:
    """Return a name such as "{a, b}", or "{a, b, …}" if the names are many or long."""
    shown = [names[node] for node in nodes[: 2 if len(nodes) > _MOST_MEMBERS else None]]
    shown = shown[:1] if sum(map(len, shown)) > 20 else shown
    return "{" + ", ".join(shown + ["…"] * (len(shown) < len(nodes))) + "}"
