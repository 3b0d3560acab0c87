"""Verifies a result from the instance alone. It shares no code with the solvers."""

from dataclasses import dataclass
from fractions import Fraction

from cover.base.collector import collector_paused
from cover.base.errors import CheckError, CycleError
from cover.checker.dual import dual_value
from cover.checker.optimum import eds_optimum
from cover.checker.solution import Price, price_solution
from cover.checker.structure import peel_leaves
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.model.result import Result


@dataclass(frozen=True)
class Verdict:
    """The cost as the checker splits it, and a sentence for each thing that it confirmed."""

    edge_cost: Number
    node_cost: Number
    penalty_cost: Number
    optimal: bool
    confirmed: tuple[str, ...]


@collector_paused()
def check(instance: Instance, result: Result) -> Verdict:
    """Confirm feasibility, the cost, the lower bound and the guarantee, or raise CheckError."""
    peeling = peel_leaves(instance)
    if peeling is None and instance.problem == "multicut":
        raise CycleError("Multicut results are checked on trees only, and this graph has a cycle.")
    price = price_solution(instance, result, peeling)
    if price.total != result.cost:
        raise CheckError(
            f"The cost is given as {show(result.cost)}, but it is {show(price.total)}."
        )
    if peeling is not None and instance.problem == "eds":
        claims = _confirm_optimal(result, eds_optimum(instance, peeling))
        return _verdict(instance, price, True, claims)
    bound = dual_value(instance, result.dual, peeling)
    if result.lower_bound > bound:
        raise CheckError(
            f"The lower bound is given as {show(result.lower_bound)}, "
            f"but the dual is worth only {show(bound)}."
        )
    claims = [
        f"The dual is feasible, so no solution costs less than {show(bound)}.",
        _confirm_factor(instance, result),
    ]
    return _verdict(instance, price, result.cost == bound, claims)


def _verdict(instance: Instance, price: Price, optimal: bool, claims: list[str]) -> Verdict:
    covered = "edge is dominated" if instance.problem == "eds" else "demand is cut"
    feasible = f"Every {covered} or paid for, and the cost is {show(price.total)}."
    return Verdict(*price, optimal, (feasible, *claims))


def _confirm_optimal(result: Result, optimum: Number) -> list[str]:
    if result.cost != optimum:
        raise CheckError(
            f"The cost {show(result.cost)} is not optimal: {show(optimum)} is possible."
        )
    if result.lower_bound > optimum:
        raise CheckError(
            f"The lower bound {show(result.lower_bound)} is above the optimum {show(optimum)}."
        )
    return ["A separate dynamic program finds the same optimum."]


def _confirm_factor(instance: Instance, result: Result) -> str:
    factor: Number = 2
    words = "twice"
    if instance.problem == "eds":
        size = len({instance.position(node, "The result's set U") for node in result.core})
        factor = 4 * sum(Fraction(1, k) for k in range(1, max(size, 1) + 1))
        words = f"4·H({size}) ≈ {float(factor):.2f} times" if size > 1 else "4 times"
    if result.cost > factor * result.lower_bound:
        raise CheckError(
            f"The cost {show(result.cost)} is more than {words} "
            f"the lower bound {show(result.lower_bound)}."
        )
    return f"The cost is at most {words} the lower bound."
