"""Find the answers that are the same instance, perhaps in disguise.

Each instance gets a key for each kind of likeness, and equal keys prove that likeness. For the last
two kinds, the key lists the instance with its nodes in an order that depends only on its structure.
That order comes from *colour refinement*, which tells nodes apart by their weights and then by
their neighbours' colours. Where nodes remain alike, one is singled out and the colours are refined
again. This never takes long. It can miss a copy only in a graph so regular that two nodes still
look alike after each has been singled out, although no symmetry maps one to the other.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

from cover.model.instance import Instance
from cover.model.numbers import INF, Number, ratio

_KINDS = (
    "The same drawing as {}, with every node in the same place.",
    "The same instance as {}.",
    "The same instance as {}, with the nodes renamed or the parts reordered.",
    "The same instance as {}, with all weights scaled, and perhaps renamed or reordered.",
)
_MOST_NAMES = 3
# For each node, its neighbours by edges and demands, each with the rank of what joins the two.
_Neighbours = list[list[tuple[int, int]]]


def likeness_notes(answers: Sequence[tuple[str, Instance | None]]) -> list[list[str]]:
    """For each pair of a student and an instance, say which other students gave that instance."""
    keys = [_keys(instance) if instance else [] for _, instance in answers]
    students: dict[tuple[int, Hashable], dict[str, None]] = defaultdict(dict)
    for (who, _), own in zip(answers, keys):
        for kind, key in own:
            students[kind, key][who] = None
    notes = []
    for (who, _), own in zip(answers, keys):
        told, sentences = {who}, []
        for kind, key in own:
            if others := [other for other in students[kind, key] if other not in told]:
                told.update(others)
                sentences.append(_KINDS[kind].format(_listed(others)))
        notes.append(sentences)
    return notes


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMES
    return " and ".join([*names[:_MOST_NAMES], *[f"{more} more"] * (more > 0)])


def _keys(instance: Instance) -> list[tuple[int, Hashable]]:
    """Return the instance's keys, each after the position of its kind in `_KINDS`."""
    nodes = tuple(node[:3] for node in instance.nodes)
    listing = instance.problem, nodes, instance.edges, instance.demands, instance.clients
    shape, largest = _shape(instance)
    keys: list[tuple[int, Hashable]] = [(1, listing), (2, (shape, largest)), (3, shape)]
    is_drawn = all(node.x is not None for node in instance.nodes)
    return [(0, (listing, instance.nodes)), *keys] if is_drawn else keys


def _shape(instance: Instance) -> tuple[Hashable, Number]:
    """Describe the instance without its names, order or scale, and return the scale too."""
    weighs_edges = "edge" in instance.rules.buys.weighed
    parts: list[tuple[Sequence[int], str, Number]] = [
        *(((at,), "node", node.weight) for at, node in enumerate(instance.nodes)),
        *(
            (ends, "edge", e.weight if weighs_edges else 0)
            for ends, e in zip(instance.ends, instance.edges)
        ),
        *((ends, "demand", p) for ends, p in zip(instance.covered_ends, instance.penalties)),
    ]
    largest = max((number for *_, number in parts if number != INF), default=0) or 1
    labels = sorted({(kind, number) for _, kind, number in parts})
    rank = {label: at for at, label in enumerate(labels)}
    neighbours: _Neighbours = [[] for _ in instance.nodes]
    for ends, kind, number in parts:
        neighbours[ends[0]].append((rank[kind, number], ends[-1]))
        neighbours[ends[-1]].append((rank[kind, number], ends[0]))
    scaled = tuple((kind, n if n == INF else ratio(n, largest)) for kind, n in labels)
    return (instance.problem, scaled, _ordered(neighbours)), largest


def _ordered(neighbours: _Neighbours) -> Hashable:
    """Single out nodes until each has its own colour, and describe the graph by those colours."""
    description, colours = _refined(neighbours, [0] * len(neighbours))
    while shared := [colour for colour, count in Counter(colours).items() if count > 1]:
        alike = [node for node, colour in enumerate(colours) if colour == min(shared)]
        description, colours = min(
            _refined(neighbours, [-1 if at == node else c for at, c in enumerate(colours)])
            for node in alike
        )
    return description


def _refined(neighbours: _Neighbours, colours: list[int]) -> tuple[tuple[Any, ...], list[int]]:
    """Refine the colours until they are stable. Return every node's view, and the colours."""
    while True:
        views = [
            (colour, tuple(sorted([(label, colours[other]) for label, other in around])))
            for colour, around in zip(colours, neighbours)
        ]
        rank = {view: at for at, view in enumerate(sorted(set(views)))}
        if (refined := [rank[view] for view in views]) == colours:
            return tuple(sorted(views)), colours
        colours = refined
