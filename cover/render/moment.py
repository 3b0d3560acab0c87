"""A storyboard's cells at one step."""

from collections import defaultdict

from cover.render.board import Board, Label
from cover.story.steps import Key


class Moment:
    """Starts at step 0 and only moves forward."""

    def __init__(self, board: Board) -> None:
        self.board = board
        self.number = -1
        self.readings = list(board["initial"])
        self._cells = {key: cell for cell, key in enumerate(board["cells"])}
        self._payers: dict[Key, list[int]] = defaultdict(list)
        for key in sorted(key for key in board["cells"] if len(key) == 3):
            self._payers[key[0], key[1]].append(key[-1])
        self.advance_to(0)

    def advance_to(self, number: int) -> "Moment":
        for step in self.board["steps"][self.number + 1 : number + 1]:
            for cell, amount, text, figure in step["changes"]:
                self.readings[cell] = amount, text, figure
        self.number, self.step = number, self.board["steps"][number]
        return self

    def amount(self, *key: str | int) -> float:
        cell = self._cells.get(key)  # type: ignore[arg-type]
        return 0 if cell is None else self.readings[cell][0]

    def text(self, *key: str | int) -> str:
        cell = self._cells.get(key)  # type: ignore[arg-type]
        return "" if cell is None else self.readings[cell][1]

    def figure(self, label: Label) -> str:
        return label["text"] if label["cell"] is None else self.readings[label["cell"]][2]

    def capacity(self, edge: int) -> float | None:
        weight = self.board["edges"][edge]["weight"]
        is_endless = weight is None or self.text("edge lent", edge) == "∞"
        return None if is_endless else (weight or 0) + self.amount("edge lent", edge)

    def edge_look(self, edge: int) -> str:
        """The most telling of the edge's looks, if it has any."""
        owed = "" if self.board["hasPaths"] else self.text("owed", edge)
        aside, role = self.text("edge aside", edge), self.text("role", edge)
        return aside or owed or role or self.text("status", edge)

    def shares(self, kind: str, place: int) -> list[tuple[int | None, float]]:
        """Who has paid what at a "node" or an "edge"; only paths are told apart."""
        if not self.board["hasPaths"]:
            return [(None, self.amount(f"{kind} paid", place))]
        symbol = "mu" if kind == "node" else "nu"
        return [(j, self.amount(symbol, place, j)) for j in self._payers[symbol, place]]
