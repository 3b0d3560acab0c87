"""What Cover can still give for an instance that is too large to draw."""

import json
from functools import partial

from cover.algorithms.table import algorithm_for
from cover.backend.answering import Compute
from cover.backend.forms import Part
from cover.backend.playing import TIME_LIMIT
from cover.backend.widgets import Metrics, Offer, Row, StyledText
from cover.base.errors import LimitError
from cover.checker import Verdict
from cover.engine.solve import solve_and_check
from cover.exports.graphml import solution_graphml
from cover.exports.lp_file import strong_lp_text
from cover.formats.document import Snapshot, document_text, instance_document, snapshot_document
from cover.formats.result_json import result_document
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph
from cover.render.pictures.picture import require_drawable


def undrawn_parts(
    snapshot: Snapshot, identity: str, refusal: LimitError, compute: Compute
) -> list[Part]:
    instance = snapshot.instance
    result, verdict = compute("undrawn", identity, partial(_checked, snapshot, TIME_LIMIT))
    figures = [
        ("Nodes", f"{len(instance.nodes):,}"),
        (f"Chosen {instance.rules.item_noun}s", f"{len(result.edges or result.nodes):,}"),
        ("Cost", show(result.cost)),
        ("Lower bound", show(result.lower_bound)),
    ]
    offers = [
        Offer("Result (.json)", "result.json", partial(_result_file, result)),
        Offer("Instance (.json)", "instance.json", partial(_instance_file, instance)),
        Offer(
            "Solution (.graphml)", "solution.graphml", partial(solution_graphml, instance, result)
        ),
    ]
    return [
        StyledText("note", f"{refusal} {result.takeover}"),
        Metrics(figures),
        StyledText("text", " ".join(["The checker confirmed:", *verdict.confirmed])),
        Row(offers),
    ]


def untraced_file(snapshot: Snapshot, extension: str, time_limit: float) -> bytes | None:
    """Return the exported file if it can be made without a trace, and otherwise None."""
    instance = snapshot.instance
    if extension == "lp":
        return strong_lp_text(instance).encode()
    if extension == "graphml":
        result, _ = _checked(snapshot, time_limit)
        return solution_graphml(instance, result)
    if extension == "json" and not snapshot.step:
        try:
            require_drawable(instance)
        except LimitError:
            choice = algorithm_for(RootedGraph(instance), snapshot.algorithm).choice
            return document_text(snapshot_document(Snapshot(instance, 0, None, choice))).encode()
    return None


def _checked(snapshot: Snapshot, time_limit: float) -> tuple[Result, Verdict]:
    return solve_and_check(RootedGraph(snapshot.instance), snapshot.algorithm, time_limit)


def _result_file(result: Result) -> str:
    return json.dumps(result_document(result))


def _instance_file(instance: Instance) -> str:
    return document_text(instance_document(instance))
