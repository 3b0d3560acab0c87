"""Facility location: open sites, and connect every client to an open site by an edge.

A solution buys the edges, and each edge brings its site along.
"""

from collections.abc import Sequence

from cover.model.covering import Covering
from cover.model.numbers import INF
from cover.model.problems.demand_kinds import ClientProblem
from cover.model.problems.problem import FROM_THE_TEXTBOOK
from cover.model.purchases import EDGES
from cover.model.weighted_graph import WeightedGraph


class _Assignment(Covering):
    # A client has at most one edge at a site, so the strong LP is the same as the natural LP.
    has_strong_lp = False


class FacilityLocation(ClientProblem):
    key = "facility-location"
    title = "Facility location"
    group = FROM_THE_TEXTBOOK
    buys = EDGES
    demand_noun = "client"
    item_noun = "edge"
    node_noun = "site"
    met = "served"
    goal = "client has one to a site"
    hopeless = "each of its edges weighs ∞ or leads to a site that does"
    isolated = "it has no edge to a site. Add one"
    order = "All prices rise together, so the order of the clients only breaks ties."
    in_plane = True
    usual_shape = "plane"
    node_weights = 10, 40
    unweighted_remark = "No site has a weight, so each opens for nothing."
    picked_kind = "node"
    picking_instructions = (
        "Click a site to open it. Each client goes to its nearest open site"
        "[[, or pays its penalty if that is less]]."
    )

    def preferred_edges(self, graph: WeightedGraph) -> Sequence[Sequence[int]]:
        """A client takes its cheapest edge to an open site, unless its penalty is less."""
        weights = [edge.weight for edge in graph.edges]
        return [
            sorted((e for e in edges if INF != weights[e] <= penalty), key=weights.__getitem__)
            for edges, penalty in zip(graph.client_edges(), self.penalties(graph))
        ]

    def _covering(self, graph: WeightedGraph, presolve: bool) -> Covering:
        sets = dict(enumerate(graph.client_edges()))
        return _Assignment(graph, self.buys, self.items(graph), self.penalties(graph), sets)
