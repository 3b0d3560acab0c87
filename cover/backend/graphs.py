"""Trees on their way between Python and the browser, which keeps them."""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from cover.algorithms.table import algorithm_for, traced_choices, usual_choice
from cover.base import limits
from cover.base.errors import CycleError, InputError, LimitError
from cover.formats.document import SAFE_IN_JAVASCRIPT, Snapshot, instance_document
from cover.formats.edge_text import read_edge_text
from cover.formats.link import pack_payload
from cover.formats.recognition import open_document, open_link_payload
from cover.model.graphs import spanning_tree
from cover.model.instance import Instance
from cover.model.problems import PROBLEMS
from cover.model.problems.problem import Problem
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.editor import editor_positions
from cover.render.looks.style import THEMES
from cover.sources.gallery import Example
from cover.sources.generators import generate, with_random_demands

# The rest of an address needs some room too.
_LONGEST_PAYLOAD = limits.LINK_LENGTH.most - 400
_LIGHT_PARTS, _LIGHT_CYCLES = 200, 20
_TOLD_TO_THE_BROWSER = (
    *("key", "title", "group", "demand_list", "demand_noun", "item_noun", "node_noun", "order"),
    *("needs_forest", "has_root", "in_plane", "has_terminals", "node_weights"),
)
SPANNING = "Use the lightest spanning tree"


class PackedGraph(NamedTuple):
    snapshot: Snapshot
    text: str  # its instance, as a document
    digest: str
    payload: str  # for `?s=`; empty if that would be too long

    @property
    def instance(self) -> Instance:
        return self.snapshot.instance

    @property
    def size(self) -> str:
        instance = self.instance
        counts = instance.rules.counts(instance).items()
        return ", ".join(f"{count:,} {noun}{'s' * (count != 1)}" for noun, count in counts)

    def for_browser(self) -> dict[str, Any]:
        _, step, view = self.snapshot
        return {
            "text": self.text,
            "version": self.digest,
            "algorithm": self.snapshot.algorithm,
            "step": step,
            "view": view and view._asdict(),
        }


def packed_graph(snapshot: Snapshot) -> PackedGraph:
    snapshot = replace(snapshot, instance=_with_safe_ids(snapshot.instance))
    document, payload = instance_document(snapshot.instance), ""
    with suppress(LimitError):
        payload = pack_payload(document)
    text = json.dumps(document, ensure_ascii=False, separators=(",", ":"))
    digest = hashlib.sha256(text.encode()).hexdigest()[:12]
    return PackedGraph(snapshot, text, digest, payload if len(payload) <= _LONGEST_PAYLOAD else "")


def _with_safe_ids(instance: Instance) -> Instance:
    """JavaScript would round a very long number, so such an id becomes text."""
    if all(
        isinstance(node.id, str) or abs(node.id) < SAFE_IN_JAVASCRIPT for node in instance.nodes
    ):
        return instance
    return replace(instance, nodes=[node._replace(id=str(node.id)) for node in instance.nodes])


def written_graph(text: str) -> PackedGraph:
    return packed_graph(open_document(text).snapshot)


def linked_graph(payload: str) -> PackedGraph:
    return packed_graph(open_link_payload(payload).snapshot)


def typed_graph(text: str, earlier: Instance) -> tuple[PackedGraph, list[str]]:
    """With remarks. New nodes get a place if most others have one; else all are to be tidied."""
    try:
        typed, notes = read_edge_text(text, earlier)
    except InputError as error:
        advice = " To make that choice, paste the text into Open a file." * ("--" in str(error))
        raise InputError(f"{error}{advice}") from None
    typed = replace(typed, title=earlier.title)
    limits.EDITED_NODES.enforce(len(typed.nodes), "The text", " Open it as a file.")
    if any(node.x is None for node in typed.nodes):
        is_placed = 2 * sum(node.x is not None for node in typed.nodes) > len(typed.nodes)
        points = is_placed and editor_positions(typed)
        typed = typed.with_positions(points) if points else typed.without_positions()
    return packed_graph(Snapshot(typed)), notes


def generated_graph(kind: str, nodes: int, seed: int, **options: Any) -> PackedGraph:
    return packed_graph(Snapshot(generate(kind, nodes, seed, **options)))


class Lack(NamedTuple):
    """What keeps an instance from its problem, and the button that mends that."""

    text: str
    remedy: str
    demands: int = 0  # how many random demands the button offers to add

    @property
    def is_fault(self) -> bool:
        """An instance without demands can still be solved, but one with a cycle cannot."""
        return not self.demands


def lack_of(instance: Instance) -> Lack | None:
    try:
        if instance.rules.needs_forest:
            RootedGraph(instance).require_tree()
    except CycleError as error:
        return Lack(str(error), SPANNING)
    if instance.rules.usual_pair_count(len(instance.nodes)) and not instance.penalties:
        text = "There are no demands yet. Pick pairs of nodes in Draw, or add random ones."
        return Lack(text, "Add random demands", min(8, 1 + len(instance.nodes) // 4))
    return None


def packed_spanning_tree(instance: Instance) -> PackedGraph:
    title = f"{instance.title[:200] or 'A graph'} (spanning tree)"
    return packed_graph(Snapshot(replace(spanning_tree(instance), title=title)))


def graph_with_demands(instance: Instance, count: int, seed: int) -> PackedGraph:
    return packed_graph(Snapshot(with_random_demands(instance, count, seed)))


def is_small(instance: Instance) -> bool:
    edges = len(instance.edges) // (10 if instance.plane else 1)  # Most are never drawn.
    return len(instance.nodes) + edges + len(instance.demands) <= _LIGHT_PARTS


def is_light(instance: Instance) -> bool:
    """Whether it is solved and drawn in a moment, and without HiGHS."""
    if not is_small(instance):
        return False
    graph = RootedGraph(instance)
    is_soon_laid_out = instance.plane or len(graph.closing_edges) <= _LIGHT_CYCLES
    return is_soon_laid_out and not algorithm_for(graph, None).uses_floats


def algorithm_in_force(problem: Problem, preferred: str | None) -> str:
    """Return the preferred algorithm if it solves the problem, and else the problem's usual one."""
    return preferred if preferred in traced_choices(problem) else usual_choice(problem)


def problem_records() -> dict[str, dict[str, Any]]:
    """The problems as the browser reads them, by their keys."""
    return {
        key: {
            **{name: getattr(problem, name) for name in _TOLD_TO_THE_BROWSER},
            "buys": problem.buys._asdict(),
            "algorithms": traced_choices(problem),
        }
        for key, problem in PROBLEMS.items()
    }


def catalogue(examples: Mapping[str, Example]) -> dict[str, Any]:
    """What there is to choose from."""
    return {
        "themes": THEMES,
        "problems": problem_records(),
        "examples": {
            name: {
                "title": example.instance.title,
                "problem": example.instance.problem,
                "algorithm": example.snapshot.algorithm,
            }
            for name, example in examples.items()
        },
    }
