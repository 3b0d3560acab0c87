"""Open an instance by its path, its link or the name of an example, and save an instance."""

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
    r"""Read an instance from a file, a built-in example or a Cover link.

    Cover recognises the format of a file by itself. It reads its own JSON, tables such as CSV and
    xlsx, edge lists, GraphML, GML, DOT, Newick, SteinLib, DIMACS, OR-Library and more.
    docs/formats.md describes them all. Cover ignores the directions of edges, and keeps only the
    cheapest of several parallel edges.

    Parameters
    ----------
    source : str or Path
        The path of a file, a name from `examples()`, a Cover link, or an address copied from the
        app. A link is decoded without using the network.
    problem : str, optional
        The problem to pose, by one of the names that `Instance` lists. The problem can decide what
        a table means. The default is the problem that the file states or implies, and else "eds"
        (edge dominating set).
    columns : Columns, optional
        Which column of a table holds what, if Cover should not guess.
    nodes, demands : str or Path, optional
        The paths of separate tables of nodes and of demands.
    header : bool, optional
        Whether the first row of a table names the columns, if Cover should not guess.
    encoding : str, optional
        The text encoding, such as "cp1252", if Cover should not guess.
    format : str, optional
        The format, such as "table", "matrix" or "graphml", if Cover should not guess.
    notes : list, optional
        A list to which Cover appends its remarks about the file, such as which columns it used and
        which edges it dropped.
    root : str or int, optional
        The id of the instance's root. In a prize-collecting Steiner tree, the root is the node to
        which the nodes with prizes must be connected.

    Returns
    -------
    Instance
        The instance. To get a saved step and algorithm too, use `load_snapshot`.

    Raises
    ------
    InputError
        If the file cannot be read, is not valid, or could mean two different things.

    Examples
    --------
    >>> import cover
    >>> cover.load("multicut-tour").problem
    'multicut'

    The remarks say how Cover understood a file.

    >>> import pathlib, tempfile
    >>> notes = []
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "roads.csv")
    ...     _ = path.write_text("from,to,cost,year\na,b,12,1990\nb,c,7,2005\n")
    ...     roads = cover.load(path, notes=notes)
    >>> roads.edges[0]
    Edge(source='a', target='b', weight=12, penalty=inf)
    >>> notes[-1]
    'Unused numbers: year.'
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
    """Read an instance together with the step and the algorithm that were saved with it.

    A *snapshot* is a JSON file from `Run.export` or from the app, or a link from `Run.link`.

    Parameters
    ----------
    source : str or Path
        The path of a file, a Cover link, or the name of an example.

    Returns
    -------
    Snapshot
        An object with the attributes `instance`, `step`, `algorithm` and `view`. The view is the
        centre and the zoom of the picture. Each of the last three is None if it was not saved.

    Raises
    ------
    InputError
        If the source cannot be read, or is not valid.

    Examples
    --------
    >>> import cover
    >>> link = cover.trace("multicut-tour", algorithm="two-pass").link(3)
    >>> snapshot = cover.load_snapshot(link)
    >>> snapshot.step, snapshot.algorithm
    (3, 'two-pass')

    To get the run back, trace the instance again with the same algorithm.

    >>> cover.trace(snapshot.instance, algorithm=snapshot.algorithm)
    <Run of two-pass, cost 21>
    """
    return open_source(source).snapshot


def save(instance: Instance, path: Source) -> None:
    """Write an instance to a file in Cover's JSON format, which keeps every number exact.

    Parameters
    ----------
    instance : Instance
        The instance to write.
    path : str or Path
        The file to write. The format is JSON, whatever the extension. An older file of the same
        name is replaced, but stays intact if the writing fails.

    Raises
    ------
    InputError
        If the file cannot be written.

    Examples
    --------
    >>> import cover
    >>> import tempfile
    >>> tree = cover.generate("random", nodes=8, seed=1)
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     cover.save(tree, f"{folder}/tree.json")
    ...     print(cover.load(f"{folder}/tree.json") == tree)
    True
    """
    write_whole(path, document_text(instance_document(instance)).encode())
