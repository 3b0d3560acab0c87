"""The benchmark files that are only numbers: counts, and then records.

Nothing in such a file says what its numbers mean, so `LAYOUTS` is tried in order, and a layout is
taken only if the counts and the line breaks fit it. Capacities and demands are ignored.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.points import plane_tables
from cover.formats.readers.sides import Site, numbered_clients, set_of, sided_tables
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Row, Tables, edge_row, table_of
from cover.model.instance import unweighted_remark
from cover.model.numbers import exact
from cover.model.problems import FACILITY_LOCATION, SET_COVER, STEINER_FOREST, Problem
from cover.model.reductions import FacilityLocation

_START = re.compile(r"\s*+(FILE:.*+\s*+)?(?=[0-9]{1,7}\s)")
_FOREIGN = re.compile(r"[^\s0-9.eE+-]")
_NO_FIT = (
    "This looks like a benchmark file of numbers, but the counts in its first line and its line "
    "breaks fit none of the layouts that Cover knows."
)


class _Line(NamedTuple):
    place: str
    words: list[str]


class _Numbers:
    """A file's first line of counts, and its other lines."""

    def __init__(self, counts: list[int], lines: list[_Line]) -> None:
        self.counts, self.lines = counts, lines

    @cached_property
    def words(self) -> list[str]:
        return [word for line in self.lines for word in line.words]

    def fits(self, records: Iterable[int]) -> bool:
        """Whether it holds records of just these lengths, each of which begins a line."""
        breaks = set(accumulate(len(line.words) for line in self.lines))
        end = 0
        for end in accumulate(records):
            if end not in breaks:
                return False
        return end == len(self.words)


_Content = Tables | FacilityLocation


class Layout(NamedTuple):
    title: str
    problem: Problem
    counts: int  # in its first line
    read: Callable[[str, _Numbers], _Content | None]  # None if the numbers do not fit
    # Under any problem but its own, it opens as the image of a reduction.
    is_reduced: bool = False


def has_own_layout(source: Source) -> Evidence:
    """A layout of the chosen problem goes before other readings of counts and numbers."""
    layouts = [layout for layout in LAYOUTS if layout.problem.key == source.problem]
    is_known = source.suffix not in ("csv", "tsv") and _has_fit(
        source, [x for x in layouts if not x.is_reduced]
    )
    return Evidence.SURE if is_known else Evidence.NONE


def is_orlib(source: Source) -> Evidence:
    if source.suffix in ("csv", "tsv") or not (numbers := _numbers_in(source.text)):
        return Evidence.NONE
    widths = {len(line.words) for line in numbers.lines}
    is_ragged = len(numbers.counts) == 2 and len(widths) > 1 and max(widths) > 5
    could_be_edges = widths == {2} or (numbers.counts[0] <= 1 and 1 not in widths)
    is_known = not could_be_edges and _has_fit(source, [x for x in LAYOUTS if x.is_reduced])
    return Evidence.SURE if is_ragged or is_known else Evidence.NONE


def read_layout(source: Source) -> _Content:
    for layout, content in _fits(source, LAYOUTS):
        if layout.is_reduced or source.problem in (None, layout.problem.key):
            return content
        raise InputError(
            f"This is {layout.title}, which states {layout.problem.title.lower()}. Choose that "
            f"problem (--problem {layout.problem.key})."
        )
    raise InputError(_NO_FIT)


def _has_fit(source: Source, layouts: Sequence[Layout]) -> bool:
    try:
        return any(_fits(source, layouts))
    except InputError:  # Its shape fits, and the reading names the faulty number.
        return True


def _fits(source: Source, layouts: Sequence[Layout]) -> Iterator[tuple[Layout, _Content]]:
    """The chosen problem's layouts come first."""
    numbers = _numbers_in(source.text) if layouts else None
    for layout in sorted(layouts, key=lambda layout: layout.problem.key != source.problem):
        is_counted = numbers and len(numbers.counts) == layout.counts and numbers.counts[0]
        if numbers and is_counted and (content := layout.read(layout.title, numbers)):
            yield layout, content


