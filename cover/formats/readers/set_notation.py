"""Read sets as mathematics, JSON and Python write them.

    S1 = {1, 2}
    S2 = {2, 3}
    costs = [3, 5]

The costs are optional, and follow the order of the sets. An entry such as `U` or `universe` may
list all elements. The form `{"S1": [1, 2]}` works too.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.sides import set_of, sided_tables
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Row, Tables
from cover.model.problems import SET_COVER

KIND = "sets in braces or brackets"
_NAME = r""""[^"\\\n]*+"|'[^'\\\n]*+'|[^\s,;:=(){}\[\]"']++"""
_MEMBERS = rf"(?:{_NAME}|[\s,])*+"
_ENTRY = re.compile(
    rf"(?:(?P<name>{_NAME})\s*+[:=]\s*+)?"
    rf"(?P<list>\{{{_MEMBERS}\}}|\[{_MEMBERS}\]|\({_MEMBERS}\))"
)
# Matches what may stand between the entries: punctuation, or a name for the whole family of sets.
_FILLER = re.compile(rf"(?:[\s,;{{}}\[\]]|(?P<family>{_NAME})\s*+[:=]\s*+[{{\[])")
_UNIVERSE = re.compile(r"U|(?i:universe|elements|items)")
_COSTS = re.compile(r"costs?|weights?|prices?", re.IGNORECASE)
_OF_A_GRAPH = re.compile(r"nodes|edges|links|E|G", re.IGNORECASE)


class _Entry(NamedTuple):
    name: str
    place: str
    members: list[str]


def is_set_notation(source: Source) -> Evidence:
    is_asked = source.problem == SET_COVER.key and len(source.text) <= limits.GRAPH_FILE_BYTES.most
    return Evidence.SURE if is_asked and _entries(source) else Evidence.NONE


def read_set_notation(source: Source) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(source.text), "The file", " Save it as a table.")
    if not (entries := _entries(source)):
        raise InputError("Each set should be written like 'S1 = {1, 2}'.")
    costs = [entry for entry in entries if _COSTS.fullmatch(entry.name)]
    universes = [entry for entry in entries if _UNIVERSE.fullmatch(entry.name)]
    sets = [entry for entry in entries if entry not in costs]
    held = {member for entry in sets[1:] for member in entry.members}
    if sets[:1] and sets[0].name in ("X", "E", "V") and held == set(sets[0].members):
        universes.append(sets[0])
    held = {member for entry in sets if entry not in universes for member in entry.members}
    universes = [entry for entry in universes if entry.name != "U" or held <= set(entry.members)]
    sets = [entry for entry in sets if entry not in universes]
    weights = [cost for entry in costs for cost in entry.members] or ["1"] * len(sets)
    if len(weights) != len(sets):
        raise InputError(
            f"There are {len(sets)} sets, but {len(weights)} costs in {costs[0].place}."
        )
    elements = {m: Row(entry.place, {"node": m}) for entry in universes for m in entry.members}
    if universes and (strangers := sorted(held - elements.keys())):
        raise InputError(f"A set holds {strangers[0]!r}, which is not in {universes[0].name!r}.")
    sites = [
        set_of(entry.name or f"S{number}", entry.place, weight, entry.members)
        for number, (entry, weight) in enumerate(zip(sets, weights), 1)
    ]
    tables = sided_tables(KIND, SET_COVER, sites, elements)
    tables.notes += [f"Took {entry.name!r} for all the elements." for entry in universes]
    tables.notes += [SET_COVER.unweighted_remark] * (not costs) + source.uncommented[1]
    return tables


def _entries(source: Source) -> list[_Entry]:
    """Return the bracketed lists in the text, each with its name.

    Return [] if the text holds anything else, or if the lists seem to describe a graph.
    """
    text, at, line, entries, has_family = source.uncommented[0], 0, 1, [], False
    while at < len(text):
        if found := _ENTRY.match(text, at):
            name, members = _unquoted(found["name"] or ""), list(_members(found["list"]))
            if not (name or has_family or found["list"].startswith("{")):
                return []  # A bare (1, 2) is an edge.
            if not {"null", "None"}.isdisjoint(re.findall(_NAME, found["list"])):
                return []  # A missing value is no element's name.
            entries.append(_Entry(name, f"line {line}", members))
        elif found := _FILLER.match(text, at):
            if family := _unquoted(found["family"] or ""):
                if _OF_A_GRAPH.fullmatch(family):
                    return []
                has_family = True
        else:
            return []
        at, line = found.end(), line + found[0].count("\n")
    arcs = {(entry.name, member) for entry in entries for member in entry.members}
    is_adjacency = arcs == {(v, u) for u, v in arcs if u != v}
    return [] if is_adjacency else entries


def _members(written: str) -> Iterator[str]:
    return map(_unquoted, re.findall(_NAME, written))


def _unquoted(name: str) -> str:
    return name[1:-1] if name[:1] in ("'", '"') and name else name
