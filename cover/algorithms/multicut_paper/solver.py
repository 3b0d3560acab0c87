"""Prize-collecting multicut in a forest, within twice a feasible dual of the strong LP.

    maximise    Σ ξ(j)
    subject to  ξ(j) ≤ ν(e,j) + μ(u,j) + μ(v,j)   for each edge e = uv on the path of demand j
                Σ_j ν(e,j) ≤ w(e),  Σ_j μ(v,j) ≤ w(v),  ξ, ν, μ ≥ 0

Section 5 of the paper, as docs/multicut.md corrects it.
"""

from cover.algorithms.multicut_paper.deletion import deletion_phase
from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.events import Repaired
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.multicut_paper.increase import increase_phase
from cover.algorithms.multicut_paper.repair import cut_legs, witnessed_legs
from cover.algorithms.solving import GaveUpError, Observer
from cover.model.forest import Forest
from cover.model.numbers import show
from cover.model.result import Result, dual_with_ids, edge_ids

DELETION_ROUTE = "deletion phase"
REPAIR_ROUTE = "repair phase"


def solve_multicut(forest: Forest, time_limit: float, observe: Observer) -> Result:
    forest.require_tree()
    tree = GadgetTree(forest)
    dual = DualState(tree)
    witnesses = increase_phase(dual, observe)
    bound = sum(dual.xi)
    route, cut = DELETION_ROUTE, deletion_phase(dual, witnesses, observe)
    cost = tree.cost(cut)
    if cost > 2 * bound:
        legs = witnessed_legs(tree, witnesses)
        route, cut = REPAIR_ROUTE, tree.users_edges(cut_legs(tree, legs))
        refused_cost, cost = cost, tree.cost(cut)
        if observe:
            leg_edges = tree.users_edges({edge for leg in legs for edge in leg})
            observe(Repaired(refused_cost, leg_edges, cut, tree.uncut_demands(cut)))
    if cost > 2 * bound:
        raise GaveUpError(
            f"Even the repaired cut costs {show(cost)}, more than twice the paper's "
            f"Σξ = {show(bound)}."
        )
    instance = forest.instance
    certificate = dual_with_ids(instance, dual.xi, dual.shares)
    return Result(edge_ids(instance, cut), cost, bound, route, certificate)
