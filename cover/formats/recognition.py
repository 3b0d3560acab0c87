"""Open a file or a link: recognise its format, read it, and remark on how it was read."""

import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import NamedTuple

from cover.base import limits
from cover.base.collector import collector_paused
from cover.base.errors import InputError
from cover.formats.address import Address
from cover.formats.assemble import assemble
from cover.formats.columns import Columns, resolve_columns
from cover.formats.document import Snapshot
from cover.formats.link import is_link, unpack_payload
from cover.formats.migrations import migrated
from cover.formats.problem_fit import fitted, with_working_form
from cover.formats.readers.catalogue import Content, read_text
from cover.formats.readers.delimited import split_cells
from cover.formats.readers.foreign import refuse_foreign_archive, refuse_foreign_bytes
from cover.formats.readers.grid import table_from_grid, with_corner
from cover.formats.readers.json_files import read_json
from cover.formats.readers.source import Source
from cover.formats.readers.workbook import read_workbook, side_sheet
from cover.formats.remarks import describe
from cover.formats.tables import Table, Tables
from cover.formats.text import decode
from cover.model.problems import DEFAULT_PROBLEM, PROBLEMS
from cover.model.reductions import SitesToDomination

_ZIP, _GZIP = b"PK\x03\x04", b"\x1f\x8b"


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
    # This problem overrides any problem that the file names.
    problem: str | None = None
    # The node to which the file's terminals are to be connected.
    root: str | None = None


@dataclass(frozen=True)
class Reading:
    """A file's content before any column is given a meaning."""

    content: Content
    name: str = ""
    address: Address = field(default_factory=Address)


class Opened(NamedTuple):
    snapshot: Snapshot
    notes: list[str]
    reduction: SitesToDomination | None = None

    def posed_as(self, problem: str | None) -> "Opened":
        """Return the instance as another problem, with a remark for each thing that this changed.

        The saved step and the reduction are dropped, since they mean nothing in another problem.
        """
        if problem in (None, self.snapshot.instance.problem):
            return self
        instance, notes = self.snapshot.instance.posed_as(str(problem))
        return Opened(Snapshot(instance), self.notes + notes)


def read_file(path: str | Path) -> File:
    try:
        with Path(path).open("rb") as stream:
            return File(str(path), stream.read(limits.FILE_BYTES.most + 1))
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {str(path)[:200]}: {reason}.") from None


def open_file(file: File, options: Options | None = None) -> Opened:
    options = options or Options()
    opened = interpret(read(file, options), options.columns, options.problem or DEFAULT_PROBLEM)
    with naming(file.name):
        try:
            return opened.posed_as(options.problem)
        except InputError as error:
            raise type(error)(with_working_form(str(error), options.problem)) from None


def open_document(text: str) -> Opened:
    return interpret(Reading(read_json(text)), Columns())


def open_link_payload(payload: str) -> Opened:
    return open_document(_linked_text(payload))


@collector_paused()
def read(file: File, options: Options) -> Reading:
    with naming(file.name):
        unpacked = _unpacked(file)
        suffix = PurePath(unpacked.name).suffix.lower()[1:]
        source = Source("", suffix, options.header, options.columns, options.problem)
        if unpacked.data.startswith(_ZIP):
            refuse_foreign_archive(unpacked.data)
            reading, notes = Reading(read_workbook(unpacked.data, source)), list[str]()
        else:
            source.text, notes = text_of(unpacked, options.encoding)
            reading = _read_text(source, options.format)
    if isinstance(tables := reading.content, Tables):
        tables.notes += notes
        tables.is_format_named = options.format is not None
        _attach_side_tables(tables, options)
        if options.root and (tables.terminals.rows or tables.nodes.usual_column("penalty")):
            tables.root = options.root
    return replace(reading, name=file.name)


@collector_paused()
def interpret(reading: Reading, columns: Columns, usual_problem: str = DEFAULT_PROBLEM) -> Opened:
    """Turn a file's content into a snapshot, with remarks on how the content was understood.

    `usual_problem` applies only if the file names no problem and has no saved step or algorithm.
    """
    content = reading.content
    with naming(reading.name):
        if isinstance(content, SitesToDomination):
            if (own := content.as_itself()).problem == usual_problem:
                return Opened(Snapshot(own), [f"Read as OR-Library {own.title.lower()}."])
            image = content.image()
            note = f"Read as OR-Library {image.title.lower()}, and reduced to edge domination."
            return Opened(Snapshot(image), [note], content)
        picks = resolve_columns(content, columns)
        is_moment = content.moment.algorithm or content.moment.step is not None
        problem = DEFAULT_PROBLEM if is_moment else usual_problem
        content, picks = fitted(content, picks, columns, problem)
        instance, changes = assemble(content, picks, problem)
    taken = [] if content.is_native else describe(content, picks, instance.rules)
    snapshot = reading.address.applied_to(migrated(instance, content.moment))
    return Opened(snapshot, taken + content.notes + changes)


def text_of(file: File, encoding: str | None = None) -> tuple[str, list[str]]:
    limits.FILE_BYTES.enforce(len(file.data), "The file")
    refuse_foreign_bytes(file.data)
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


def _unpacked(file: File) -> File:
    if not file.data.startswith(_GZIP):
        return file
    limits.FILE_BYTES.enforce(len(file.data), "The file")
    try:
        with gzip.open(io.BytesIO(file.data)) as stream:
            data = stream.read(limits.UNPACKED_FILE.most + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"The gzip file is broken or cut short ({error}).") from None
    limits.UNPACKED_FILE.enforce(len(data), "The file")
    return File(file.name.removesuffix(".gz"), data)


def _read_text(source: Source, named_format: str | None) -> Reading:
    if named_format is None and is_link(source.text):
        address = Address.in_link(source.text)
        if not address.payload:
            raise InputError(f"This address names the example {address.example[:40]!r}; open that.")
        return Reading(read_json(_linked_text(address.payload)), address=address)
    return Reading(read_text(source, named_format))


def _attach_side_tables(tables: Tables, options: Options) -> None:
    if options.nodes:
        tables.nodes = _side_table(options.nodes, "nodes", options, tables.notes)
        tables.nodes_are_implied, tables.is_native = True, False
        tables.found.pop("node_id", None)
    if options.demands:
        tables.demands = _side_table(options.demands, "demands", options, tables.notes)
        is_kept = tables.problem in list(PROBLEMS) and PROBLEMS[tables.problem].has_pairs
        tables.problem, tables.is_native = tables.problem if is_kept else None, False


def _side_table(file: File, role: str, options: Options, notes: list[str]) -> Table:
    with naming(file.name):
        file, where = _unpacked(file), f" of the table of {role}"
        if file.data.startswith(_ZIP):
            table, remarks = side_sheet(file.data, role)
        else:
            text, guesses = text_of(file, options.encoding)
            text, comments = Source(text).uncommented
            grid, separator = split_cells(text, where)
            grid = grid if separator == "," else with_corner(grid)
            table, remarks = table_from_grid(grid, None, where, ends=1 + (role != "nodes"))
            table.comma_is_decimal = separator == ";"
            notes += guesses + comments
    notes += remarks
    return table
