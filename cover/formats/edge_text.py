"""Read the editor's text box.

The box accepts any text that a file may hold, but it first tries its "own lines", which are the
lines that assets/js/editor/text.js writes:

- `a b 3`, `node a 2` and `demand a b 5`
- `a b` and `a b penalty 5`, if the problem has no edge weights
- `terminals a b c` and `point a 10 25`
- lists of sets or of sites
"""

import re
from contextlib import suppress
from dataclasses import replace

from cover.base.errors import InputError
from cover.formats.columns import Columns
from cover.formats.readers import points, set_lists
from cover.formats.readers.catalogue import Content, read_text
from cover.formats.readers.source import Source
from cover.formats.readers.typed import read_typed
from cover.formats.readers.typed_line import NAME
from cover.formats.recognition import Reading, interpret
from cover.formats.shape import Shape
from cover.formats.tables import Tables
from cover.model.instance import Instance

_NUMBER = r"([\d.][\d./e]*+|inf|∞)"
_OWN_LINE = re.compile(
    rf"(terminals( {NAME},?){{2,}}|node {NAME}( {_NUMBER})?|demand {NAME} {NAME}( {_NUMBER})?"
    rf"|{NAME} (?![-–—=→]+ ){NAME}(?<!:)( {_NUMBER}){{1,2}})"
)
_UNWEIGHTED_EDGE = re.compile(
    rf"(?m)^[ \t]*+(?!node |demand )(?P<ends>{NAME} +{NAME}(?<!:))"
    r"( +penalty +(?P<owed>\S+))?[ \t]*$"
)


def read_edge_text(text: str, earlier: Instance) -> tuple[Instance, list[str]]:
    """Return the instance that the text describes, and remarks on how the text was read.

    `earlier` is the instance before the edit. Its nodes keep their order and positions, and also
    their labels if the text is in the box's own lines.
    """
    if earlier.rules.in_plane and points.has_own_lines(Source(text, is_from_editor=True)):
        return _read_points(text, earlier)
    weighs_edges = "edge" in earlier.rules.buys.weighed
    if not weighs_edges and re.search(r"(?m)^node |\S penalty ", text):
        text = _UNWEIGHTED_EDGE.sub(lambda edge: f"{edge['ends']} 1 {edge['owed'] or ''}", text)
    source = Source(text, problem=earlier.problem, is_from_editor=True)
    has_lists = earlier.rules.has_clients and set_lists.has_own_lines(source)
    content = set_lists.read_set_lists(source) if has_lists else _content(source)
    is_own = isinstance(content, Tables) and content.kind == "typed edges"
    if is_own:
        _refuse_repeats(content)
    if is_own and not source.lines:
        return Instance([], [], [], earlier.problem, plane=earlier.plane), []
    snapshot, notes, _ = interpret(Reading(content), Columns(), earlier.problem)
    typed, is_lists = snapshot.instance, getattr(content, "kind", "") == set_lists.KIND
    notes = [note for note in notes if not is_own or note.startswith(("Skipped", "These are"))]
    if is_own and not weighs_edges and any(edge.weight != 1 for edge in typed.edges):
        notes.append("Edge weights do not count here. A penalty is written 'a b penalty 5'.")
    if is_lists or (is_own and not weighs_edges):
        typed = _with_unwritten_numbers(earlier, typed, is_lists)
    return _continued(earlier, typed, is_own or is_lists), notes[is_lists:]


def _read_points(text: str, earlier: Instance) -> tuple[Instance, list[str]]:
    tables = points.read_points(Source(text, is_from_editor=True))
    snapshot, notes, _ = interpret(Reading(tables), Columns())
    typed = snapshot.instance
    places = {str(node.id): (node.x or 0, node.y or 0) for node in typed.nodes}
    kept = _continued(earlier, typed, True)
    placed = kept.with_positions(places[str(node.id)] for node in kept.nodes)
    return replace(placed, plane=True), notes[1:]


def _with_unwritten_numbers(earlier: Instance, typed: Instance, is_lists: bool) -> Instance:
    """Copy from `earlier` the weights, penalties and demands that the box does not show.

    The box leaves out what the current problem does not use, but the user may switch problems.
    """
    known = {frozenset(map(str, edge[:2])): edge for edge in earlier.edges}
    edges = []
    for edge in typed.edges:
        old = known.get(frozenset(map(str, edge[:2])), edge)
        is_written = "edge" in typed.rules.buys.weighed or not (is_lists or edge.weight == 1)
        weight = edge.weight if is_written else old.weight
        edges.append(edge._replace(weight=weight, penalty=(old if is_lists else edge).penalty))
    names = {str(node.id) for node in typed.nodes}
    kept = [demand for demand in earlier.demands if names.issuperset(map(str, demand[:2]))]
    return replace(typed, edges=edges, demands=kept if is_lists else typed.demands)


def _content(source: Source) -> Content:
    is_own = all(_OWN_LINE.fullmatch(" ".join(text.split())) for _, text in source.lines)
    if is_own and (source.lines or not re.search(r"(?m)^#\S+[,\t]|^#\S.*\}", source.text)):
        with suppress(InputError):
            own = read_typed(source)
            if not Shape(_ends(own)).faults:
                return own
    try:
        content = read_text(Source(source.text, problem=source.problem))
    except InputError:
        if _is_plain(source):
            return read_typed(source)
        raise
    return read_typed(source) if _is_bare(content) and _is_plain(source) else content


def _is_bare(content: Content) -> bool:
    """Return whether the content is so simple or doubtful that it may be the box's own lines."""
    if not isinstance(content, Tables):
        return False
    is_one_pair = content.kind == "adjacency list" and len(content.lone) == 2
    is_table = content.kind == "edge table" and not content.edges.has_header
    return bool(content.doubt) or is_table or is_one_pair


def _is_plain(source: Source) -> bool:
    """Return whether the text has only words and numbers, and does not begin with counts."""
    is_counted = any(re.fullmatch(r"\d+( \d+)?", text) for _, text in source.lines[:1])
    return not is_counted and not re.search(r"[,;|(\[{<\t]", re.sub(r"(?m)^# .*", "", source.text))


def _ends(tables: Tables) -> list[tuple[str, str]]:
    return [(row.cells["source"], row.cells["target"]) for row in tables.edges.rows]


def _refuse_repeats(content: Content) -> None:
    assert isinstance(content, Tables)
    seen = set()
    for row, pair in zip(content.edges.rows, map(frozenset, _ends(content))):
        if len(pair) == 1 or pair in seen:
            fault = "repeats an edge" if pair in seen else "joins a node to itself"
            raise InputError(f"{row.place.capitalize()} {fault}.")
        seen.add(pair)


def _continued(earlier: Instance, typed: Instance, is_own: bool) -> Instance:
    fresh = {str(node.id): node for node in typed.nodes}
    kept = {str(node.id): node for node in earlier.nodes if str(node.id) in fresh}
    nodes = [
        kept.get(name, fresh[name])._replace(weight=fresh[name].weight)
        if is_own or name not in kept
        else fresh[name]._replace(x=kept[name].x, y=kept[name].y)
        for name in kept | fresh
    ]
    is_kept = is_own and not (typed.rules.has_clients or earlier.rules.has_clients)
    problem = (
        earlier.problem if is_kept and (earlier.demands or not typed.demands) else typed.problem
    )
    clients = [client for client in earlier.clients if is_kept and str(client.node) in fresh]
    root = earlier.root if is_own and str(earlier.root) in kept else typed.root
    return Instance(nodes, typed.edges, typed.demands, problem, root, "", typed.clients or clients)
