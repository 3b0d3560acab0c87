"""Families of instances whose optimum is far above the value of an LP relaxation.

The two stars come from the paper. `Chains` shows that the strong LP's gap for multicut can exceed
2. The other families are the usual examples for the textbook problems.
"""

from dataclasses import replace
from fractions import Fraction
from itertools import combinations

from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.weighted_graph import Client, Demand, Edge, Node
from cover.story.steps import Key


def star(leaves: int) -> Instance:
    """Return an edge dominating set in a star, in which only the centre has a weight."""
    tips = range(1, leaves + 1)
    return Instance([Node(0, 1), *map(Node, tips)], [Edge(0, tip, 0) for tip in tips])


def subdivided_star(leaves: int) -> Instance:
    """Return a multicut between all pairs of leaves. Only each leg's middle node has a weight."""
    middles, tips = range(1, leaves + 1), range(leaves + 1, 2 * leaves + 1)
    return Instance(
        [Node(0), *(Node(middle, 1) for middle in middles), *map(Node, tips)],
        [Edge(end, middle, 0) for middle, tip in zip(middles, tips) for end in (0, tip)],
        [Demand(*pair) for pair in combinations(tips, 2)],
        "multicut",
    )


def complete_graph(nodes: int) -> Instance:
    """Return a vertex cover. The LP buys half of each node, but a cover needs all nodes but one."""
    edges = [Edge(*pair) for pair in combinations(range(nodes), 2)]
    return Instance([Node(node, 1) for node in range(nodes)], edges, problem="vertex-cover")


def ring(nodes: int) -> Instance:
    """Return a Steiner tree on a cycle of terminals, in which the LP buys half of each edge."""
    edges = [Edge(node - 1, node % nodes) for node in range(1, nodes + (nodes > 2))]
    demands = [Demand(0, node) for node in range(1, nodes)]
    return Instance(list(map(Node, range(nodes))), edges, demands, "steiner-forest")


def all_triples(sets: int) -> Instance:
    """Return a set cover with an element for every three sets. A cover needs all sets but two."""
    elements = {str(triple): triple for triple in combinations(range(sets), min(3, sets))}
    return Instance(
        [*(Node(node, 1) for node in range(sets)), *map(Node, elements)],
        [Edge(node, name, 0) for name, triple in elements.items() for node in triple],
        problem="set-cover",
        clients=list(map(Client, elements)),
    )


def all_pairs(sites: int) -> Instance:
    """Return a facility location with a client for every two sites, at distance 1 from both.

    Each client has the penalty 3, which stands for its distance to any other site.
    """
    clients = {f"{u}, {v}": (u, v) for u, v in combinations(range(sites), 2)}
    return Instance(
        [*(Node(site, sites - 1) for site in range(sites)), *map(Node, clients)],
        [Edge(site, name) for name, pair in clients.items() for site in pair],
        problem="facility-location",
        clients=[Client(name, 3) for name in clients],
    )


class Chains:
    """A family of multicuts in which the root has n children b, each with m chains c–d–e below."""

    def __init__(self, n: int, m: int) -> None:
        self.n, self.m = n, m

    @property
    def optimum(self) -> int:
        return 2 * self.m * (self.n - 1) + self.m - 1

    @property
    def fractional_cost(self) -> Fraction:
        return Fraction(self.n * (5 * self.m + 2), 6)

    def instance(self) -> Instance:
        branches, chains = range(1, self.n + 1), range(1, self.m + 1)
        dot = "." * (max(self.n, self.m) > 9)
        nodes, edges, demands = [Node("r")], [], []
        for i in branches:
            nodes.append(Node(f"b{i}", self.m + 1))
            edges.append(Edge("r", f"b{i}", 0))
            for k in chains:
                c, d, e = (f"{level}{i}{dot}{k}" for level in "cde")
                nodes += [Node(c, 1), Node(d, 1), Node(e)]
                edges += [Edge(f"b{i}", c, 0), Edge(c, d, 0), Edge(d, e, 0)]
            demands += [
                Demand(f"e{i}{dot}{k}", f"e{i}{dot}{h}") for k, h in combinations(chains, 2)
            ]
        for i, j in combinations(branches, 2):
            demands += [Demand(f"d{i}{dot}{k}", f"d{j}{dot}{h}") for k in chains for h in chains]
        return Instance(nodes, edges, demands, "multicut")

    def drawing(self) -> Instance:
        """Return the tree without its demands, whose arcs would hide it."""
        return replace(self.instance(), demands=[])

    def fractions(self) -> dict[Key, Number]:
        """Return the values x of a solution of the strong LP that costs `fractional_cost`."""
        instance, third, sixth = self.instance(), Fraction(1, 3), Fraction(1, 6)
        of_node = {"r": 2 * third, "b": third, "c": sixth, "d": third, "e": third}
        above = {"b": third, "c": sixth, "d": sixth, "e": third}
        found: dict[Key, Number] = {}
        for at, node in enumerate(instance.nodes):
            found["x_v", at] = of_node[str(node.id)[0]]
        for at, edge in enumerate(instance.edges):
            found["x_e", at] = above[str(edge.target)[0]]
        return found


# The member of the family that is small enough to draw.
DRAWN_CHAINS = Chains(3, 2)
