"""List the readers, and choose the right reader for a text.

Each reader has a test that says how well a text fits. The tests run in order until one is sure.
Every reader that has found evidence by then reads the text. If the readers' graphs differ, a tree
is preferred. If that does not settle the choice, the text is refused and the user must name the
format.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from cover.base.errors import InputError, LimitError
from cover.formats.cells import looks_numeric
from cover.formats.columns import Columns, resolve_columns
from cover.formats.problem_fit import with_working_form
from cover.formats.readers import (
    adjacency,
    contest,
    layouts,
    matrix,
    points,
    problem_tables,
    python_text,
    set_lists,
    set_notation,
    stp,
    tsplib,
    typed,
)
from cover.formats.readers.dimacs import PROBLEM_LINE, read_dimacs
from cover.formats.readers.dot import read_dot
from cover.formats.readers.edge_table import is_edge_table, read_edge_table
from cover.formats.readers.foreign import foreign_text
from cover.formats.readers.graphml import read_graphml
from cover.formats.readers.json_files import read_json
from cover.formats.readers.markup import read_gexf, read_gml
from cover.formats.readers.matrix_market import read_matrix_market
from cover.formats.readers.newick import is_newick, read_newick
from cover.formats.readers.nexus import read_nexus
from cover.formats.readers.pajek import read_pajek
from cover.formats.readers.source import Evidence, Source
from cover.formats.shape import Shape
from cover.formats.tables import Tables
from cover.model.reductions import SitesToDomination

Content = Tables | SitesToDomination


class Reader(NamedTuple):
    name: str  # The user gives this name to --format.
    title: str
    evidence: Callable[[Source], Evidence]
    read: Callable[[Source], Content]
    # File extensions, separated by spaces. If no reader is sure of a file with one of these
    # extensions, this reader is used, so the user sees this reader's error message.
    suffixes: str = ""


def _begins(pattern: str, evidence: Evidence = Evidence.SURE) -> Callable[[Source], Evidence]:
    start = re.compile(pattern, re.IGNORECASE | re.MULTILINE).match
    return lambda source: evidence if start(source.text) else Evidence.NONE


def _whole(read: Callable[[str], Content]) -> Callable[[Source], Content]:
    return lambda source: read(source.text)


_JSON = r'\s*+(\{\s*+["}]|\[\s*+[\[{\]"])'
_XML = r"\s*+(<\?(?s:.*?)\?>\s*+|<!(?s:.*?)>\s*+){0,20}<(\w+:)?"
_DOT = r"(?>(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*)(strict\s+)?(di)?graph\b[^{\[,;]{0,200}\{"
_GML = r"(?s:.{0,5000}?)^[ \t]*graph\s*\["
_PAJEK = r"(?:\s++|%.*+)*+\*(network|vertices)\b"


def _is_json(source: Source) -> Evidence:
    """Return the evidence for JSON. A text like `[[1, 2], ...` may still turn out to be Python."""
    if not re.match(_JSON, source.text):
        return Evidence.NONE
    is_python = not re.match(r'\s*+(\{|\[\s*+\{)\s*+"', source.text) and source.suffix != "json"
    return Evidence.SOME if is_python and len(source.text) < 1_000_000 else Evidence.SURE


# These formats identify themselves in their first lines.
_MARKED = [
    Reader("graphml", "GraphML", _begins(_XML + "graphml"), _whole(read_graphml), "graphml"),
    Reader("gexf", "GEXF", _begins(_XML + "gexf"), _whole(read_gexf), "gexf"),
    Reader("dot", "DOT", _begins(_DOT), _whole(read_dot), "dot gv"),
    Reader("nexus", "NEXUS", _begins(r"\s*+#NEXUS"), _whole(read_nexus), "nex nexus"),
    Reader("pajek", "Pajek", _begins(_PAJEK), _whole(read_pajek)),
    Reader("mtx", "Matrix Market", _begins(r"\s*+%%?MatrixMarket"), _whole(read_matrix_market)),
    Reader("stp", "SteinLib's STP", _begins(stp.START), _whole(stp.read_stp), "stp"),
    Reader("dimacs", "DIMACS", _begins(f"(?-i:{PROBLEM_LINE})"), _whole(read_dimacs)),
    Reader("tsplib", tsplib.KIND, _begins(f"(?-i:{tsplib.START})"), _whole(tsplib.read_tsplib)),
    Reader("gml", "GML", _begins(_GML), _whole(read_gml), "gml"),
]
# These formats can be recognised only by the structure of their content.
_UNMARKED = [
    Reader("sets", set_lists.KIND, set_lists.is_set_list, set_lists.read_set_lists),
    Reader(
        "braces", set_notation.KIND, set_notation.is_set_notation, set_notation.read_set_notation
    ),
    Reader("orlib", "a benchmark's numbers", layouts.has_own_layout, layouts.read_layout),
    Reader("points", points.KIND, points.is_points, points.read_points),
    Reader("json", "JSON", _is_json, _whole(read_json), "json"),
    Reader("newick", "Newick", is_newick, _whole(read_newick), "nwk newick tre nw"),
    Reader(
        "edgelist",
        "networkx's edge list",
        python_text.has_attributes,
        python_text.read_with_attributes,
    ),
    Reader("python", "Python's notation", python_text.is_python, python_text.read_python),
    Reader(
        "costs",
        problem_tables.KIND,
        problem_tables.is_problem_table,
        problem_tables.read_problem_table,
    ),
    Reader("matrix", "an adjacency matrix", matrix.is_matrix, matrix.read_matrix),
    Reader("contest", "contest input", contest.is_contest, contest.read_contest),
    Reader(
        "adjacency", "an adjacency list", adjacency.is_adjacency_list, adjacency.read_adjacency_list
    ),
    Reader("orlib", "a benchmark's numbers", layouts.is_orlib, layouts.read_layout),
    Reader("contest", "contest input", contest.is_faulty_contest, contest.read_contest),
    Reader("typed", "typed edges", typed.is_typed, typed.read_typed),
    Reader("table", "a table of edges", is_edge_table, read_edge_table),
]
_OF_PLAIN_GRAPHS = "json", "python", "contest", "typed", "table"
READERS = {reader.name: reader for reader in (*_MARKED, *_UNMARKED)}


def read_text(source: Source, name: str | None = None) -> Content:
    if "```" in source.text:  # The text may have been copied with its Markdown code fence.
        source.text = re.sub(r"(?m)^```\w*$", "", source.text)
    if name is not None:
        if name not in READERS:
            raise InputError(f"There is no format {name!r}. Choose from {', '.join(READERS)}.")
        source.is_named = True
        return READERS[name].read(source)
    if marked := next((reader for reader in _MARKED if reader.evidence(source)), None):
        return marked.read(source)
    if not _is_json(source) and (refusal := foreign_text(source.text)):
        raise refusal
    readers = _candidates(source)
    try:
        return _choose(readers, source)
    except LimitError:
        raise
    except InputError as error:
        if readers[0].name in _OF_PLAIN_GRAPHS:
            raise InputError(with_working_form(str(error), source.problem)) from None
        raise


def _candidates(source: Source) -> list[Reader]:
    found = []
    for reader in _UNMARKED:
        try:
            evidence = reader.evidence(source)
        except InputError:  # The text is too large for this reader, or cannot be split as it needs.
            continue
        found += [reader] * bool(evidence)
        if evidence == Evidence.SURE:
            return found
    return [
        reader for reader in READERS.values() if source.suffix in reader.suffixes.split()
    ] or found


def _choose(readers: list[Reader], source: Source) -> Content:
    readings: dict[Reader, Tables] = {}
    faults: list[InputError | Tables] = []
    for reader in readers:
        try:
            content = reader.read(source)
        except InputError as error:
            faults.append(error)
            continue
        if not isinstance(content, Tables):
            return content
        if content.doubt:
            faults.append(content)
        else:
            readings[reader] = content
    if not readings:
        if isinstance(faults[0], InputError):
            raise faults[0]
        return faults[0]
    return _among(readings) if len(readings) > 1 else readings.popitem()[1]


def _among(readings: dict[Reader, Tables]) -> Tables:
    graphs = {reader: _graph(tables) for reader, tables in readings.items()}
    likeliest = [reader for reader, (shape, _) in graphs.items() if shape.is_tree] or list(graphs)
    # A first line that counts the graph correctly is strong evidence, so the contest reading stays
    # a candidate even if another reading is a tree.
    likeliest += [reader for reader in graphs if reader.name == "contest"]
    # In the same way, a reading with a weight on every edge stays a candidate against an adjacency
    # list.
    if any(reader.name == "adjacency" for reader in graphs):
        likeliest += [
            r for r, (_, edges) in graphs.items() if all(looks_numeric(w) for _, w in edges)
        ]
    if len({(frozenset(graphs[r][0].nodes), graphs[r][1]) for r in likeliest}) == 1:
        return readings[likeliest[0]]
    choices = ", or ".join(f"{reader.title} (--format {reader.name})" for reader in readings)
    raise InputError(f"This could be {choices}, and they give different graphs. Choose the format.")


def _graph(tables: Tables) -> tuple[Shape, frozenset[tuple[frozenset[str], str]]]:
    """Return the graph's shape and its set of weighted edges, for comparing two readings."""
    picks = resolve_columns(tables, Columns())
    columns = [column or "" for column in (picks.source, picks.target, picks.weight)]
    edges = [[str(row.cells.get(column)) for column in columns] for row in tables.edges.rows]
    listed = (row.cells.get(picks.node_id or "") for row in tables.nodes.rows)
    shape = Shape(((u, v) for u, v, _ in edges), map(str, [*tables.lone, *listed]))
    return shape, frozenset((frozenset((u, v)), weight) for u, v, weight in edges)
