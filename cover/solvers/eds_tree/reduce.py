"""The pass up the tree: Case A, Case B and the base case."""

from cover.model.covering import no_finite_solution
from cover.model.forest import NONE, Forest
from cover.model.numbers import INF, Number
from cover.solvers.eds_tree.events import Reduced, Reduction, Spoke
from cover.solvers.outcome import Observer


class ShrinkingTree:
    """The reduced instance I′. An edge's weight and penalty are kept at its lower end."""

    def __init__(self, forest: Forest, observe: Observer) -> None:
        edges = forest.instance.edges
        self.forest = forest
        self.observe = observe
        self.children = list(forest.children)
        self.node_weight = [node.weight for node in forest.instance.nodes]
        self.edge_weight = [0 if e == NONE else edges[e].weight for e in forest.parent_edge]
        self.penalty = [0 if e == NONE else edges[e].penalty for e in forest.parent_edge]
        self.reductions: list[Reduction] = []

    def reduce(self) -> list[Reduction]:
        children = self.children
        for levels in self.forest.levels:
            for depth in range(len(levels) - 1, 1, -1):
                for centre in levels[depth - 1]:
                    if children[centre]:
                        self._case_a(centre)
                for centre in levels[depth - 2]:
                    if children[centre]:
                        self._case_b(centre)
            root = levels[0][0]
            if children[root]:
                self._reduce_star("base", root, [self.penalty[v] for v in children[root]], [], [])
        return self.reductions

    def _case_a(self, centre: int) -> None:
        caps = list(map(self.penalty.__getitem__, self.children[centre]))
        if any(caps):
            self._reduce_star("A", centre, caps, [], [])

    def _case_b(self, centre: int) -> None:
        """Each child edge may also be dominated from below, by its cheapest hanging edge h_i."""
        children, node_weight, edge_weight = self.children, self.node_weight, self.edge_weight
        caps, hanging, grandchildren = [], [], []
        for child in children[centre]:
            cap = self.penalty[child]
            if leaves := children[child]:
                least: Number = INF
                cheapest = leaves[0]
                for leaf in leaves:
                    if (cost := edge_weight[leaf] + node_weight[leaf]) < least:
                        least, cheapest = cost, leaf
                if least + node_weight[child] <= cap:
                    cap = least + node_weight[child]
                    hanging.append(self.forest.parent_edge[cheapest])
                grandchildren += leaves
                children[child] = []
            caps.append(cap)
        if grandchildren:
            self._reduce_star("B", centre, caps, hanging, grandchildren)

    def _reduce_star(
        self, case: str, centre: int, caps: list[Number], hanging: list[int], leaves: list[int]
    ) -> None:
        node_weight, edge_weight, forest = self.node_weight, self.edge_weight, self.forest
        below, parent = self.children[centre], forest.parent[centre]
        # A spoke is (where its edge is kept, its far end). The parent edge e₀ wins ties.
        spokes = [] if parent == NONE else [(centre, parent)]
        spokes += zip(below, below)
        least: Number = INF
        cheapest = below[0]
        for lower, end in spokes:
            cost = edge_weight[lower] + node_weight[end]
            if cost < least:
                least, cheapest = cost, lower
        buy_cost, avoid_cost = least + node_weight[centre], sum(caps)
        amount = buy_cost if buy_cost < avoid_cost else avoid_cost
        if amount == INF:
            raise no_finite_solution(forest.instance, forest.parent_edge[below[caps.index(INF)]])
        # On a tie in Case B the paper keeps the star, and may then pay twice (docs/departures.md).
        removes = buy_cost < avoid_cost if case == "base" else buy_cost <= avoid_cost
        reaches_parent = parent != NONE and amount > node_weight[centre] + edge_weight[centre]
        reduction = Reduction(
            case, centre, amount, forest.parent_edge[cheapest], removes, reaches_parent, hanging
        )
        self.reductions.append(reduction)

        centre_weight = node_weight[centre]
        before = [(edge_weight[e], node_weight[v]) for e, v in spokes] if self.observe else []
        self._pay(centre, spokes, amount)
        if removes:
            self.children[centre] = []
            self.penalty[centre] = 0
        else:
            for child in below:
                self.penalty[child] = 0

        if self.observe:
            star = [
                Spoke(forest.parent_edge[e], v, *weights, edge_weight[e], node_weight[v])
                for (e, v), weights in zip(spokes, before)
            ]
            above = None if parent == NONE else star.pop(0)
            weights = centre_weight, node_weight[centre]
            shares = caps, _share_out(amount, caps)
            removed = leaves, [forest.parent_edge[leaf] for leaf in leaves]
            costs = buy_cost, avoid_cost
            self.observe(Reduced(reduction, *costs, *weights, star, above, *shares, *removed))

    def _pay(self, centre: int, spokes: list[tuple[int, int]], amount: Number) -> None:
        """Take the amount off every spoke: from the centre, then the edge, then the far end."""
        node_weight, edge_weight = self.node_weight, self.edge_weight
        if amount <= node_weight[centre]:
            node_weight[centre] -= amount
            return
        rest = amount - node_weight[centre]
        node_weight[centre] = 0
        for lower, end in spokes:
            if rest <= edge_weight[lower]:
                edge_weight[lower] -= rest
            else:
                node_weight[end] -= rest - edge_weight[lower]
                edge_weight[lower] = 0


def _share_out(amount: Number, caps: list[Number]) -> list[Number]:
    rises = []
    for cap in caps:
        rises.append(min(cap, amount))
        amount -= rises[-1]
    return rises
