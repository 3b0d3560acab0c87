"""For an instance too large to draw: its checked result, and its files."""

import json

from cover.algorithms.table import algorithm_for
from cover.backend.playing import TIME_LIMIT
from cover.base.errors import LimitError
from cover.checker import Verdict
from cover.engine.solve import solve_and_check
from cover.exports.graphml import solution_graphml
from cover.exports.lp_file import strong_lp_text
from cover.formats.document import Snapshot, document_text, instance_document, snapshot_document
from cover.formats.result_json import result_document
from cover.model.instance import Instance
from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph
from cover.render.pictures.picture import require_drawable


def checked_result(instance: Instance, algorithm: str | None) -> tuple[Result, Verdict]:
    return solve_and_check(RootedGraph(instance), algorithm, TIME_LIMIT)


def result_text(result: Result) -> str:
    return json.dumps(result_document(result))


def instance_text(instance: Instance) -> str:
    return document_text(instance_document(instance))


def untraced_file(snapshot: Snapshot, extension: str, time_limit: float) -> bytes | None:
    """The file, if it needs no trace and would gain nothing from one."""
    instance = snapshot.instance
    if extension == "lp":
        return strong_lp_text(instance).encode()
    if extension == "graphml":
        result, _ = solve_and_check(RootedGraph(instance), snapshot.algorithm, time_limit)
        return solution_graphml(instance, result)
    if extension == "json" and not snapshot.step:
        try:
            require_drawable(instance)
        except LimitError:
            choice = algorithm_for(RootedGraph(instance), snapshot.algorithm).choice
            return document_text(snapshot_document(Snapshot(instance, 0, None, choice))).encode()
    return None
