"""The values of a run that are shown as text, in numbered cells."""

from collections.abc import Iterable

from cover.model.numbers import show
from cover.story.steps import Change, Key

_SHOWN = {"xi", "node paid", "edge paid", "edge lent", "owed", "region"}


class ValueCells:
    def __init__(self, is_coloured: bool) -> None:
        self._shown = _SHOWN | {"mu", "nu"} if is_coloured else _SHOWN
        self.numbers: dict[Key, int] = {}

    def values(self, changes: Iterable[Change]) -> list[tuple[int, str]]:
        news = {key: after for key, _, after in changes if key[0] in self._shown}
        return [
            (
                self.numbers.setdefault(key, len(self.numbers)),
                value if isinstance(value, str) else show(value),
            )
            for key, value in news.items()
        ]
