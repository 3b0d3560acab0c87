"""Multicut in a tree: cut edges so that the two nodes of every demand are separated."""

from collections.abc import Sequence

from cover.base.limits import Limit
from cover.model.forest import Forest
from cover.model.problems.demand_kinds import PairProblem
from cover.model.problems.problem import FROM_THE_PAPER
from cover.model.purchases import EDGES
from cover.model.weighted_graph import WeightedGraph


class Multicut(PairProblem):
    key = "multicut"
    title = "Multicut"
    group = FROM_THE_PAPER
    buys = EDGES
    item_noun = "edge"
    solution_noun = "multicut"
    met = "cut"
    goal = "demand's path is cut"
    hopeless = "every edge on its path weighs ∞ or has an end that does"
    order = "The order of the demands matters: with the same top node, the earlier one goes first."
    needs_forest = True
    has_root = True

    def demand_edges(self, forest: Forest, limit: Limit) -> list[list[int]]:
        return list(map(forest.edges_along, forest.demand_paths(limit)))

    def needs_nothing(self, nodes: Sequence[int], edges: Sequence[int]) -> bool:
        """Two nodes in different components are separated already."""
        return not edges and nodes[0] != nodes[1]

    def _why_hopeless(self, graph: WeightedGraph, demand: int) -> str:
        source, target = graph.demand_ends[demand]
        return "no cut separates a node from itself" if source == target else self.hopeless
