"""What a trace is made of."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from cover.model.demand_kinds import Place
from cover.model.numbers import Number

# ("xi", j)  ("mu", v, j)  ("nu", e, j)  ("node paid", v)  ("edge paid", e) hold numbers, as does
# ("edge lent", e): room that an edge has on top of its weight, and ("region", r): its width.
# ("status", e)  ("role", e)  ("edge aside", e)  ("node aside", v)  ("node role", v)  ("core", v)
# ("waived", j)  ("owed", j)  ("met", j)  ("stopped", v)  ("reached", e) hold the name of a look.
# A key that is absent stands for 0.
Key = tuple[str, int, *tuple[int, ...]]
Value = Number | str
State = dict[Key, Value]
# The roles of an edge that is in the solution so far.
HELD_ROLES = {"witness", "companion", "chosen"}


def amount_in(state: State, *key: str | int) -> Number:
    return state.get(key, 0)  # type: ignore[arg-type, return-value]


class Change(NamedTuple):
    key: Key
    before: Value
    after: Value


class Focus(NamedTuple):
    """What a step points at, for that step only."""

    nodes: Sequence[int] = ()
    edges: Sequence[int] = ()
    demands: Sequence[int] = ()
    node_tags: Sequence[tuple[int, str]] = ()
    edge_tags: Sequence[tuple[int, str]] = ()
    # (edge, the end that a share leaves, whose share it is)
    flows: Sequence[tuple[int, int, int]] = ()
    # The demands that a question lets one choose from. None stands out from the others.
    offered: Sequence[int] = ()
    regions: Sequence[int] = ()  # that take part in the step


def focus_on(place: Place) -> Focus:
    kind, at = place
    nodes, edges, demands = ([at] * (kind == own) for own in ("node", "edge", "demand"))
    return Focus(nodes, edges, demands)


class Region(NamedTuple):
    """Something that grows around nodes at the rate of time, from `start` to `end`."""

    name: str
    demand: int
    start: Number
    end: Number
    # The nodes inside, each with the width of the earlier regions around it.
    reaches: Mapping[int, Number]
    # What it pays into: edges, each with its end inside, and nodes.
    rim_edges: Sequence[tuple[int, int]]
    rim_nodes: Sequence[int]
    weightless_edges: Sequence[int]  # inside it
    # Moats nest or lie apart. Prices overlap.
    kind: Literal["moat", "price"] = "moat"


class Line(NamedTuple):
    """A line of pseudocode."""

    phase: str
    indent: int
    text: str


class Step(NamedTuple):
    kind: str
    phase: str
    line: int
    sentence: str
    changes: list[Change]
    dual_value: Number
    cost: Number
    focus: Focus
    # Notable things that happened, such as "increase", "bottleneck" or "relax".
    marks: list[str]
    event: object
    # How many algorithms have handed over before this step.
    chapter: int
    # What the sentence names: ("node" | "edge" | "demand", its position).
    named: Sequence[tuple[str, int]]
    time: Number = 0  # on the clock that regions grow by
