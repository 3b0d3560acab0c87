"""Open a path, a link or a bundled example; save an instance."""

import os
from dataclasses import replace
from pathlib import Path

from cover.exports.files import write_whole
from cover.formats.address import Address
from cover.formats.columns import Columns
from cover.formats.document import Snapshot, document_text, instance_document
from cover.formats.link import is_link
from cover.formats.recognition import File, Opened, Options, open_file, open_link_payload, read_file
from cover.model.instance import Instance
from cover.model.weighted_graph import NodeId
from cover.sources.gallery import example_named, gallery

Source = str | Path


def open_source(source: Source, options: Options | None = None) -> Opened:
    name = str(source)
    if is_link(name):
        address = Address.in_link(name)
        linked = open_link_payload(address.payload) if address.payload else None
        snapshot = (linked or example_named(address.example)).snapshot
        opened = Opened(address.applied_to(snapshot), linked.notes if linked else [])
        return opened.posed_as(options.problem if options else None)
    if not os.path.isfile(name) and name in gallery():  # noqa: PTH113, as Path raises on long names
        return open_file(read_file(gallery()[name].path), options)
    return open_file(read_file(source), options)


def side_file(path: Source | None) -> File | None:
    return None if path is None else read_file(path)


def load(
    source: Source,
    *,
    problem: str | None = None,
    columns: Columns | None = None,
    nodes: Source | None = None,
    demands: Source | None = None,
    header: bool | None = None,
    encoding: str | None = None,
    format: str | None = None,
    notes: list[str] | None = None,
    root: NodeId | None = None,
) -> Instance:
    """Read a file in any supported format, a link, or a bundled example by name.

    `nodes` and `demands` are tables that go with it. What was taken for what, and what was merged
    or dropped, is appended to `notes`.
    """
    sides = side_file(nodes), side_file(demands)
    options = Options(
        columns or Columns(),
        *sides,
        header,
        encoding,
        format,
        problem,
        None if root is None else str(root),
    )
    opened = open_source(source, options)
    if notes is not None:
        notes += opened.notes
    instance = opened.snapshot.instance
    return instance if root is None else replace(instance, root=root)


def load_snapshot(source: Source) -> Snapshot:
    """The instance, algorithm, step and view of a snapshot file or link."""
    return open_source(source).snapshot


def save(instance: Instance, path: Source) -> None:
    """Write the instance as Cover's JSON."""
    write_whole(path, document_text(instance_document(instance)).encode())
