"""Chvátal's greedy algorithm for vertex cover and set cover, with a lower bound by dual fitting.

A demand is *new* until it has a price. Each node *offers* its new demands a price, which is the
node's weight divided by their number. A penalty makes an offer too, like a node that meets only
its own demand. The algorithm takes the cheapest offer, and charges its price to those demands.

The prices add up to at least the cost. But they can *overfill* a node, which then collects more
than its weight. Let s be the largest ratio of what a node collects to its weight, or 1 if that is
larger. Dividing every price by s gives a feasible solution of the dual in pricing/solver.py.

Invariant: no new demand is charged more than any offer that it has. So if no node meets more than d
demands, then s ≤ H(d) = 1 + 1/2 + … + 1/d. docs/algorithms/greedy.md has the proof.

Sums of prices can have denominators of hundreds of digits, which make fractions slow. So the solver
adds whole multiples of one small unit, and makes a fraction only once for each distinct price.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

from cover.algorithms.gauges import scaled
from cover.algorithms.greedy.events import Fitted, Offer, Taken
from cover.algorithms.greedy.offers import Offers
from cover.algorithms.solving import Observer
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, common_denominator, ratio
from cover.model.result import FITTED_DUAL, Dual, Result, solution_fields
from cover.model.rooted_graph import RootedGraph

ROUTE = "greedy"
_MOST_REPORTED = 6
# A price, as a whole weight and the number of demands that share this weight.
Charge = tuple[int, int]


def solve_greedy(graph: RootedGraph, time_limit: float, observe: Observer) -> Result:
    instance = graph.instance
    greedy = _Greedy(instance)
    bought, charges = greedy.take_offers(observe)
    xi, total = greedy.fit(charges, observe)
    cost = sum(instance.nodes[node].weight for node in bought)
    needs = zip(instance.penalties, greedy.candidates)
    cost += sum(penalty for penalty, nodes in needs if penalty != INF and bought.isdisjoint(nodes))
    fields, dual = solution_fields(instance, bought), Dual(xi, {}, FITTED_DUAL)
    return Result(cost=cost, lower_bound=total, route=ROUTE, dual=dual, **fields)


class _Greedy:
    def __init__(self, instance: Instance) -> None:
        self.instance, self.candidates = instance, instance.rules.meeting_nodes(instance)
        self.served: list[list[int]] = [[] for _ in instance.nodes]
        for demand, nodes in enumerate(self.candidates):
            for node in nodes:
                self.served[node].append(demand)
        # The weight of each offer: those of the nodes, and then the penalties. Multiplying them by
        # `scale` makes them whole.
        self.weights = [*(node.weight for node in instance.nodes), *instance.penalties]
        self.scale = common_denominator(self.weights)
        self.whole = self.weights
        if self.scale > 1:
            self.whole = [scaled(weight, self.scale) for weight in self.weights]

    def take_offers(self, observe: Observer) -> tuple[set[int], list[Charge]]:
        """Return the bought nodes, and what each demand was charged."""
        candidates, first_penalty = self.candidates, len(self.served)
        counts = [*map(len, self.served), *[1] * len(candidates)]
        offers, bought, charges = Offers(self.whole, counts), set(), [(0, 0)] * len(candidates)
        is_new, waiting = [True] * len(candidates), len(candidates)
        while waiting:
            if (offer := offers.take()) is None:
                raise self.instance.rules.no_finite_solution(self.instance, is_new.index(True))
            if offer < first_penalty:
                bought.add(offer)
                demands = [demand for demand in self.served[offer] if is_new[demand]]
            else:
                demands = [offer - first_penalty]
            if observe:
                best = [offer, *offers.best(_MOST_REPORTED - 1)]
                observe(Taken([self._offer(each, counts[each]) for each in best], demands))
            charge = int(self.whole[offer]), len(demands)
            waiting -= len(demands)
            for demand in demands:
                charges[demand], is_new[demand] = charge, False
                counts[first_penalty + demand] = 0
                for node in candidates[demand]:
                    counts[node] -= 1
        return bought, charges

    def fit(self, charges: Sequence[Charge], observe: Observer) -> tuple[list[Number], Number]:
        """Divide the prices so that they overfill no node. Return the new prices and their sum."""
        distinct = set(charges)
        counts = {count for _, count in distinct}
        parts = math.lcm(*counts)
        # The prices are counted in units, and `parts` of these units make a whole weight of 1.
        units_each = {count: parts // count for count in counts}
        units = [weight * units_each[count] for weight, count in charges]
        most, its_weight, fullest = parts, 1, None
        for node, (demands, weight) in enumerate(zip(self.served, self.whole)):
            if demands and weight != INF:
                collected = sum(map(units.__getitem__, demands))
                if collected * its_weight > most * weight:
                    most, its_weight, fullest = collected, int(weight), node
        divisor = ratio(most, parts * its_weight)
        if observe:
            observe(Fitted(divisor, fullest))
        factors = {count: Fraction(1, self.scale * count) / Fraction(divisor) for count in counts}
        fitted = {(weight, count): _simplest(factors[count] * weight) for weight, count in distinct}
        total = ratio(sum(units) * its_weight, most * self.scale)
        return [fitted[charge] for charge in charges], total

    def _offer(self, number: int, count: int) -> Offer:
        demand = number - len(self.served)
        place = ("node", number) if demand < 0 else ("demand", demand)
        return Offer(place, self.weights[number], count)  # type: ignore[arg-type]


def _simplest(number: Fraction) -> Number:
    return number.numerator if number.denominator == 1 else number
