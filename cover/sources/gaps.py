"""The paper's two families with a large integrality gap."""

from itertools import combinations

from cover.model.instance import Demand, Edge, Instance, Node


def star(leaves: int) -> Instance:
    """Edge dominating set; only the centre has a weight."""
    tips = range(1, leaves + 1)
    return Instance([Node(0, 1), *map(Node, tips)], [Edge(0, tip, 0) for tip in tips])


def subdivided_star(leaves: int) -> Instance:
    """Multicut between all pairs of leaves; only the middle of each leg has a weight."""
    middles, tips = range(1, leaves + 1), range(leaves + 1, 2 * leaves + 1)
    return Instance(
        [Node(0), *(Node(middle, 1) for middle in middles), *map(Node, tips)],
        [Edge(end, middle, 0) for middle, tip in zip(middles, tips) for end in (0, tip)],
        [Demand(*pair) for pair in combinations(tips, 2)],
        "multicut",
    )
