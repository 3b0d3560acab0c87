"""Finds the task that a request names, and makes the data for the Practice page."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from cover.backend.answering import Compute, Finder, OpenGraph, Reply, Request
from cover.backend.challenges import blank_drawing, challenge_response, posed_challenge
from cover.backend.graphs import packed_graph
from cover.formats.address import Address
from cover.formats.document import Snapshot
from cover.practice.task import Task
from cover.render.looks.style import THEMES
from cover.sources.tasks import Catalogue
from cover.story.terms import GLOSSARY

Data = dict[str, Any]
_KIND_TITLES = {"instance": "Build an instance"}


class Practised(NamedTuple):
    reply: Reply
    data: Callable[[], Data]  # This may be slow, since it marks the answer.


def practised(
    request: Request, catalogue: Catalogue, finder: Finder, compute: Compute
) -> Practised:
    name = request.address.task
    if name not in catalogue.tasks:
        fault = f"There is no task {name[:40]!r}." * bool(name)
        return Practised(_reply(request, Address(), fault=fault), partial(_listed, catalogue))
    task = catalogue.tasks[name]
    open_graph = _drawing(request, task, finder)

    def data() -> Data:
        response = open_graph.found and challenge_response(task.question, open_graph, compute)
        return {"task": _posed(task, catalogue), "response": response, "themes": THEMES}

    return Practised(open_graph.reply, data)


def _reply(request: Request, shown: Address, **news: Any) -> Reply:
    return request.reply(Request(request.page, shown).asked, **news)


def _drawing(request: Request, task: Task, finder: Finder) -> OpenGraph:
    """Find the student's drawing. If there is none, the reply gives the browser an empty one."""
    address, fault = request.address._replace(algorithm=task.question.choice), ""
    if address.names_graph:
        open_graph = finder.find(request._replace(address=address))
        if not (fault := open_graph.reply.get("fault", "")):
            open_graph.reply["stamp"]["asked"] = request.asked
            return open_graph
    start = {"blank": blank_drawing(task.question, task.title), "algorithm": task.question.choice}
    return OpenGraph(_reply(request, Address(task=task.name), fault=fault, start=start), None)


def _listed(catalogue: Catalogue) -> Data:
    def entry(task: Task) -> Data:
        return {"name": task.name, "title": task.title, "kind": _KIND_TITLES[task.kind]}

    parts = [
        {"title": title, "tasks": [entry(catalogue.tasks[name]) for name in names]}
        for title, names in catalogue.parts
    ]
    return {"parts": parts, "themes": THEMES}


def _posed(task: Task, catalogue: Catalogue) -> Data:
    names = [name for _, own in catalogue.parts for name in own]
    return {
        **{key: getattr(task, key) for key in ("name", "kind", "title", "text", "hints", "lesson")},
        "goal": task.question.goal_sentence,
        "model": _model(task),
        "next": dict(pairwise(names)).get(task.name),
        "glossary": GLOSSARY,
        "posed": posed_challenge(task.question),
    }


def _model(task: Task) -> Data | None:
    """Return the model answer's text, and the parameters of the address that shows the answer."""
    if not task.model or not task.model.instance:
        return None
    instance = replace(task.model.instance, title=f"Model answer: {task.title[:200]}")
    return {"text": task.model.text, "parameters": {"s": packed_graph(Snapshot(instance)).payload}}
