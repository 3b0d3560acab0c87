"""Families with a large integrality gap: the paper's two, the one that passes 2, and textbooks'."""

from fractions import Fraction
from itertools import combinations

from cover.model.instance import Instance
from cover.model.numbers import Number
from cover.model.weighted_graph import Client, Demand, Edge, Node
from cover.story.steps import Key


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


def complete_graph(nodes: int) -> Instance:
    """Vertex cover. Half of each node meets every edge, but a cover leaves out only one."""
    edges = [Edge(*pair) for pair in combinations(range(nodes), 2)]
    return Instance([Node(node, 1) for node in range(nodes)], edges, problem="vertex-cover")


def ring(nodes: int) -> Instance:
    """Steiner tree, with every node a terminal. Half of each edge crosses every cut."""
    edges = [Edge(node - 1, node % nodes) for node in range(1, nodes + (nodes > 2))]
    demands = [Demand(0, node) for node in range(1, nodes)]
    return Instance(list(map(Node, range(nodes))), edges, demands, "steiner-forest")


def all_triples(sets: int) -> Instance:
    """Set cover, with an element for every three sets. A cover leaves out only two."""
    elements = {str(triple): triple for triple in combinations(range(sets), min(3, sets))}
    return Instance(
        [*(Node(node, 1) for node in range(sets)), *map(Node, elements)],
        [Edge(node, name, 0) for name, triple in elements.items() for node in triple],
        problem="set-cover",
        clients=list(map(Client, elements)),
    )


def all_pairs(sites: int) -> Instance:
    """Facility location, with a client at 1 from each two sites. Any other way would cost 3."""
    clients = {f"{u}, {v}": (u, v) for u, v in combinations(range(sites), 2)}
    return Instance(
        [*(Node(site, sites - 1) for site in range(sites)), *map(Node, clients)],
        [Edge(site, name) for name, pair in clients.items() for site in pair],
        problem="facility-location",
        clients=[Client(name, 3) for name in clients],
    )


class Chains:
    """Multicut, with m chains c–d–e under each of the root's n children b."""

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

    def fractions(self) -> dict[Key, Number]:
        """A solution of the strong LP."""
        instance, third, sixth = self.instance(), Fraction(1, 3), Fraction(1, 6)
        of_node = {"r": 2 * third, "b": third, "c": sixth, "d": third, "e": third}
        above = {"b": third, "c": sixth, "d": sixth, "e": third}
        found: dict[Key, Number] = {}
        for at, node in enumerate(instance.nodes):
            found["x_v", at] = of_node[str(node.id)[0]]
        for at, edge in enumerate(instance.edges):
            found["x_e", at] = above[str(edge.target)[0]]
        return found
