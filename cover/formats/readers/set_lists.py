"""Read set cover or facility location with a line for each set or site.

    set A 3: x y z
    element x 5

Here the set A weighs 3, and the element x has the penalty 5. Elements keep the order in which they
first come up, so a first line `elements z y x` sets their order. Facility location uses the words
`site` and `client`, and gives each edge's weight: `site A 3: x=1 y=4`.
"""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.sides import Site, sided_tables
from cover.formats.readers.source import Evidence, Source
from cover.formats.readers.typed_line import TypedLine
from cover.formats.tables import Row, Tables
from cover.model.problems import FACILITY_LOCATION, SET_COVER

KIND = "lists of sets or sites"
_START = re.compile(r"(set|elements?)\b|(site|clients?)\b", re.IGNORECASE)
_SITE = r"{} ([^\s:=]+)(?: \(?([^\s:=()]+)\)?)? ?[:=] ?\{{?([^:{{}}]*)\}}?;?"
_CLIENT = r"{} ([^\s:=]+):?(?: (?:penalty )?(\S+))?"
_CLIENTS = r"{}s(?: ?[:=] ?| )\{{?([^:={{}}]*)\}}?"
_SAMPLES = {SET_COVER.key: "x y z", FACILITY_LOCATION.key: "x=1 y=4"}


def has_own_lines(source: Source) -> bool:
    return any(_START.match(text) for _, text in source.lines)


def is_set_list(source: Source) -> Evidence:
    texts = [" ".join(text[:1000].split()) for _, text in source.lines[:20]]
    # A site's line needs an '=', because 'site 1: site 2' belongs to an adjacency list.
    has_set = any(re.match(r"(?i)set [^:=]+[:=]|site [^:=]+:.*\S=\S", text) for text in texts)
    is_all = 2 * sum(bool(_START.match(text)) for text in texts) >= len(texts)
    return Evidence.SURE if has_set and is_all else Evidence.NONE


def read_set_lists(source: Source) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(source.text), "The file", " Save it as a table.")
    first = next(filter(None, (_START.match(text) for _, text in source.lines)), None)
    rules = FACILITY_LOCATION if first and first[2] else SET_COVER
    site, client = rules.node_noun, rules.demand_noun
    sites: dict[str, Site] = {}
    clients: dict[str, Row] = {}
    for number, text in source.lines:
        line, place = TypedLine(text, number), f"line {number}"
        found = re.fullmatch(_SITE.format(site), line.text, re.IGNORECASE)
        if found and (rules != SET_COVER or "=" not in found[3]):
            if (name := line.name(found[1])) in sites:
                raise InputError(f"Line {number} lists the {site} {name} a second time.")
            edges = _listed(line, found[3], clients)
            if rules != SET_COVER and (bare := next((c for c in edges if not edges[c]), None)):
                raise InputError(f"In {place}, {bare} needs a weight, like {bare}=3.")
            sites[name] = Site(name, place, found[2] or 1, {c: w or 0 for c, w in edges.items()})
        elif found := re.fullmatch(_CLIENTS.format(client), line.text, re.IGNORECASE):
            _listed(line, found[1], clients)
        elif found := re.fullmatch(_CLIENT.format(client), line.text, re.IGNORECASE):
            name = line.name(found[1])
            if "penalty" in clients.get(name, Row("", {})).cells:
                raise InputError(f"Line {number} gives the {client} {name} a second penalty.")
            clients[name] = Row(place, {"node": name} | ({"penalty": found[2]} if found[2] else {}))
        else:
            raise InputError(
                f"Line {number} should be like '{site} A 3: {_SAMPLES[rules.key]}' or "
                f"'{client} x 5'."
            )
    tables = sided_tables(f"lists of {site}s", rules, list(sites.values()), clients)
    tables.kind = KIND
    tables.notes[1:1] = source.uncommented[1]
    return tables


def _listed(line: TypedLine, text: str, clients: dict[str, Row]) -> dict[str, str]:
    """Map each client in a text like 'x=1 y' to its weight or "". Add new clients to `clients`."""
    weights: dict[str, str] = {}
    for word in re.findall(r"[^\s,;]+", re.sub(" ?= ?", "=", text)):
        name, _, weight = word.partition("=")
        if weights.setdefault(name := line.name(name), weight) != weight:
            raise InputError(f"Line {line.number} gives the edge to {name} two weights.")
        clients.setdefault(name, Row(f"line {line.number}", {"node": name}))
    return weights
