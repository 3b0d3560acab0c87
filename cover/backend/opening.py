"""The dialog that opens files or pasted text. It has a preview and a choice of columns."""

import re
from collections.abc import Container, Sequence
from dataclasses import replace
from itertools import count, islice
from pathlib import PurePath

from cover.backend import widgets
from cover.backend.exhibits import themed_svgs
from cover.backend.forms import Delivery, Dialog, Form, Response, Values
from cover.backend.graphs import PackedGraph, packed_graph
from cover.backend.widgets import Folded, Row, StyledText, Text, Upload, Widget, choice
from cover.base.errors import CoverError
from cover.formats.columns import ROLES, UNUSED, Columns, resolve_columns, table_for
from cover.formats.document import Snapshot
from cover.formats.readers.catalogue import READERS
from cover.formats.recognition import File, Options, Reading, interpret, read
from cover.formats.tables import Tables
from cover.model.instance import Instance
from cover.model.rooted_graph import RootedGraph
from cover.story.words import counted, opening

_DETECT = {"": "Detect"}
_FORMATS = {name: opening(re.sub("^an? ", "", reader.title)) for name, reader in READERS.items()}
_HEADERS = {"yes": "Yes", "no": "No"}
_ENCODINGS = (
    *("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "cp1253"),
    *("mac_roman", "gb18030", "big5", "cp932", "euc_kr"),
)
_ROLE_TITLES = {
    "source": "From",
    "target": "To",
    "weight": "Edge weight",
    "penalty": "Edge penalty",
    "node_id": "Node id",
    "node_weight": "Node weight",
    "label": "Node label",
}
_STRUCTURAL = ("source", "target", "node_id")
_PROMISE = "A picture of the graph will show here, before anything is replaced."
_GLIMPSE_TITLE = "The graph as it was read"
_GLIMPSED_NODES = 18


def opening_dialog() -> Dialog:
    settings = [
        choice("format", "Format", _DETECT | _FORMATS),
        choice("header", "Header", _DETECT | _HEADERS),
        choice("encoding", "Encoding", _DETECT | {name: name for name in _ENCODINGS}),
    ]
    tables = [Upload("nodes", "Node table"), Upload("demands", "Demand table")]
    fields: list[Widget] = [
        Upload("files", "Tables, workbooks, or graphs in a common format: one or several", True),
        Text("pasted", "Or paste it", "Ash -> Birch: 4\nAsh -> Cedar: 7", instead_of="files"),
        Row(settings),
        Folded("Tables of nodes and demands", tables),
    ]
    return Dialog("Open a file", [Form(fields, opened, "Reading", _is_empty)])


def _is_empty(problem: str, values: Values) -> bool:
    return not values["files"] and not values["pasted"].strip()


def opened(problem: str, values: Values) -> Response:
    if _is_empty(problem, values):
        return Response([StyledText("caption", _PROMISE)])
    files = values["files"]
    options = Options(
        header=values["header"] == "yes" if values["header"] else None,
        encoding=values["encoding"] if values["encoding"] and files else None,
        format=values["format"] or None,
        problem=problem,
    )
    if len(files) > 1:
        return _several(files, options, problem)
    file = files[0] if files else File("Pasted text", values["pasted"].encode(errors="replace"))
    nodes, demands = (next(iter(values[name]), None) for name in ("nodes", "demands"))
    columns = Columns(**{role: values.get(role) for role in ROLES})
    options = replace(
        options, columns=columns, nodes=nodes, demands=demands, root=values.get("root")
    )
    return _single(file, options, problem, is_pasted=not files)


def _single(file: File, options: Options, problem: str, is_pasted: bool) -> Response:
    """Open one file.

    If its table can be read but makes no graph, still offer the columns, so that the visitor can
    pick other columns.
    """
    choices: list[Widget] = []
    try:
        choices = _column_choices(reading := read(file, options))
        snapshot, notes, reduction = interpret(reading, options.columns, problem)
    except CoverError as error:
        advice = " The flags that it names are the choices in this dialog." * ("--" in str(error))
        return Response([StyledText("fault", f"{error}{advice}")], choices)
    graph = packed_graph(_titled(snapshot, file))
    # Cover's own files have no remarks and need no choices, so they open without a preview.
    if not notes and not is_pasted:
        return Response([Delivery([graph], reduction=reduction)])
    offer = Delivery([graph], "Use this graph", reduction=reduction)
    return Response([*_pictured(graph.instance), offer, _report("", graph, notes)], choices)


def _several(files: Sequence[File], options: Options, problem: str) -> Response:
    graphs, reports = list[PackedGraph](), []
    for file in files:
        try:
            snapshot, notes, _ = interpret(read(file, options), options.columns, problem)
        except CoverError as error:
            advice = " Open it by itself to choose." * ("--" in str(error))
            reports.append(StyledText("fault", f"{error}{advice}"))
        else:
            graphs.append(
                packed_graph(_titled(snapshot, file, {graph.instance.title for graph in graphs}))
            )
            reports.append(_report(f"{file.name}: ", graphs[-1], notes))
    offer = Delivery(graphs, f"Add {counted(len(graphs), 'graph')} to My graphs")
    return Response([offer, *reports] if graphs else reports)


def _titled(snapshot: Snapshot, file: File, taken: Container[str] = ()) -> Snapshot:
    title = snapshot.instance.title
    if not title and snapshot.step is None:
        title = PurePath(file.name).stem[:200]
    if title in taken:
        numbered = (f"{title[:190] or 'Untitled'} ({number})" for number in count(2))
        title = next(each for each in numbered if each not in taken)
    return replace(snapshot, instance=replace(snapshot.instance, title=title))


def _report(prefix: str, graph: PackedGraph, notes: list[str]) -> StyledText:
    return StyledText("note", " ".join([f"{prefix}{graph.size}.", *notes]))


def _pictured(instance: Instance) -> list[Widget]:
    part = _glimpse(instance)
    if not part.nodes:
        return []
    picture = widgets.Picture(themed_svgs(part, _GLIMPSE_TITLE), _GLIMPSE_TITLE)
    caption = StyledText("caption", f"These are the {len(part.nodes)} nodes nearest to the root.")
    return [picture, caption] if len(part.edges) < len(instance.edges) else [picture]


def _glimpse(instance: Instance) -> Instance:
    """Return the instance to preview: all of a small graph, or else the nodes nearest the root."""
    if instance.plane and len(instance.nodes) <= 3 * _GLIMPSED_NODES:
        return instance
    if len(instance.nodes) <= _GLIMPSED_NODES and len(instance.edges) <= 3 * _GLIMPSED_NODES:
        return replace(instance, demands=instance.demands[:_GLIMPSED_NODES])
    graph = RootedGraph(instance)
    order = (node for levels in graph.levels for level in levels for node in level)
    near = set(islice(order, _GLIMPSED_NODES))
    edges = [edge for edge, ends in zip(instance.edges, instance.ends) if near.issuperset(ends)]
    nodes = [instance.nodes[node]._replace(x=None, y=None) for node in sorted(near)]
    clients = [c for c, node in zip(instance.clients, instance.client_nodes) if node in near]
    return replace(
        instance,
        nodes=nodes,
        edges=edges[: 3 * _GLIMPSED_NODES],
        demands=[],
        clients=clients,
        plane=False,
    )


def _column_choices(reading: Reading) -> list[Widget]:
    tables = reading.content
    if not isinstance(tables, Tables) or tables.is_native:
        return []
    usual = resolve_columns(tables, Columns())
    is_a_table = bool(tables.doubt) or "source" in tables.found
    choices = []
    for role in ROLES:
        columns, pick = table_for(tables, role).columns, getattr(usual, role)
        # If the format itself fixes the edges' ends and the nodes' ids, do not offer those columns
        # as choices.
        if not is_a_table:
            fixed = [getattr(usual, name) for name in _STRUCTURAL]
            columns = [] if pick and role in _STRUCTURAL else [c for c in columns if c not in fixed]
        if columns:
            options = [(name, name) for name in (UNUSED, *columns)]
            choices.append(widgets.Choice(role, _ROLE_TITLES[role], options, pick or UNUSED))
    shown = list(tables.edges.columns[:30])
    rows = [[str(row.cells.get(name, "")) for name in shown] for row in tables.edges.rows[:50]]
    if "penalty" in tables.terminals.columns:
        terminals = {
            str(row.cells["node"]): str(row.cells["node"]) for row in tables.terminals.rows
        }
        choices += [choice("root", "Root", {"": "The file's"} | terminals)]
    return [Row(choices), widgets.Table(shown, rows)] if choices else []
