"""The data for the editor on the Draw page: its settings, and the solution of the drawing."""

from functools import partial
from typing import Any

from cover.algorithms.table import algorithm_for
from cover.backend.answering import Compute, OpenGraph
from cover.backend.graphs import PackedGraph, is_light, problem_records
from cover.base import limits
from cover.base.errors import CoverError
from cover.engine.solve import solve_and_check
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.problems import PAIRS_PROBLEM
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.editor import editor_positions
from cover.render.looks.style import THEMES

TIME_LIMIT = 10.0


def refusal(error: Exception | str) -> dict[str, Any]:
    return {"edges": [], "text": str(error), "isError": True}


def editor_rules() -> dict[str, Any]:
    return {
        "themes": THEMES,
        "problems": problem_records(),
        "pairsProblem": PAIRS_PROBLEM,
        "mostParts": limits.EDITED_NODES.most + limits.EDITED_LINKS.most,
    }


def editor_answer(open_graph: OpenGraph, compute: Compute) -> dict[str, Any]:
    if not isinstance(open_graph.found, PackedGraph):
        # The canvas keeps the invalid drawing, so that the visitor can mend it or undo the edit.
        return refusal(str(open_graph.found))
    instance = open_graph.found.instance
    require_editable(instance)
    identity = open_graph.found.digest, open_graph.algorithm
    work = partial(drawing_answer, instance, open_graph.algorithm)
    return compute("drawing", identity, work, seconds=TIME_LIMIT, is_light=is_light(instance))


def require_editable(instance: Instance) -> None:
    advice = " It can still be played, solved and exported."
    limits.EDITED_NODES.enforce(len(instance.nodes), "This instance", advice)
    limits.EDITED_LINKS.enforce(
        len(instance.listed_edges) + len(instance.demands), "This instance", advice
    )


def drawing_answer(instance: Instance, algorithm: str) -> dict[str, Any]:
    return {**_solution(RootedGraph(instance), algorithm), "positions": editor_positions(instance)}


def _solution(graph: RootedGraph, algorithm: str) -> dict[str, Any]:
    try:
        result, verdict = solve_and_check(graph, algorithm, TIME_LIMIT)
    except CoverError as error:
        return refusal(error)
    parts = ", ".join(f"{noun} {n}" for noun, n in verdict.cost_breakdown(graph.instance).items())
    text = f"Cost {show(result.cost)}{f': {parts}' if parts else ''}."
    record = algorithm_for(graph, algorithm)
    text += f" This is without {record.left_out}." * bool(record.left_out)
    if record.uses_floats:
        text += f" With a cycle the method is approximate{', but not here' * verdict.optimal}."
    bound = f"Checked lower bound: {show(result.lower_bound)}"
    text += f" {'Optimal, and checked' if verdict.optimal else bound}."
    return {"edges": result.edges, "nodes": result.nodes, "text": text, "isError": False}
