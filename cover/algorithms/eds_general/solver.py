"""Prize-collecting edge dominating set in any graph, by rounding the strong LP.

Every edge is a demand: it must be chosen or touch a chosen edge, or else pay its penalty. In the
strong LP, x says how much of a node or an edge is bought, and y(j,e) says how much of demand j is
covered by edge e. The reliance of a node is the most that one demand's y adds up to on the node's
edges. The core, which is the paper's U, holds the nodes whose reliance is at least 1/4.

The solver solves the LP, gives every node of the core a chosen edge, and drops the edges that are
not needed. The LP has paid at least a quarter of the weight of each node in the core, and every
demand that the LP covers by half or more has an end in the core. The cost is at most 4·H(|U|) times
the LP's value, where H(n) = 1 + 1/2 + … + 1/n.

This is the appendix of Fukunaga's paper, as corrected in docs/algorithms/general-graphs.md.
"""

from collections import defaultdict

from cover.algorithms.eds_general.cleanup import drop_redundant
from cover.algorithms.eds_general.events import CoreChosen, Relaxed
from cover.algorithms.eds_general.stars import cover_by_stars
from cover.algorithms.solving import Observer
from cover.lp.strong import NOISE, solve_strong
from cover.model.instance import Instance
from cover.model.result import Result, dual_with_ids, edge_ids
from cover.model.rooted_graph import RootedGraph

ROUTE = "LP rounding"
THRESHOLD = 1 / 4


def solve_eds_general(
    graph: RootedGraph, time_limit: float, observe: Observer, prune: bool = True
) -> Result:
    instance = graph.instance
    covering = instance.rules.covering(instance)
    relaxation = solve_strong(covering, time_limit)
    reliance = _reliance(instance, relaxation.uses)
    core = sorted(node for node, share in reliance.items() if share >= THRESHOLD - NOISE)
    if observe:
        observe(Relaxed(relaxation))
        observe(CoreChosen(core, reliance))
    edges = cover_by_stars(instance, core, observe)
    if prune:
        edges = drop_redundant(instance, edges, observe)
    return Result(
        edge_ids(instance, edges),
        covering.cost(edges),
        sum(relaxation.xi),
        ROUTE,
        dual_with_ids(instance, relaxation.xi, relaxation.mu),
        [instance.nodes[node].id for node in core],
    )


def _reliance(instance: Instance, uses: dict[tuple[int, int], float]) -> dict[int, float]:
    """Return, for each node, the most that one demand's y adds up to on the node's edges.

    The LP's x is not used, because HiGHS may leave x at 1 wherever the weight is 0.
    """
    loads: dict[tuple[int, int], float] = defaultdict(float)
    for (demand, edge), use in uses.items():
        for node in instance.ends[edge]:
            loads[node, demand] += use
    reliance: dict[int, float] = defaultdict(float)
    for (node, _), load in loads.items():
        reliance[node] = max(reliance[node], load)
    return reliance
