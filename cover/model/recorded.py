"""The instance behind a `Recorder`: a graph, and the sets whose dual variables the user raised."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from cover.base.limits import Limit
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.problems.problem import Problem
from cover.model.purchases import EDGES, NODES
from cover.model.weighted_graph import WeightedGraph


class RaisedSet(NamedTuple):
    """The constraint that a solution buys one of these items, or pays the penalty."""

    items: tuple[int, ...]
    penalty: Number
    name: str


class _RecordedProblem(Problem):
    title = "A recorded run"
    demand_kind = "demand"
    demand_list = "sets"
    demand_noun = "set"
    met = "met"
    goal = "raised set has one"
    hopeless = "each of its members weighs ∞"

    def _members(self, graph: WeightedGraph) -> list[list[int]]:
        return [list(own.items) for own in cast(RecordedInstance, graph).sets]


class _RecordedNodes(_RecordedProblem):
    key = "recorded nodes"
    buys = NODES
    item_noun = "node"

    def demand_nodes(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        return list(map(sorted, self._members(graph)))

    def demand_edges(self, forest: Forest, limit: Limit) -> list[list[int]]:
        return [[] for _ in self._members(forest.graph)]

    def meeting_nodes(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        return self._members(graph)


class _RecordedEdges(_RecordedProblem):
    key = "recorded edges"
    buys = EDGES._replace(weighed=("edge",))
    item_noun = "edge"

    def demand_nodes(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        ends = graph.ends
        return [sorted({v for edge in edges for v in ends[edge]}) for edges in self._members(graph)]

    def demand_edges(self, forest: Forest, limit: Limit) -> list[list[int]]:
        return self._members(forest.graph)


# The keys say what is bought. No file can name these problems, since only the user's code can find
# their sets.
RECORDED_PROBLEMS: dict[str, Problem] = {"nodes": _RecordedNodes(), "edges": _RecordedEdges()}


@dataclass(frozen=True)
class RecordedInstance(Instance):
    sets: Sequence[RaisedSet] = ()

    @cached_property
    def demand_names(self) -> list[str]:
        return [own.name for own in self.sets]

    def numbers(self) -> list[Number]:
        return [*super().numbers(), *(own.penalty for own in self.sets)]

    def _rules(self) -> Problem:
        return next(rules for rules in RECORDED_PROBLEMS.values() if rules.key == self.problem)
