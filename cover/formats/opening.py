"""The one way in for files and links: recognise the format, read it, and say what was done."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import NamedTuple

from cover import limits
from cover.errors import InputError
from cover.formats.assemble import assemble
from cover.formats.columns import Columns, describe, resolve_columns
from cover.formats.delimited import read_delimited
from cover.formats.dimacs import PROBLEM_LINE, read_dimacs
from cover.formats.document import Snapshot, read_moment
from cover.formats.dot import read_dot
from cover.formats.json_files import parse_json, tables_from_json
from cover.formats.link import is_link, link_payload, unpack_payload
from cover.formats.markup import GML_START, read_gml, read_graphml
from cover.formats.newick import read_newick
from cover.formats.orlib import read_orlib
from cover.formats.tables import Table, Tables
from cover.formats.text import decode
from cover.formats.workbook import read_workbook
from cover.reductions import FacilityLocation

_READERS: dict[str, Callable[[str], Tables]] = {
    "graphml": read_graphml,
    "gml": read_gml,
    "dot": read_dot,
    "newick": read_newick,
    "dimacs": read_dimacs,
}
FORMATS = ("json", *_READERS, "orlib", "table")
_BY_SUFFIX = {
    **dict.fromkeys(("nwk", "newick", "tre", "nw"), "newick"),
    **dict.fromkeys(("csv", "tsv"), "table"),
    **{"json": "json", "graphml": "graphml", "gml": "gml", "dot": "dot", "gv": "dot"},
}
_BY_CONTENT = {
    "json": re.compile(r'\s*+(\{|\[\s*+[\[{\]"])').match,
    "graphml": re.compile(r"\s*+<(\?xml|graphml|!--|!DOCTYPE)").match,
    "dot": re.compile(
        r"(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*+(strict\s+)?(di)?graph\b[^{\[,;]{0,200}\{",
        re.IGNORECASE,
    ).match,
    "gml": lambda text: GML_START.search(text[:5000]),
    "newick": re.compile(r"(?:\s++|\[[^\]]*+\])*+\((?s:.*);\s*\Z").match,
    "dimacs": PROBLEM_LINE.match,
}
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class File(NamedTuple):
    name: str
    data: bytes


@dataclass(frozen=True)
class Options:
    columns: Columns = field(default_factory=Columns)
    nodes: File | None = None
    demands: File | None = None
    header: bool | None = None
    encoding: str | None = None
    format: str | None = None


@dataclass(frozen=True)
class Opened:
    snapshot: Snapshot
    notes: list[str]
    tables: Tables | None = None
    picks: Columns = field(default_factory=Columns)
    reduction: FacilityLocation | None = None


def read_file(path: str | Path) -> File:
    try:
        with Path(path).open("rb") as stream:
            return File(str(path), stream.read(limits.FILE_BYTES.most + 1))
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {str(path)[:200]}: {reason}.") from None


def open_file(file: File, options: Options | None = None) -> Opened:
    options = options or Options()
    with naming(file):
        if file.data.startswith(_ZIP):
            return _finish(read_workbook(file.data, options.header), options)
        text, notes = text_of(file, options.encoding)
        opened = _open_text(text, PurePath(file.name).suffix.lower()[1:], options)
    return replace(opened, notes=notes + opened.notes)


def open_link_payload(payload: str) -> Opened:
    return _open_text(decode(unpack_payload(payload), "utf-8")[0], "json", Options(format="json"))


def text_of(file: File, encoding: str | None = None) -> tuple[str, list[str]]:
    if file.data.startswith(_OLD_EXCEL):
        raise InputError("This is an old or encrypted Office file. Save it as .xlsx or .csv.")
    return decode(file.data, encoding)


@contextmanager
def naming(file: File) -> Iterator[None]:
    """Put the file's name before any complaint about it."""
    try:
        limits.FILE_BYTES.enforce(len(file.data), "The file")
        yield
    except InputError as error:
        raise type(error)(f"{file.name}: {error}") from None


def _open_text(text: str, suffix: str, options: Options) -> Opened:
    if options.format not in (None, *FORMATS):
        raise InputError(
            f"There is no format {options.format!r}. Choose from {', '.join(FORMATS)}."
        )
    if options.format is None and is_link(text):
        return open_link_payload(link_payload(text))
    recognised = (name for name, matches in _BY_CONTENT.items() if matches(text))
    kind = options.format or next(recognised, None) or _BY_SUFFIX.get(suffix)
    if kind == "json":
        return _open_json(text, options)
    if kind in _READERS:
        return _finish(_READERS[kind](text), options)
    if kind != "table" and (reduction := read_orlib(text, insist=kind == "orlib")):
        image = reduction.image()
        note = f"Read as OR-Library {image.title.lower()}, and reduced to edge domination."
        return Opened(Snapshot(image), [note], reduction=reduction)
    edges, notes = read_delimited(text, options.header)
    return _finish(Tables("edge table", edges, nodes_are_implied=True, notes=notes), options)


def _open_json(text: str, options: Options) -> Opened:
    document = parse_json(text)
    tables = tables_from_json(document)
    opened = _finish(tables, options)
    if not tables.is_native:
        return opened
    return replace(opened, snapshot=Snapshot(opened.snapshot.instance, *read_moment(document)))


def _finish(tables: Tables, options: Options) -> Opened:
    if options.nodes:
        tables.nodes = _side_table(options.nodes, "nodes", options, tables.notes)
        tables.nodes_are_implied, tables.is_native = True, False
    if options.demands:
        tables.demands = _side_table(options.demands, "demands", options, tables.notes)
        tables.problem, tables.is_native = "multicut", False
    picks = resolve_columns(tables, options.columns)
    instance, changes = assemble(tables, picks)
    reading = [] if tables.is_native else [f"Read as {tables.kind}.", *describe(tables, picks)]
    return Opened(Snapshot(instance), [*reading, *tables.notes, *changes], tables, picks)


def _side_table(file: File, role: str, options: Options, notes: list[str]) -> Table:
    with naming(file):
        if file.data.startswith(_ZIP):
            table: Table = getattr(read_workbook(file.data, None, role), role)
            return table
        text, guesses = text_of(file, options.encoding)
        ends = 1 if role == "nodes" else 2
        table, remarks = read_delimited(text, None, f" of the table of {role}", ends=ends)
    notes += guesses + remarks
    return table
