"""From a trace to its storyboard."""

from itertools import accumulate
from typing import Any, NamedTuple

from cover.base import limits
from cover.base.collector import collector_paused
from cover.engine.trace import Trace
from cover.model.numbers import brief, equation, show
from cover.model.result import ratio_text
from cover.render.looks import appearance
from cover.render.looks.element_states import StateReader
from cover.render.looks.legend import SAMPLE_FRAME, Entry, legend_entries, listed
from cover.render.looks.marks import mark_data
from cover.render.looks.style import LEGIBLE_SCALE, THEMES, payer_colour
from cover.render.pictures.action import step_shot
from cover.render.pictures.picture import TOO_LARGE, Picture, PictureStep, require_drawable
from cover.render.player.board import (
    Board,
    BoardChapter,
    BoardDemand,
    BoardItem,
    BoardStep,
    BoardVerdict,
)
from cover.render.player.cells import Cells
from cover.render.player.close_ups import close_up_data
from cover.render.player.questions import question_data
from cover.story.ledger import Ledger
from cover.story.quiz import Question
from cover.story.record import Story

# The signs on the timeline. A step gets the first that it has.
_EVENTS = {
    **{"takeover": "⇒", "relax": "↻", "repair": "!", "witness": "★", "stop": "‖", "drop": "✕"},
    **{"choice": "✓", "bottleneck": "◆", "increase": "▴"},
}


# In a larger tree a question has no close-up of its own, which would slow its opening.
_MOST_NODES_ASKED_ABOUT = 500


class _Told(NamedTuple):
    close_up: dict[str, Any]
    questions: list[Question]
    numbers: dict[str, Any] | None  # the close-up while they are open


class Storyboard:
    """`board` is what the player is given; exported pictures also use the parts it came from."""

    @collector_paused()
    def __init__(self, trace: Trace) -> None:
        require_drawable(trace.instance)
        changes = sum(len(step.changes) + 1 for step in trace.steps)
        limits.PLAYED_CHANGES.enforce(changes, "The run", TOO_LARGE)
        self.trace = trace
        tags = {tag: words for story in trace.stories for tag, words in story.tags.items()}
        reader = StateReader(trace.instance, Ledger(), trace.steps)
        self.picture, told = _play_through(trace, reader)
        self.entries = legend_entries(trace.instance, tags, f"paid{reader.divider}weight")
        self.meanings = list(self.picture.meanings())
        self.board = self._board(told)

    def _board(self, told: list[_Told]) -> Board:
        trace, picture = self.trace, self.picture
        cells = Cells(trace.instance.rules.has_payers)
        instance, depth = trace.instance, trace.graph.depth
        steps = self._steps(told, cells)
        weighed, taken = instance.rules.buys.weighed, picture.elements.demand_at
        nodes: list[BoardItem] = [
            {"name": name, "number": "" if at in taken else show(node.weight), "ends": [at]}
            for at, (name, node) in enumerate(zip(instance.names, instance.nodes))
        ]
        edges: list[BoardItem] = [
            {
                "name": name,
                "number": show(edge.weight)
                if "edge" in weighed and picture.edge_kind == "edge"
                else "",
                "ends": sorted(ends, key=depth.__getitem__),
            }
            for name, edge, ends in zip(instance.edge_names, instance.edges, instance.ends)
        ]
        demands = self._demands()
        spare, legend = self._spare(demands), self._legend()
        return {
            "title": instance.title or instance.rules.title,
            "themes": THEMES,
            "legibleScale": LEGIBLE_SCALE,
            "nodes": nodes,
            "edges": edges,
            "demands": demands,
            "marks": list(map(mark_data, picture.table.marks)),
            "plain": picture.plain,
            "spare": spare,
            "layouts": picture.layouts,
            "legend": legend,
            "regions": picture.regions,
            "events": _EVENTS,
            "listsShares": trace.stories[0].lists_shares,
            "cells": list(cells.numbers),
            "steps": steps,
            "chapters": list(map(_chapter, trace.stories)),
            "verdict": _verdict(trace),
        }

    def _demands(self) -> list[BoardDemand]:
        instance, elements = self.trace.instance, self.picture.elements
        listed = zip(
            instance.demand_names, instance.penalties, instance.covered_ends, self.picture.paths
        )
        return [
            {
                "name": name,
                "number": show(penalty),
                "ends": ends,
                "element": elements.demands[j],
                "edges": edges,
                "colour": payer_colour(j if instance.rules.has_payers else None),
                # A graph's edges are many, and most never get a price. Sets are found on the way.
                "isListed": instance.rules.demand_look in ("node", "demand"),
            }
            for j, (name, penalty, ends, edges) in enumerate(listed)
        ]

    def _steps(self, told: list[_Told], cells: Cells) -> list[BoardStep]:
        trace, picture = self.trace, self.picture
        first_lines = [0, *accumulate(len(story.narrator.PSEUDOCODE) for story in trace.stories)]
        order = {meaning: at for at, meaning in enumerate(self.entries)}
        steps: list[BoardStep] = []
        legends: dict[frozenset[str], list[int]] = {}
        for at, (step, (_, lasting)) in enumerate(zip(trace.steps, self.meanings)):
            if (key := frozenset(lasting)) not in legends:
                legends[key] = [order[meaning] for meaning in listed(self.entries, (), lasting)]
            close_up, questions, numbers = told[at]
            steps.append(
                {
                    "phase": step.phase,
                    "chapter": step.chapter,
                    "time": picture.steps[at].time,
                    "line": step.line - first_lines[step.chapter],
                    "sentence": step.sentence,
                    "dual": equation("Σξ", step.dual_value),
                    "cost": brief(step.cost),
                    "event": next((event for event in _EVENTS if event in step.marks), ""),
                    "values": cells.values(step.changes),
                    "markLists": picture.changes[at],
                    **step_shot(picture, step, close_up),
                    "demands": step.focus.demands,
                    "legend": legends[key],
                    "closeUp": close_up,
                    "questions": [
                        question_data(question, picture, numbers) for question in questions
                    ],
                    "asking": numbers,
                }
            )
        return steps

    def _spare(self, demands: list[BoardDemand]) -> dict[str, Any]:
        numbers, rules = self.picture.table.numbers, self.trace.instance.rules
        colours = {demand["colour"] for demand in demands}
        kinds = {"node": "node", "edge": self.picture.edge_kind}
        drawn_as, bought = rules.demand_look, rules.buys.kind
        return {
            "halo": {kind: numbers(appearance.halo(look, "paid")) for kind, look in kinds.items()},
            "pointed": {c: numbers(appearance.pointed(drawn_as, c)) for c in sorted(colours)},
            "unmet": {c: numbers(appearance.unmet(drawn_as, c)) for c in sorted(colours)},
            "picked": {
                kind: numbers(appearance.picked(look, bought)) for kind, look in kinds.items()
            },
            "own": numbers(appearance.halo(kinds[bought], "ink")),
        }

    def _legend(self) -> dict[str, Any]:
        def data(entry: Entry) -> dict[str, Any]:
            return entry._asdict() | {"marks": self.picture.table.numbers(entry.marks)}

        entries = [{"meaning": meaning, **data(entry)} for meaning, entry in self.entries.items()]
        kinds = {frozenset(lasting.union(own) - {""}) for own, lasting in self.meanings}
        legends = ({self.entries[m].words: self.entries[m].width for m in kind} for kind in kinds)
        ranked = (sorted(legend.items()) for legend in legends)
        longest = max(ranked, key=lambda items: (sum(len(words) + 6 for words, _ in items), items))
        return {"frame": SAMPLE_FRAME, "entries": entries, "longest": longest}


