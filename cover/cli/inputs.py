"""Open a FILE argument and apply the flags that change it."""

from argparse import Namespace
from dataclasses import replace

from cover.algorithms.table import choice_for
from cover.base.errors import CycleError
from cover.cli.reporting import remark
from cover.formats.columns import ROLES, UNUSED, Columns
from cover.formats.document import Snapshot
from cover.formats.recognition import Opened, Options
from cover.model.graphs import spanning_tree
from cover.model.instance import Instance
from cover.model.problems import PAIRS_PROBLEM
from cover.model.rooted_graph import RootedGraph
from cover.sources.by_name import open_source, side_file
from cover.sources.generators import with_random_demands


def open_argument(source: str, flags: Namespace) -> Opened:
    columns = Columns(**{role: getattr(flags, role) for role in ROLES})
    if flags.unit_weights:  # A weight that is about to be replaced need not be valid.
        columns = replace(columns, weight=UNUSED, node_weight=UNUSED)
    sides = side_file(flags.node_table), side_file(flags.demand_table)
    options = Options(
        columns, *sides, flags.header, flags.encoding, flags.format, flags.problem, flags.root
    )
    opened = open_source(source, options)
    if flags.random_demands and not flags.problem and not opened.snapshot.instance.rules.has_pairs:
        opened = opened.posed_as(PAIRS_PROBLEM)
    instance = _changed(opened.snapshot.instance, flags)
    notes = list(opened.notes)
    if instance.rules.needs_forest:
        _require_tree(instance)
    if instance.rules.usual_pair_count(2) and not instance.penalties:
        notes.append("There are no demands. Add some with --demand-table or --random-demands.")
    for note in notes:
        remark(f"{source[:200]}: {note}")
    saved = opened.snapshot
    algorithm = getattr(flags, "algorithm", None) or saved.algorithm
    if not getattr(flags, "prune", True):
        algorithm = choice_for(instance.rules, algorithm, prune=False)
    if instance != saved.instance:
        return Opened(Snapshot(instance, algorithm=algorithm), notes)
    # The saved step belongs to the saved algorithm's run, so it is dropped.
    if algorithm != saved.algorithm:
        return opened._replace(snapshot=Snapshot(instance, algorithm=algorithm))
    return opened


def _changed(instance: Instance, flags: Namespace) -> Instance:
    if flags.spanning_tree:
        instance = spanning_tree(instance)
    if flags.unit_weights:
        instance = instance.with_unit_weights()
    if flags.random_demands:
        instance = with_random_demands(instance, flags.random_demands, flags.seed)
    return instance if flags.root is None else replace(instance, root=flags.root or instance.root)


def _require_tree(instance: Instance) -> None:
    try:
        RootedGraph(instance).require_tree()
    except CycleError as error:
        raise CycleError(f"{error} The flag --spanning-tree takes the lightest.") from None
