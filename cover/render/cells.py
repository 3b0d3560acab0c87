"""The trace's state as the storyboard's cells."""

from cover.model.instance import Instance
from cover.model.numbers import INF, Number, brief, show
from cover.render.board import Reading
from cover.render.looks import SIZES, text_width
from cover.story.steps import Key, State, Value, amount_in

_LOOK_KINDS = {"status", "role", "edge aside", "node aside", "node role", "core", "waived", "owed"}


def gauge_size(number: Number) -> float | None:
    return None if number == INF else float(number)


class Cells:
    shows_penalties = True

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.penalties = instance.penalties
        self.numbers: dict[Key, int] = {}
        self.initial: list[Reading] = []
        self._lent: dict[int, Number] = {}
        self._figures: list[set[str]] = []

    def number(self, key: Key) -> int:
        if key not in self.numbers:
            self.numbers[key] = len(self.initial)
            self.initial.append(self.reading(key, 0))
            self._figures.append({self.initial[-1][2]})
        return self.numbers[key]

    def changes(self, news: State) -> list[tuple[int, float, str, str]]:
        """A loan comes before any payment to its edge, and alters that edge's figure."""
        loans = {key[1]: amount_in(news, *key) for key in news if key[0] == "edge lent"}
        self._lent |= loans
        told = {("edge paid", edge): 0 for edge in loans} | news
        return [self.change(key, value) for key, value in told.items()]

    def change(self, key: Key, value: Value) -> tuple[int, float, str, str]:
        cell, reading = self.number(key), self.reading(key, value)
        self._figures[cell].add(reading[2])
        return (cell, *reading)

    def width(self, cell: int) -> float:
        """Room for the widest figure of the whole run, so that no label ever moves."""
        return max(text_width(figure, SIZES["font"]) for figure in self._figures[cell])

    def reading(self, key: Key, value: Value) -> Reading:
        kind, place = key[0], key[1]
        if kind == "waived":
            return 0, str(value or ""), f"π {brief(0 if value else self.penalties[place])}"
        if kind in _LOOK_KINDS or isinstance(value, str):
            return 0, str(value or ""), ""
        if kind == "node paid":
            figure = _part_of(value, self.instance.nodes[place].weight)
        elif kind == "edge paid":
            figure = _part_of(value, self.instance.edges[place].weight)
            figure += f"+{brief(lent)}" if (lent := self._lent.get(place)) else ""
        else:
            figure = f"π {_part_of(value, self.penalties[place])}" if kind == "xi" else ""
        return gauge_size(value) or 0, show(value), figure


def _part_of(part: Number, whole: Number) -> str:
    texts = brief(part), brief(whole)
    return (" of " if "/" in "".join(texts) else " / ").join(texts)
