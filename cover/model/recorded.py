"""The instance of a user's own algorithm: a graph, and the sets whose duals it raised."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from cover.base.limits import Limit
from cover.model.demand_kinds import DemandKind
from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.problems import VERTEX_COVER, Problem
from cover.model.purchases import EDGES
from cover.model.rooted_graph import RootedGraph


class RaisedSet(NamedTuple):
    """The constraint: buy one of these items, or pay the penalty."""

    items: tuple[int, ...]
    penalty: Number
    name: str


class _Sets(DemandKind):
    def ends(self, instance: Instance) -> Sequence[Sequence[int]]:
        buys = instance.rules.buys
        return [
            sorted({node for item in own.items for node in buys.ends(instance, item) or (item,)})
            for own in instance.parts("demand")
        ]

    def edges(self, graph: RootedGraph, limit: Limit) -> list[list[int]]:
        has_edges = graph.instance.rules.buys.kind == "edge"
        return [list(own.items) * has_edges for own in graph.instance.parts("demand")]

    def nearest_nodes(self, instance: Instance) -> Sequence[Sequence[int]]:
        has_nodes = instance.rules.buys.kind == "node"
        return [own.items * has_nodes for own in instance.parts("demand")]


_OF_NODES = VERTEX_COVER._replace(
    key="recorded nodes",
    title="A recorded run",
    demands=_Sets("sets", "demand"),
    met_by="member",
    demand_noun="set",
    met="met",
    goal="raised set has one",
)
_OF_EDGES = _OF_NODES._replace(
    key="recorded edges", buys=replace(EDGES, weighed=("edge",)), item_noun="edge"
)
# By what is bought. No file can name these, since only the user's code finds their sets.
RECORDED_PROBLEMS = {"nodes": _OF_NODES, "edges": _OF_EDGES}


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
