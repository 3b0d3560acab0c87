"""Build the storyboard of a trace."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

from cover.base import limits
from cover.base.collector import collector_paused
from cover.engine.trace import Trace
from cover.model.instance import Instance
from cover.model.numbers import brief, equation, show
from cover.model.result import ratio_text
from cover.render.layout.stages import Layouts
from cover.render.lessons.annotations import Annotations
from cover.render.looks import appearance
from cover.render.looks.element_states import ElementState, StateReader
from cover.render.looks.legend import SAMPLE_FRAME, Entry, legend_entries, listed
from cover.render.looks.marks import mark_data
from cover.render.looks.problem_looks import hides_edges, look_of
from cover.render.looks.style import LEGIBLE_SCALE, THEMES, payer_colour
from cover.render.pictures.action import step_shot
from cover.render.pictures.picture import (
    TOO_LARGE,
    Meanings,
    Picture,
    PictureStep,
    require_drawable,
)
from cover.render.player.board import (
    Board,
    BoardChapter,
    BoardDemand,
    BoardItem,
    BoardStep,
    BoardVerdict,
    Layout,
)
from cover.render.player.cells import ValueCells
from cover.render.player.close_ups import close_up_data
from cover.render.player.questions import question_data
from cover.render.player.rounding import rounding_table
from cover.story.ledger import Ledger
from cover.story.quiz import Question
from cover.story.record import Story
from cover.story.steps import Focus, Step
from cover.story.words import worded

# The signs on the timeline. A step with several of these events gets the sign that is listed first.
_EVENTS = {
    **{"takeover": "⇒", "relax": "↻", "repair": "!", "witness": "★", "stop": "‖", "drop": "✕"},
    **{"choice": "✓", "bottleneck": "◆", "increase": "▴"},
}


# In a larger graph, questions get no close-ups of their own, so that the run opens sooner.
_MOST_NODES_ASKED_ABOUT = 500


class _Told(NamedTuple):
    close_up: dict[str, Any]
    questions: list[Question]
    # The close-up to show while the questions are open.
    numbers: dict[str, Any] | None


class Storyboard:
    """The pictures of a run. The player is given `board`, and the exports also use `picture`."""

    @collector_paused()
    def __init__(
        self, trace: Trace, like: Layouts | None = None, annotations: Annotations | None = None
    ) -> None:
        require_drawable(trace.instance)
        changes = sum(len(step.changes) + 1 for step in trace.steps)
        limits.PLAYED_CHANGES.enforce(changes, "The run", TOO_LARGE)
        self.trace = trace
        tags = {tag: words for story in trace.stories for tag, words in story.tags.items()}
        reader = StateReader(trace.instance, Ledger(), trace.steps)
        plain = list(reader)
        steps = list(_pictured(trace, reader, plain))
        if annotations:
            tags = annotations.tag_words | tags
            focuses = (annotations.focus_at(at, step.focus) for at, step in enumerate(steps))
            steps = [step._replace(focus=focus) for step, focus in zip(steps, focuses)]
        self.picture = Picture(trace.graph, plain, steps, regions=trace.regions, like=like)
        self.entries = legend_entries(trace.instance, tags, f"paid{reader.divider}weight")
        self._first_lines = [0, *accumulate(len(s.narrator.PSEUDOCODE) for s in trace.stories)]

    @cached_property
    def meanings(self) -> list[Meanings]:
        return list(self.picture.meanings())

    @cached_property
    @collector_paused()
    def board(self) -> Board:
        picture, cells = self.picture, ValueCells(self.picture.look.colours_demands)
        lasting = [frozenset(names) for _, names in self.meanings]
        legends = {names: self._listed(names) for names in set(lasting)}
        steps = [
            self._step(picture, at, step, told, cells, legends[lasting[at]])
            for at, (step, told) in enumerate(zip(self.trace.steps, _told(self.trace)))
        ]
        return self._board(picture, steps, cells, list(picture.layouts), self.meanings)

    @collector_paused()
    def first_look(self, number: int, stage: int) -> Board:
        """Return a board with only step `number` and one stage's layout, which is quick to make."""
        trace, picture = self.trace, self.picture.at(number)
        cells, (meanings,) = ValueCells(picture.look.colours_demands), picture.meanings()
        steps: list[Any] = [{"phase": step.phase, "event": _event(step)} for step in trace.steps]
        for outline, step in zip(steps[:number], trace.steps):
            outline |= {"values": cells.values(step.changes), "demands": step.focus.demands}
        told = _Told(_close_up_at(trace, number), [], None)
        legend = self._listed(meanings[1])
        steps[number] = self._step(picture, 0, trace.steps[number], told, cells, legend)
        layout = picture.layouts[min(stage, len(picture.layouts) - 1)]
        board = self._board(picture, steps, cells, [layout], [meanings])
        board["firstLook"] = number
        return board

    def _board(
        self,
        picture: Picture,
        steps: list[BoardStep],
        cells: ValueCells,
        layouts: list[Layout],
        meanings: list[Meanings],
    ) -> Board:
        trace, instance, depth = self.trace, self.trace.instance, self.trace.graph.depth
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
        spare, legend = _spare(picture, demands), self._legend(picture, meanings)
        verdict = _verdict(trace)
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
            "layouts": layouts,
            "legend": legend,
            "regions": picture.regions,
            "events": _EVENTS,
            "listsShares": trace.stories[0].lists_shares,
            "cells": list(cells.numbers),
            "steps": steps,
            "chapters": [_chapter(story, instance.has_penalties) for story in trace.stories],
            "verdict": verdict,
            "rounded": rounding_table(_texts(steps, verdict), instance.names),
        }

    def _demands(self) -> list[BoardDemand]:
        instance, elements, look = self.trace.instance, self.picture.elements, self.picture.look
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
                "colour": payer_colour(j if look.colours_demands else None),
                # Demands that are edges are many, and most never get a price. A recorded run's sets
                # are only found as the run goes on.
                "isListed": look.demand_shape in ("node", "demand"),
            }
            for j, (name, penalty, ends, edges) in enumerate(listed)
        ]

    def _step(
        self,
        picture: Picture,
        at: int,
        step: Step,
        told: _Told,
        cells: ValueCells,
        legend: list[int],
    ) -> BoardStep:
        close_up, questions, numbers = told
        exact = f"Exactly: Σξ = {show(step.dual_value)}, cost {show(step.cost)}"
        dual, cost = equation("Σξ", step.dual_value), brief(step.cost)
        return {
            "phase": step.phase,
            "chapter": step.chapter,
            "time": picture.steps[at].time,
            "isFaded": picture.steps[at].is_faded,
            "line": step.line - self._first_lines[step.chapter],
            "sentence": step.sentence,
            "dual": dual,
            "cost": cost,
            "exactTotals": exact if "≈" in dual + cost else None,
            "event": _event(step),
            "values": cells.values(step.changes),
            "markLists": picture.changes[at],
            **step_shot(picture, step._replace(focus=picture.steps[at].focus), close_up),
            "demands": step.focus.demands,
            "legend": legend,
            "closeUp": close_up,
            "questions": [question_data(question, picture, numbers) for question in questions],
            "asking": numbers,
        }

    def _listed(self, lasting: Iterable[str]) -> list[int]:
        return list(map(list(self.entries).index, listed(self.entries, (), set(lasting))))

    def _legend(self, picture: Picture, meanings: list[Meanings]) -> dict[str, Any]:
        def data(entry: Entry) -> dict[str, Any]:
            return entry._asdict() | {"marks": picture.table.numbers(entry.marks)}

        entries = [{"meaning": meaning, **data(entry)} for meaning, entry in self.entries.items()]
        kinds = {frozenset(lasting.union(own) - {""}) for own, lasting in meanings}
        legends = ({self.entries[m].words: self.entries[m].width for m in kind} for kind in kinds)
        ranked = (sorted(legend.items()) for legend in legends)
        longest = max(ranked, key=lambda items: (sum(len(words) + 6 for words, _ in items), items))
        return {"frame": SAMPLE_FRAME, "entries": entries, "longest": longest}


