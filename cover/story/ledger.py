"""The state of a run, rebuilt step by step and indexed for close-ups, quizzes and pictures."""

from collections import defaultdict
from collections.abc import Iterable

from cover.model.numbers import Number
from cover.story.steps import HELD_ROLES, Change, State, amount_in

_SHARE_OF = {"mu": "node", "nu": "edge"}


class Ledger:
    def __init__(self) -> None:
        self.state: State = {}
        # These dicts serve as ordered sets. `held` has the solution's edges, `bought` has its
        # nodes, and `owed` has the demands that pay their penalties.
        self.held: dict[int, None] = {}
        self.bought: dict[int, None] = {}
        self.owed: dict[int, None] = {}
        self._shares: dict[tuple[str, int], dict[int, Number]] = defaultdict(dict)

    def apply(self, changes: Iterable[Change]) -> None:
        for key, _, value in changes:
            self.state[key] = value
            kind, place = key[0], key[1]
            if kind in _SHARE_OF:
                shares = self._shares[_SHARE_OF[kind], place]
                shares[key[-1]] = amount_in(self.state, *key)
                if not value:
                    del shares[key[-1]]
            elif kind == "role":
                _include(self.held, place, value in HELD_ROLES)
            elif kind == "node role":
                _include(self.bought, place, value == "bought")
            elif kind == "owed":
                _include(self.owed, place, bool(value))

    def amount(self, *key: str | int) -> Number:
        return amount_in(self.state, *key)

    def look(self, kind: str, place: int) -> str:
        return str(self.state.get((kind, place)) or "")

    def shares(self, kind: str, place: int) -> list[tuple[int, Number]]:
        """Return the (demand, amount) payments at a "node" or an "edge", sorted by demand."""
        return sorted(self._shares.get((kind, place), {}).items())


def _include(members: dict[int, None], member: int, is_in: bool) -> None:
    if is_in:
        members[member] = None
    else:
        members.pop(member, None)
