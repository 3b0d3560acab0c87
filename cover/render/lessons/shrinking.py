"""The picture for the moats' proof: the final forest, with each component shrunk to a point."""

from collections import Counter
from statistics import fmean
from typing import NamedTuple

from cover.base.errors import InputError
from cover.engine.trace import Trace
from cover.model.connecting import unjoined
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.result import bought_items
from cover.model.weighted_graph import Edge, Node
from cover.render.looks.style import Point
from cover.render.pictures.figure import Places
from cover.story.steps import HELD_ROLES


class ShrunkForest(NamedTuple):
    """The components at one step of a run, and the final edges that run between components."""

    components: list[list[int]]  # each as a list of its nodes
    active: list[int]  # the components that separate a demand
    # Maps each of those final edges to the two components that it joins.
    crossing: dict[int, tuple[int, int]]

    @property
    def degrees(self) -> list[int]:
        counts = Counter(end for ends in self.crossing.values() for end in ends)
        return [counts[component] for component in range(len(self.components))]

    def as_instance(self, instance: Instance, centres: list[Point]) -> Instance:
        """Return a graph with a node for each component, in the middle of the component's nodes."""
        nodes = []
        for at, own in enumerate(self.components):
            name = ", ".join(instance.names[node] for node in own)
            x, y = (fmean(centres[node][axis] for node in own) for axis in (0, 1))
            nodes.append(Node(at, 0, f"{{{name[:100]}}}", x, y))
        edges = [Edge(u, v, 0) for u, v in self.crossing.values()]
        return Instance(nodes, edges, problem=instance.problem)

    def original_places(self, instance: Instance, shrunk: Places) -> Places:
        """Say where each node, edge and demand of the instance lies in the shrunk picture."""
        owners = ((node, at) for at, own in enumerate(self.components) for node in own)
        places = {f"node{node}": shrunk[f"node{at}"] for node, at in owners}
        places |= {f"edge{edge}": shrunk[f"edge{at}"] for at, edge in enumerate(self.crossing)}
        for demand, (u, v) in enumerate(instance.demand_ends):
            places[f"demand{demand}"] = places[f"node{u}"] + places[f"node{v}"]
        return places


def require_shrinkable(instance: Instance) -> None:
    if not instance.rules.pairs_to_join(instance) or instance.has_penalties:
        raise InputError("Components are shrunk only in a Steiner forest without penalties.")


def shrunk_forest(trace: Trace, step: int) -> ShrunkForest:
    """Shrink the components that the edges bought by this step form."""
    instance, state = trace.instance, trace.state_at(step)
    held = [edge for edge in range(len(instance.edges)) if state.get(("role", edge)) in HELD_ROLES]
    forest = Forest(instance.with_parts("edge", [instance.edges[edge] for edge in held]))
    components = sorted(sorted(node for level in own for node in level) for own in forest.levels)
    home = {node: at for at, own in enumerate(components) for node in own}
    separated = (instance.demand_ends[demand] for demand in unjoined(instance, held))
    final = {edge: instance.ends[edge] for edge in bought_items(instance, trace.result)}
    return ShrunkForest(
        components,
        sorted({home[end] for ends in separated for end in ends}),
        {edge: (home[u], home[v]) for edge, (u, v) in final.items() if home[u] != home[v]},
    )
