"""Edge dominating set: choose edges so that every edge shares a node with a chosen edge."""

from collections.abc import Sequence

from cover.base import limits
from cover.model.covering import Covering
from cover.model.numbers import INF
from cover.model.problems.demand_kinds import EdgeProblem
from cover.model.problems.problem import FROM_THE_PAPER
from cover.model.purchases import EDGES
from cover.model.weighted_graph import WeightedGraph


class Domination(EdgeProblem):
    key = "eds"
    title = "Edge dominating set"
    group = FROM_THE_PAPER
    buys = EDGES
    item_noun = "edge"
    solution_noun = "edge dominating set"
    met = "dominated"
    goal = "edge touches one"
    hopeless = "every edge that could dominate it weighs ∞ or has an end that does"
    order = "The order of the edges only breaks ties."
    has_root = True

    def meeting_nodes(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        return graph.ends

    def _covering(self, graph: WeightedGraph, presolve: bool) -> Covering:
        incident = graph.incident_edges()
        covering = Covering(graph, self.buys, self.items(graph), self.penalties(graph))
        # A pendant edge that must be dominated forces a chosen edge at its inner end. That chosen
        # edge dominates every edge there, so those edges need no sets of their own.
        forcing: dict[int, int] = {}
        for edge, ends in enumerate(graph.ends if presolve else []):
            for inner, outer in (ends, ends[::-1]):
                if len(incident[outer]) == 1 and covering.penalties[edge] == INF:
                    forcing.setdefault(inner, edge)
        pairs = 0
        for edge, (u, v) in enumerate(graph.ends):
            stand_in = forcing.get(u, forcing.get(v, edge))
            if stand_in != edge:
                covering.stand_ins[edge] = stand_in
                continue
            pairs += len(incident[u]) + len(incident[v]) - 1
            limits.LP_PAIRS.enforce(pairs, "The linear program")
            covering.sets[edge] = sorted({*incident[u], *incident[v]})
        return covering
