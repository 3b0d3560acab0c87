"""The one way in for files and links: recognise the format, read it, and say what was done."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import NamedTuple

from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.formats.address import Address
from cover.formats.assemble import assemble
from cover.formats.columns import Columns, describe, resolve_columns
from cover.formats.document import SavedMoment, Snapshot, read_moment
from cover.formats.link import is_link, unpack_payload
from cover.formats.migrations import migrated
from cover.formats.readers.delimited import read_delimited
from cover.formats.readers.dimacs import PROBLEM_LINE, read_dimacs
from cover.formats.readers.dot import read_dot
from cover.formats.readers.json_files import parse_json, tables_from_json
from cover.formats.readers.markup import GML_START, read_gml, read_graphml
from cover.formats.readers.newick import read_newick
from cover.formats.readers.orlib import read_orlib
from cover.formats.readers.workbook import read_workbook
from cover.formats.tables import Table, Tables
from cover.formats.text import decode
from cover.model.problems import DEFAULT_PROBLEM, PAIRS_PROBLEM
from cover.model.reductions import FacilityLocation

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
_BY_CONTENT: dict[str, Callable[[str], object]] = {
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
class Reading:
    """A file's content before any column is given a meaning."""

    content: Tables | FacilityLocation
    name: str = ""
    moment: SavedMoment = field(default_factory=SavedMoment)
    address: Address = field(default_factory=Address)


class Opened(NamedTuple):
    snapshot: Snapshot
    notes: list[str]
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
    return interpret(read(file, options), options.columns)


def open_document(text: str) -> Opened:
    return interpret(_read_json(text), Columns())


def open_link_payload(payload: str) -> Opened:
    return open_document(_linked_text(payload))


@collector_paused()
def read(file: File, options: Options) -> Reading:
    with naming(file.name):
        if file.data.startswith(_ZIP):
            reading, notes = Reading(read_workbook(file.data, options.header)), list[str]()
        else:
            text, notes = text_of(file, options.encoding)
            reading = _read_text(text, PurePath(file.name).suffix.lower()[1:], options)
    if isinstance(tables := reading.content, Tables):
        tables.notes += notes
        _attach_side_tables(tables, options)
    return replace(reading, name=file.name)


@collector_paused()
def interpret(reading: Reading, columns: Columns, usual_problem: str = DEFAULT_PROBLEM) -> Opened:
    """The usual problem is for a file that names none, and that is no moment of a run."""
    content, moment = reading.content, reading.moment
    with naming(reading.name):
        if isinstance(content, FacilityLocation):
            image = content.image()
            note = f"Read as OR-Library {image.title.lower()}, and reduced to edge domination."
            return Opened(Snapshot(image), [note], content)
        picks = resolve_columns(content, columns)
        instance, changes = assemble(
            content, picks, DEFAULT_PROBLEM if moment.algorithm else usual_problem
        )
    taken = [] if content.is_native else [f"Read as {content.kind}.", *describe(content, picks)]
    snapshot = reading.address.applied_to(migrated(instance, moment))
    return Opened(snapshot, taken + content.notes + changes)


def text_of(file: File, encoding: str | None = None) -> tuple[str, list[str]]:
    limits.FILE_BYTES.enforce(len(file.data), "The file")
    if file.data.startswith(_OLD_EXCEL):
        raise InputError("This is an old or encrypted Office file. Save it as .xlsx or .csv.")
    return decode(file.data, encoding)


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put the file's name before any complaint about it."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"{name}: {error}" if name else str(error)) from None


def _linked_text(payload: str) -> str:
    return decode(unpack_payload(payload), "utf-8")[0]


def _read_text(text: str, suffix: str, options: Options) -> Reading:
    if options.format not in (None, *FORMATS):
        raise InputError(
            f"There is no format {options.format!r}. Choose from {', '.join(FORMATS)}."
        )
    if options.format is None and is_link(text):
        address = Address.in_link(text)
        if not address.payload:
            raise InputError(f"This address names the example {address.example[:40]!r}; open that.")
        return replace(_read_json(_linked_text(address.payload)), address=address)
    recognised = (name for name, matches in _BY_CONTENT.items() if matches(text))
    kind = options.format or next(recognised, None) or _BY_SUFFIX.get(suffix)
    if kind == "json":
        return _read_json(text)
    if kind in _READERS:
        return Reading(_READERS[kind](text))
    if kind != "table" and (reduction := read_orlib(text, insist=kind == "orlib")):
        return Reading(reduction)
    edges, notes = read_delimited(text, options.header)
    return Reading(Tables("edge table", edges, nodes_are_implied=True, notes=notes))


def _read_json(text: str) -> Reading:
    document = parse_json(text)
    tables = tables_from_json(document)
    return Reading(tables, "", read_moment(document)) if tables.is_native else Reading(tables)


def _attach_side_tables(tables: Tables, options: Options) -> None:
    if options.nodes:
        tables.nodes = _side_table(options.nodes, "nodes", options, tables.notes)
        tables.nodes_are_implied, tables.is_native = True, False
    if options.demands:
        tables.demands = _side_table(options.demands, "demands", options, tables.notes)
        tables.problem, tables.is_native = PAIRS_PROBLEM, False


def _side_table(file: File, role: str, options: Options, notes: list[str]) -> Table:
    with naming(file.name):
        if file.data.startswith(_ZIP):
            table: Table = getattr(read_workbook(file.data, None, role), role)
            return table
        text, guesses = text_of(file, options.encoding)
        ends = 1 if role == "nodes" else 2
        table, remarks = read_delimited(text, None, f" of the table of {role}", ends=ends)
    notes += guesses + remarks
    return table
