"""Find an optimal solution of a small instance by an exact search, without HiGHS."""

from collections.abc import Sequence
from typing import NamedTuple

from cover.lp.written import WrittenProgram
from cover.model.covering import Covering
from cover.model.numbers import INF, Number


class Cheapest(NamedTuple):
    cost: Number
    items: list[int]
    unmet: list[int]  # the demands whose penalties are paid


def cheapest_solution(program: WrittenProgram) -> Cheapest:
    needs = [(row.indices["j"], program.items_meeting(row)) for row in program.rows if row.least]
    return cheapest_meeting(program.covering, needs)


def cheapest_meeting(covering: Covering, needs: Sequence[tuple[int, list[int]]]) -> Cheapest:
    """Try each way to meet the first open need, and drop a branch once it costs too much.

    A *need* is a demand with some items. One of these must be bought, or else the penalty paid.
    """
    best, prices = Cheapest(INF, [], []), covering.prices

    def search(first: int, items: set[int], unmet: set[int], tried: set[int]) -> None:
        nonlocal best
        cost = covering.buys.cost(covering.graph, items) + sum(covering.penalties[j] for j in unmet)
        if cost >= best.cost:
            return
        for at, (demand, options) in enumerate(needs[first:], start=first):
            if demand not in unmet and items.isdisjoint(options):
                # An earlier branch has seen every solution that contains an item in `tried`.
                tried = set(tried)
                for item in sorted((prices.keys() & options) - tried, key=prices.__getitem__):
                    search(at + 1, items | {item}, unmet, tried)
                    tried.add(item)
                search(at + 1, items, unmet | {demand}, tried)
                return
        best = Cheapest(cost, sorted(items), sorted(unmet))

    search(0, set(), set(), set())
    items = covering.without_idle(best.items)
    owed = {demand for demand, options in needs if set(items).isdisjoint(options)}
    return Cheapest(best.cost, items, sorted(owed))