def _play_through(trace: Trace, reader: StateReader) -> tuple[Picture, list[_Told]]:
    """The picture, and each step's close-up and questions: all that needs the state as it goes."""
    instance, ledger = trace.instance, reader.ledger
    makers = [story.close_ups(trace.graph, ledger) for story in trace.stories]
    quizzes = [
        story.quiz(close_ups, trace.steps) for story, close_ups in zip(trace.stories, makers)
    ]
    has_payers, is_small = instance.rules.has_payers, len(instance.nodes) <= _MOST_NODES_ASKED_ABOUT
    plain, pictured, told = list(reader), [], []
    for number, step in enumerate(trace.steps):
        close_ups = makers[step.chapter]
        before = close_ups.asking(step) if is_small else None
        ledger.apply(step.changes)
        changed = dict.fromkeys(
            reader.elements.changed_by(key) for key, _, _ in step.changes if key[0] != "region"
        )
        pictured.append(
            PictureStep(
                {element: reader.state(element) for element in changed},
                step.focus,
                float(step.time),
            )
        )
        close_up = close_up_data(close_ups.close_up(step), has_payers)
        questions = quizzes[step.chapter].questions(number)
        numbers = close_up_data(before, has_payers) if before and questions else None
        told.append(_Told(close_up, questions, numbers))
    return Picture(trace.graph, plain, pictured, regions=trace.regions), told


def _chapter(story: Story) -> BoardChapter:
    lines = [(line.indent, line.text) for line in story.narrator.PSEUDOCODE.values()]
    return {"pseudocode": lines, "constraints": story.constraints}


def _verdict(trace: Trace) -> BoardVerdict:
    result, verdict = trace.result, trace.verdict
    rows = [
        *((noun.capitalize(), n) for noun, n in verdict.cost_parts(trace.instance.rules).items()),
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
