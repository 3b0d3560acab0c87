"""A covering program with exact costs: minimise c·x subject to Ax ≥ b and x ≥ 0."""

import time
from dataclasses import dataclass, field
from typing import NamedTuple

from cover.model.numbers import INF, Number

# The name of a variable or a constraint, such as ("x_v", 3) or ("y", demand, edge).
Name = tuple[str, int, *tuple[int, ...]]


class Row(NamedTuple):
    """A constraint: the variables in `plus`, minus those in `minus`, add up to at least `least`."""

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
        """Return the number of the named variable, and create the variable if it is new."""
        if name not in self.columns:
            self.columns[name] = len(self.costs)
            self.costs.append(cost)
        return self.columns[name]
