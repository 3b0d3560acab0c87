"""Find an optimal solution of an instance whose LP is small enough to write out, without HiGHS."""

from typing import NamedTuple

from cover.lp.written import WrittenProgram
from cover.model.numbers import INF, Number


class Cheapest(NamedTuple):
    cost: Number
    items: list[int]
    unmet: list[int]  # the demands whose penalties are paid


def cheapest_solution(program: WrittenProgram) -> Cheapest:
    """Try each way to satisfy the first open row, and drop a branch once it costs too much."""
    covering, graph = program.covering, program.instance
    needs = [(row.indices["j"], program.items_meeting(row)) for row in program.rows if row.least]
    best = Cheapest(INF, [], [])

    def search(first: int, items: set[int], unmet: set[int], tried: set[int]) -> None:
        nonlocal best
        cost = covering.buys.cost(graph, items) + sum(covering.penalties[j] for j in unmet)
        if cost >= best.cost:
            return
        for at, (demand, options) in enumerate(needs[first:], start=first):
            if demand not in unmet and items.isdisjoint(options):
                # An earlier branch has seen every solution that contains an item in `tried`.
                tried = set(tried)
                for item in sorted(set(options) - tried, key=covering.prices.__getitem__):
                    search(at + 1, items | {item}, unmet, tried)
                    tried.add(item)
                search(at + 1, items, unmet | {demand}, tried)
                return
        best = Cheapest(cost, sorted(items), sorted(unmet))

    search(0, set(), set(), set())
    items = covering.without_idle(best.items)
    owed = {demand for demand, options in needs if set(items).isdisjoint(options)}
    return Cheapest(best.cost, items, sorted(owed))