@lru_cache(maxsize=1)
def _numbers_in(text: str) -> _Numbers | None:
    if not (start := _START.match(text)):
        return None
    body = text[start.end() :].replace("capacity", "0")  # OR-Library's largest files say so.
    if _FOREIGN.search(body):
        return None
    limits.TABLE_CELLS.enforce(body.count(" ") // 4 + body.count("\n"), "The file")
    numbered = enumerate(body.split("\n"), 1 + start[0].count("\n"))
    first, *lines = (_Line(f"line {at}", words) for at, line in numbered if (words := line.split()))
    counts = _whole(first.words, 0, 10**7)
    return _Numbers(counts, lines) if counts and lines else None


def _whole(words: Sequence[str], least: int, most: int) -> list[int] | None:
    if not all(word.isdigit() and len(word) < 9 for word in words):
        return None
    numbers = list(map(int, words))
    return numbers if all(least <= number <= most for number in numbers) else None


def _set_cover(title: str, numbers: _Numbers) -> FacilityLocation | None:
    """`elements sets`; the costs; for each element, how many sets hold it, and which."""
    (elements, sets), words = numbers.counts, numbers.words
    listed, at, members = _whole(words[sets:], 0, 10**8) or [], 0, []
    while at < len(listed):
        members.append(listed[at + 1 : at + 1 + listed[at]])
        at += 1 + listed[at]
    in_range = all(1 <= member <= sets for held in members for member in held)
    if not (in_range and at == len(listed) and len(members) == elements):
        return None
    return FacilityLocation(
        {f"S{n}": exact(cost, f"the cost of set {n}") for n, cost in enumerate(words[:sets], 1)},
        {f"e{n}": {f"S{member}": 0 for member in held} for n, held in enumerate(members, 1)},
        is_set_cover=True,
    )


def _warehouses(title: str, numbers: _Numbers) -> FacilityLocation | None:
    """`sites clients`; each site's capacity and cost; each client's demand, and its costs."""
    (sites, clients), words = numbers.counts, numbers.words
    if len(words) != 2 * sites + clients * (sites + 1):
        return None
    # A row of costs for each site has as many numbers, so only the line breaks tell the two apart.
    if not numbers.fits([2 * sites, *[sites + 1] * clients]) and _has_row_for_each_site(numbers):
        return None
    limits.EDGES.enforce(sites * clients, "The instance")
    opening = {
        f"F{n}": exact(words[2 * n - 1], f"the opening cost of facility {n}")
        for n in range(1, sites + 1)
    }
    connections = {}
    for client in range(1, clients + 1):
        start = 2 * sites + (client - 1) * (sites + 1) + 1
        connections[f"c{client}"] = {
            facility: exact(word, f"the cost of serving client {client} from {facility}")
            for facility, word in zip(opening, words[start : start + sites])
        }
    return FacilityLocation(opening, connections)


def _has_row_for_each_site(numbers: _Numbers) -> bool:
    sites, clients = numbers.counts
    return numbers.fits(chain([2 * sites], (clients for _ in range(sites + 1))))


def _demands_first(title: str, numbers: _Numbers) -> Tables | None:
    """`sites clients`; each site's capacity and cost; all the demands; each site's costs."""
    (sites, clients), words = numbers.counts, numbers.words
    if not _has_row_for_each_site(numbers) or _warehouses(title, numbers):
        return None
    starts = range(2 * sites + clients, len(words), clients)
    rows = [[words[2 * n + 1], *words[start : start + clients]] for n, start in enumerate(starts)]
    return _facilities(title, rows)


def _ufllib(title: str, numbers: _Numbers) -> Tables | None:
    """`sites clients 0`; for each site its number, its cost, and its cost for each client."""
    (sites, clients, zero), words = numbers.counts, numbers.words
    if zero or not numbers.fits(clients + 2 for _ in range(sites)):
        return None
    rows = [words[start : start + clients + 2] for start in range(0, len(words), clients + 2)]
    is_numbered = [row[0] for row in rows] == [str(n) for n in range(1, sites + 1)]
    return _facilities(title, [row[1:] for row in rows]) if is_numbered else None


def _facilities(title: str, rows: list[list[str]]) -> Tables:
    sites = [
        Site(f"F{n}", f"site {n}", opening, {f"c{j}": cost for j, cost in enumerate(costs, 1)})
        for n, (opening, *costs) in enumerate(rows, 1)
    ]
    return sided_tables(title, FACILITY_LOCATION, sites)


def _placed_facilities(title: str, numbers: _Numbers) -> Tables | None:
    """`sites clients`; a line `cost capacity x y` for a site, and `demand x y` for a client."""
    (sites, clients), lines = numbers.counts, numbers.lines
    if len(lines) != sites + clients or any(
        len(line.words) != 3 + (at < sites) for at, line in enumerate(lines)
    ):
        return None
    points = [
        Row(place, {"id": f"F{at + 1}" if at < sites else f"c{at - sites + 1}", "x": x, "y": y})
        for at, (place, (*_, x, y)) in enumerate(lines)
    ]
    weighed = [
        Row(p.place, {**p.cells, "weight": own.words[0]}) for p, own in zip(points, lines[:sites])
    ]
    demands = [Row(point.place, {"node": point.cells["id"]}) for point in points[sites:]]
    return plane_tables(title, weighed + points[sites:], demands, has_sites=True)


def _rail(title: str, numbers: _Numbers) -> Tables | None:
    """`elements sets`; a line for each set: its cost, how many elements it holds, and which."""
    (elements, sets), lines = numbers.counts, numbers.lines
    if len(lines) != sets or any(words[1:2] != [str(len(words) - 2)] for _, words in lines):
        return None
    return _sets(title, elements, 1, [(place, words[0], words[2:]) for place, words in lines])


def _sets_from_zero(title: str, numbers: _Numbers) -> Tables | None:
    """`elements sets`; a line for each set: its cost, and its elements, which count from 0."""
    (elements, sets), lines = numbers.counts, numbers.lines
    if len(lines) != sets or len({word for _, words in lines for word in words[1:]}) != elements:
        return None
    return _sets(title, elements, 0, [(place, words[0], words[1:]) for place, words in lines])


def _plain_sets(title: str, numbers: _Numbers) -> Tables | None:
    """`elements`, and `sets` on a line of its own; a line for each set, with its elements."""
    (elements,), (second, *lines) = numbers.counts, numbers.lines
    if second.words != [str(len(lines))]:
        return None
    if len({word for _, words in lines for word in words}) != elements:
        return None
    return _sets(title, elements, 1, [(place, None, words) for place, words in lines])


def _triples(title: str, numbers: _Numbers) -> Tables | None:
    """`sets elements`; a line for each element, with its three sets in ascending order."""
    (sets, elements), lines = numbers.counts, numbers.lines
    triples = [_whole(words, 1, sets) or [] for _, words in lines]
    if len(lines) != elements or not all(len(t) == 3 and t[0] < t[1] < t[2] for t in triples):
        return None
    return hitting_tables(title, sets, triples)


def hitting_tables(title: str, sets: int, holders: Sequence[Sequence[int]]) -> Tables:
    """Set cover, from the sets that hold each element. Each set weighs 1."""
    limits.NODES.enforce(sets, "The file")
    members: list[list[str]] = [[] for _ in range(sets)]
    for element, own in enumerate(holders, 1):
        for holder in own:
            members[holder - 1].append(f"e{element}")
    sites = [set_of(f"S{n}", "line 1", 1, held) for n, held in enumerate(members, 1)]
    tables = sided_tables(title, SET_COVER, sites, numbered_clients("e", len(holders)))
    tables.notes.append(unweighted_remark(SET_COVER))
    return tables


def _sets(
    title: str, elements: int, first: int, rows: Sequence[tuple[str, str | None, list[str]]]
) -> Tables | None:
    """Each row has its place, any cost, and its elements, which count from `first`."""
    sites = []
    for number, (place, cost, words) in enumerate(rows, first):
        members = _whole(words, first, first + elements - 1)
        if members is None or len(set(members)) < len(members):
            return None
        sites.append(set_of(f"S{number}", place, cost or 1, (f"e{n}" for n in members)))
    tables = sided_tables(title, SET_COVER, sites, numbered_clients("e", elements, first))
    tables.notes += [unweighted_remark(SET_COVER)] * all(cost is None for _, cost, _ in rows)
    return tables


def _steiner_tree(title: str, numbers: _Numbers) -> Tables | None:
    """`nodes edges`; a line `u v weight` for each edge; how many terminals there are, and which."""
    (nodes, count), lines = numbers.counts, numbers.lines
    edges, (stated, *terminals) = lines[:count], numbers.words[3 * count :] or [""]
    if any(len(words) != 3 or not _whole(words[:2], 1, nodes) for _, words in edges):
        return None
    if stated != str(len(terminals)) or not _whole(terminals, 1, nodes):
        return None
    if len(lines[count].words) > 1:  # That is one more edge than the count says.
        return None
    limits.NODES.enforce(nodes, "The file")
    listed = table_of(Row("line 1", {"id": str(node)}) for node in range(1, nodes + 1))
    tables = Tables(title, table_of(edge_row(place, *words) for place, words in edges), listed)
    tables.problem = STEINER_FOREST.key
    tables.terminals = table_of(Row(lines[-1].place, {"node": node}) for node in terminals)
    return tables


LAYOUTS = [
    Layout("OR-Library's set cover", SET_COVER, 2, _set_cover, is_reduced=True),
    Layout("OR-Library's warehouses", FACILITY_LOCATION, 2, _warehouses, is_reduced=True),
    Layout("OR-Library's rail layout", SET_COVER, 2, _rail),
    Layout("sets with costs, whose elements count from 0", SET_COVER, 2, _sets_from_zero),
    Layout("two counts and a line for each set", SET_COVER, 1, _plain_sets),
    Layout("a triple of sets for each element", SET_COVER, 2, _triples),
    Layout("UflLib's simple layout", FACILITY_LOCATION, 3, _ufllib),
    Layout(
        "sites, demands, and a row of costs for each site", FACILITY_LOCATION, 2, _demands_first
    ),
    Layout("sites and clients with coordinates", FACILITY_LOCATION, 2, _placed_facilities),
    Layout("OR-Library's Steiner tree", STEINER_FOREST, 2, _steiner_tree),
]
