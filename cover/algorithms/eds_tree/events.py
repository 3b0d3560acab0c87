"""What the tree algorithm for edge dominating set reports."""

from typing import NamedTuple

from cover.model.numbers import Number


class Reduction(NamedTuple):
    """One star's reduction: all that the pass down needs to undo it."""

    case: str  # "A", "B" or "base"
    centre: int  # u, s or r
    amount: Number  # β, θ or α
    cheapest: int  # the edge e_i*
    removes_star: bool
    reaches_parent: bool  # the amount exceeds w(centre) + w(e₀)
    hanging: list[int]  # the edges h_i for i in K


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
    buy_cost: Number  # β₁, θ₁ or α₁
    avoid_cost: Number  # β₂, θ₂ or α₂
    centre_weight: Number
    centre_weight_after: Number
    below: list[Spoke]
    above: Spoke | None
    caps: list[Number]  # the terms of the avoid cost, one for each spoke below
    rises: list[Number]  # the rise of ξ, one for each spoke below
    # What Case B removes whichever way it goes.
    grandchildren: list[int]
    leaf_edges: list[int]


class Undone(NamedTuple):
    reduction: Reduction
    rule: str  # "parent edge", "touched", "cheapest" or "avoid"
    added: list[int]
