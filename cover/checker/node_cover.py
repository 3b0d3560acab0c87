"""The judges of vertex cover and set cover.

The cost must be at most f times the lower bound, where f is the largest number of nodes that can
meet one demand. In vertex cover, f is 2.
"""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property

from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.model.numbers import Number
from cover.model.result import Dual, Result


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
        reading.confirm_prices(self.candidates.__getitem__)
        return reading.value

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        instance, f = self.instance, max(1, max(map(len, self.candidates), default=1))
        bound, claims = self.confirm_factor(result, f, self.factor_words(f))
        if self.candidates and not any(node.weight for node in instance.nodes):
            claims.append(f"Every {instance.rules.item_noun} weighs 0, so any cover is free.")
        return bound, claims

    def factor_words(self, f: int) -> str:
        return f"f = {f} times"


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
