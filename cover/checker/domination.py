"""The judge of edge dominating set.

In a forest, the solution must be optimal. In any other graph, the cost must be at most 4·H(|U|)
times the lower bound, where U is the result's `core` and H is the harmonic number.
"""

import math
from collections import defaultdict
from fractions import Fraction

from cover.base.errors import CheckError
from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.checker.optimum import eds_optimum
from cover.checker.structure import peel_leaves
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.model.result import Dual, Result


class DominationJudge(Judge):
    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.peeling = peel_leaves(instance)

    def unmet(self, chosen: set[int]) -> list[int]:
        ends = self.instance.ends
        touched = {node for edge in chosen for node in ends[edge]}
        return [edge for edge, (u, v) in enumerate(ends) if not (u in touched or v in touched)]

    def dual_value(self, dual: Dual | None) -> Number:
        ends, at_node = self.instance.ends, defaultdict(set)
        for edge, pair in enumerate(ends):
            for node in pair:
                at_node[node].add(edge)
        reading = DualReading(self, dual)
        reading.confirm_strong(lambda edge: list(at_node[ends[edge][0]] | at_node[ends[edge][1]]))
        return reading.value

    def optimum(self) -> Number | None:
        return None if self.peeling is None else eds_optimum(self.instance, self.peeling)

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        if (optimum := self.optimum()) is None:
            size = len({self.instance.position(node, "The result's set U") for node in result.core})
            factor = 4 * sum(Fraction(1, k) for k in range(1, max(size, 1) + 1))
            words = f"{math.ceil(100 * factor) / 100:g} times" if size > 1 else "4 times"
            return self.confirm_factor(result, factor, words)
        if result.cost != optimum:
            raise CheckError(
                f"The cost {show(result.cost)} is not optimal: {show(optimum)} is possible."
            )
        if result.lower_bound > optimum:
            raise CheckError(
                f"The lower bound {show(result.lower_bound)} is above the optimum {show(optimum)}."
            )
        return optimum, ["A separate dynamic program finds the same optimum."]
