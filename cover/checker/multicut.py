"""The judge of multicut in a forest.

The cost must be at most twice the lower bound. The one exception is an unpruned result with the
paper's dual, because the paper's factor needs the deletion phase. Two-pass's needs no pruning.
"""

from cover.base.errors import CycleError
from cover.checker.dual import DualReading
from cover.checker.judge import Judge
from cover.checker.structure import Peeling, peel_leaves, rerooted
from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.result import TWO_PASS_DUAL, Dual, Result


class MulticutJudge(Judge):
    peeling: Peeling

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        if (peeling := peel_leaves(instance)) is None:
            raise CycleError(
                "Multicut results are checked on trees only, and this graph has a cycle."
            )
        # The two-pass dual depends on the root.
        self.peeling = (
            rerooted(peeling, instance.position(instance.root)) if instance.nodes else peeling
        )
        # A node's turn is its position in the peeling order. The roots come after all other nodes.
        self._turn = [len(peeling.order)] * len(instance.nodes)
        for moment, node in enumerate(self.peeling.order):
            self._turn[node] = moment

    def unmet(self, chosen: set[int]) -> list[int]:
        order, support, stalk = self.peeling
        piece = list(range(len(support)))
        for node in reversed(order):
            if stalk[node] not in chosen:
                piece[node] = piece[support[node]]
        return [j for j, (u, v) in enumerate(self.instance.demand_ends) if piece[u] == piece[v]]

    def dual_value(self, dual: Dual | None) -> Number:
        reading = DualReading(self, dual)
        if reading.kind == TWO_PASS_DUAL:
            reading.confirm_two_pass(self._path, self.peeling)
        else:
            reading.confirm_strong(self._path)
        return reading.value

    def confirm(self, result: Result) -> tuple[Number, list[str]]:
        if not result.pruned and result.dual and result.dual.kind != TWO_PASS_DUAL:
            return self.confirm_without_factor(result, "the deletion phase was left out")
        return self.confirm_factor(result, 2, "twice")

    def _path(self, demand: int) -> list[int] | None:
        # The node that is peeled first cannot be an ancestor of the other node, so it can move up.
        (order, support, stalk), turn = self.peeling, self._turn
        u, v = self.instance.demand_ends[demand]
        edges, never = [], len(order)
        while u != v:
            if turn[u] > turn[v]:
                u, v = v, u
            if turn[u] == never:
                return None
            edges.append(stalk[u])
            u = support[u]
        return edges
