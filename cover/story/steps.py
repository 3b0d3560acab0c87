"""The steps of a trace, and the state that the steps change."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from cover.model.numbers import Number
from cover.model.weighted_graph import Place

# The state of a run maps keys to values, and an absent key stands for 0. In the keys below, j is a
# demand, v a node, e an edge and r a region. These keys hold numbers:
#
#   ("xi", j)                           the price ξ(j)
#   ("mu", v, j), ("nu", e, j)          the share that j has paid at v, or at e
#   ("node paid", v), ("edge paid", e)  the sum of the shares at v, or at e
#   ("edge lent", e)                    the room that e has in addition to its weight
#   ("region", r)                       the width of r
#
# These keys hold the name of a look, such as "bottleneck" or "chosen":
#
#   ("status", e), ("role", e), ("edge aside", e), ("reached", e)
#   ("node role", v), ("node aside", v), ("core", v), ("stopped", v)
#   ("waived", j), ("owed", j), ("met", j)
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
    """What the picture highlights during one step."""

    nodes: Sequence[int] = ()
    edges: Sequence[int] = ()
    demands: Sequence[int] = ()
    node_tags: Sequence[tuple[int, str]] = ()
    edge_tags: Sequence[tuple[int, str]] = ()
    # The shares that move, each as (the edge, the end that the share leaves, the share's demand).
    flows: Sequence[tuple[int, int, int]] = ()
    # The demands among which a question lets the student choose. All are highlighted alike.
    offered: Sequence[int] = ()
    # The regions that take part in the step.
    regions: Sequence[int] = ()
    # The edges whose weights the sentence uses. A picture that hides weights must show these.
    measured: Sequence[int] = ()


def focus_on(place: Place) -> Focus:
    kind, at = place
    nodes, edges, demands = ([at] * (kind == own) for own in ("node", "edge", "demand"))
    return Focus(nodes, edges, demands)


class Region(NamedTuple):
    """A moat, or a client's price, that grows around nodes from time `start` to time `end`."""

    name: str
    demand: int
    start: Number
    end: Number
    # Maps each node inside the region to the total width of the earlier regions around that node.
    reaches: Mapping[int, Number]
    # The edges and nodes that the region pays into. Each edge comes with its end inside the region.
    rim_edges: Sequence[tuple[int, int]]
    rim_nodes: Sequence[int]
    # The edges of weight 0 that lie inside the region.
    weightless_edges: Sequence[int]
    # Two moats are either nested or disjoint, whereas prices may overlap.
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
    # The number of times that one algorithm has handed over to another before this step.
    chapter: int
    # The things that the sentence names, each as ("node" | "edge" | "demand", position).
    named: Sequence[tuple[str, int]]
    # The time on the clock by which regions grow.
    time: Number = 0
