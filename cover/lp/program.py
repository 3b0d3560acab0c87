"""A covering program with exact costs: minimise c·x subject to Ax ≥ b and x ≥ 0."""

import time
from dataclasses import dataclass, field
from typing import NamedTuple

from cover.model.numbers import INF, Number

# Such as ("x_v", 3) or ("y", demand, edge).
Name = tuple[str, int, *tuple[int, ...]]


class Row(NamedTuple):
    """Σ plus − Σ minus ≥ least, over columns."""

    plus: list[int]
    minus: list[int]
    least: int


@dataclass
class Program:
    columns: dict[Name, int] = field(default_factory=dict)
    costs: list[Number] = field(default_factory=list)
    rows: dict[Name, Row] = field(default_factory=dict)
    # HiGHS is given no cost above this, so that one huge weight does not drown all the others.
    ceiling: Number = INF
    # Building a large program takes seconds, which count towards its time limit.
    started: float = field(default_factory=time.monotonic)

    def time_left(self, time_limit: float) -> float:
        return time_limit - (time.monotonic() - self.started)

    def column(self, name: Name, cost: Number = 0) -> int:
        """The variable's number; it is created on first use."""
        if name not in self.columns:
            self.columns[name] = len(self.costs)
            self.costs.append(cost)
        return self.columns[name]
