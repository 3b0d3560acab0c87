"""The values of a run that are shown as text, in numbered cells."""

from collections.abc import Iterable

from cover.model.numbers import show
from cover.story.steps import Change, Key

_SHOWN = {"xi", "mu", "nu", "node paid", "edge paid", "edge lent", "owed"}


class Cells:
    def __init__(self) -> None:
        self.numbers: dict[Key, int] = {}

    def values(self, changes: Iterable[Change]) -> list[tuple[int, str]]:
        news = {key: after for key, _, after in changes if key[0] in _SHOWN}
        return [
            (
                self.numbers.setdefault(key, len(self.numbers)),
                value if isinstance(value, str) else show(value),
            )
            for key, value in news.items()
        ]
