"""Build the tables for sites and their clients, for readers of set cover and facility location.

In set cover, a set is a site and an element is a client.
"""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.tables import Row, Tables, edge_row, prefix_apart, table_of
from cover.model.problems.problem import Problem


class Site(NamedTuple):
    """A site or a set, as a file gives it."""

    name: str
    place: str
    weight: Any
    edges: Mapping[str, Any]  # Maps each client to the weight of the edge to that client.


def set_of(name: str, place: str, weight: Any, elements: Iterable[str]) -> Site:
    return Site(name, place, weight, dict.fromkeys(elements, 0))


def sided_tables(
    kind: str, rules: Problem, sites: list[Site], clients: Mapping[str, Row] | None = None
) -> Tables:
    """Build the tables of an instance from its sites.

    `clients` gives the clients' order and any penalties. Clients that only the sites mention are
    added in the order in which they first come up.
    """
    limits.EDGES.enforce(sum(len(site.edges) for site in sites), "The file")
    listed, noun, names = dict(clients or {}), rules.node_noun, set[str]()
    for site in sites:
        if site.name in names:
            raise InputError(f"The {noun} {site.name} is listed a second time, in {site.place}.")
        names.add(site.name)
        listed |= {c: Row(site.place, {"node": c}) for c in site.edges if c not in listed}
    prefix = prefix_apart(names, listed, "S")
    nodes = [Row(site.place, {"id": prefix + site.name, "weight": site.weight}) for site in sites]
    nodes += [Row(row.place, {"id": name}) for name, row in listed.items()]
    edges = (
        edge_row(site.place, prefix + site.name, client, weight)
        for site in sites
        for client, weight in site.edges.items()
    )
    tables = Tables(kind, table_of(edges), table_of(nodes), is_native=True, problem=rules.key)
    tables.clients, tables.notes = table_of(listed.values()), [f"Read as {kind}."]
    if prefix:
        both = f"Some {noun}s and {rules.demand_noun}s share a name"
        tables.notes.append(f"{both}, so each {noun}'s begins with {prefix}.")
    return tables


def numbered_clients(letter: str, count: int, first: int = 1) -> dict[str, Row]:
    """Make clients with names like e1, e2, …, for a file that counts them in its first line."""
    limits.NODES.enforce(count, "The file")
    names = (f"{letter}{number}" for number in range(first, first + count))
    return {name: Row("line 1", {"node": name}) for name in names}
