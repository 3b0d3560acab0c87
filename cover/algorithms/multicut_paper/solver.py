"""Prize-collecting multicut in a forest, within twice a feasible dual of the strong LP.

Each demand j is a pair of nodes whose path must be cut, and gadget.py turns its penalty into one
more edge of that path. The demand has a price ξ(j). Each edge of the path collects the price, as a
share ν at the edge and shares μ at the edge's two ends:

    maximise    Σ ξ(j)
    subject to  ξ(j) ≤ ν(e,j) + μ(u,j) + μ(v,j)   for each edge e = uv on the path of demand j
                Σ_j ν(e,j) ≤ w(e),  Σ_j μ(v,j) ≤ w(v),  ξ, ν, μ ≥ 0

The increase phase raises the prices one at a time, keeping the dual feasible, and collects a set F
of edges that are paid for. The deletion phase chooses a cut from what is paid for. If that cut
costs more than 2·Σξ, the repair phase chooses another. The solver raises GaveUpError if the
repaired cut is also too dear, or if the run exceeds its budget of work. With `prune=False`, the cut
is all of F, whatever it costs.

This is section 5 of Fukunaga's paper, as corrected in docs/algorithms/multicut.md.
"""

from cover.algorithms.multicut_paper.deletion import deletion_phase
from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.events import Companion, Repaired, Swept, Witnessed
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.multicut_paper.increase import increase_phase
from cover.algorithms.multicut_paper.repair import cut_legs, witnessed_legs
from cover.algorithms.solving import GaveUpError, Observer
from cover.base.errors import LimitError
from cover.model.numbers import show
from cover.model.result import Result, dual_with_ids, edge_ids
from cover.model.rooted_graph import RootedGraph

INCREASE_ROUTE = "increase phase"
DELETION_ROUTE = "deletion phase"
REPAIR_ROUTE = "repair phase"


def solve_multicut(
    graph: RootedGraph, time_limit: float, observe: Observer, prune: bool = True
) -> Result:
    graph.require_tree()
    tree = GadgetTree(graph)
    dual = DualState(tree)
    # The events are held back until the phases end. A run that exceeds its budget is far too long
    # to watch, and its events then never reach the observer.
    events: list[object] = []
    route, cut = (_cut if prune else _all_candidates)(dual, events.append if observe else None)
    if observe:
        for event in events:
            observe(event)
    cost, bound = tree.cost(cut), sum(dual.xi)
    if prune and cost > 2 * bound:
        raise GaveUpError(
            f"Even the repaired cut costs {show(cost)}, more than twice the paper's "
            f"Σξ = {show(bound)}."
        )
    certificate = dual_with_ids(graph.instance, dual.xi, dual.shares)
    return Result(edge_ids(graph.instance, cut), cost, bound, route, certificate)


def _cut(dual: DualState, observe: Observer) -> tuple[str, list[int]]:
    tree = dual.tree
    witnesses = increase_phase(dual, observe)
    cut = deletion_phase(dual, witnesses, observe)
    if (cost := tree.cost(cut)) <= 2 * sum(dual.xi):
        return DELETION_ROUTE, cut
    legs = witnessed_legs(tree, witnesses)
    # The repair's fractions get more digits as the tree gets deeper, so depth adds to the work.
    dual.budget.spend(sum(map(len, legs)) * (1 + max(tree.depth) // 8))
    cut = tree.users_edges(cut_legs(tree, legs))
    if observe:
        leg_edges = tree.users_edges({edge for leg in legs for edge in leg})
        observe(Repaired(cost, leg_edges, cut, tree.uncut_demands(cut)))
    return REPAIR_ROUTE, cut


def _all_candidates(dual: DualState, observe: Observer) -> tuple[str, list[int]]:
    """Return all of F. The increase phase finds the companions only for an observer."""
    candidates = set()

    def collect(event: object) -> None:
        if isinstance(event, Witnessed | Companion):
            candidates.add(event.edge)
        if observe:
            observe(event)

    try:
        increase_phase(dual, collect)
    except GaveUpError as error:
        raise LimitError(
            f"{error} Without the deletion phase, no other algorithm takes over. Use two-pass."
        ) from None
    cut = dual.tree.users_edges(candidates)
    collect(Swept(cut, dual.tree.uncut_demands(cut)))
    return INCREASE_ROUTE, cut
