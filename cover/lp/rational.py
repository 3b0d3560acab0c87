"""Turn HiGHS's floating-point answers into fractions that can be confirmed exactly."""

from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

from cover.lp.highs import Solution
from cover.lp.program import Program
from cover.model.covering import Covering
from cover.model.numbers import INF, Number, ratio

_DENOMINATORS = (64, 10**4, 10**6)
_GRID = 10**6


class ExactOptimum(NamedTuple):
    value: Number
    values: list[Number]
    duals: list[Number]


def exact_optimum(program: Program, solution: Solution) -> ExactOptimum | None:
    """Guess the fractions behind HiGHS's answer, and return them if they are provably optimal.

    They are optimal if the primal and the dual solution are both feasible and have the same value.
    """
    if not solution.finished or solution.values is None:
        return None
    for largest in _DENOMINATORS:
        values = _guess(solution.values, largest, 1)
        duals = _guess(solution.duals, largest, solution.scale)
        value = sum(cost * x for cost, x in zip(program.costs, values) if x)
        worth = sum(dual for dual, row in zip(duals, program.rows.values()) if row.least)
        if value == worth and _satisfies(program, values) and _within_costs(program, duals):
            return ExactOptimum(ratio(value, 1), values, duals)
    return None


def feasible_dual(
    covering: Covering, program: Program, solution: Solution
) -> tuple[list[Number], list[dict[int, Number]]]:
    """Return a dual solution (xi, mu) of the strong LP that is near HiGHS's and exactly feasible.

    `mu[v][j]` is μ(v, j).
    """
    graph = covering.graph
    if optimum := exact_optimum(program, solution):
        duals = optimum.duals
    else:
        duals = [
            ratio(max(0, int(dual * _GRID)), _GRID * solution.scale) for dual in solution.duals
        ]
    mu = _clipped_shares(program, duals, "mu", [node.weight for node in graph.nodes])
    nu = _clipped_shares(program, duals, "nu", [edge.weight for edge in graph.edges])
    xi: list[Number] = [0] * len(covering.penalties)
    for demand, edges in covering.sets.items():
        offers = (
            nu[edge].get(demand, 0) + sum(mu[end].get(demand, 0) for end in graph.ends[edge])
            for edge in edges
            if edge in covering.prices
        )
        xi[demand] = ratio(min([covering.penalties[demand], *offers]), 1)
        for node in {end for edge in edges for end in graph.ends[edge]} if xi[demand] else ():
            if graph.nodes[node].weight == INF:
                mu[node][demand] = xi[demand]
    return xi, mu


def _guess(floats: list[float], largest: int, scale: Number) -> list[Number]:
    known = {x: ratio(Fraction(max(x, 0.0)).limit_denominator(largest), scale) for x in set(floats)}
    return [known[x] for x in floats]


def _satisfies(program: Program, values: list[Number]) -> bool:
    at = values.__getitem__
    return all(
        sum(map(at, row.plus)) - sum(map(at, row.minus)) >= row.least
        for row in program.rows.values()
    )


def _within_costs(program: Program, duals: list[Number]) -> bool:
    loads: dict[int, Number] = defaultdict(int)
    for dual, row in zip(duals, program.rows.values()):
        if dual:
            for column in row.plus:
                loads[column] += dual
            for column in row.minus:
                loads[column] -= dual
    return all(load <= program.costs[column] for column, load in loads.items())


def _clipped_shares(
    program: Program, duals: list[Number], symbol: str, weights: list[Number]
) -> list[dict[int, Number]]:
    shares: list[dict[int, Number]] = [{} for _ in weights]
    room = list(weights)
    for name, dual in zip(program.rows, duals):
        if dual and name[0] == symbol:
            place, demand = name[1], name[-1]
            if share := min(dual, room[place]):
                shares[place][demand] = share
                room[place] -= share
    return shares
