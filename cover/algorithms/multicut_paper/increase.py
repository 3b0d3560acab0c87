"""The increase phase, which raises each demand's price until it is stuck.

dual.py defines the terms. The demands are taken deepest top node first. A price rises in moves:
direction.py decides who pays, and move.py decides how far the price can rise in that way.

A price is stuck when its path has a bottleneck whose two ends cannot be relaxed (see relaxing.py).
One such edge becomes the demand's witness, and joins the set F of candidates for the cut. A demand
whose path already has a witness is skipped.

Invariant: every demand that has been taken has a witness on its path.
"""

from cover.algorithms.multicut_paper.companions import CompanionFinder
from cover.algorithms.multicut_paper.direction import find_direction
from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.events import (
    Began,
    Moved,
    PathState,
    Skipped,
    Witnessed,
)
from cover.algorithms.multicut_paper.move import apply_move, plan_move
from cover.algorithms.multicut_paper.relaxing import Relaxability
from cover.algorithms.solving import Observer

_RELEASE_WORK = 4  # A release looks at two edges and two shares.


def increase_phase(dual: DualState, observe: Observer) -> dict[int, int]:
    """Raise the prices, and return each raised demand's witness, in the order of raising."""
    tree = dual.tree
    witnesses: dict[int, int] = {}
    taken: set[int] = set()
    companions = CompanionFinder()
    for demand in tree.order:
        path = tree.path_edges[demand]
        if not taken.isdisjoint(path):
            if observe:
                observe(Skipped(demand, next(edge for edge in path if edge in taken)))
            continue
        dual.begin(demand)
        if observe:
            top = min(tree.path_nodes[demand], key=tree.depth.__getitem__)
            observe(Began(demand, top, _path_state(dual, demand)))
        relaxability = _raise(dual, demand, companions, observe)
        witness = _pick_witness(relaxability, demand)
        witnesses[demand] = witness.edge
        taken.add(witness.edge)
        # Only an observer needs all the companions. The deletion phase finds those that it needs by
        # itself.
        if observe:
            observe(witness)
            for companion in companions.around(relaxability, demand, witness.edge):
                observe(companion)
    return witnesses


def _raise(
    dual: DualState, demand: int, companions: CompanionFinder, observe: Observer
) -> Relaxability:
    # Nothing proves that the moves come to an end, so the budget ends the loop if need be.
    while True:
        relaxability = Relaxability(dual)
        direction = find_direction(relaxability, demand)
        if direction is None:
            return relaxability
        dual.budget.spend(
            len(dual.tree.path_edges[demand]) + _RELEASE_WORK * len(direction.releases)
        )
        move = plan_move(dual, demand, direction)
        apply_move(dual, demand, direction, move)
        if observe:
            companions.note(direction.share_rates)
            mu = {(v, j): dual.shares[v].get(j, 0) for v, j in direction.share_rates}
            nu = {(e, j): dual.shortfall(e, j) for e, j in move.edge_shares}
            path = _path_state(dual, demand)
            observe(Moved(demand, move.length, direction, move.stops, mu, nu, path))


def _pick_witness(relaxability: Relaxability, demand: int) -> Witnessed:
    """Choose the deepest edge that blocks the price, preferring edges tight for all demands."""
    dual, tree = relaxability.dual, relaxability.dual.tree
    path = tree.path_edges[demand]
    candidates = [
        edge
        for edge in path
        if dual.is_bottleneck(edge, demand)
        and all(relaxability.donor(end, demand) is None for end in tree.ends(edge))
    ]
    all_tight = [edge for edge in candidates if dual.is_tight_for_all(edge)]
    edge = max(all_tight or candidates, key=lambda edge: tree.depth[tree.lower[edge]])
    return Witnessed(demand, edge, candidates, bool(all_tight))


def _path_state(dual: DualState, demand: int) -> PathState:
    edges = dual.tree.path_edges[demand]
    tight = [edge for edge in edges if dual.is_tight(edge, demand)]
    return PathState(edges, tight, [edge for edge in tight if dual.is_bottleneck(edge, demand)])
