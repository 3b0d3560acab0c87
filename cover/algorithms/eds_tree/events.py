"""The events that the tree reductions report to an observer. reduce.py defines the terms."""

from typing import NamedTuple

from cover.model.numbers import Number


class Reduction(NamedTuple):
    """The reduction of one star, with all that the pass down needs to undo it.

    The paper's symbols are listed for Case A, Case B and the base case, in that order.
    """

    case: str  # "A", "B" or "base"
    centre: int  # the paper's u, s or r
    amount: Number  # the paper's β, θ or α
    # The cheapest edge at the centre, which is the paper's e_i*.
    cheapest: int
    # True if buying won, so that everything below the centre is set aside.
    removes_star: bool
    # True if the amount exceeds w(centre) + w(e₀), so that the rest came off the parent's weight.
    reaches_parent: bool
    # The hanging edges that avoiding would add, which are the paper's h_i for i in K.
    hanging: list[int]


class Spoke(NamedTuple):
    """An edge of a star and its far end, with their weights before and after the reduction."""

    edge: int
    end: int
    edge_weight: Number
    end_weight: Number
    edge_weight_after: Number
    end_weight_after: Number


class Reduced(NamedTuple):
    reduction: Reduction
    buy_cost: Number  # the paper's β₁, θ₁ or α₁
    avoid_cost: Number  # the paper's β₂, θ₂ or α₂
    centre_weight: Number
    centre_weight_after: Number
    below: list[Spoke]
    above: Spoke | None
    # The cap of each spoke in `below`. The caps add up to `avoid_cost`.
    caps: list[Number]
    # The rise of ξ for each spoke in `below`. The rises add up to the reduction's amount.
    rises: list[Number]
    # Case B removes these leaves and their edges, whether buying or avoiding wins.
    grandchildren: list[int]
    leaf_edges: list[int]


class Undone(NamedTuple):
    reduction: Reduction
    rule: str  # "parent edge", "touched", "cheapest" or "avoid"
    added: list[int]
