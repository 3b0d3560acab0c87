"""Set cover: choose sets so that every element is in a chosen set.

The sets are the sites and the elements are the clients. An edge says that a set holds an element.
"""

from collections.abc import Sequence

from cover.model.problems.demand_kinds import ClientProblem
from cover.model.problems.problem import FROM_THE_TEXTBOOK
from cover.model.purchases import NODES
from cover.model.weighted_graph import WeightedGraph


class SetCover(ClientProblem):
    key = "set-cover"
    title = "Set cover"
    group = FROM_THE_TEXTBOOK
    buys = NODES
    demand_noun = "element"
    item_noun = "set"
    node_noun = "set"
    solution_noun = "cover"
    met = "covered"
    goal = "element is in one of them"
    hopeless = "each of its sets weighs ∞"
    isolated = "it is in no set. Put it into one"
    order = "Under pricing, the elements raise their prices in the order in which they are listed."
    usual_shape = "bipartite"
    node_weights = 1, 9

    def meeting_nodes(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        return [
            sorted(sum(graph.ends[edge]) - element for edge in edges)
            for element, edges in zip(graph.client_nodes, graph.client_edges())
        ]