def _pictured(
    trace: Trace, reader: StateReader, plain: list[ElementState]
) -> Iterator[PictureStep]:
    current, was_faded = list(plain), False
    for step in trace.steps:
        reader.ledger.apply(step.changes)
        changed = dict.fromkeys(
            reader.elements.changed_by(key) for key, _, _ in step.changes if key[0] != "region"
        )
        for element in changed:
            current[element] = reader.state(element)
        is_faded = step.phase in trace.stories[step.chapter].narrator.FADED_PHASES
        if is_faded != was_faded:
            changed |= {e: None for e, state in enumerate(current) if reader.can_fade(e, state)}
        states = {
            e: current[e]._replace(is_faded=True)
            if is_faded and reader.can_fade(e, current[e])
            else current[e]
            for e in changed
        }
        was_faded = is_faded
        yield PictureStep(states, _tagged(trace.instance, step.focus), float(step.time), is_faded)


def _tagged(instance: Instance, focus: Focus) -> Focus:
    """Tag each measured edge with its weight, if the picture does not show weights on edges."""
    if not (focus.measured and hides_edges(instance)):
        return focus
    weights = [(edge, show(instance.edges[edge].weight)) for edge in focus.measured]
    return focus._replace(edge_tags=[*focus.edge_tags, *weights])


