"""OR-Library's set cover and facility location files: streams of numbers, told apart by count."""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.source import Evidence, Source
from cover.model.numbers import exact
from cover.model.reductions import FacilityLocation

_COUNTS = re.compile(r"\s*([0-9]{1,7})[ \t]+([0-9]{1,7})[ \t]*\n")
_FOREIGN = re.compile(r"[^\s0-9.eE+-]")


def is_orlib(source: Source) -> Evidence:
    if source.suffix in ("csv", "tsv"):
        return Evidence.NONE
    try:
        return Evidence.SURE if _reduction(source.text, insist=False) else Evidence.NONE
    except InputError:
        return Evidence.SURE


def read_orlib(text: str) -> FacilityLocation:
    found = _reduction(text, insist=True)
    assert found
    return found


def _reduction(text: str, insist: bool) -> FacilityLocation | None:
    """None if the text is more likely an edge list."""
    counts = _COUNTS.match(text)
    body = text[counts.end() :].replace("capacity", "0") if counts else ""
    if counts and not _FOREIGN.search(body):
        limits.TABLE_CELLS.enforce(body.count(" ") // 4 + body.count("\n"), "The file")
        rows, columns, words = int(counts[1]), int(counts[2]), body.split()
        widths = {len(line.split()) for line in body.split("\n")} - {0}
        if insist or (widths != {2} and (rows > 1 or 1 in widths)):
            if (members := _members(words, rows, columns)) is not None:
                return _set_cover(words[:columns], members)
            if rows and len(words) == 2 * rows + columns * (rows + 1):
                return _facility_location(words, rows, columns)
        insist = insist or (len(widths) > 1 and max(widths) > 5)
    if insist:
        raise InputError(
            "This should be an OR-Library set cover or facility location file, but its numbers do "
            "not match the counts in its first line. Is it cut short?"
        )
    return None


def _members(words: list[str], elements: int, sets: int) -> list[list[int]] | None:
    """The sets that hold each element, if the numbers have that shape."""
    if not all(word.isdigit() and len(word) < 9 for word in words[sets:]):
        return None
    numbers, at, members = [int(word) for word in words[sets:]], 0, []
    while at < len(numbers):
        members.append(numbers[at + 1 : at + 1 + numbers[at]])
        at += 1 + numbers[at]
    in_range = all(1 <= member <= sets for held in members for member in held)
    return members if in_range and at == len(numbers) and len(members) == elements > 0 else None


def _set_cover(costs: list[str], members: list[list[int]]) -> FacilityLocation:
    return FacilityLocation(
        {f"S{n}": exact(cost, f"the cost of set {n}") for n, cost in enumerate(costs, 1)},
        {f"e{n}": {f"S{member}": 0 for member in held} for n, held in enumerate(members, 1)},
        is_set_cover=True,
    )


def _facility_location(words: list[str], facilities: int, clients: int) -> FacilityLocation:
    """Capacities and demands are ignored."""
    limits.EDGES.enforce(facilities * clients, "The instance")
    opening = {
        f"F{n}": exact(words[2 * n - 1], f"the opening cost of facility {n}")
        for n in range(1, facilities + 1)
    }
    connections = {}
    for client in range(1, clients + 1):
        start = 2 * facilities + (client - 1) * (facilities + 1) + 1
        connections[f"c{client}"] = {
            facility: exact(word, f"the cost of serving client {client} from {facility}")
            for facility, word in zip(opening, words[start : start + facilities])
        }
    return FacilityLocation(opening, connections)
