"""Set cover, facility location and vertex cover, as typed on the Reductions page."""

from cover.base.errors import InputError
from cover.formats.readers.source import Source
from cover.formats.readers.typed_line import split_words
from cover.model.graphs import simplify
from cover.model.instance import Edge, Instance, Node
from cover.model.numbers import Number, exact
from cover.model.reductions import FacilityLocation, VertexCover

_Entry = tuple[int, str, Number, list[str]]


def read_set_cover(text: str) -> FacilityLocation:
    """Each line: a set's name, its cost, its elements."""
    entries = _entries(text, "A 3 x y")
    members: dict[str, dict[str, Number]] = {}
    for _, name, _, elements in entries:
        for element in elements:
            members.setdefault(element, {})[name] = 0
    return FacilityLocation(
        {name: cost for _, name, cost, _ in entries}, members, is_set_cover=True
    )


def read_facility_location(text: str) -> FacilityLocation:
    """Each line: a facility's name, its opening cost, and client=cost for each client."""
    entries = _entries(text, "A 3 x=1 y=4")
    connections: dict[str, dict[str, Number]] = {}
    for line, name, _, offers in entries:
        for offer in offers:
            client, _, cost = offer.rpartition("=")
            if not client:
                raise InputError(
                    f"In line {line}, {offer!r} should be a client and a cost, like x=4."
                )
            connections.setdefault(client, {})[name] = exact(
                cost, f"the cost of {client} in line {line}"
            )
    return FacilityLocation({name: cost for _, name, cost, _ in entries}, connections)


def read_vertex_cover(text: str) -> VertexCover:
    """Each line: a vertex, its cost, its neighbours. A vertex without a line costs 1."""
    entries = _entries(text, "a 3 b c")
    costs = {name: cost for _, name, cost, _ in entries}
    edges = []
    for line, name, _, neighbours in entries:
        if name in neighbours:
            raise InputError(f"In line {line}, {name} is its own neighbour.")
        costs |= {other: costs.get(other, 1) for other in neighbours}
        edges += [Edge(name, other, 0) for other in neighbours]
    return VertexCover(Instance([Node(*vertex) for vertex in costs.items()], simplify(edges)[0]))


def _entries(text: str, sample: str) -> list[_Entry]:
    entries: dict[str, _Entry] = {}
    for line, written in Source(text, is_from_editor=True).lines:
        words = split_words(written, line)
        if len(words) < 2:
            raise InputError(f"Line {line} needs a name and a cost, like '{sample}'.")
        if words[0] in entries:
            raise InputError(f"Line {line} names {words[0]} a second time.")
        entries[words[0]] = line, words[0], exact(words[1], f"the cost in line {line}"), words[2:]
    if not entries:
        raise InputError(f"Type at least one line, like '{sample}'.")
    return list(entries.values())
