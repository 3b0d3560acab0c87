"""The pass up the tree, which reduces one star at a time.

A reduction compares two costs, in what is left of the weights:

- Buying takes the cheapest edge at the centre, with both its ends. The edge to the parent, e₀,
  counts too.
- Avoiding settles the child edges without any edge at the centre. The cap of a child edge is the
  least that this costs for that edge.

The reduction's amount is the smaller of the two costs. The case decides which star is next:

- Case A applies if a deepest leaf edge has a positive penalty. The centre is the leaf's parent, and
  each cap is a penalty.
- Case B applies otherwise. The centre is a deepest leaf's grandparent. A child edge can also be
  dominated by a hanging edge, which is the cheapest edge below it (the paper's h_i). Its cap is the
  smaller of its penalty and the cost of the hanging edge with both ends.
- The base case applies when only the root's star is left. Each cap is a penalty.
"""

from collections.abc import Callable

from cover.algorithms.eds_tree.events import Reduced, Reduction, Spoke
from cover.algorithms.solving import Observer
from cover.model.forest import NONE
from cover.model.numbers import INF, Number
from cover.model.rooted_graph import RootedGraph


class ShrinkingTree:
    """The instance as the reductions so far have left it, which is the paper's I′.

    An edge's weight and penalty are stored under the edge's lower end.
    """

    def __init__(self, graph: RootedGraph, observe: Observer) -> None:
        edges = graph.instance.edges
        self.graph = graph
        self.observe = observe
        self.children = list(graph.children)
        self.node_weight = [node.weight for node in graph.instance.nodes]
        self.edge_weight = [0 if e == NONE else edges[e].weight for e in graph.parent_edge]
        self.penalty = [0 if e == NONE else edges[e].penalty for e in graph.parent_edge]
        self.reductions: list[Reduction] = []

    def reduce(self) -> list[Reduction]:
        children, parent = self.children, self.graph.parent
        for levels in self.graph.levels:
            for depth in range(len(levels) - 1, 1, -1):
                centres = [node for node in levels[depth - 1] if children[node]]
                for centre in centres:
                    self._case_a(centre)
                for centre in dict.fromkeys([parent[node] for node in centres if children[node]]):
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
        """Remove the centre's grandchildren, and reduce its star with hanging edges in the caps."""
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
                    hanging.append(self.graph.parent_edge[cheapest])
                grandchildren += leaves
                children[child] = []
            caps.append(cap)
        self._reduce_star("B", centre, caps, hanging, grandchildren)

    def _reduce_star(
        self, case: str, centre: int, caps: list[Number], hanging: list[int], leaves: list[int]
    ) -> None:
        node_weight, edge_weight, graph = self.node_weight, self.edge_weight, self.graph
        below, parent, own = self.children[centre], graph.parent[centre], node_weight[centre]
        # The parent edge e₀ wins ties.
        least: Number = INF if parent == NONE else edge_weight[centre] + node_weight[parent]
        cheapest = below[0] if parent == NONE else centre
        for child in below:
            if (cost := edge_weight[child] + node_weight[child]) < least:
                least, cheapest = cost, child
        buy_cost, avoid_cost = least + own, sum(caps)
        amount = buy_cost if buy_cost < avoid_cost else avoid_cost
        if amount == INF:
            raise graph.instance.rules.no_finite_solution(
                graph.instance, graph.parent_edge[below[caps.index(INF)]]
            )
        # Buying must win a tie in Case B. The paper keeps the star then, and may pay twice.
        removes = buy_cost < avoid_cost if case == "base" else buy_cost <= avoid_cost
        reaches_parent = parent != NONE and amount > own + edge_weight[centre]
        edge = graph.parent_edge[cheapest]
        self.reductions.append(
            Reduction(case, centre, amount, edge, removes, reaches_parent, hanging)
        )
        if self.observe:
            self._pay_and_report(self.observe, (buy_cost, avoid_cost), caps, leaves)
        else:
            self._pay(centre, amount)
        if removes:
            self.children[centre] = []
            self.penalty[centre] = 0
        else:
            for child in below:
                self.penalty[child] = 0

    def _pay(self, centre: int, amount: Number) -> None:
        """Take the amount off the cost of every edge of the star.

        The amount comes first from the centre's weight, then from the edge's own weight, and last
        from the weight of the edge's far end.
        """
        node_weight, edge_weight = self.node_weight, self.edge_weight
        if amount <= node_weight[centre]:
            node_weight[centre] -= amount
            return
        rest, parent = amount - node_weight[centre], self.graph.parent[centre]
        node_weight[centre] = 0
        for lower in self.children[centre] if parent == NONE else (centre, *self.children[centre]):
            if rest <= edge_weight[lower]:
                edge_weight[lower] -= rest
            else:
                node_weight[parent if lower == centre else lower] -= rest - edge_weight[lower]
                edge_weight[lower] = 0

    def _pay_and_report(
        self,
        observe: Callable[[Reduced], None],
        costs: tuple[Number, Number],
        caps: list[Number],
        leaves: list[int],
    ) -> None:
        node_weight, edge_weight, reduction = (
            self.node_weight,
            self.edge_weight,
            self.reductions[-1],
        )
        centre, edge_above = reduction.centre, self.graph.parent_edge
        parent, own = self.graph.parent[centre], node_weight[centre]
        # Each spoke is (the node under which the edge is stored, the edge's far end).
        spokes = [(child, child) for child in self.children[centre]]
        spokes += [] if parent == NONE else [(centre, parent)]
        before = [(edge_weight[lower], node_weight[end]) for lower, end in spokes]
        self._pay(centre, reduction.amount)
        star = [
            Spoke(edge_above[lower], end, *weights, edge_weight[lower], node_weight[end])
            for (lower, end), weights in zip(spokes, before)
        ]
        above = None if parent == NONE else star.pop()
        shares = caps, _share_out(reduction.amount, caps)
        removed = leaves, [edge_above[leaf] for leaf in leaves]
        observe(
            Reduced(reduction, *costs, own, node_weight[centre], star, above, *shares, *removed)
        )


def _share_out(amount: Number, caps: list[Number]) -> list[Number]:
    rises = []
    for cap in caps:
        rises.append(min(cap, amount))
        amount -= rises[-1]
    return rises
