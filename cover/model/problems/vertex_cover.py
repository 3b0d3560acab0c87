"""Vertex cover: choose nodes so that every edge has a chosen end."""

from collections.abc import Sequence

from cover.model.problems.demand_kinds import EdgeProblem
from cover.model.problems.problem import FROM_THE_TEXTBOOK
from cover.model.purchases import NODES
from cover.model.weighted_graph import WeightedGraph


class VertexCover(EdgeProblem):
    key = "vertex-cover"
    title = "Vertex cover"
    group = FROM_THE_TEXTBOOK
    buys = NODES
    item_noun = "node"
    solution_noun = "cover"
    met = "covered"
    goal = "edge has a picked end"
    hopeless = "both of its ends weigh ∞"
    order = "Under pricing, the edges raise their prices in the order in which they are listed."
    heeds_loops = True
    usual_shape = "sparse"
    node_weights = 1, 9

    def meeting_nodes(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        return graph.ends
