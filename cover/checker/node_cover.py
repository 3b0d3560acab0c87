"""The judges of vertex cover and set cover.

The cost must be at most f times the lower bound, where f is the largest number of nodes that can
meet one demand. In vertex cover, f is 2. If the dual is a fitted one, the factor is H(d) instead,
where d is the largest number of demands that one node meets, and H is the harmonic number.
"""

import math
from abc import abstractmethod
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from itertools import chain

from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.model.numbers import Number
from cover.model.result import FITTED_DUAL, Dual, Result

_PRECISION = 2**512


class _NodeCoverJudge(Judge):
    peeling = None

    @property
    @abstractmethod
    def candidates(self) -> Sequence[Sequence[int]]:
        """For each demand, the nodes that meet it."""

    def unmet(self, chosen: set[int]) -> list[int]:
        return [j for j, nodes in enumerate(self.candidates) if chosen.isdisjoint(nodes)]

    def dual_value(self, dual: Dual | None) -> Number:
        reading = DualReading(self, dual)
        if reading.kind == FITTED_DUAL:
            return reading.confirm_fitted(self.candidates)
        reading.confirm_prices(self.candidates.__getitem__)
        return reading.value

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        instance = self.instance
        if result.dual and result.dual.kind == FITTED_DUAL:
            bound, claims = self._confirm_harmonic_factor(result)
        else:
            f = max(1, max(map(len, self.candidates), default=1))
            bound, claims = self.confirm_factor(result, f, self.factor_words(f))
        if self.candidates and not any(node.weight for node in instance.nodes):
            claims.append(f"Every {instance.rules.item_noun} weighs 0, so any cover is free.")
        return bound, claims

    def factor_words(self, f: int) -> str:
        return f"f = {f} times"

    def _confirm_harmonic_factor(self, result: Result) -> tuple[Number, list[str]]:
        d = max(Counter(chain.from_iterable(self.candidates)).values(), default=1)
        # The exact H(d) has about 0.43·d digits. So we round each term down, and work out the exact
        # sum only if the rounding could decide the matter.
        factor = Fraction(sum(_PRECISION // k for k in range(1, d + 1)), _PRECISION)
        above = factor + Fraction(d, _PRECISION)
        words = (
            f"H({d}) ≈ {float(factor):.2f} times" if d > 2 else f"H({d}) = {float(factor):g} times"
        )
        if factor * result.lower_bound < result.cost <= above * result.lower_bound:
            common = math.lcm(*range(1, d + 1))
            factor = Fraction(sum(common // k for k in range(1, d + 1)), common)
        return self.confirm_factor(result, factor, words)


class VertexCoverJudge(_NodeCoverJudge):
    @property
    def candidates(self) -> Sequence[Sequence[int]]:
        return self.instance.ends

    def factor_words(self, f: int) -> str:
        return "twice"


class SetCoverJudge(_NodeCoverJudge):
    @cached_property
    def candidates(self) -> Sequence[Sequence[int]]:
        neighbours: list[list[int]] = [[] for _ in self.instance.nodes]
        for u, v in self.instance.ends:
            neighbours[u].append(v)
            neighbours[v].append(u)
        return [neighbours[self.node(client.node)] for client in self.instance.clients]
