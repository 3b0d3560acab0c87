"""From a trace to its storyboard."""

from itertools import accumulate

from cover.base import limits
from cover.base.collector import collector_paused
from cover.engine.trace import Trace
from cover.model.numbers import brief, show
from cover.render.arrange import TOO_LARGE, arrange, require_drawable
from cover.render.board import Board, BoardChapter, BoardFocus, BoardStep, BoardVerdict
from cover.render.cells import Cells
from cover.render.looks import LOOKS
from cover.story.narrator import ratio_text
from cover.story.record import Story
from cover.story.steps import Focus, State


@collector_paused()
def storyboard(trace: Trace) -> Board:
    instance = trace.instance
    require_drawable(instance)
    changes = [change for step in trace.steps for change in step.changes]
    limits.PLAYED_CHANGES.enforce(len(changes) + len(trace.steps), "The run", TOO_LARGE)
    cells = Cells(instance)
    steps = _steps(trace, cells)
    nodes, edges, demands, bounds = arrange(instance, cells)
    used = {change.after for change in changes}
    if instance.rules.has_pairs:
        used.discard("owed")  # It shows on the demand's gauge, not on an edge.
    return {
        "title": instance.title or instance.rules.title,
        "hasPaths": instance.rules.has_pairs,
        "looks": LOOKS,
        "legend": [look for look in [*reversed(LOOKS["edges"]), *LOOKS["nodes"]] if look in used],
        "bounds": bounds,
        "nodes": nodes,
        "edges": edges,
        "demands": demands,
        "cells": list(cells.numbers),
        "initial": cells.initial,
        "steps": steps,
        "chapters": list(map(_chapter, trace.stories)),
        "verdict": _verdict(trace),
    }


def board_focus(focus: Focus) -> BoardFocus:
    return {
        "nodes": focus.nodes,
        "edges": focus.edges,
        "demands": focus.demands,
        "nodeTags": focus.node_tags,
        "edgeTags": focus.edge_tags,
        "flows": focus.flows,
    }


def _chapter(story: Story) -> BoardChapter:
    lines = [(line.indent, line.text) for line in story.narrator.PSEUDOCODE.values()]
    return {"pseudocode": lines, "constraints": story.constraints}


def _steps(trace: Trace, cells: Cells) -> list[BoardStep]:
    quizzes = [story.quiz(trace.instance) for story in trace.stories]
    first_lines = [0, *accumulate(len(story.narrator.PSEUDOCODE) for story in trace.stories)]
    state: State = {}
    steps: list[BoardStep] = []
    for step in trace.steps:
        news = {key: after for key, _, after in step.changes}
        state.update(news)
        steps.append(
            {
                "phase": step.phase,
                "chapter": step.chapter,
                "line": step.line - first_lines[step.chapter],
                "sentence": step.sentence,
                "changes": cells.changes(news),
                "dual": brief(step.dual_value),
                "cost": brief(step.cost),
                "focus": board_focus(step.focus),
                "marks": step.marks,
                "questions": quizzes[step.chapter].questions(step, state),
            }
        )
    return steps


def _verdict(trace: Trace) -> BoardVerdict:
    result, verdict = trace.result, trace.verdict
    rows = [
        ("Edges", show(verdict.edge_cost)),
        ("Nodes", show(verdict.node_cost)),
        ("Penalties", show(verdict.penalty_cost)),
        ("Cost", show(result.cost)),
        ("Lower bound", show(result.lower_bound)),
        ("Ratio", ratio_text(result)),
    ]
    return {
        "rows": rows,
        "confirmed": verdict.confirmed,
        "optimal": verdict.optimal,
        "rivals": [
            (title, show(rival.cost), show(rival.lower_bound)) for title, rival in trace.rivals()
        ],
    }
