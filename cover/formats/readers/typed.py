"""Read edges as people type them, and as the editor writes them.

    a -> b: 3
    node a 2
    demand a b

`typed_line.py` parses a single line. This module uses the other lines to settle what an ambiguous
line means. An edge is "marked" if punctuation, such as an arrow, shows where its ends are.
"""

import re
from collections.abc import Iterator

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.cells import is_spoilt_number, looks_numeric
from cover.formats.readers.grid import are_words, names_columns
from cover.formats.readers.source import Evidence, Source
from cover.formats.readers.typed_line import ARROW, Typed, TypedLine
from cover.formats.shape import Shape
from cover.formats.tables import Row, Tables, edge_row, table_of
from cover.formats.text import QUOTED
from cover.model.problems import STEINER_FOREST, VERTEX_COVER

Parts = list[tuple[int, Typed]]

# Matches a sign of typed edges: an arrow, a keyword, a colon, 'w=4', 'a-b', 'a b (4)' or 'a,b 4'.
_MARK = re.compile(
    rf"{ARROW.pattern}|^(node|demand|terminals) \S|:|\w=\S|^\S+-\S+( ?[(,=]| [\d.]+$|$)"
    r"|^\w+[, ]+\w+ ?[(=]|^\w+, ?\w+ [\d.]+$"
)
_NUMBERED = re.compile(r" [(\[]?\d")
_PIECE = re.compile(r"[^\s:,;=()\[\]<>-]+")
_COUNTS = {"": (1, 2, 3, 4), "node": (1, 2), "demand": (2, 3)}


def is_typed(source: Source) -> Evidence:
    if source.columns.source or source.header or any(_is_header(t) for _, t in source.lines[:3]):
        return Evidence.NONE
    lines = (QUOTED.sub("q", text[:500]) for _, text in source.lines)
    if not any(map(_MARK.search, lines)) or re.match(r"[^-:>→]*\t[^-:>→]*$", source.lines[0][1]):
        return Evidence.NONE
    try:
        parts, _ = typed_parts(source)
    except InputError:
        return Evidence.SOME  # If no other reader succeeds, the user should see this error.
    edges = [part for _, part in parts if not part.keyword and len(part.words) > 1]
    shape = Shape((part.words[0], part.words[1]) for part in edges)
    if keyed := [part for _, part in parts if part.keyword]:
        # A line like 'node a 2' could also be an edge from a node that is called 'node'.
        are_known = all(part.words[0] in shape.nodes for part in keyed)
        is_weight = any(part.keyword == "node" for part in keyed) and len(keyed) == 1
        # Vertex cover has no edge weights, so there the line cannot be a weighted edge.
        is_weight &= source.problem != VERTEX_COVER.key
        return Evidence.SURE if are_known and shape.pieces == 1 and not is_weight else Evidence.SOME
    if not any(part.is_marked for part in edges):
        return Evidence.NONE
    is_crowded = len({number for number, _ in parts}) < len(parts)
    could_be_cells = _has_commas(source) and (len(source.lines) > 1 or not is_crowded)
    if all(part.is_marked for part in edges) and not could_be_cells and not shape.faults:
        return Evidence.SURE
    return Evidence.SOME if 2 * shape.faults <= len(edges) - is_crowded else Evidence.NONE


def read_typed(source: Source) -> Tables:
    parts, notes = typed_parts(source)
    nodes: dict[str, Row] = {}
    edges, demands = [], []
    for number, (keyword, words, _) in parts:
        place = f"line {number}"
        if keyword == "demand":
            demands.append(Row(place, dict(zip(("source", "target", "penalty"), words))))
            continue
        for name in words[: 1 if keyword else 2]:
            nodes.setdefault(name, Row(place, {"id": name}))
        if keyword and len(words) > 1:
            nodes[words[0]] = Row(place, {"id": words[0], "weight": words[1]})
        elif not keyword and len(words) > 1:
            edges.append(edge_row(place, *words))
    tables = Tables("typed edges", table_of(edges), table_of(nodes.values()), table_of(demands))
    tables.edges.typed_by_hand = not source.is_from_editor or _has_commas(source)
    texts = dict(source.lines)
    of_demands = (texts[number] for number, part in parts if part.keyword == "demand")
    if not source.is_from_editor and any(text.startswith("terminals ") for text in of_demands):
        tables.problem = STEINER_FOREST.key
    tables.notes = [*source.uncommented[1], *notes]
    return tables


def typed_parts(source: Source) -> tuple[Parts, list[str]]:
    limits.GRAPH_FILE_BYTES.enforce(len(source.text), "The file", " Save it as a table.")
    lines = [TypedLine(text, number) for number, text in source.lines]
    titles = lines[:1] if len(lines) > 1 and _is_title(lines[0], lines[1:]) else []
    parts = list(_parts(lines[len(titles) :], source.is_from_editor))
    _refuse_misfits(parts, {line.number: line for line in lines})
    return parts, [f"Skipped line {line.number} as a title." for line in titles]