def _texts(steps: list[BoardStep], verdict: BoardVerdict) -> Iterator[str]:
    """Yield every text that may hold an exact fraction.

    A first look's outlines of steps lack some keys, which is why `get` is used.
    """
    yield str(verdict)
    for step in steps:
        yield step.get("sentence", "")
        yield from (text for _, text in step.get("values", ()))


def _told(trace: Trace) -> Iterator[_Told]:
    instance, ledger = trace.instance, Ledger()
    makers = [story.close_ups(trace.graph, ledger) for story in trace.stories]
    quizzes = [story.quiz(maker, trace.steps) for story, maker in zip(trace.stories, makers)]
    is_coloured = look_of(instance).colours_demands
    is_small = len(instance.nodes) <= _MOST_NODES_ASKED_ABOUT
    for number, step in enumerate(trace.steps):
        close_ups = makers[step.chapter]
        before = close_ups.asking(step) if is_small else None
        ledger.apply(step.changes)
        close_up = close_up_data(close_ups.close_up(step), is_coloured)
        questions = quizzes[step.chapter].questions(number)
        numbers = close_up_data(before, is_coloured) if before and questions else None
        yield _Told(close_up, questions, numbers)


def _close_up_at(trace: Trace, number: int) -> dict[str, Any]:
    ledger = Ledger()
    makers = [story.close_ups(trace.graph, ledger) for story in trace.stories]
    # A maker of close-ups remembers the earlier steps, so it must be shown all of them.
    for step in trace.steps[: number + 1]:
        ledger.apply(step.changes)
        close_up = makers[step.chapter].close_up(step)
    return close_up_data(close_up, look_of(trace.instance).colours_demands)


def _event(step: Step) -> str:
    return next((event for event in _EVENTS if event in step.marks), "") if step.marks else ""


def _spare(picture: Picture, demands: list[BoardDemand]) -> dict[str, Any]:
    numbers = picture.table.numbers
    colours = {demand["colour"] for demand in demands}
    kinds, radius = {"node": "node", "edge": picture.edge_kind}, picture.radius
    drawn_as, picked = picture.look.demand_shape, picture.instance.rules.picked_kind
    return {
        "halo": {k: numbers(appearance.halo(look, "paid", radius)) for k, look in kinds.items()},
        "pointed": {c: numbers(appearance.pointed(drawn_as, c, radius)) for c in sorted(colours)},
        "unmet": {c: numbers(appearance.unmet(drawn_as, c, radius)) for c in sorted(colours)},
        "picked": {
            k: numbers(appearance.picked(look, picked, radius)) for k, look in kinds.items()
        },
        "own": numbers(appearance.halo(kinds[picked], "ink", radius)),
    }


def _chapter(story: Story, has_penalties: bool) -> BoardChapter:
    return {
        "pseudocode": [(line.indent, line.text) for line in story.pseudocode(has_penalties)],
        "constraints": {kind: worded(t, has_penalties) for kind, t in story.constraints.items()},
    }


def _verdict(trace: Trace) -> BoardVerdict:
    result, verdict = trace.result, trace.verdict
    rivals = trace.rivals() if trace.stories[0].shows_rivals else []
    rows = [
        *((noun.capitalize(), n) for noun, n in verdict.cost_breakdown(trace.instance).items()),
        ("Cost", show(result.cost)),
        ("Lower bound", show(result.lower_bound)),
        ("Ratio", ratio_text(result)),
    ]
    return {
        "rows": rows,
        "confirmed": verdict.confirmed,
        "optimal": verdict.optimal,
        "rivals": [(title, show(rival.cost), show(rival.lower_bound)) for title, rival in rivals],
    }
