"""Prize-collecting multicut in a forest, at a cost of at most twice a lower bound.

Each demand j is a pair of nodes. Either an edge of the path between them is cut, or the demand pays
its penalty π(j). A cut pays the weight w of each of its edges, and of each node that they touch.
The top node of a demand is the lowest common ancestor of its two nodes.

The pass up the tree gives each demand a price ξ(j). Every edge e of the path collects that price,
as a share ν(e,j) at the edge and a share μ(v,j) at the edge's upper end v. These values are at all
times a feasible solution of the following dual, so Σ ξ(j) is a lower bound:

    maximise    Σ ξ(j)
    subject to  ξ(j) ≤ π(j),  ξ(j) ≤ ν(e,j) + μ(upper end of e, j)  for each e on j's path
                Σ_j μ(v,j) ≤ w(v)
                Σ_j ν(e_v,j) + A(v) ≤ w(e_v) + w(v)

Here e_v is the edge above v, and A(v) is the sum of μ(v,j) over the demands whose top node is v.

The pass down cuts edges that the prices have paid for. Pruning then drops each edge that saves at
least the penalties that its loss brings. Apart from sorting, the time is linear in the size of the
tree and the paths. docs/algorithms/two-pass.md has the proof.
"""

from collections.abc import Iterator

from cover.algorithms.solving import Observer
from cover.algorithms.two_pass.cut import Cut
from cover.algorithms.two_pass.events import LeftUncut, Priced, Ruled, Toll, Weighed
from cover.algorithms.two_pass.paths import DemandPath, paths_of, tree_of
from cover.algorithms.two_pass.rooms import Rooms
from cover.model.forest import NONE
from cover.model.numbers import INF, Number
from cover.model.result import TWO_PASS_DUAL, Dual, Result, edge_ids
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import NodeId

ROUTE = "two-pass"


def solve_two_pass(
    graph: RootedGraph, time_limit: float, observe: Observer, prune: bool = True
) -> Result:
    graph.require_tree()
    tree, paths = tree_of(graph), paths_of(graph)
    rooms, cut = Rooms(tree), Cut(tree, paths)
    dual = _go_up(graph, rooms, paths, observe)
    _go_down(graph, rooms, cut, observe)
    if prune:
        _prune(graph, cut, observe)
    edges = edge_ids(graph.instance, (graph.parent_edge[lower] for lower in cut.edges))
    return Result(edges, cut.cost, sum(dual.xi), ROUTE, dual)


def _go_up(graph: RootedGraph, rooms: Rooms, paths: list[DemandPath], observe: Observer) -> Dual:
    instance = graph.instance
    xi: list[Number] = [0] * len(instance.demands)
    mu: dict[tuple[NodeId, int], Number] = {}
    for path in paths:
        price = xi[path.demand] = rooms.price(path)
        if price == INF:
            raise instance.rules.no_finite_solution(instance, path.demand)
        tolls = list(_tolls(graph, rooms, path)) if observe else []
        shares = rooms.pay(path, price) if price else {}
        for node, share in shares.items():
            mu[instance.nodes[node].id, path.demand] = share
        if observe:
            observe(Priced(path.demand, path.top, price, tolls, shares))
    return Dual(xi, mu, TWO_PASS_DUAL)


def _tolls(graph: RootedGraph, rooms: Rooms, path: DemandPath) -> Iterator[Toll]:
    for lower in path.edges:
        upper = graph.parent[lower]
        yield Toll(graph.parent_edge[lower], upper, lower, rooms.edge[lower], rooms.node[upper])


def _go_down(graph: RootedGraph, rooms: Rooms, cut: Cut, observe: Observer) -> None:
    for ruling in rooms.rulings(graph.top_down()):
        if ruling.is_cut:
            cut.add(ruling.edge)
        if observe:
            edge, above = graph.parent_edge[ruling.edge], graph.parent_edge[ruling.reach]
            upper = graph.parent[ruling.edge]
            observe(Ruled(edge, upper, None if above == NONE else above, *ruling[1:]))
    if observe and (uncut := [p.demand for p, cuts in zip(cut.paths, cut.cuts_on) if not cuts]):
        observe(LeftUncut(sorted(uncut)))


def _prune(graph: RootedGraph, cut: Cut, observe: Observer) -> None:
    for lower in cut.dearest_first(cut.edges):
        dropped = cut.is_needless(lower)
        if observe:
            freed = [end for end in (graph.parent[lower], lower) if len(cut.at_node[end]) == 1]
            demands = sorted(cut.paths[at].demand for at in cut.cut_only_by(lower))
            observe(Weighed(graph.parent_edge[lower], freed, cut.saving(lower), demands, dropped))
        if dropped:
            cut.remove(lower)
