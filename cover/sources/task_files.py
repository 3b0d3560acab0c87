"""Read one task from its TOML file. docs/practice.md describes the keys."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from cover.algorithms.table import ALGORITHMS, algorithm_for, choice_for, traced_choices
from cover.base import limits
from cover.base.errors import InputError
from cover.formats.recognition import naming
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, exact
from cover.model.problems import problem_named
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import printable
from cover.practice.challenge import MEASURES, Challenge
from cover.practice.conditions import Conditions
from cover.practice.task import CHALLENGE_KIND, ModelAnswer, Question, Task
from cover.render.lessons.markdown import typeset
from cover.sources.toml_files import (
    read_toml,
    refuse_swallowed_backslashes,
    snapshot_beside,
    text_at,
)
from cover.sources.written_questions import WRITTEN_KINDS, Keys, read_written

_TASK = "The task"
_COMMON_KEYS = "kind", "title", "text", "hints", "lesson", "model"
_CHALLENGE_KEYS = (
    *("problem", "algorithm", "prune", "measure", "goal", "most_nodes"),
    *("penalties", "node_weights", "tree", "metric"),
)


def read_task_file(path: Path, name: str) -> Task:
    with naming(path.name):
        keys, probed = read_toml(path, "task")
        refuse_swallowed_backslashes(probed, _TASK)
        kind = text_at(keys, "kind", _TASK).lower()
        question = _question(kind, keys, path.parent)
        shown = _instance_shown(question)
        hints = keys.get("hints", [])
        if not isinstance(hints, list) or not all(isinstance(hint, str) for hint in hints):
            raise InputError("'hints' must be a list of texts, each in quotes.")
        return Task(
            name,
            kind,
            printable(text_at(keys, "title", _TASK), "The title"),
            question,
            typeset(text_at(keys, "text", _TASK), shown) if "text" in keys else (),
            tuple(typeset(hint, shown) for hint in hints),
            _model(keys["model"], question, path.parent) if "model" in keys else None,
            text_at(keys, "lesson", _TASK) if "lesson" in keys else "",
        )


def _question(kind: str, keys: Keys, folder: Path) -> Question:
    owner = f"A task of the kind {kind!r}"
    if kind == CHALLENGE_KIND:
        _refuse_unknown(keys, (*_COMMON_KEYS, *_CHALLENGE_KEYS), owner)
        return _challenge(keys)
    if kind not in WRITTEN_KINDS:
        kinds = _either([CHALLENGE_KIND, *WRITTEN_KINDS])
        raise InputError(f"The kind is {kind[:40]!r}; it must be {kinds}.")
    _refuse_unknown(keys, (*_COMMON_KEYS, "instance", *WRITTEN_KINDS[kind].keys), owner)
    instance = snapshot_beside(folder, text_at(keys, "instance", _TASK)).instance
    return read_written(kind, keys, instance)


def _instance_shown(question: Question) -> Instance:
    """Return the instance whose nodes, edges and demands the task's texts may name."""
    return Instance([], []) if isinstance(question, Challenge) else question.instance


def _challenge(keys: Keys) -> Challenge:
    problem = problem_named(text_at(keys, "problem", _TASK))
    most_nodes = keys.get("most_nodes")
    if type(most_nodes) is not int or most_nodes < 2:
        raise InputError("The task needs 'most_nodes', a whole number from 2, without quotes.")
    limits.CHALLENGE_NODES.enforce(most_nodes, "'most_nodes'")
    conditions = Conditions(
        problem,
        most_nodes,
        _switch(keys, "penalties", True),
        _switch(keys, "node_weights", True),
        _switch(keys, "tree", False),
        _switch(keys, "metric", False),
    )
    if conditions.needs_metric and not problem.in_plane:
        raise InputError(f"{problem.title} has no distances, so the task cannot have 'metric'.")
    if not conditions.allows_node_weights and problem.node_weights[0]:
        raise InputError(f"{problem.title} needs its node weights, so the task cannot forbid them.")
    return Challenge(conditions, *_algorithm(keys, conditions), _measure(keys), _goal(keys))


def _algorithm(keys: Keys, conditions: Conditions) -> tuple[str, str]:
    """Return the algorithm's choice, and its title for a sentence."""
    problem, titles = conditions.problem, traced_choices(conditions.problem)
    named = text_at(keys, "algorithm", _TASK) if "algorithm" in keys else next(iter(titles))
    if named not in titles:
        raise InputError(f"The algorithm is {named[:40]!r}; it must be {_either(titles)}.")
    choice = choice_for(problem, named, _switch(keys, "prune", True))
    if conditions.needs_tree:  # An algorithm may have no clean-up in a tree.
        algorithm_for(RootedGraph(Instance([], [], problem=problem.key)), choice)
    left_out = next(a.left_out for a in ALGORITHMS if (a.problem, a.choice) == (problem, choice))
    return choice, titles[named] + f", without {left_out}" * bool(left_out)


def _measure(keys: Keys) -> tuple[str, str]:
    named = {" / ".join(measure): measure for measure in MEASURES}
    written = text_at(keys, "measure", _TASK) if "measure" in keys else next(iter(named))
    for name, measure in named.items():
        if "".join(written.lower().split()) == "".join(name.lower().split()):
            return measure
    raise InputError(f"The measure is {written[:40]!r}; it must be {_either(named)}.")


def _goal(keys: Keys) -> Number:
    if "goal" not in keys:
        raise InputError("The task needs a 'goal', such as 1.5 or '4/3'.")
    if not 0 < (goal := exact(keys["goal"], "the goal")) < INF:
        raise InputError("The goal must be a finite number above 0.")
    return goal


def _model(keys: Any, question: Question, folder: Path) -> ModelAnswer:
    if not isinstance(keys, dict):
        raise InputError("The model answer must be a table that begins with the line [model].")
    is_stored = isinstance(question, Challenge)
    _refuse_unknown(keys, ("text", "instance") if is_stored else ("text",), "[model]")
    written = text_at(keys, "text", "[model]") if "text" in keys else ""
    text = typeset(written, _instance_shown(question))
    if not is_stored:
        return ModelAnswer(text)
    return ModelAnswer(text, snapshot_beside(folder, text_at(keys, "instance", "[model]")).instance)


def _switch(keys: Keys, key: str, default: bool) -> bool:
    if not isinstance(value := keys.get(key, default), bool):
        raise InputError(f"'{key}' must be true or false, without quotes.")
    return value


def _refuse_unknown(keys: Keys, known: tuple[str, ...], owner: str) -> None:
    """A misspelt condition must not be dropped silently, since answers would then pass wrongly."""
    for key in keys:
        if key not in known:
            raise InputError(f"{owner} has no key {key[:40]!r}. Its keys are {', '.join(known)}.")


def _either(names: Iterable[str]) -> str:
    return " or ".join(map(repr, names))