def _parts(lines: list[TypedLine], is_from_editor: bool) -> Iterator[tuple[int, Typed]]:
    starts = (ARROW.split(line.text)[0].strip() for line in lines if ARROW.search(line.text))
    stems = {found[1] for start in starts if (found := re.fullmatch(r"(.*\D) \d+", start))}
    has_colons = 2 * sum(":" in line.text for line in lines) > len(lines)
    # 'x-1 4' is an edge from x-1 to 4, if x-1 stands in another line as a name.
    plain = {word for line in lines if line.text.count(" ") > 1 for word in line.text.split()[:2]}
    rest = [line for line in lines if not line.text.startswith("terminals ")]
    # Only a 'terminals' line needs the names in the other lines.
    rest = rest if len(rest) < len(lines) else []
    known = {line.name(word) for line in rest for word in _PIECE.findall(line.text)[:2]}
    for line in lines:
        words = line.text.split(" ")
        if terminals := _terminals(line, known, is_from_editor):
            hub, *others = terminals
            yield from ((line.number, Typed("demand", [hub, other])) for other in others)
        elif (
            "-" in words[0]
            and words[0] in plain
            and not ARROW.search(line.text)
            and len(words) == 2
        ):
            yield line.number, Typed("", list(map(line.name, words)))
        else:
            yield from ((line.number, part) for part in line.parts(stems, has_colons))


def _terminals(line: TypedLine, known: set[str], is_from_editor: bool) -> list[str]:
    """Return the nodes of a line like `terminals a b c`, or [] for any other line.

    In a file, 'terminals' could be a node's name. So the names after it must be `known` from other
    lines, except for one name that may be misspelt.
    """
    if not line.text.startswith("terminals ") or line.text.count(" ") < 2:
        return []
    if ARROW.search(line.text):
        return []
    names = [line.name(word.rstrip(",")) for word in line.text.split(" ")[1:]]
    strangers = set(names).difference(known)
    is_misspelt = len(strangers) == 1 and not any(map(looks_numeric, strangers))
    return names if is_from_editor or not strangers or is_misspelt else []


def _refuse_misfits(parts: Parts, lines: dict[int, TypedLine]) -> None:
    edges = [(n, part) for n, part in parts if not part.keyword and len(part.words) > 1]
    marked = [(part.words[0], part.words[1]) for _, part in edges if part.is_marked]
    names = {name for pair in marked for name in pair}
    joined: set[str] = set()
    for number, part in parts:
        is_half_typed = not part.keyword and len(part.words) == 1 and part.words[0] in joined
        joined.update(() if part.keyword else part.words[:2])
        # If most edges are marked, 'a-b x' has a faulty weight, and a-b is not a node's name.
        pieces = set() if part.is_marked else {p for w in part.words[:2] for p in w.split("-")}
        is_split = 2 * len(marked) >= len(edges) and (pieces - set(part.words)) & names
        if len(part.words) not in _COUNTS[part.keyword] or is_split or is_half_typed:
            raise lines[number].misfit()
    # 'a -> b 4 km' has a weight that was not understood, unless the names of sources contain
    # numbers too.
    for number, part in edges if not any(_NUMBERED.search(u) for u, _ in marked) else ():
        if (
            part.is_marked
            and _NUMBERED.search(part.words[1])
            and '"' + part.words[1] not in lines[number].written
        ):
            raise lines[number].misfit()
    # Among weighted edges, 'a -> b 4o' has a faulty weight, unless other names are like that too.
    bare = {number for number, part in edges if len(part.words) == 2}
    if 0 < 4 * len(bare) <= len(lines):
        spoilt = {n for n, _ in edges if any(map(is_spoilt_number, _PIECE.findall(lines[n].text)))}
        if spoilt and spoilt <= bare:
            raise lines[min(spoilt)].misfit()
    # Without an arrow, 'a: 4' is more likely a value than an edge.
    for number, part in edges if not any(looks_numeric(u) for u, _ in marked) else ():
        if ":" in lines[number].text and part.is_marked and looks_numeric(part.words[1]):
            raise lines[number].misfit()


def _is_title(line: TypedLine, rest: list[TypedLine]) -> bool:
    """Return whether the first line is a title.

    A title either ends in a colon, like 'Edges:', or has only words that never come up again, above
    lines that all have arrows or dashes.
    """
    if ARROW.search(line.text):
        return False
    if re.fullmatch(r"[^:]+:", line.text):
        return True
    words = line.text.split()
    is_apart = all(ARROW.search(other.text) or "-" in other.text.split()[0] for other in rest)
    if not is_apart or "-" in line.text or words[0] in _COUNTS or not are_words(words):
        return False
    return not set(words) & {word for other in rest for word in re.split(r"\W+", other.text)}


def _is_header(text: str) -> bool:
    words = re.split(r"\s*[\s,;|]\s*", text[:1000])
    is_bare = not ARROW.search(text) and not any(map(looks_numeric, words))
    return is_bare and names_columns([word for word in words if len(word) > 1])


def _has_commas(source: Source) -> bool:
    return any("," in text.rstrip(",") for _, text in source.lines)
