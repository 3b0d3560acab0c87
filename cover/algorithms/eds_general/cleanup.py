"""The clean-up, which drops the chosen edges that are not worth their cost."""

from collections import Counter

from cover.algorithms.eds_general.events import Trimmed
from cover.algorithms.solving import Observer
from cover.model.instance import Instance
from cover.model.purchases import EDGES


def drop_redundant(instance: Instance, edges: list[int], observe: Observer) -> list[int]:
    """Go through the edges, dearest first, and return those that stay.

    An edge is dropped if that saves at least the penalties of the edges that only it dominates.
    """
    incident = instance.incident_edges()
    degree = Counter(node for edge in edges for node in instance.ends[edge])
    kept = []
    for edge in sorted(edges, key=lambda edge: EDGES.cost(instance, [edge]), reverse=True):
        degree.subtract(instance.ends[edge])
        freed = [node for node in instance.ends[edge] if not degree[node]]
        nearby = {other for node in freed for other in incident[node]}
        exposed = [e for e in nearby if not any(degree[end] for end in instance.ends[e])]
        saving = instance.edges[edge].weight + sum(instance.nodes[node].weight for node in freed)
        penalties = sum(instance.edges[other].penalty for other in exposed)
        if penalties > saving:
            degree.update(instance.ends[edge])
            kept.append(edge)
        if observe:
            observe(Trimmed(edge, freed, saving, sorted(exposed), penalties, penalties <= saving))
    return kept
